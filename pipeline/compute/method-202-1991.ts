/** Method 202 of 1991, as EPA's Lotus spreadsheet worked it: condensable PM in wet impingers. */

import type { RunField } from '../../schemas/fields/run.ts';
import { SULFATE_CORRECTIONS } from '../../schemas/fields/run-by-method.ts';
import {
  type Equation,
  type Equations,
  fixedAt,
  type Scope,
  taken,
} from '../equations/equation.ts';
import { constant, field, fieldOr, inputOf, states } from '../equations/sources.ts';
import { catchOf, massOf, netMasses } from './masses.ts';
import type { Method } from './method.ts';

const GUIDE = 'Method 202 (1991) spreadsheet guide';
const Vic = field('impingerSampleVolume');

/** Milligrams to take off for each milligram of sulfate. */
const K = new Map([
  [SULFATE_CORRECTIONS.ammoniumAndWater, { printed: 0.0205, stoichiometric: -0.0205 }],
  [SULFATE_CORRECTIONS.ammonium, { printed: 0.184, stoichiometric: 0.3546 }],
]);

/** An option that cannot be read blocks what depends on it. */
function unlessDefective(scope: Scope, option: RunField, equation: Equation): Equation {
  return inputOf(scope, option)?.defect ? taken(equation, field(option)) : equation;
}

function sulfateInSample(scope: Scope): Equation {
  const heading = {
    title: 'Sulfate concentration',
    citation: `${GUIDE}, Eq. 202-4`,
    symbol: 'CSO4',
    unit: 'mg/ml',
  } as const;
  const titrated = inputOf(scope, 'titrationUsed')?.value ?? states(scope, 'titrantVolume');
  const where = {
    Vt: field('titrantVolume'),
    N: field('titrantNormality'),
    V: fieldOr('titratedVolume', 100),
  };
  const equation = titrated
    ? { ...heading, formula: '48.03 * Vt * N / V', where }
    : taken(heading, field('sulfateConcentration'));
  return unlessDefective(scope, 'titrationUsed', equation);
}

function correction(scope: Scope, which: 'printed' | 'stoichiometric', title: string): Equation {
  const k = K.get(String(inputOf(scope, 'sulfateCorrection')?.value));
  return {
    title,
    citation: `${GUIDE}, Eq. 202-1`,
    symbol: 'mc',
    unit: 'mg',
    formula: 'K * CSO4 * Vic',
    where: {
      K: k ? constant('Correction constant', k[which], '1') : field('sulfateCorrection'),
      CSO4: 'sulfateInSample',
      Vic,
    },
  };
}

function chlorideMass(scope: Scope): Equation {
  const heading = {
    title: 'Chloride correction',
    citation: GUIDE,
    symbol: 'mCl',
    unit: 'mg',
  } as const;
  const corrected: Equation = {
    ...heading,
    formula: '53.49 / 35.45 * CCl * Vic',
    where: { CCl: field('chlorideConcentration'), Vic },
    caveat:
      'the guide gives no equation for the chloride correction, so the chloride is taken as NH4Cl',
  };
  const equation = inputOf(scope, 'chlorideCorrection')?.value ? corrected : fixedAt(heading, 0);
  return unlessDefective(scope, 'chlorideCorrection', equation);
}

function totals(scope: Scope): Equations {
  const [residue, organic] = [catchOf(scope, 'inorganic', 'mr'), catchOf(scope, 'organic', 'mo')];
  return {
    inorganicCpm: {
      title: 'Inorganic CPM',
      citation: `${GUIDE}, Eq. 202-2`,
      symbol: 'mi',
      unit: 'mg',
      formula: `(${residue.formula}) * Vic / (Vic - Vb) - mc - mCl`,
      where: {
        ...residue.where,
        Vic,
        Vb: field('aliquotVolume'),
        mc: 'sulfateCorrection',
        mCl: 'chlorideCorrection',
      },
      holds: {
        unless: '1 - exceeds(Vic, Vb)',
        problem: 'the aliquot is not smaller than the sample that it was taken from',
        blame: ['Vb', 'Vic'],
      },
    },
    cpmBlank: {
      title: 'Blank subtracted',
      citation: GUIDE,
      symbol: 'mb',
      unit: 'mg',
      formula: 'mMeCl2 + mH2O',
      where: { mMeCl2: field('solventBlank'), mH2O: field('waterBlank') },
    },
    ...massOf('cpm', `${GUIDE}, Eq. 202-3`, {
      symbol: 'mcpm',
      formula: `max(0, ${organic.formula} + max(0, mi) - mb)`,
      where: { ...organic.where, mi: 'inorganicCpm', mb: 'cpmBlank' },
    }),
    cpmPerVolume: {
      title: 'CPM per sample volume',
      citation: `${GUIDE}, Eq. 202-3`,
      symbol: 'CCPM',
      unit: 'mg/dscf',
      formula: 'mcpm / Vmstd',
      where: { mcpm: 'cpm.mass', Vmstd: 'vmStd' },
    },
  };
}

export const method202Of1991: Method = {
  id: '202-1991',
  title: 'Method 202 (1991 edition)',
  features: ['condensable', 'wet-impinger'],
  gives: ['cpm'],
  samples: ['organic', 'inorganic'],
  equations: (scope) => ({
    ...netMasses(scope, [{ name: 'organic' }, { name: 'inorganic' }]),
    sulfateInSample: sulfateInSample(scope),
    sulfateCorrection: correction(scope, 'printed', 'Sulfate correction'),
    stoichiometricCorrection: correction(
      scope,
      'stoichiometric',
      'Sulfate correction by stoichiometry',
    ),
    chlorideCorrection: chlorideMass(scope),
    ...totals(scope),
  }),
};
