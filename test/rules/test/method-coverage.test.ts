import { inRuns } from '../../support/changes.ts';
import { describeRule } from '../../support/rule-tester.ts';

describeRule('test/method-coverage', {
  severity: 'note',
  passes: { 'for Methods 5 and 202': {}, 'in a stack of 12 in.': { test: { stackDiameter: 12 } } },
  fails: {
    'for Method 29': {
      methods: '29',
      says: "Method 29's own laboratory checks and blank corrections are not covered",
    },
    'for a variant of Method 5': { methods: '5B', says: 'Method 5B' },
    'for a sample that is not PM': {
      lab: inRuns('Chromium', 0.2),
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
