/**
 * Each input moves the results in a way of its own, which the method's equations fix. So the
 * tester's formulas tell what a cell is, and often its unit, whatever it is called.
 */

import type { PointField } from '../../../schemas/fields/point.ts';
import type { Unit } from '../../../schemas/units.ts';
import type { Target } from '../sighting.ts';

/** The share by which each result changes for one more unit of the input. */
export interface Response {
  readonly volume?: number;
  readonly moisture?: number;
  readonly velocity?: number;
  readonly flow?: number;
  readonly isokinetic?: number;
}

export interface Role {
  /** What a single value is. */
  readonly target?: Target;
  /** What a column of the traverse is. */
  readonly column?: PointField;
  readonly unit?: Unit;
}

interface Signature extends Role {
  readonly fits: (response: Required<Response>, value: number, count: number) => boolean;
}

const run = (name: Extract<Target, { kind: 'run' }>['name']): Target => ({ kind: 'run', name });
const near = (value: number, wanted: number, share = 0.06): boolean =>
  Math.abs(value - wanted) <= share * Math.abs(wanted);
const between = (value: number, low: number, high: number): boolean =>
  value >= low && value <= high;
const still = (change: number): boolean => Math.abs(change) < 1e-9;
/** A result that the workbook lacks contradicts nothing. */
const stillOrAbsent = (change: number): boolean => Number.isNaN(change) || still(change);

const onlyInVelocity = ({ volume, moisture }: Required<Response>): boolean =>
  still(volume) && stillOrAbsent(moisture);

const ABSOLUTE_ZERO: readonly (readonly [Unit, number])[] = [
  ['degF', 460],
  ['degC', 273],
];

const TEMPERATURES: readonly Signature[] = ABSOLUTE_ZERO.flatMap(([unit, zero]): Signature[] => [
  {
    target: run('meanStackTemp'),
    column: 'stackTemp',
    unit,
    fits: (response, t) =>
      onlyInVelocity(response) && near(response.velocity * (t + zero), 0.5, 0.02),
  },
  {
    target: run('meanMeterTemp'),
    column: 'meterTemp',
    unit,
    fits: ({ volume }, t) => near(volume * (t + zero), -1, 0.02),
  },
  // Inlet and outlet count alike, so the first such column is taken as the inlet.
  {
    column: 'meterInletTemp',
    unit,
    fits: ({ volume }, t) => near(volume * (t + zero), -0.5, 0.03),
  },
]);

/** A column of water is 1/13.6 of one of mercury, added to some 24 to 31 in. Hg. */
const WATER_COLUMNS: readonly Signature[] = (
  [
    ['inH2O', 1],
    ['mmH2O', 25.4],
  ] as const
).flatMap(([unit, perInch]): Signature[] => {
  const isOfAtmosphere = (change: number): boolean =>
    between(1 / (change * perInch * 13.6), 22, 33);
  return [
    {
      target: run('meanOrificeDrop'),
      column: 'orificeDrop',
      unit,
      fits: ({ volume }, value) => isOfAtmosphere(volume) && value / perInch < 12,
    },
    {
      target: run('staticPressure'),
      unit,
      fits: ({ volume, velocity, flow }) =>
        still(volume) && isOfAtmosphere(-2 * velocity) && flow > 0,
    },
  ];
});

const onlyInFlow = ({ velocity, isokinetic }: Required<Response>): boolean =>
  still(velocity) && stillOrAbsent(isokinetic);

const SIGNATURES: readonly Signature[] = [
  {
    target: run('barometricPressure'),
    fits: ({ volume, velocity }, p) => near(volume * p, 1, 0.03) && near(velocity * p, -0.5, 0.25),
  },
  {
    target: run('meterFactor'),
    fits: ({ volume }, y, count) =>
      count === 1 && near(volume * y, 1, 0.001) && between(y, 0.9, 1.1),
  },
  {
    target: run('meteredVolume'),
    fits: ({ volume }, v, count) => count === 1 && near(volume * v, 1, 0.001),
  },
  ...TEMPERATURES,
  ...WATER_COLUMNS,
  {
    target: run('finalMeterReading'),
    column: 'meterReading',
    fits: ({ volume }, v) => volume * v > 0.45,
  },
  { target: run('initialMeterReading'), fits: ({ volume }, _, count) => count === 1 && volume < 0 },
  {
    target: run('meanVelocityHead'),
    column: 'velocityHead',
    fits: (response, p) =>
      onlyInVelocity(response) && p < 300 && near(response.velocity * p, 0.5, 0.2),
  },
  {
    target: run('pitotCoefficient'),
    fits: ({ velocity }, c) => near(velocity * c, 1, 0.01) && (near(c, 0.84, 0.03) || c === 0.99),
  },
  {
    target: run('meanRootVelocityHead'),
    fits: ({ velocity }, root) => near(velocity * root, 1, 0.01),
  },
  // A pitot tube on a sizing head has a coefficient of its own, which only its label tells.
  { target: run('pitotCoefficient'), fits: ({ velocity }, c) => near(velocity * c, 1, 0.01) },
  { target: run('nozzleDiameter'), fits: ({ isokinetic }, d) => near(isokinetic * d, -2, 0.01) },
  {
    target: run('samplingTime'),
    column: 'time',
    unit: 'min',
    fits: ({ isokinetic, velocity }, t) => still(velocity) && between(isokinetic * t, -1.01, -0.45),
  },
  {
    target: { kind: 'test', name: 'stackDiameter' },
    fits: (response, d) => onlyInFlow(response) && near(response.flow * d, 2, 0.01),
  },
  // Each percent of O2 adds 0.04 to the molecular weight, and each of CO2 0.16.
  {
    target: run('o2'),
    unit: '%',
    fits: ({ velocity, moisture }) =>
      stillOrAbsent(moisture) && between(velocity, -0.00075, -0.0003),
  },
  {
    target: run('co2'),
    unit: '%',
    fits: ({ velocity, moisture }) => stillOrAbsent(moisture) && between(velocity, -0.003, -0.0012),
  },
  {
    target: { kind: 'water', name: 'gain', vessel: 'impinger' },
    unit: 'g',
    fits: ({ volume, moisture }) => still(volume) && moisture > 0,
  },
  {
    target: { kind: 'water', name: 'initial', vessel: 'impinger' },
    unit: 'g',
    fits: ({ volume, moisture }) => still(volume) && moisture < 0,
  },
];

/** The likeliest first. `value` is the mean of the `count` cells that were nudged. */
export function rolesBy(response: Response, value: number, count: number): Role[] {
  const { NaN: absent } = Number;
  const whole = {
    volume: absent,
    moisture: absent,
    velocity: absent,
    flow: absent,
    isokinetic: absent,
    ...response,
  };
  return SIGNATURES.filter(({ fits }) => fits(whole, value, count));
}
