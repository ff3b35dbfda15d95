/** The train's results as testers name them, in the order that they are worked out. */
import type { Named } from './fields/field.ts';
import type { Unit } from './units.ts';

export interface Result extends Named {
  readonly unit: Unit;
}

const GAS = 'mean? stack? gas?';
const FLOW = `${GAS} volumetric? flow|flowrate|airflow rate?`;

export const RESULTS = {
  sampleTime: { label: 'Sampling time', unit: 'min' },
  meterVolume: { label: 'Meter volume', unit: 'ft3' },
  rootVelocityHead: { label: 'Mean √Δp', unit: 'inH2O^0.5' },
  orificeDrop: { label: 'Mean ΔH', unit: 'inH2O' },
  stackTemp: { label: 'Stack temperature', unit: 'degF' },
  meterTemp: { label: 'Meter temperature', unit: 'degF' },
  stackPressure: { label: 'Stack pressure', unit: 'inHg' },
  stackArea: { label: 'Stack area', unit: 'ft2' },
  nozzleArea: { label: 'Nozzle area', unit: 'ft2', symbols: 'An' },
  waterCollected: { label: 'Water collected', unit: 'g' },
  vmStd: {
    label: 'Standard sample volume',
    unit: 'dscf',
    names: [
      'standard|corrected dry? gas? meter|metered? sample? volume condition?',
      'dry? gas? meter|metered|sample volume',
      'dry gas|sample? standard volume',
    ],
    symbols: 'Vmstd',
  },
  vwStd: {
    label: 'Water vapor volume',
    unit: 'scf',
    names: ['standard? water vapor volume? collected? condition?', 'standard water|vapor volume'],
    symbols: 'Vwstd Vwcstd Vw',
  },
  moisture: {
    label: 'Moisture',
    unit: '%',
    names: [
      `${GAS} moisture content|fraction|proportion? actual?`,
      `${GAS} water vapor? content|fraction|proportion`,
    ],
    symbols: 'Bws Bwo %H2O',
  },
  dryMolWeight: { label: 'Dry molecular weight', unit: 'lb/lbmol' },
  wetMolWeight: {
    label: 'Wet molecular weight',
    unit: 'lb/lbmol',
    names: ['wet|actual stack? gas? molecular weight'],
    symbols: 'Ms Mw',
  },
  velocity: { label: 'Velocity', unit: 'ft/s', names: [`${GAS} velocity`], symbols: 'vs' },
  flowActual: {
    label: 'Actual flow',
    unit: 'acfm',
    names: [`actual? wet? condition? ${FLOW}`],
    symbols: 'Qa Qaw Qact',
  },
  flowWetStd: {
    label: 'Wet standard flow',
    unit: 'scfm',
    names: [`wet? standard? condition? ${FLOW}`],
    symbols: 'Qsw Qs',
  },
  flowDryStd: {
    label: 'Dry standard flow',
    unit: 'dscfm',
    names: [`dry? standard? condition? ${FLOW}`],
    symbols: 'Qsd Qstd Qs Qds',
  },
  isokinetic: {
    label: 'Isokinetic rate',
    unit: '%',
    names: ['isokinetic sample? rate|ratio|variation?'],
    symbols: 'I',
  },
  yqa: { label: 'Yqa', unit: '1' },
  sampleFlow: { label: 'Sample flow', unit: 'acfm', names: ['sample flow rate?'] },
  totalFlow: { label: 'Total flow', unit: 'acfm', names: ['total|cyclone cyclone? flow rate?'] },
  recycleFlow: { label: 'Recycle flow', unit: 'acfm', names: ['recycle flow rate?'] },
  percentRecycle: { label: 'Percent recycle', unit: '%' },
  cutSize10: {
    label: 'PM10 cut size',
    unit: 'um',
    names: ['pm10? cut size|diameter', 'd50 pm10?'],
  },
  cutSize25: { label: 'PM2.5 cut size', unit: 'um', names: ['pm25 cut|d50 size|diameter?'] },
  pm10Fraction: { label: 'PM10 fraction', unit: '%' },
  cpmBlank: { label: 'CPM blank subtracted', unit: 'mg' },
  otm59Adjustment: { label: 'OTM-59 adjustment', unit: 'mg' },
} satisfies Record<string, Result>;

export type ResultName = keyof typeof RESULTS;

export const isResultName = (name: string): name is ResultName => Object.hasOwn(RESULTS, name);
