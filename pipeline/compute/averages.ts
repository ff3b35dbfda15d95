/** A run's averages: from its points where it has them, or else as the tester states them. */

import type { PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import { type Equation, type Equations, type Scope, taken } from '../equations/equation.ts';
import { column, field, fieldOr, hasColumn, hasCorrected, states } from '../equations/sources.ts';

const FIELD_SHEET = 'Method 5 field sheet';

function average(
  heading: Omit<Equation, 'formula' | 'where'>,
  scope: Scope,
  point: PointField,
  stated: RunField,
): Equation {
  if (!hasColumn(scope, point) || hasCorrected(scope, stated)) return taken(heading, field(stated));
  return {
    ...heading,
    formula: `mean(${heading.symbol}i)`,
    where: { [`${heading.symbol}i`]: column(point) },
  };
}

function sampleTime(scope: Scope): Equation {
  const heading = {
    title: 'Sampling time',
    citation: FIELD_SHEET,
    symbol: 'θ',
    unit: 'min',
  } as const;
  if (states(scope, 'samplingTime') || !hasColumn(scope, 'time'))
    return taken(heading, field('samplingTime'));
  return { ...heading, formula: 'sum(θi)', where: { θi: column('time') } };
}

function rootVelocityHead(scope: Scope): Equation {
  const heading = {
    title: 'Mean √Δp',
    citation: 'Method 2',
    symbol: 'rootΔp',
    unit: 'inH2O^0.5',
  } as const;
  if (hasColumn(scope, 'velocityHead') && !hasCorrected(scope, 'meanRootVelocityHead')) {
    return { ...heading, formula: 'mean(sqrt(Δp))', where: { Δp: column('velocityHead') } };
  }
  if (states(scope, 'meanRootVelocityHead')) return taken(heading, field('meanRootVelocityHead'));
  return {
    ...heading,
    formula: 'sqrt(Δp)',
    where: { Δp: field('meanVelocityHead') },
    caveat:
      'only a mean Δp is given, so its root stands for the mean of the roots, which reads the velocity slightly high',
  };
}

/** The meter's temperature at each point, from whichever thermometers were read. */
export function meterTempAtPoints(scope: Scope): Pick<Equation, 'formula' | 'where'> | undefined {
  const pair = (['meterInletTemp', 'meterOutletTemp'] as const).filter((name) =>
    hasColumn(scope, name),
  );
  if (pair.length === 2) {
    return {
      formula: '(tin + tout) / 2',
      where: { tin: column('meterInletTemp'), tout: column('meterOutletTemp') },
    };
  }
  const single = hasColumn(scope, 'meterTemp') ? 'meterTemp' : pair[0];
  return single && { formula: 'tmi', where: { tmi: column(single) } };
}

function meterTemp(scope: Scope): Equation {
  const heading = {
    title: 'Meter temperature',
    citation: FIELD_SHEET,
    symbol: 'tm',
    unit: 'degF',
  } as const;
  const atPoints = meterTempAtPoints(scope);
  if (!atPoints || hasCorrected(scope, 'meanMeterTemp'))
    return taken(heading, field('meanMeterTemp'));
  return { ...heading, formula: `mean(${atPoints.formula})`, where: atPoints.where };
}

export function averageEquations(scope: Scope): Equations {
  const citation = FIELD_SHEET;
  return {
    sampleTime: sampleTime(scope),
    rootVelocityHead: rootVelocityHead(scope),
    orificeDrop: average(
      { title: 'Mean ΔH', citation, symbol: 'ΔH', unit: 'inH2O' },
      scope,
      'orificeDrop',
      'meanOrificeDrop',
    ),
    stackTemp: average(
      { title: 'Stack temperature', citation, symbol: 'ts', unit: 'degF' },
      scope,
      'stackTemp',
      'meanStackTemp',
    ),
    meterTemp: meterTemp(scope),
    absoluteStackTemp: {
      title: 'Absolute stack temperature',
      citation,
      symbol: 'Ts',
      unit: 'degR',
      formula: 'ts + 460',
      where: { ts: 'stackTemp' },
    },
    standardTemp: {
      title: 'Standard temperature',
      citation: 'Method 5',
      symbol: 'Tstd',
      unit: 'degR',
      formula: 'tstd + 460',
      where: { tstd: fieldOr('standardTemp', 68) },
    },
    standardPressure: taken(
      { title: 'Standard pressure', citation: 'Method 5', symbol: 'Pstd', unit: 'inHg' },
      fieldOr('standardPressure', 29.92),
    ),
  };
}

/** The symbols that most equations share. */
export const STANDARD = { Tstd: 'standardTemp', Pstd: 'standardPressure' };
export const STACK = { Ts: 'absoluteStackTemp', Ps: 'stackPressure' };
