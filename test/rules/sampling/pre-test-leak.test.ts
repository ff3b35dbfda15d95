import { type Case, describeRule } from '../../support/rule-tester.ts';
import { meteredAt } from './shared-cases.ts';

const leaking = (cfm: number | undefined): Case => ({ run: { preTestLeakRate: cfm } });
const metric = (value: number): Case => ({ run: { preTestLeakRate: { value, unit: 'm3/min' } } });
const checkedAt = (preTestLeakVacuum: number | undefined, highestVacuum: number): Case => ({
  run: { preTestLeakVacuum, highestVacuum },
});

// Method 202 §8.4.6.1: the lesser of 0.020 cfm (0.00057 m³/min) and 4 % of the sampling rate.
describeRule('sampling/pre-test-leak', {
  severity: 'warning',
  given: { points: meteredAt(0.6) },
  passes: {
    "at the run's highest vacuum": checkedAt(8, 8),
    'at 15 in. Hg, whatever the run reached': checkedAt(15, 18),
    'with no vacuum recorded': checkedAt(undefined, 8),
    'at any vacuum without Method 202': { methods: '5', ...checkedAt(2, 8) },

    'at 0.020 cfm': leaking(0.02),
    'at 0.00057 m³/min': metric(0.00057),
    'at 4 % of 0.3 cfm': { ...leaking(0.012), points: meteredAt(0.3) },
  },
  fails: {
    "below the run's highest vacuum": {
      ...checkedAt(7.9, 8),
      says: 'below the 8 in. Hg',
      blames: [7.9],
    },
    'at 14 in. Hg where the run went higher': { ...checkedAt(14, 18), says: 'below the 15 in. Hg' },

    'at 0.021 cfm': { ...leaking(0.021), says: 'above the 0.020 cfm', blames: [0.021] },
    'at 0.00058 m³/min': { ...metric(0.00058), says: 'above the 0.00057 m³/min' },
    'above 4 % of 0.3 cfm': {
      ...leaking(0.013),
      points: meteredAt(0.3),
      says: '4 % of the sampling rate',
    },
  },
  notEvaluated: { 'without the rate': leaking(undefined) },
});
