import { describeRule } from '../../support/rule-tester.ts';

// 40 CFR 60.8(f)(2).
const CONTENTS = {
  address: 'address',
  frsId: 'FRS ID',
  scc: 'SCC',
  fuel: 'fuel',
  controlDevice: 'control device',
  testingCompany: 'testing company',
};

describeRule('test/report-contents', {
  severity: 'note',
  passes: { 'with all of them': {} },
  fails: {
    ...Object.fromEntries(
      Object.entries(CONTENTS).map(([field, label]) => [
        `without the ${label}`,
        { test: { [field]: undefined }, says: `does not give the ${label}` },
      ]),
    ),
    'once for several': { test: { scc: undefined, fuel: undefined }, says: 'SCC or fuel' },
  },
  notEvaluated: {
    "in a tester's own layout, where we may have missed one": {
      search: {},
      test: { scc: undefined },
    },
  },
});
