import { describeRule } from '../../support/rule-tester.ts';

describeRule('otm59/analysis', {
  severity: 'error',
  given: { otm59: true },
  passes: {
    'with no ions for an invalid run': { run: { ammoniumMass: undefined, sampleLost: true } },

    'with masses': {},
    'with concentrations and a volume': {
      run: { sulfateMass: undefined, sulfateConcentration: 0.02, impingerSampleVolume: 400 },
    },
  },
  fails: {
    'by another technique': {
      test: { ionAnalysis: 'Titration' },
      says: 'not found by ion chromatography',
      blames: ['Titration'],
    },
    'after neutralisation': { test: { beforeNeutralization: false }, says: 'after neutralisation' },
    'without the filter extract': {
      test: { includesFilterExtract: false },
      says: 'left out the filter extract',
    },
    'with no test plan': { test: { testPlan: 'None' }, says: 'was no test plan' },
    'with no word on a plan': { test: { testPlan: undefined }, says: '“Test plan” is not stated' },
    'without one ion': {
      run: { ammoniumMass: undefined },
      says: 'run 1 “Ammonium mass” is not stated',
    },
  },
  notEvaluated: 'A prerequisite that is not stated is not met.',
  notApplicable: {
    'without a request': { test: { adjustmentRequested: false, testPlan: undefined } },
  },
});
