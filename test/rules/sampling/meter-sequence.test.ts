import { type Case, describeRule } from '../../support/rule-tester.ts';

/** Every point meters 5 ft³ at the same ΔH, but for the third. */
const thirdStep = (ft3: number): Case => ({
  runCount: 1,
  runs: { initialMeterReading: 100 },
  points: (index) => ({
    orificeDrop: 1,
    meterReading: 105 + 5 * index + (index < 2 ? 0 : ft3 - 5),
  }),
});

// Ours: each step, per minute and √ΔH, within 20 % of the median.
describeRule('sampling/meter-sequence', {
  severity: 'warning',
  passes: {
    'with a final reading 0.1 ft³ past the last point': {
      ...thirdStep(5),
      run: { finalMeterReading: 160.1 },
    },
    'with one that a leak check explains': {
      ...thirdStep(5),
      run: { finalMeterReading: 162, leakCheckVolume: 2 },
    },

    'at 20 % above': thirdStep(6),
    'at 20 % below': thirdStep(4),
    'where ΔH explains the step': { ...thirdStep(10), point: { orificeDrop: 4 } },
    'where the time explains it': { ...thirdStep(10), point: { time: 20 } },
    'where a leak check explains it': { ...thirdStep(8), run: { leakCheckVolume: 3 } },
  },
  fails: {
    'with a final reading 2 ft³ past the last point': {
      ...thirdStep(5),
      run: { finalMeterReading: 162 },
      says: 'the last point ends at 160',
      blames: [162, 160],
    },

    'at 21 % above': { ...thirdStep(6.05), says: 'A3 (121 % of the usual step)', blames: [116.05] },
    'at 21 % below': { ...thirdStep(3.95), says: 'A3 (79 % of the usual step)' },
    'where a reading falls': { ...thirdStep(-1), says: 'A3 (the reading falls)' },
  },
  notEvaluated: {
    'with one reading missing': { point: { meterReading: undefined } },
    'with one ΔH missing': { point: { orificeDrop: undefined } },
    'where every ΔH is zero, so that no step can be judged': { points: { orificeDrop: 0 } },
  },
});
