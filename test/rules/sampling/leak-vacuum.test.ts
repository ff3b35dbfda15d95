import { describeRule } from '../../support/rule-tester.ts';

// Method 202 §8.5.2: at or above the highest vacuum of the run.
describeRule('sampling/leak-vacuum', {
  severity: 'warning',
  given: { points: { vacuum: 5 }, run: { postTestLeakVacuum: 10 } },
  passes: {
    'at 15 in. Hg in Method 201, whatever the run reached': {
      methods: '201',
      point: { vacuum: 18 },
      run: { postTestLeakVacuum: 15 },
    },
    "at the run's highest vacuum": { point: { vacuum: 10 } },
  },
  fails: {
    'at 14 in. Hg in Method 201': {
      methods: '201',
      point: { vacuum: 18 },
      run: { postTestLeakVacuum: 14 },
      says: 'below the 15 in. Hg',
    },
    'at 15 in. Hg in other methods': {
      point: { vacuum: 18 },
      run: { postTestLeakVacuum: 15 },
      says: 'below the 18 in. Hg',
    },

    'below one reading': {
      point: { vacuum: 10.5 },
      says: '10 in. Hg, below the 10.5 in. Hg',
      blames: [10],
    },
    'below the stated highest': { run: { highestVacuum: 11 }, says: 'below the 11 in. Hg' },
  },
  notEvaluated: {
    "without the check's vacuum": { run: { postTestLeakVacuum: undefined } },
    'with one reading missing': { point: { vacuum: undefined } },
  },
});
