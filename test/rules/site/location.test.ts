import { describeRule } from '../../support/rule-tester.ts';

/** Its equivalent diameter is 2 × 60 × 30 / 90 = 40 in. */
const DUCT = { stackDiameter: undefined, ductLength: 60, ductWidth: 30 };

// Method 1 §11.1.1: 2 diameters after a disturbance and 0.5 before one. §1.2: not under 12 in.
describeRule('site/location', {
  severity: 'warning',
  given: { test: { stackDiameter: 40, upstreamDistance: 80, downstreamDistance: 20 } },
  passes: {
    'at 2 and 0.5 diameters': {},
    'at 2 and 0.5 equivalent diameters': { test: DUCT },
    'in a stack of 12 in.': { test: { stackDiameter: 12 } },
  },
  fails: {
    'too near upstream': {
      test: { upstreamDistance: 79 },
      says: 'below the 2 diameters',
      blames: [79, 40],
    },
    'too near downstream': { test: { downstreamDistance: 19 }, says: 'below the 0.5 diameters' },
    'too near in a duct': { test: { ...DUCT, upstreamDistance: 79 }, says: '1.975 diameters' },
  },
  notEvaluated: {
    'where both distances look like feet': {
      test: { upstreamDistance: 10, downstreamDistance: 2 },
    },
    'without a distance': { test: { downstreamDistance: undefined } },
    'without the diameter': { test: { stackDiameter: undefined } },
  },
  notApplicable: { 'under 12 in.': { test: { stackDiameter: 11.9, upstreamDistance: 1 } } },
});
