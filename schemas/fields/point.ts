/** The columns of a run's traverse table. */
import { number, POSITIVE, temperature, text } from './field.ts';

export const VELOCITY_HEAD = [
  'deltap velocity|pitot? head|pressure? reading? stack?',
  'velocity|pitot head|pressure|reading|differential differential? tube? stack?',
];
export const ORIFICE_DROP = [
  'deltah orifice|meter? pressure|setting|reading? differential|drop? actual?',
  'orifice meter? pressure|setting|reading? differential|drop? actual?',
];
export const STACK_TEMP = 'stack|duct gas? absolute? temperature';
export const METER_TEMP = 'meter gas? dry? box? absolute? temperature';

export const USUAL = {
  velocityHead: [0, 10],
  orificeDrop: [0, 12],
  stackTemp: [-20, 2000],
  meterTemp: [0, 150],
} as const;

const ABSOLUTE = ['degR', 'K'] as const;

export const POINT_FIELDS = {
  point: text('Point', 'Port and point, such as A1.', {
    names: ['traverse|sample? port? point id|number?', 'traverse number?'],
  }),
  time: number('Time', 'min', 'Minutes at this point.', {
    names: [
      'sample|dwell|point? time|duration',
      'minute|min point?',
      'dwell',
      'elapsed|cumulative sample? time|minute?',
      'final time',
    ],
    symbols: 'θ',
    possible: POSITIVE,
    usual: [0.25, 120],
  }),
  meterReading: number('Meter reading', 'ft3', 'The dry gas meter at the end of the point.', {
    names: [
      'dry? gas? meter reading|volume? volume? final?',
      'gas|sample? volume reading?',
      'reading volume',
    ],
    symbols: 'Vm',
  }),
  meterStart: number('Meter reading at start', 'ft3', 'Only after a break in the readings.', {
    names: ['dry? gas? meter reading|volume? initial'],
  }),
  velocityHead: number('Δp', 'inH2O', 'The pitot reading.', {
    names: [...VELOCITY_HEAD, 'pitot tube?'],
    symbols: 'dp vp',
    usual: USUAL.velocityHead,
  }),
  orificeDrop: number('ΔH', 'inH2O', 'The orifice reading.', {
    names: ORIFICE_DROP,
    symbols: 'dH',
    usual: USUAL.orificeDrop,
  }),
  stackTemp: temperature('Stack temperature', 'At the point.', {
    names: [`${STACK_TEMP}?`, 'gas temperature'],
    symbols: 'ts tstack tstk',
    usual: USUAL.stackTemp,
  }),
  meterInletTemp: temperature('Meter inlet temperature', 'At the dry gas meter.', {
    names: ['meter gas? dry? inlet temperature?', 'tm inlet', 'dry gas inlet temperature?'],
    symbols: 'tmi tmin',
    usual: USUAL.meterTemp,
  }),
  meterOutletTemp: temperature('Meter outlet temperature', 'At the dry gas meter.', {
    names: ['meter gas? dry? outlet|exit temperature?', 'tm outlet', 'dry gas outlet temperature?'],
    symbols: 'tmo tmout',
    usual: USUAL.meterTemp,
  }),
  meterTemp: temperature('Meter temperature', 'Where the meter has one thermometer.', {
    names: [`mean? ${METER_TEMP}?`],
    symbols: 'tm',
    usual: USUAL.meterTemp,
    otherUnits: ABSOLUTE,
  }),
  probeTemp: temperature('Probe temperature', 'At the probe exit.', {
    names: ['probe liner|heater? temperature?'],
    symbols: 'tp',
    usual: [-20, 2000],
  }),
  headTemp: temperature('Head temperature', 'At the cyclones and filter, in the stack.', {
    names: ['sample? head temperature', 'cyclone head? temperature'],
    usual: [-20, 2000],
    feature: 'constant-rate',
  }),
  filterTemp: temperature('Filter temperature', 'At a heated filter.', {
    names: [
      'filter box|oven|holder|exit|outlet? temperature?',
      'hot|sample|heater? box|oven temperature?',
    ],
    symbols: 'tf',
    usual: [-20, 2000],
  }),
  cpmFilterTemp: temperature('CPM filter temperature', 'At the exit of the CPM filter.', {
    names: ['cpm|condensable filter? exit|outlet? temperature?'],
    usual: [0, 212],
  }),
  exitTemp: temperature('Exit temperature', 'Leaving the last impinger.', {
    names: [
      'last? impinger|condenser|silica|dryer gel? exit|outlet? gas? temperature?',
      'final? exit gas? temperature?',
    ],
    symbols: 'timp texit',
    usual: [0, 212],
  }),
  vacuum: number('Vacuum', 'inHg', 'At the pump.', {
    names: ['pump|train|sample|meter|system|line? vacuum gauge|reading?'],
    usual: [0, 30],
  }),
};

export type PointField = keyof typeof POINT_FIELDS;
