import { describeRule } from '../../support/rule-tester.ts';

const limits = [{ pollutant: 'Total PM', limit: 9, unit: 'lb/hr', derivedWithOtm59: true }];

describeRule('otm59/purpose', {
  severity: 'error',
  given: { otm59: true, test: { purpose: 'Compliance' } },
  passes: {
    'for NSR permitting': { test: { purpose: 'NSR permitting', adjustmentApproved: undefined } },
    'for an approved limit that was derived with it': { limits },
  },
  fails: {
    'for compliance with a PSD permit': {
      test: { purpose: 'PSD permit compliance' },
      says: 'not for NSR permitting',
    },
    'for NSR permitting beside an unapproved limit': {
      limits,
      test: { purpose: 'NSR permitting', adjustmentApproved: false },
      says: 'has not approved',
    },

    'for an ordinary limit': { says: 'no limit was derived with OTM-59', blames: ['Compliance'] },
    'with no purpose': { test: { purpose: undefined }, says: 'not for NSR permitting' },
    'where approval was refused': {
      limits,
      test: { adjustmentApproved: false },
      says: 'has not approved',
    },
    'with no word on approval': {
      limits,
      test: { adjustmentApproved: undefined },
      says: 'is not stated',
    },
  },
  notEvaluated: {
    "with neither found in a tester's own layout": {
      search: {},
      test: { purpose: undefined },
      limits: [],
    },
  },
  notApplicable: { 'without a request': { otm59: false } },
});
