import { recoveryBlank } from '../../support/changes.ts';
import { describeRule } from '../../support/rule-tester.ts';

/** 1 ml of 0.1 N titrant adds 1.703 mg. */
const titrated = (residueMg: number) => ({
  run: { titrantVolume: 1, titrantNormality: 0.1 },
  lab: { '1: Inorganic CPM': residueMg },
});

describeRule('lab/negative-mass', {
  severity: 'warning',
  passes: {
    'where the titrant is all of the residue': titrated(1.703),
    'at zero': { lab: { '1: Filter': 0 } },
  },
  fails: {
    'where the titrant outweighs the residue': { ...titrated(1.603), says: 'leaves −0.1 mg' },
    'for a second filter': { lab: { '1: Filter 2': -0.1 }, says: '“Filter 2” is −0.1 mg' },

    'at −0.1 mg': {
      lab: { '1: Filter': -0.1 },
      says: '“Filter” is −0.1 mg',
      blames: [29.9999, 30],
    },
    'for each sample': {
      lab: { '1: Filter': -1, '1: Organic CPM': -1 },
      findings: 2,
      says: 'counts as zero',
    },
    'for a blank': {
      outsideRuns: true,
      lab: recoveryBlank(-0.2, 1),
      says: '“Recovery blank, organic”',
    },
  },
  notEvaluated: { 'without a tare': { lab: { '1: Filter': [{ gross: 0.4 }] } } },
});
