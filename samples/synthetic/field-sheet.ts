/** One run's field sheet, sampled as a careful crew would. */

import type { Filled } from '../../pipeline/report/spreadsheets/form.ts';
import type { StandardRun } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { minutesAt, momentAt } from '../../schemas/clock.ts';
import type { PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import { mean } from '../../schemas/numbers.ts';
import type { Train } from '../../schemas/train.ts';
import type { Random } from './random.ts';
import { rounded } from './random.ts';
import type { Stack } from './stack.ts';
import {
  circleFt2,
  cycloneAcfm,
  dryWeight,
  dscfPerActualFt3,
  PITOT,
  STANDARD_R_PER_INHG,
  velocityPerRoot,
} from './stack.ts';

export interface Equipment {
  readonly train: Train;
  readonly nozzleIn: number;
  readonly meterFactor: number;
  readonly orificeInH2O: number;
  readonly points: number;
  readonly minutesPerPoint: number;
}

export interface Sampled {
  readonly run: StandardRun;
  /** What the crew would work out. */
  readonly results: {
    vmStd: number;
    moisture: number;
    velocity: number;
    flowDryStd: number;
    isokinetic: number;
  };
}

const STATIC_INH2O = -0.68;
const METER_F = 78;
/** Between 10 and 11 µm, the PM2.5 cyclone behind it is in its range too. */
const CONSTANT_RATE_CUT_UM = 10.5;

export function randomEquipment(
  random: Random,
  train: Train,
  stack: Stack,
  points: number,
): Equipment {
  const recycles = train.has('gas-recycle');
  const nozzleAcfm = train.has('sizing')
    ? cycloneAcfm(stack, CONSTANT_RATE_CUT_UM) * (recycles ? random.between(0.5, 0.75) : 1)
    : random.between(0.6, 0.8) / dscfPerActualFt3(stack);
  return {
    train,
    nozzleIn: rounded(Math.sqrt(nozzleAcfm / (60 * stack.velocityFtPerS * circleFt2(1))), 3),
    meterFactor: random.between(0.97, 1.03, 3),
    orificeInH2O: recycles ? 10.5 : random.between(1.6, 2, 3),
    points,
    minutesPerPoint: points > 12 ? 5 : 10,
  };
}

function temperatures(random: Random, { train }: Equipment, stackTemp: number): Filled<PointField> {
  const heated = train.has('heated-filter');
  return {
    stackTemp,
    meterInletTemp: METER_F + 2,
    meterOutletTemp: METER_F - 2,
    probeTemp: (heated ? 248 : stackTemp) + random.between(-8, 8, 0),
    headTemp: train.has('constant-rate') ? stackTemp - 3 : undefined,
    filterTemp: heated ? random.between(238, 258, 0) : undefined,
    cpmFilterTemp: train.has('dry-impinger') ? random.between(71, 82, 0) : undefined,
    exitTemp: random.between(48, 62, 0),
    vacuum: random.between(3, 7, 0),
  };
}

/** The meter's flow for a dry standard flow, and the ΔH that it makes, which acts back on it. */
function metering(
  dscfm: number,
  stack: Stack,
  equipment: Equipment,
): { cfm: number; orificeDrop: number; dscfPerFt3: number } {
  const { meterFactor, orificeInH2O } = equipment;
  const at = (drop: number): ReturnType<typeof metering> => {
    const density = (stack.pressureInHg + (drop - STATIC_INH2O) / 13.6) / (METER_F + 460);
    const dscfPerFt3 = STANDARD_R_PER_INHG * meterFactor * density;
    const cfm = dscfm / dscfPerFt3;
    const orificeDrop =
      ((meterFactor * cfm) ** 2 * orificeInH2O * density * dryWeight(stack)) / (0.0319 * 29);
    return { cfm, orificeDrop: rounded(orificeDrop, 2), dscfPerFt3 };
  };
  return at(at(0).orificeDrop);
}

interface Traverse {
  readonly points: Filled<PointField>[];
  readonly vmStd: number;
  readonly velocity: number;
  readonly minutes: number;
}

function traverse(
  random: Random,
  stack: Stack,
  equipment: Equipment,
  initialFt3: number,
): Traverse {
  const { train, points: count, minutesPerPoint: time } = equipment;
  const perPort = count / 2;
  const heads = Array.from({ length: count }, (_, at) => {
    const profile = 0.94 + 0.09 * Math.sin((Math.PI * ((at % perPort) + 0.5)) / perPort);
    return rounded(
      ((stack.velocityFtPerS * (profile + random.between(-0.02, 0.02))) / velocityPerRoot(stack)) **
        2,
      2,
    );
  });
  const velocity = mean(heads.map(Math.sqrt)) * velocityPerRoot(stack);
  const dscfmPerFtPerS =
    60 * circleFt2(equipment.nozzleIn) * dscfPerActualFt3(stack) * random.between(0.985, 1.015);
  let [reading, vmStd] = [initialFt3, 0];
  const points = heads.map((velocityHead, at) => {
    const followed = train.has('constant-rate')
      ? velocity
      : Math.sqrt(velocityHead) * velocityPerRoot(stack);
    const { cfm, orificeDrop, dscfPerFt3 } = metering(followed * dscfmPerFtPerS, stack, equipment);
    const step = cfm * time * random.between(0.99, 1.01);
    reading += step;
    vmStd += step * dscfPerFt3;
    const point = `${at < perPort ? 'A' : 'B'}${(at % perPort) + 1}`;
    const stackTemp = stack.tempF + random.between(-3, 3, 0);
    return {
      point,
      time,
      meterReading: rounded(reading, 3),
      velocityHead,
      orificeDrop,
      ...temperatures(random, equipment, stackTemp),
    };
  });
  return { points, vmStd, velocity, minutes: count * time };
}

function recycleFields(stack: Stack, sampleDscfm: number): Filled<RunField> {
  const sampleAcfm = sampleDscfm / dscfPerActualFt3(stack);
  const mixed = { ...stack, moisture: (stack.moisture * sampleAcfm) / cycloneAcfm(stack, 10) };
  const totalDscfm = cycloneAcfm(mixed, 10) * dscfPerActualFt3(mixed);
  const viscosity = 152.418 + 0.2552 * METER_F + 0.53147 * stack.o2;
  const dropFor = (dscfm: number, slope: number): number =>
    rounded(
      (dscfm * (METER_F + 460) * viscosity) /
        (STANDARD_R_PER_INHG * (stack.pressureInHg + 0.65) * 180.1 * slope),
      2,
    );
  return {
    lfeTemp: METER_F,
    lfeInletPressure: 8.2,
    totalLfeDrop: dropFor(totalDscfm, 0.23),
    totalLfeSlope: 0.23,
    totalLfeIntercept: 0,
    recycleLfeDrop: dropFor(totalDscfm - sampleDscfm, 0.095),
    recycleLfeSlope: 0.095,
    recycleLfeIntercept: 0,
    recycleLeakRate: 0.004,
    recycleLeakVacuum: 25,
  };
}

const PURGE = {
  purgeTime: 60,
  purgeFlow: 14,
  purgeTemp: 75,
  purgeWater: 0,
  waterBeforeCpmFilter: true,
};

const ANALYSIS_OF_1991 = {
  solventBlank: 0.3,
  waterBlank: 0.4,
  impingerSampleVolume: 400,
  aliquotVolume: 5,
  sulfateConcentration: 0.01,
  sulfateCorrection: 'NH4 and H2O',
  chlorideCorrection: false,
  titrationUsed: false,
};

function records(
  random: Random,
  index: number,
  minutes: number,
  { train, ...equipment }: Equipment,
): Filled<RunField> {
  const start = minutesAt('2026-08-05T07:05') + 180 * index;
  return {
    runDate: momentAt(start).slice(0, 10),
    startTime: momentAt(start).slice(11),
    endTime: momentAt(start + minutes + 12).slice(11),
    staticPressure: STATIC_INH2O,
    pitotCoefficient: PITOT,
    nozzleDiameter: equipment.nozzleIn,
    meterFactor: equipment.meterFactor,
    postTestMeterFactor: rounded(equipment.meterFactor + 0.006, 3),
    orificeCalibration: equipment.orificeInH2O,
    preTestLeakRate: random.between(0, 0.004, 3),
    preTestLeakVacuum: 15,
    postTestLeakRate: random.between(0, 0.004, 3),
    postTestLeakVacuum: 10,
    pitotLeakCheck: true,
    sampleLost: false,
    processRate: random.between(18, 21, 1),
    ...(train.has('dry-impinger') && PURGE),
    ...(train.has('wet-impinger') && ANALYSIS_OF_1991),
  };
}

export function sampleRun(
  random: Random,
  stack: Stack,
  equipment: Equipment,
  index: number,
): Sampled {
  const initialMeterReading = random.between(100 + 150 * index, 110 + 150 * index, 3);
  const { points, vmStd, velocity, minutes } = traverse(
    random,
    stack,
    equipment,
    initialMeterReading,
  );
  const waterG = (vmStd * stack.moisture) / (1 - stack.moisture) / 0.04715;
  const fields = {
    ...records(random, index, minutes, equipment),
    barometricPressure: rounded(stack.pressureInHg - STATIC_INH2O / 13.6, 2),
    o2: stack.o2,
    co2: stack.co2,
    initialMeterReading,
    impingerGain: rounded(0.9 * waterG, 1),
    silicaGain: rounded(0.1 * waterG, 1),
    ...(equipment.train.has('gas-recycle') && recycleFields(stack, vmStd / minutes)),
  };
  const dscfmPerFt2 = 60 * velocity * dscfPerActualFt3(stack);
  const flowDryStd = dscfmPerFt2 * circleFt2(stack.diameterIn);
  const isokinetic = (100 * vmStd) / (minutes * dscfmPerFt2 * circleFt2(equipment.nozzleIn));
  return {
    run: { id: String(index + 1), fields, points },
    results: { vmStd, moisture: 100 * stack.moisture, velocity, flowDryStd, isokinetic },
  };
}
