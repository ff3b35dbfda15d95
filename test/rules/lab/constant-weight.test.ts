import { weighings } from '../../support/changes.ts';
import { type Case, describeRule } from '../../support/rule-tester.ts';

const filter = (...mg: number[]): Case => ({ lab: { '1: Filter': weighings(...mg) } });

const weighedAt = (...times: (string | undefined)[]): Case => ({
  lab: { '1: Filter': weighings(20, 20).map((row, at) => ({ ...row, weighedAt: times[at] })) },
});

const OVEN = { filterOvenDried: true };
const ONE_BLANK_WEIGHING = {
  outsideRuns: true,
  lab: { 'Acetone blank: Acetone rinse': weighings(0) },
};

// Method 202 §3.2: the greater of 0.5 mg and 1 % of the net mass, at least 6 h apart.
describeRule('lab/constant-weight', {
  severity: 'error',
  passes: {
    'at 0.5 mg': filter(20.5, 20),
    'at 0.5 mg between weights in grams': {
      lab: {
        '1: Filter': [0.4019, 0.4014].map((gross, at) => ({
          ...weighings(0, 0)[at],
          tare: 0.38,
          gross,
        })),
      },
    },
    'at 1 % of 100 mg': filter(101, 100),
    'on the last two weighings': filter(25, 20.2, 20),
    'at 6 h': weighedAt('2026-08-11 08:00', '2026-08-11 14:00'),
    'with dates that have a whole day between them': weighedAt('2026-08-11', '2026-08-13'),
    'with one weighing of an oven-dried Method 5 filter': { ...filter(20), test: OVEN },
    "with one weighing of Method 201A's acetone blank": { methods: '201A', ...ONE_BLANK_WEIGHING },
  },
  fails: {
    'at a loss of 0.6 mg': {
      ...filter(20.6, 20),
      says: '0.6 mg, above the 0.5 mg',
      blames: [30.0206, 30.02],
    },
    'at a gain of 0.6 mg': { ...filter(20, 20.6), says: '0.6 mg, above the 0.5 mg' },
    'at 1.1 % of 100 mg': { ...filter(101.1, 100), says: '1.1 mg, above the 1 mg' },
    'a minute short of 6 h': {
      ...weighedAt('2026-08-11 08:00', '2026-08-11 13:59'),
      says: 'below the 6 h',
    },
    'with one weighing': { ...filter(20), says: 'weighed only once' },
    'with one weighing of an oven-dried Method 17 filter': {
      methods: '17',
      ...filter(20),
      test: OVEN,
      says: 'only once',
    },
    "with one weighing of Method 5's acetone blank": {
      ...ONE_BLANK_WEIGHING,
      says: '“Acetone blank” was weighed only once',
    },
    'for each sample': {
      lab: { '1: Filter': weighings(21, 20), '1: Organic CPM': weighings(5, 4) },
      findings: 2,
      says: 'above the 0.5 mg',
    },
    'as a note where only the 1 % passes the organic fraction': {
      lab: { '1: Organic CPM': weighings(100.8, 100) },
      severity: 'note',
      says: '§11.2.3',
    },
  },
  notEvaluated: {
    "with one weighing found in a tester's own layout": {
      search: {},
      lab: { '1: Filter': weighings(20) },
    },
    'with a bare net mass': { lab: { '1: Filter': [{ net: 20 }] } },
    'without the times': weighedAt(),
    'with dates alone, a day apart': weighedAt('2026-08-11', '2026-08-12'),
  },
});
