/** Cases for the rules that share their criteria. */

import { celsius } from '../../support/changes.ts';
import type { Case, Suite } from '../../support/rule-tester.ts';

/** Method 5 §8.5: 248 ± 25 °F (120 ± 14 °C). */
export function heatedPart(column: 'filterTemp' | 'probeTemp'): Suite {
  const at = (reading: number | ReturnType<typeof celsius> | undefined): Case => ({
    point: { [column]: reading },
  });
  return {
    severity: 'warning',
    passes: {
      'at 248 °F in Method 26A': { methods: '26A', runCount: 1, points: { [column]: 248 } },
      'at 120 °C in Method 26A': {
        methods: '26A',
        runCount: 1,
        points: { [column]: celsius(120) },
      },

      'at 223 °F': at(223),
      'at 273 °F': at(273),
      'at 106 °C': at(celsius(106)),
      'at 134 °C, though that is 273.2 °F': at(celsius(134)),
    },
    fails: {
      'at 247 °F in Method 26A': {
        methods: '26A',
        runCount: 1,
        points: { [column]: 247 },
        says: /below the 248 °F.*26A §8.1.5/,
      },
      'at 119 °C in Method 26A': {
        methods: '26A',
        runCount: 1,
        points: { [column]: celsius(119) },
        says: 'below the 120 °C',
      },

      'at 222 °F': { ...at(222), says: /point A3 .* 222 °F, below the 223 °F/, blames: [222] },
      'at 274 °F': { ...at(274), says: 'above the 273 °F' },
      'at 105 °C': { ...at(celsius(105)), says: 'below the 106 °C' },
      'at 135 °C': { ...at(celsius(135)), says: 'above the 134 °C' },
      'once for several points, even beside a gap': {
        points: (index) => ({
          [column]: [200, undefined, 300][index] ?? (index > 2 ? 248 : undefined),
        }),
        says: /A1 .* likewise at A3/,
        blames: [200, 300],
      },
    },
    notEvaluated: { 'with one reading missing': at(undefined) },
    notApplicable: {
      'to Method 17': { methods: '17' },
      'to Method 201': { methods: '201' },
      'to Method 201A': { methods: '201A' },
    },
  };
}

/** 12 points of 10 min, metered at this rate. */
export const meteredAt =
  (cfm: number): Case['points'] =>
  (index) => ({
    meterStart: 100 + 10 * cfm * index,
    meterReading: 100 + 10 * cfm * (index + 1),
  });

/** Water boils at about 3.45 in. Hg at 120 °F, so such a stack holds 11 to 13 % of vapour. */
export const coolStack = (impingerGain: number): Case => ({
  points: { stackTemp: 120 },
  run: { impingerGain, silicaGain: 0 },
});
