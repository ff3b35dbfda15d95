import { describeRule } from '../../support/rule-tester.ts';

describeRule('cpm/proof-blank', {
  severity: 'warning',
  passes: {
    'with baked glassware': { test: { glasswareBaked: true } },
    'with a proof blank instead': {
      test: { glasswareBaked: false },
      lab: { 'Proof blank: Organic CPM': 0.3 },
    },
  },
  fails: {
    'with neither': { test: { glasswareBaked: false }, says: 'no proof blank', blames: ['No'] },
  },
  notEvaluated: {
    "with no blank found in a tester's own layout": { search: {}, test: { glasswareBaked: false } },
    'with no word on baking': { test: { glasswareBaked: undefined } },
  },
  notApplicable: { 'to Method 5': { methods: '5' } },
});
