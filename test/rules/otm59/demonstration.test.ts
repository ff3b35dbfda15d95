import { describeRule } from '../../support/rule-tester.ts';

describeRule('otm59/demonstration', {
  severity: 'error',
  given: { otm59: true },
  passes: {
    'by Method 320': {},
    'with a trace on a slip monitor': {
      test: { ammoniaConcentration: 0.1, ammoniaMethod: 'Slip monitor' },
    },
  },
  fails: {
    'with ammonia under its limit': {
      test: { ammoniaConcentration: '<0.5' },
      says: /no ammonia was found/i,
    },
    'with SO2 not detected': { test: { so2Concentration: 'ND' }, says: /no SO2 was found/i },

    'with no ammonia': {
      test: { ammoniaConcentration: 0 },
      says: /no ammonia was found/i,
      blames: [0],
    },
    'with no SO2': { test: { so2Concentration: 0 }, says: /no SO2 was found/i },
    'with ammonia by another method': {
      test: { ammoniaMethod: 'Detector tube' },
      says: 'another method',
    },
    'with SO2 by another method': {
      test: { so2Method: 'Method 6C' },
      says: 'another method',
      blames: ['Method 6C'],
    },
    'with no word on SO2': { test: { so2Concentration: undefined }, says: 'is not stated' },
  },
  notEvaluated: 'A prerequisite that is not stated is not met.',
  notApplicable: { 'without a request': { otm59: false } },
});
