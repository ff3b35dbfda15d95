import { celsius } from '../../support/changes.ts';
import { type Case, describeRule } from '../../support/rule-tester.ts';

const inF = (probeTemp: number): Case => ({
  methods: '201',
  points: { stackTemp: 300, probeTemp: 300 },
  point: { probeTemp },
});
const head = (headTemp: number | undefined): Case => ({
  methods: '201A',
  points: { stackTemp: 400, headTemp: 400, probeTemp: 248 },
  point: { headTemp },
});
const inC = (probe: number): Case => ({
  methods: '201',
  points: { stackTemp: celsius(150), probeTemp: celsius(probe) },
});

// Method 201 §4.1.5.1: within 11 °C (20 °F) of the stack. Method 201A §8.7.3.3: the head, 18 °F.
describeRule('sizing/probe-temperature', {
  severity: 'warning',
  passes: {
    '20 °F above': inF(320),
    '20 °F below': inF(280),
    '11 °C above': inC(161),
    '18 °F above in Method 201A': head(418),
  },
  fails: {
    '21 °F below': { ...inF(279), says: '21 °F, above the 20 °F', blames: [279] },
    '12 °C above': { ...inC(162), says: '12 °C, above the 11 °C' },
    '19 °F above in Method 201A': { ...head(419), says: 'above the 18 °F' },
  },
  notEvaluated: {
    'with a head reading missing in Method 201A': head(undefined),

    'with a probe reading missing': { methods: '201', point: { probeTemp: undefined } },
    'with a stack reading missing': { methods: '201', point: { stackTemp: undefined } },
  },
  notApplicable: { 'to Method 17': { methods: '17' } },
});
