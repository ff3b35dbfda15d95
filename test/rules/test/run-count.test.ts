import { logOf } from '../../support/log.ts';
import { describeRule } from '../../support/rule-tester.ts';

// 40 CFR 60.8(f)(1): three runs.
describeRule('test/run-count', {
  severity: 'error',
  passes: {
    'with three runs': {},
    'where one is only undetermined': { run: { postTestLeakRate: undefined } },
  },
  fails: {
    'with two runs': { runCount: 2, says: 'has 2 runs, and three are required' },
    'where one of three is invalid': {
      run: { sampleLost: true },
      says: '2 runs left',
    },
    'where the reviewer excludes one': {
      context: { log: logOf({ kind: 'exclude-run', test: 0, run: '2' }) },
      says: '2 runs',
    },
    'for compliance with no limit stated': { runCount: 1, limits: [], says: 'has 1 run,' },
    'for a limit, whatever the purpose': {
      runCount: 2,
      test: { purpose: 'Engineering' },
      says: '2 runs',
    },
  },
  notEvaluated: { "with two runs found in a tester's own layout": { search: {}, runCount: 2 } },
  notApplicable: {
    'to an engineering test with no limit': {
      runCount: 1,
      limits: [],
      test: { purpose: 'Engineering' },
    },
  },
});
