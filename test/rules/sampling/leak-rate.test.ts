import { type Case, describeRule } from '../../support/rule-tester.ts';
import { meteredAt } from './shared-cases.ts';

const leaking = (cfm: number): Case => ({ run: { postTestLeakRate: cfm } });
const metric = (value: number): Case => ({ run: { postTestLeakRate: { value, unit: 'm3/min' } } });

// Method 202 §8.5.2: the lesser of 0.020 cfm (0.00057 m³/min) and 4 % of the sampling rate.
describeRule('sampling/leak-rate', {
  severity: 'error',
  voids: true,
  given: { points: meteredAt(0.6) },
  passes: {
    'at 0.020 cfm': leaking(0.02),
    'at 0.00057 m³/min, though that is 0.0201 cfm': metric(0.00057),
    'at 4 % of 0.3 cfm': { ...leaking(0.012), points: meteredAt(0.3) },
    'above 4 % in Method 201': { methods: '201', ...leaking(0.02), points: meteredAt(0.3) },
    'at 0.020 cfm in mid-run': { run: { midRunLeakRate: 0.02 } },
  },
  fails: {
    'above 4 % in Method 201 with 202': {
      methods: '201/202',
      ...leaking(0.013),
      points: meteredAt(0.3),
      says: '4 % of the sampling rate',
    },

    'at 0.021 cfm': {
      ...leaking(0.021),
      says: /^Run 1 is invalid: .* 0.021 cfm, above the 0.020 cfm .*202 §8.5.2.* reads low/,
      blames: [0.021],
    },
    'at 0.00058 m³/min': { ...metric(0.00058), says: 'above the 0.00057 m³/min' },
    'above 4 % of 0.3 cfm': {
      ...leaking(0.013),
      points: meteredAt(0.3),
      says: '0.012 cfm allowed (4 % of the sampling rate)',
    },
    'in mid-run': { run: { midRunLeakRate: 0.021 }, says: 'mid-run leak rate', blames: [0.021] },
    'in Method 201': { methods: '201', ...leaking(0.021), says: 'Method 201 §4.1.4.3.2' },
    'above 0.020 cfm whatever the sampling rate': {
      ...leaking(0.021),
      point: { time: undefined },
      says: 'above the 0.020 cfm',
    },
    'as a warning in Method 5 alone': {
      methods: '5',
      ...leaking(0.021),
      severity: 'warning',
      says: 'has been corrected',
    },
    'as a warning in Method 17 alone': {
      methods: '17',
      run: { midRunLeakRate: 0.03 },
      severity: 'warning',
      says: 'is not corrected',
    },
  },
  notEvaluated: {
    'without the post-test rate': { run: { postTestLeakRate: undefined, midRunLeakRate: 0 } },
    'without the sampling rate': { ...leaking(0.015), point: { time: undefined } },
  },
});
