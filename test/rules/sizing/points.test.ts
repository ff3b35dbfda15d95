import { describeRule } from '../../support/rule-tester.ts';

const SMALL_STACK = { stackDiameter: 24, upstreamDistance: 192, downstreamDistance: 48 };

// Method 201 §4.1.2: 12 at most. Method 201A §8.3.1: 12, or Method 1's count if that is fewer.
describeRule('sizing/points', {
  severity: 'warning',
  given: { methods: '201', runCount: 1 },
  passes: {
    'with 8 in Method 201': { pointCount: 8 },
    'with 12 in Method 201A': { methods: '201A', pointCount: 12 },
    'with the 8 that Method 1 asks of a small stack': {
      methods: '201A',
      pointCount: 8,
      test: SMALL_STACK,
    },
    'with 24 where Method 201A stands for PM of all sizes': {
      methods: '201A',
      pointCount: 24,
      limits: [{ pollutant: 'Filterable PM', limit: 9, unit: 'lb/hr' }],
    },

    'with 12 points': { pointCount: 12 },
    'with two readings at each of 12': {
      pointCount: 24,
      points: (index) => ({ point: `A${1 + Math.floor(index / 2)}` }),
    },
  },
  fails: {
    'with 11 in Method 201A': { methods: '201A', pointCount: 11, says: '11, below the 12' },
    'with 7 in a small stack': {
      methods: '201A',
      pointCount: 7,
      test: SMALL_STACK,
      says: 'below the 8',
    },

    'with 13': { pointCount: 13, says: '13, above the 12' },
    'with 13 in Method 201A': { methods: '201A', pointCount: 13, says: '201A §8.3.1' },
  },
  notEvaluated: {
    'with 8 in a small stack whose site is not given': {
      methods: '201A',
      pointCount: 8,
      test: { ...SMALL_STACK, upstreamDistance: undefined },
    },
    'without the points': { pointCount: 0 },
  },
  notApplicable: { 'to Method 5': { methods: '5', pointCount: 24 } },
});
