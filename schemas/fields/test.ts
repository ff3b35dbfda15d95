/** Fields that hold for the whole test. */
import { FUELS } from '../fuels.ts';
import {
  DETECTED_ONLY,
  date,
  number,
  onlyWith,
  PERCENT,
  POSITIVE,
  temperature,
  text,
  yesNo,
} from './field.ts';

const identity = {
  facility: text('Facility', 'The name on the permit.', {
    names: [
      'facility|plant|client|customer name?',
      'site name',
      'company|mill|station|refinery name?',
      'generating station',
    ],
  }),
  frsId: text('FRS ID', "EPA's Facility Registry Service number.", {
    names: ['frs facility? id? number?'],
  }),
  address: text('Address', 'Street, city and state.', { names: ['facility|plant|site? address'] }),
  emissionUnit: text('Emission unit', 'The source tested, as the permit names it.', {
    names: [
      'emission? source id|name|tested?',
      'emission unit id|name?',
      'unit id|name|tested',
      'equipment|process tested',
      'emission point',
    ],
  }),
  samplingLocation: text('Sampling location', 'Such as Stack or Baghouse outlet.', {
    names: ['sample? location', 'sample site'],
  }),
  scc: text('SCC', 'The Source Classification Code.', { names: ['source classification code'] }),
  controlDevice: text('Control device', 'The particulate control in service.', {
    names: ['pollution? control device|equipment', 'apcd'],
  }),
  fuel: text('Fuel', 'Sets the default F factor and the usual fuel factor.', {
    names: ['fuel type|fired?'],
    choices: FUELS.map(({ name }) => name),
  }),
  testingCompany: text('Testing company', 'The firm that ran the test.', {
    names: ['testing company|firm|contractor', 'tester'],
  }),
  purpose: text('Purpose', 'Why the test was run.', {
    choices: ['Compliance', 'NSR permitting', 'Engineering'],
  }),
  methods: text('Methods', 'The methods of this one train, such as 5/202.', {
    names: ['epa? reference? sample? method|procedure|meth'],
    choices: ['5', '5/202', '17', '17/202', '201', '201/202', '201A', '201A/202', '5/202-1991'],
  }),
  reportDate: date('Report date', 'The day the report was sent to the agency.', {
    names: ['date submitted'],
  }),
};

const STACK = 'stack|duct';
const DISTANCE = 'distance? sample? port? nearest|last|next? flow? disturbance?';
const DUCT_SIZE = { possible: POSITIVE, usual: [6, 600], otherUnits: ['ft', 'm'] } as const;

const site = {
  stackDiameter: number('Stack diameter', 'in', 'Inside, for a round stack.', {
    names: [
      `circular|round? ${STACK} inside? diameter site?`,
      `${STACK} id`,
      'inside? diameter site',
    ],
    symbols: 'Ds',
    ...DUCT_SIZE,
  }),
  ductLength: number('Duct length', 'in', 'Inside, for a rectangular duct.', {
    names: [`rectangular? ${STACK} inside? length|depth`, 'rectangular? duct inside? height'],
    ...DUCT_SIZE,
  }),
  ductWidth: number('Duct width', 'in', 'Inside, for a rectangular duct.', {
    names: [`rectangular? ${STACK} inside? width`],
    ...DUCT_SIZE,
  }),
  statedArea: number('Stack area', 'ft2', 'Only where the dimensions are not given.', {
    names: [`${STACK} cross? section|sectional? area site?`, 'cross section|sectional area'],
    symbols: 'As A',
    possible: POSITIVE,
    usual: [0.08, 3000],
    result: 'stackArea',
  }),
  upstreamDistance: number(
    'Distance from upstream disturbance',
    'in',
    'Back against the flow, from the ports to the last bend or change of size.',
    { names: [`fromupstream ${DISTANCE}`], otherUnits: ['ft', 'm'] },
  ),
  downstreamDistance: number(
    'Distance to downstream disturbance',
    'in',
    'Along the flow, from the ports to the next bend or the exit.',
    { names: [`todownstream ${DISTANCE}`], otherUnits: ['ft', 'm'] },
  ),
  ports: number('Ports', '1', 'How many ports were traversed.', {
    names: ['number? sample? port'],
  }),
  traversePoints: number('Traverse points', '1', 'Only where the runs list no points.', {
    names: ['number|total total? traverse|sample? point'],
  }),
  meanYawAngle: number('Mean yaw angle', 'deg', 'The mean of the absolute yaw angles.', {
    names: ['mean? absolute? yaw|null|cyclonic flow? angle'],
    possible: { minimum: 0, maximum: 90 },
  }),
};

const conditions = {
  standardTemp: temperature('Standard temperature', 'Only if it is not 68 °F (20 °C).', {
    names: ['standard|reference absolute? temperature'],
    symbols: 'Tstd',
    usual: [31, 78],
    otherUnits: ['degR', 'K'],
  }),
  standardPressure: number('Standard pressure', 'inHg', 'Only if it is not 29.92 in. Hg.', {
    names: ['standard|reference absolute? pressure'],
    symbols: 'Pstd',
    possible: POSITIVE,
    usual: [29, 30.5],
  }),
  requiredSampleTime: number('Required sampling time', 'min', 'The least per run, by the permit.', {
    names: ['required|minimum sample? time|duration'],
    decisive: true,
  }),
  requiredSampleVolume: number('Required sample volume', 'dscf', 'The least per run.', {
    names: ['required|minimum sample volume'],
    decisive: true,
  }),
  acetoneDensity: number('Acetone density', 'g/ml', 'Only if it is not 0.79 g/ml.', {
    possible: POSITIVE,
    usual: [0.7, 0.9],
  }),
  filterOvenDried: yesNo('Filter oven-dried', 'Yes if Method 5 filters were dried in an oven.'),
  desiccationTime: number('Desiccation time', 'h', 'The shortest, before any first weighing.'),
};

const cpmRecords = onlyWith('dry-impinger', {
  glasswareBaked: yesNo('Glassware baked', 'If No, give a proof blank on the Lab sheet.'),
  bakeTemp: temperature('Glassware bake temperature', 'The oven temperature.'),
  bakeTime: number('Glassware bake time', 'h', 'Time at that temperature.'),
  blankAfterRun: text('Recovery blank taken after run', 'The id of that run.'),
  blankWater: number('Recovery blank water', 'ml', 'Added to the blank train before its purge.'),
  shippingTemp: temperature('Shipping temperature', 'The highest that the samples reached.'),
  desiccatorHumidity: number('Desiccator humidity', '%', 'The highest relative humidity.', {
    possible: PERCENT,
  }),
  waterResidue: number('Water reagent residue', 'ppmw', 'From the reagent blank.'),
  acetoneResidue: number('Acetone reagent residue', 'ppmw', 'From the reagent blank.'),
  hexaneResidue: number('Hexane reagent residue', 'ppmw', 'From the reagent blank.'),
});

const sizingRecords = onlyWith('sizing', {
  assemblyArea: number('Sampling assembly area', 'in2', 'Its cross-section facing the flow.', {
    possible: POSITIVE,
  }),
});

const SLOPE_OF_FIT = { possible: { minimum: -0.45, maximum: 2 } };
const cycloneCalibration = onlyWith('gas-recycle', {
  cycloneSlope: number(
    'Cyclone calibration slope',
    '1',
    'Only off Figure 12 (§5.8).',
    SLOPE_OF_FIT,
  ),
  cycloneIntercept: number('Cyclone calibration intercept', '1', 'Of the same fit, base 10.', {
    possible: {},
  }),
  cycloneInlet: number('Cyclone inlet diameter', 'cm', 'As used in that fit.', {
    possible: POSITIVE,
  }),
});

const GAS_METHODS = ['Method 320', 'Slip monitor'];

export const OTM59_FIELDS = {
  adjustmentRequested: yesNo('Adjustment requested', 'Yes to ask for the OTM-59 adjustment.'),
  adjustmentApproved: yesNo('Approved by authority', 'Needed to show compliance with it.'),
  representedSource: text('Stands for source', 'The new source that this similar one stands for.'),
  ammoniaConcentration: number('Ammonia concentration', 'ppmvd', 'In the stack.', {
    names: ['nh3 concentration|slip'],
    ...DETECTED_ONLY,
  }),
  ammoniaMethod: text('Ammonia method', 'How it was measured.', { choices: GAS_METHODS }),
  so2Concentration: number('SO2 concentration', 'ppmvd', 'In the stack.', DETECTED_ONLY),
  so2Method: text('SO2 method', 'How it was measured.', { choices: GAS_METHODS }),
  ammoniaInjected: yesNo('Ammonia injected', 'Yes if ammonia is injected to control NOx.'),
  ammoniaFeedRate: number('Ammonia feed rate', 'lb/hr', 'Where ammonia is injected.'),
  noxBefore: number('NOx before SCR', 'ppmvd', 'Where ammonia is injected.'),
  noxAfter: number('NOx after SCR', 'ppmvd', 'Where ammonia is injected.'),
  noxMethod: text('NOx method', 'How NOx was measured.', { choices: ['Method 320', 'Method 7E'] }),
  ionAnalysis: text('Ion analysis', 'The technique.', { choices: ['Ion chromatography'] }),
  beforeNeutralization: yesNo('Analyzed before neutralization', 'Of the aqueous fraction.', {
    names: ['analysed before neutralisation'],
  }),
  includesFilterExtract: yesNo('Includes filter extract', 'Yes if the analysed sample did.'),
  testPlan: text('Test plan', 'The title or date of the source-specific plan.'),
};

export const TEST_FIELDS = {
  ...identity,
  ...site,
  ...conditions,
  ...cpmRecords,
  ...sizingRecords,
  ...cycloneCalibration,
  ...OTM59_FIELDS,
};

export type TestField = keyof typeof TEST_FIELDS;
