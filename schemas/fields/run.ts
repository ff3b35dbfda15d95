/** Fields of one run. */
import {
  DETECTED_ONLY,
  date,
  number,
  PERCENT,
  POSITIVE,
  temperature,
  time,
  yesNo,
} from './field.ts';
import { METER_TEMP, ORIFICE_DROP, STACK_TEMP, USUAL, VELOCITY_HEAD } from './point.ts';
import { METHOD_RUN_FIELDS } from './run-by-method.ts';

const METER = 'dry? gas? meter box?';
const FACTOR =
  'calibration|correction? factor|coefficient|y|yd|gamma|calibration|correction y|yd|gamma?';
const PRE = 'pre|initial|before';
const POST = 'post|final|after';
const LEAK = 'leak check? sample? train|system?';
const METER_FACTOR = { possible: POSITIVE, usual: [0.8, 1.2] } as const;
const AIR_PRESSURE = { possible: POSITIVE, usual: [18, 34], otherUnits: ['kPa', 'mbar'] } as const;

const conditions = {
  runDate: date('Run date', 'The day the run began.', { names: ['sample? date'] }),
  startTime: time('Start time', 'Clock time.', { names: ['sample|clock? initial time'] }),
  endTime: time('End time', 'Clock time.', { names: ['sample|clock? final time'] }),
  barometricPressure: number('Barometric pressure', 'inHg', 'At the height of the ports.', {
    names: [
      'site|local|ambient|station? barometric|barometer pressure|reading? absolute?',
      'site|local? ambient|atmospheric|station air? pressure',
    ],
    symbols: 'Pbar Pb BP Pamb Patm',
    required: true,
    ...AIR_PRESSURE,
  }),
  staticPressure: number('Static pressure', 'inH2O', 'In the stack, as gauge; may be negative.', {
    names: [
      'mean? stack|duct? gas? static pressure? gauge? site?',
      'stack|duct gas? gauge|draft? pressure',
      'stack|duct draft',
    ],
    symbols: 'Pg Pstatic Pstat Pst Ps Pe',
    possible: {},
    usual: [-60, 60],
  }),
  absolutePressure: number('Absolute stack pressure', 'inHg', 'Only in place of the static.', {
    names: ['mean? absolute? stack|duct gas? pressure', 'absolute pressure'],
    symbols: 'Ps',
    result: 'stackPressure',
    ...AIR_PRESSURE,
  }),
  pitotCoefficient: number('Pitot coefficient', '1', 'Cp; 0.84 for a baseline type S.', {
    names: ['pitot tube? calibration|correction? coefficient|factor|constant|calibration|cp'],
    symbols: 'Cp PTCF',
    required: true,
    possible: POSITIVE,
    usual: [0.6, 1.05],
  }),
  nozzleDiameter: number('Nozzle diameter', 'in', 'Inside diameter.', {
    names: [
      'sample|probe? mean? actual|calibration|selected? nozzle tip? inside? diameter|size|id?',
      'probe tip inside? diameter',
    ],
    symbols: 'Dn Dnoz',
    required: true,
    possible: POSITIVE,
    usual: [0.08, 1],
  }),
  meterFactor: number('Meter factor Y', '1', 'From the calibration before the test.', {
    names: [`${PRE}? ${METER} ${FACTOR}`, 'y|gamma factor|y?'],
    symbols: 'Y Yd Ym γ DGMCF MCF',
    required: true,
    ...METER_FACTOR,
  }),
  postTestMeterFactor: number('Post-test meter factor Y', '1', 'From the check after the test.', {
    names: [`${POST} ${METER} ${FACTOR}`, `${POST} y|gamma`],
    decisive: true,
    ...METER_FACTOR,
  }),
  orificeCalibration: number('Orifice ΔH@', 'inH2O', 'The ΔH that passes 0.75 cfm of air.', {
    names: ['orifice? meter? box? calibration? factor|coefficient|constant? deltahat'],
    symbols: 'dH@ H@',
    possible: POSITIVE,
    usual: [1, 3],
    unusualWith: 'gas-recycle',
  }),
  o2: number('O2', '%', 'By volume, dry.', {
    names: ['mean? stack|orsat|cem? gas? o2 concentration|content|level? dry?'],
    possible: PERCENT,
    usual: [0, 21.5],
  }),
  co2: number('CO2', '%', 'By volume, dry.', {
    names: ['mean? stack|orsat|cem? gas? co2 concentration|content|level? dry?'],
    possible: PERCENT,
    usual: [0, 50],
  }),
  initialMeterReading: number('Initial meter reading', 'ft3', 'Before the first point.', {
    names: [
      `initial ${METER} reading|volume? reading?`,
      'initial gas? reading',
      'initial gas volume',
    ],
    symbols: 'Vi',
  }),
  finalMeterReading: number('Final meter reading', 'ft3', 'Only where points give no readings.', {
    names: [`final ${METER} reading|volume? reading?`, 'final gas? reading', 'final gas volume'],
    symbols: 'Vf',
  }),
};

const leakChecks = {
  leakCheckVolume: number('Leak-check volume', 'ft3', 'Metered in mid-run leak checks.', {
    names: ['less|minus? mid? leak check volume|gas meter?'],
  }),
  preTestLeakRate: number('Pre-test leak rate', 'cfm', 'Of the whole train.', {
    names: [`${PRE} ${LEAK} rate?`],
  }),
  midRunLeakRate: number('Mid-run leak rate', 'cfm', 'The highest before a component change.', {
    names: [`mid|intermediate ${LEAK} rate?`],
  }),
  midRunLeakTime: number('Time before mid-run leak check', 'min', 'Sampling time up to it.'),
  postTestLeakRate: number('Post-test leak rate', 'cfm', 'Of the whole train.', {
    names: [`${POST} ${LEAK} rate?`],
    symbols: 'Lp',
  }),
  preTestLeakVacuum: number('Pre-test leak vacuum', 'inHg', 'During that check.', {
    names: [`${PRE} leak|check check? vacuum`],
    usual: [0, 30],
  }),
  postTestLeakVacuum: number('Post-test leak vacuum', 'inHg', 'During that check.', {
    names: [`${POST} leak|check check? vacuum`],
    usual: [0, 30],
  }),
  pitotLeakCheck: yesNo('Pitot leak check', 'After the run.', {
    names: [`${POST}? pitot tube|line? leak? check?`],
    choices: ['Pass', 'Fail'],
    decisive: true,
  }),
};

const WATER = 'water|liquid|moisture|condensate';
const GAIN = 'gain|collected|catch|condensed|absorbed|adsorbed|increase|net';

const recovery = {
  impingerGain: number('Impinger gain', 'g', 'In g or ml, with any purge water.', {
    names: [
      `total? impinger|condenser ${GAIN} ${GAIN}? ${WATER}? weight|volume?`,
      `total? impinger|condenser ${WATER} weight|volume?`,
      'water condensed|condensate volume?',
    ],
    symbols: 'Wimp Vimp',
    usual: [0, 10000],
  }),
  silicaGain: number('Silica gel gain', 'g', 'Enter 0 if the impinger gain includes it.', {
    names: [`silica|desiccant|gel gel? ${GAIN}? ${GAIN}? ${WATER}? weight?`],
    symbols: 'Wsg Vsg Msg',
    usual: [0, 500],
  }),
  totalWater: number('Total water collected', 'g', 'Only in place of the two gains.', {
    names: [
      `total? ${WATER} ${GAIN} weight|volume? impinger? silica? gel?`,
      `total ${WATER} weight|volume?`,
    ],
    symbols: 'Vlc Vwc Wlc',
    usual: [0, 10000],
    result: 'waterCollected',
  }),
  acetoneCorrection: number(
    'Acetone blank correction',
    'mg',
    'Only where the Lab sheet has no acetone blank.',
    {
      names: [
        'less|minus acetone blank',
        'acetone wash|rinse? blank correction|applied|subtracted',
        'acetone wash blank',
      ],
      symbols: 'Wa',
      ...DETECTED_ONLY,
    },
  ),
  sampleLost: yesNo('Sample lost in transport', 'Yes if a container leaked noticeably.', {
    decisive: true,
  }),
  processRate: number('Process rate', 'ton/hr', 'Needed for a limit in lb/ton.', {
    names: ['process|production|throughput|feed|output|charge weight|feed? rate?'],
    possible: POSITIVE,
  }),
  fd: number('Fd', 'dscf/MMBtu', "In place of the fuel's default; prorated for a mixture.", {
    names: ['fd? dry? fuel? f factor', 'fd fuel? factor'],
    possible: POSITIVE,
    usual: [6000, 25000],
  }),
  fc: number('Fc', 'dscf/MMBtu', 'To work lb/MMBtu from CO2 instead.', {
    names: ['fc fuel? f? factor'],
    possible: POSITIVE,
    usual: [500, 6000],
  }),
};

const WITHOUT_POINTS = 'Only for a run without points.';
const meanOf = (names: string[]): string[] => names.map((name) => `mean? ${name}`);

const averages = {
  samplingTime: number('Sampling time', 'min', WITHOUT_POINTS, {
    names: [
      'total|net|actual? net? sample? duration',
      'time minute',
      'total|net|sample|elapsed net|sample|elapsed? sample? time|minute',
    ],
    symbols: 'θ theta Tt',
    possible: POSITIVE,
    usual: [5, 1500],
    result: 'sampleTime',
  }),
  meteredVolume: number('Meter volume', 'ft3', WITHOUT_POINTS, {
    names: [
      'total|net? actual|uncorrected? dry? gas? meter|metered volume sample? condition?',
      'total|net? actual|uncorrected? dry? gas? sample volume',
      'total|net|actual dry? gas volume',
      'net|total? meter|metered volume corrected|less|minus? leak? check?',
    ],
    symbols: 'Vm',
    possible: POSITIVE,
    usual: [3, 1500],
    otherUnits: ['L'],
    result: 'meterVolume',
  }),
  meanVelocityHead: number('Mean Δp', 'inH2O', WITHOUT_POINTS, {
    names: meanOf(VELOCITY_HEAD),
    symbols: 'dp dpavg',
    possible: POSITIVE,
    usual: USUAL.velocityHead,
    averageOf: 'velocityHead',
  }),
  meanRootVelocityHead: number('Mean √Δp', 'inH2O^0.5', 'Better than the mean Δp.', {
    names: meanOf(VELOCITY_HEAD).map((name) => `root ${name}`),
    symbols: '√dp √dpavg',
    possible: POSITIVE,
    usual: [0.03, 3.2],
    averageOf: 'velocityHead',
    result: 'rootVelocityHead',
  }),
  meanOrificeDrop: number('Mean ΔH', 'inH2O', WITHOUT_POINTS, {
    names: meanOf(ORIFICE_DROP),
    symbols: 'dH dHavg',
    usual: USUAL.orificeDrop,
    averageOf: 'orificeDrop',
    result: 'orificeDrop',
  }),
  meanStackTemp: temperature('Mean stack temperature', WITHOUT_POINTS, {
    names: [...meanOf([STACK_TEMP]), 'mean gas temperature'],
    symbols: 'ts tsavg',
    usual: USUAL.stackTemp,
    averageOf: 'stackTemp',
    result: 'stackTemp',
  }),
  meanMeterTemp: temperature('Mean meter temperature', WITHOUT_POINTS, {
    names: meanOf([METER_TEMP]),
    symbols: 'tm tmavg',
    usual: USUAL.meterTemp,
    otherUnits: ['degR', 'K'],
    averageOf: 'meterTemp',
    result: 'meterTemp',
  }),
  highestVacuum: number('Highest vacuum', 'inHg', WITHOUT_POINTS, {
    names: ['highest|maximum pump|sample|train? vacuum'],
    usual: [0, 30],
  }),
};

export const RUN_FIELDS = {
  ...conditions,
  ...leakChecks,
  ...recovery,
  ...METHOD_RUN_FIELDS,
  ...averages,
};

export type RunField = keyof typeof RUN_FIELDS;
