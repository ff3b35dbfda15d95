import { inRuns } from '../../support/changes.ts';
import { describeRule } from '../../support/rule-tester.ts';

describeRule('test/method-coverage', {
  severity: 'note',
  passes: {
    'with a nozzle rinse before a cyclone': { methods: '201A', lab: inRuns('Nozzle rinse', 9) },
    'for Methods 5 and 202': {},
    'in a stack of 12 in.': { test: { stackDiameter: 12 } },
  },
  fails: {
    'as a warning for a sample that nothing calls for': {
      lab: inRuns('Jar B', 9),
      severity: 'warning',
      says: /“Jar B” counts as an analyte.*reads low/,
    },
    'as a warning for a rinse of no size behind a cyclone': {
      methods: '201A',
      lab: inRuns('Probe rinse', 9),
      severity: 'warning',
      says: 'names no size',
    },

    'for Method 29': {
      methods: '29',
      says: "Method 29's own laboratory checks and blank corrections are not covered",
    },
    'for a variant of Method 5': { methods: '5B', says: 'Method 5B' },
    'for a sample that is not PM': {
      lab: inRuns('Chromium', 0.2),
      limits: [{ pollutant: 'Chromium', limit: 1, unit: 'lb/hr' }],
      says: '“Chromium” counts as an analyte',
    },
    'in a stack under 12 in.': {
      test: { stackDiameter: 11.9 },
      says: 'Method 1 does not apply',
      blames: [11.9],
    },
  },
  notEvaluated: 'Without a diameter it is the site rules that are not evaluated.',
});
