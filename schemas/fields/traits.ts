/** What a reader may count on of a field, beyond its name, unit and range. */

import type { RunField } from './run.ts';
import type { TestField } from './test.ts';

const fields = (...names: (RunField | TestField)[]): ReadonlySet<string> => new Set(names);

const MEANS = [
  'meanVelocityHead',
  'meanRootVelocityHead',
  'meanOrificeDrop',
  'meanStackTemp',
  'meanMeterTemp',
] as const;

const OF_THE_METER = [
  'initialMeterReading',
  'finalMeterReading',
  'meteredVolume',
  'leakCheckVolume',
] as const;

/** Results are worked from these, so the tester's own figures can bear out a loose label. */
export const PROVABLE = fields(
  ...MEANS,
  ...OF_THE_METER,
  'barometricPressure',
  'staticPressure',
  'absolutePressure',
  'pitotCoefficient',
  'nozzleDiameter',
  'meterFactor',
  'o2',
  'co2',
  'statedDryMolWeight',
  'samplingTime',
  'stackDiameter',
  'ductLength',
  'ductWidth',
  'statedArea',
  'standardTemp',
  'standardPressure',
  'processRate',
  'fd',
  'fc',
  'titrantVolume',
  'titrantNormality',
  'purgeWater',
);

/** No one value of these holds for several runs. */
export const OF_ONE_RUN = fields(
  ...MEANS,
  ...OF_THE_METER,
  'startTime',
  'endTime',
  'absolutePressure',
  'preTestLeakRate',
  'preTestLeakVacuum',
  'midRunLeakRate',
  'midRunLeakTime',
  'postTestLeakRate',
  'postTestLeakVacuum',
  'pitotLeakCheck',
  'recycleLeakRate',
  'recycleLeakVacuum',
  'highestVacuum',
);

const OF_THE_EQUIPMENT = [
  'meterFactor',
  'postTestMeterFactor',
  'orificeCalibration',
  'pitotCoefficient',
  'nozzleDiameter',
] as const;

/** A calibration sheet may give these. */
export const CALIBRATED = fields(...OF_THE_EQUIPMENT);

/** Usually the same in all runs, and often given once. */
export const CONSTANT = fields(...OF_THE_EQUIPMENT, 'titrantNormality', 'fd', 'fc');

/** Read several times, and then averaged. */
export const REPLICATED = fields('o2', 'co2', 'nozzleDiameter', 'meanMeterTemp', 'stackDiameter');
