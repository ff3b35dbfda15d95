import { type Case, describeRule } from '../../support/rule-tester.ts';

/** The third point has twice the others' velocity, and so 2 of 13 shares of the 130 min. */
const dwelling = (minutes: number): Case => ({
  methods: '201A',
  points: { velocityHead: 0.25, time: (130 - minutes) / 11 },
  point: { velocityHead: 1, time: minutes },
});

// Method 5 §8.2.4: at least 2 min, and the same at each point. Method 201A §8.7.1: by velocity.
describeRule('sampling/point-time', {
  severity: 'warning',
  passes: {
    'at 2 min': { points: { time: 2 } },
    '10 % over its share in Method 201A': dwelling(22),
    '10 % under it': dwelling(18),
  },
  fails: {
    'as a note 11 % over its share in Method 201A': {
      ...dwelling(22.2),
      severity: 'note',
      says: 'its Δp calls for 20 min',
      blames: [22.2],
    },

    'at 1.9 min': { points: { time: 1.9 }, says: 'below the 2 min' },
    'at 1.9 min in Method 201A': {
      methods: '201A',
      point: { time: 1.9 },
      says: '201A §8.7.1',
      blames: [1.9],
    },
    'with unequal times': {
      point: { time: 9 },
      says: "9 min, not the run's usual 10 min",
      blames: [9],
    },
  },
  notEvaluated: {
    'with a Δp missing in Method 201A': { methods: '201A', point: { velocityHead: undefined } },
    'with one time missing': { point: { time: undefined } },
  },
});
