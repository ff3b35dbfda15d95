/** Method 5's metering, which every isokinetic train shares: the sample volume and its rate. */

import postTestY from '../../rules/calibration/post-test-y.ts';
import { inForceFor, valueIn } from '../../rules/engine/index.ts';
import leakRate from '../../rules/sampling/leak-rate.ts';
import { type Equation, type Equations, type Scope, taken } from '../equations/equation.ts';
import {
  column,
  constant,
  field,
  fieldOr,
  hasColumn,
  hasCorrected,
  hasUsable,
  inputOf,
  meterStartAt,
  reading,
  states,
} from '../equations/sources.ts';
import { STACK, STANDARD } from './averages.ts';

function meteredVolume(scope: Scope): Equation {
  const heading = {
    title: 'Volume metered',
    citation: 'Method 5 field sheet',
    symbol: 'Vmet',
    unit: 'ft3',
  } as const;
  const holds = {
    unless: '1 - exceeds(Vmet, 0)',
    problem: 'the meter shows no gas sampled',
    blame: ['Vf', 'Vi', 'V', 'Vlk'],
  };
  const Vlk = fieldOr('leakCheckVolume', 0);
  const hasReadings = hasColumn(scope, 'meterReading') || states(scope, 'finalMeterReading');
  const Vi = meterStartAt(0, scope);
  const statedInstead = states(scope, 'meteredVolume') && 'needs' in Vi(scope);
  if (!hasReadings || statedInstead || hasCorrected(scope, 'meteredVolume')) {
    return { ...heading, holds, formula: 'V - Vlk', where: { V: field('meteredVolume'), Vlk } };
  }
  const Vf = states(scope, 'finalMeterReading')
    ? field('finalMeterReading')
    : reading('meterReading', -1);
  return { ...heading, holds, formula: 'Vf - Vi - Vlk', where: { Vf, Vi, Vlk } };
}

function allowedLeak(scope: Scope): Equation {
  const { most, shareOfSamplingRate } = scope.thresholdsOf(leakRate);
  const fixedRate = valueIn(
    inForceFor(most, inputOf(scope, 'postTestLeakRate')?.printed?.unit),
    'cfm',
  );
  return {
    title: 'Allowed leak rate',
    citation: 'Method 5 §8.4.4',
    symbol: 'La',
    unit: 'cfm',
    formula: `min(Lmax, ${shareOfSamplingRate.value / 100} * Vmet / θ)`,
    where: {
      Lmax: constant('Most allowed at any sampling rate', fixedRate, 'cfm'),
      Vmet: 'meteredVolume',
      θ: 'sampleTime',
    },
  };
}

const midRunLeakTime: Equation = {
  title: 'Time before the mid-run leak check',
  citation: 'Method 5 §12.3',
  symbol: 'θ1',
  unit: 'min',
  formula: 'stated',
  where: { stated: field('midRunLeakTime'), θ: 'sampleTime' },
  holds: {
    unless: 'exceeds(θ1, θ)',
    problem: 'the mid-run leak check is timed after the end of the run',
    blame: ['stated'],
  },
};

function meterVolume(scope: Scope): Equations {
  const heading = {
    title: 'Meter volume',
    citation: 'Method 5 §12.3',
    symbol: 'Vm',
    unit: 'ft3',
  } as const;
  const where = { Vmet: 'meteredVolume' };
  if (!scope.train.has('leak-correction') || !hasUsable(scope, 'postTestLeakRate')) {
    return { meterVolume: { ...heading, formula: 'Vmet', where } };
  }
  const afterRun = {
    ...where,
    Lp: field('postTestLeakRate'),
    La: 'allowedLeakRate',
    θ: 'sampleTime',
  };
  const changedOver = hasUsable(scope, 'midRunLeakRate') && states(scope, 'midRunLeakTime');
  const corrected = changedOver
    ? {
        formula: 'Vmet - max(0, L1 - La) * θ1 - max(0, Lp - La) * (θ - θ1)',
        where: { ...afterRun, L1: field('midRunLeakRate'), θ1: 'midRunLeakTime' },
      }
    : { formula: 'Vmet - max(0, Lp - La) * θ', where: afterRun };
  const holds = {
    unless: '1 - exceeds(Vm, 0)',
    problem: 'the leak is larger than all the gas metered',
    blame: ['Lp', 'L1'],
  };
  return {
    allowedLeakRate: allowedLeak(scope),
    ...(changedOver && { midRunLeakTime }),
    meterVolume: { ...heading, ...corrected, holds },
  };
}

function meterFactor(scope: Scope): Equation {
  const heading = {
    title: 'Meter factor',
    citation: 'Method 5 §10.3.3',
    symbol: 'Y',
    unit: '1',
  } as const;
  if (!hasUsable(scope, 'postTestMeterFactor')) return taken(heading, field('meterFactor'));
  const { most } = scope.thresholdsOf(postTestY);
  return {
    ...heading,
    formula: `if(exceeds(100 * abs(Ypost / Ypre - 1), ${most.value}), min(Ypre, Ypost), Ypre)`,
    where: { Ypre: field('meterFactor'), Ypost: field('postTestMeterFactor') },
  };
}

/** These take a run's totals and means, or the columns of its points. */
export const standardVolumeFormula = (Vm: string, tm: string): string =>
  `(Tstd / Pstd) * ${Vm} * Y * (Pbar + ΔH / 13.6) / (${tm} + 460)`;
export const isokineticFormula = (Ts: string, Vmstd: string, vs: string): string =>
  `100 * ${Ts} * ${Vmstd} * Pstd / (Tstd * 60 * θ * ${vs} * An * Ps * (1 - Bws / 100))`;

const METER = { Pbar: field('barometricPressure'), ΔH: 'orificeDrop', tm: 'meterTemp' };

const RATES: Equations = {
  vmStd: {
    title: 'Standard sample volume',
    citation: 'Method 5, Eq. 5-1',
    symbol: 'Vmstd',
    unit: 'dscf',
    formula: standardVolumeFormula('Vm', 'tm'),
    where: { ...STANDARD, Vm: 'meterVolume', Y: 'meterFactor', ...METER },
  },
  nozzleArea: {
    title: 'Nozzle area',
    citation: 'Method 5',
    symbol: 'An',
    unit: 'ft2',
    formula: 'π * (Dn / 12) ** 2 / 4',
    where: { Dn: field('nozzleDiameter') },
  },
  isokinetic: {
    title: 'Isokinetic rate',
    citation: 'Method 5, Eq. 5-8',
    symbol: 'I',
    unit: '%',
    formula: isokineticFormula('Ts', 'Vmstd', 'vs'),
    where: {
      ...STACK,
      ...STANDARD,
      Vmstd: 'vmStd',
      θ: 'sampleTime',
      vs: 'velocity',
      An: 'nozzleArea',
      Bws: 'moisture',
    },
  },
};

function yqa(scope: Scope): Equation {
  const atPoints = hasColumn(scope, 'orificeDrop');
  return {
    title: 'Yqa',
    citation: 'Method 5 §16.3',
    symbol: 'Yqa',
    unit: '1',
    formula: `(θ / Vm) * sqrt(0.0319 * (tm + 460) * 29 / (ΔHat * (Pbar + ΔH / 13.6) * Md)) * ${atPoints ? 'mean(sqrt(ΔHi))' : 'sqrt(ΔH)'}`,
    where: {
      θ: 'sampleTime',
      Vm: 'meterVolume',
      ...METER,
      ΔHat: field('orificeCalibration'),
      Md: 'dryMolWeight',
      ...(atPoints && { ΔHi: column('orificeDrop') }),
    },
  };
}

export function sampleVolumeEquations(scope: Scope): Equations {
  return {
    meteredVolume: meteredVolume(scope),
    ...meterVolume(scope),
    meterFactor: meterFactor(scope),
    ...RATES,
    yqa: yqa(scope),
  };
}
