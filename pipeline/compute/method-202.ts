/** Method 202 of 2010: condensable PM in dry impingers. */

import recoveryBlankRule from '../../rules/cpm/recovery-blank.ts';
import { type Equation, type Equations, fixedAt, type Scope } from '../equations/equation.ts';
import { constant, field, findSample, inputOf, states } from '../equations/sources.ts';
import { catchOf, massOf, netMasses, netName } from './masses.ts';
import type { Method } from './method.ts';

const blank = 'recoveryBlank';

const ammoniaCorrection: Equation = {
  title: 'Ammonia added by titration',
  citation: 'Method 202, Eq. 1',
  symbol: 'mc',
  unit: 'mg',
  formula: '17.03 * Vt * N',
  where: { Vt: field('titrantVolume'), N: field('titrantNormality') },
};

function inorganicCpm(scope: Scope): Equation {
  const residue = catchOf(scope, 'inorganic', 'mr');
  return {
    title: 'Inorganic CPM',
    citation: 'Method 202, Eq. 3',
    symbol: 'mi',
    unit: 'mg',
    formula: `${residue.formula} - mc`,
    where: { ...residue.where, mc: 'ammoniaCorrection' },
  };
}

function recoveryBlank(scope: Scope): Equations {
  const whole = findSample(scope, { name: 'bothFractions', blank });
  const fractions = [
    { name: 'inorganic', blank },
    { name: 'organic', blank },
  ] as const;
  const heading = {
    title: 'Field train recovery blank',
    citation: 'Method 202, Eq. 2',
    symbol: 'mfb',
    unit: 'mg',
  } as const;
  if (whole && !fractions.every((fraction) => findSample(scope, fraction))) {
    return { recoveryBlank: { ...heading, formula: 'max(0, mb)', where: { mb: netName(whole) } } };
  }
  const where = { mib: netName(fractions[0]), mob: netName(fractions[1]) };
  return {
    ...netMasses(scope, fractions),
    recoveryBlank: { ...heading, formula: 'max(0, mib) + max(0, mob)', where },
  };
}

function blankEquations(scope: Scope): Equations {
  const heading = {
    title: 'Blank subtracted',
    citation: 'Method 202 §9.10',
    symbol: 'mb',
    unit: 'mg',
  } as const;
  if (!scope.submission.blanks.some((sample) => sample.blank === blank))
    return { cpmBlank: fixedAt(heading, 0) };
  const cap = constant(
    'Most that may be subtracted',
    scope.thresholdsOf(recoveryBlankRule).most.value,
    'mg',
  );
  return {
    ...recoveryBlank(scope),
    cpmBlank: { ...heading, formula: 'min(mfb, cap)', where: { mfb: 'recoveryBlank', cap } },
  };
}

function equations(scope: Scope): Equations {
  const titrated = states(scope, 'titrantVolume') && inputOf(scope, 'titrantVolume')?.value !== 0;
  const organic = catchOf(scope, 'organic', 'mo');
  return {
    ...netMasses(scope, [{ name: 'organic' }, { name: 'inorganic' }]),
    ammoniaCorrection: titrated ? ammoniaCorrection : fixedAt(ammoniaCorrection, 0),
    inorganicCpm: inorganicCpm(scope),
    ...blankEquations(scope),
    ...massOf('cpm', 'Method 202, Eq. 4', {
      symbol: 'mcpm',
      formula: `max(0, max(0, mi) + ${organic.formula} - mb)`,
      where: { mi: 'inorganicCpm', ...organic.where, mb: 'cpmBlank' },
    }),
  };
}

export const method202: Method = {
  id: '202',
  title: 'Method 202 (2010 edition)',
  features: ['condensable', 'dry-impinger'],
  overrules: ['leak-correction'],
  gives: ['cpm'],
  samples: ['organic', 'inorganic'],
  equations,
};
