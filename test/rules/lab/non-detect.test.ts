import { describeRule } from '../../support/rule-tester.ts';

describeRule('lab/non-detect', {
  severity: 'note',
  passes: { 'with a small mass': { lab: { '1: Filter': [{ net: 0.5 }] } } },
  fails: {
    'with a blank under its limit': {
      outsideRuns: true,
      lab: { 'Recovery blank: Organic CPM': [{ net: 'ND' }] },
      says: 'counts as zero',
    },
    'with an ion under its limit': {
      otm59: true,
      run: { ammoniumMass: '<2' },
      says: 'counts as zero',
      blames: ['<2'],
    },

    'with a mass under its limit': {
      lab: { '1: Filter': [{ net: '<0.5' }] },
      says: 'detection limit of 0.5 mg',
      blames: ['<0.5'],
    },
  },
  notEvaluated: { 'without a tare': { lab: { '1: Filter': [{ gross: 0.4 }] } } },
});
