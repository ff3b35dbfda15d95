/** Faults that can be planted in any generated test of the trains named, by the rule that finds each. */

import type { StandardTest } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { TRAINS } from '../../samples/synthetic/clean-test.ts';
import {
  acetoneBlank,
  type Changes,
  inRuns,
  recoveryBlank,
  weighings,
} from '../support/changes.ts';

export interface Fault extends Changes {
  rule: string;
  trains: readonly string[];
  /** Asks for OTM-59 first. */
  otm59?: boolean;
  /** Other rules that the fault truly breaks as well. */
  also?: string[];
}

const ALL = TRAINS;
const those = (pattern: RegExp) => TRAINS.filter((train) => pattern.test(train));
const [HEATED, CPM, SIZING, UNSIZED] = [
  those(/^5/),
  those(/202$/),
  those(/^201/),
  those(/^(5|17)/),
];
const [RECYCLE, CONSTANT_RATE] = [those(/^201\b/), those(/^201A/)];

const scaled = (field: string, factor: number) => (test: StandardTest) => {
  const fields: Record<string, unknown> = test.runs[0]?.fields ?? {};
  fields[field] = Number(fields[field]) * factor;
};

function copyRun(test: StandardTest): void {
  const [first, second] = test.runs;
  if (!first || !second) return;
  second.points = structuredClone(first.points);
  second.fields.initialMeterReading = first.fields.initialMeterReading;
}

const SOAKED = { points: { stackTemp: 90, probeTemp: 90, headTemp: 90 } };
const WHEN_SOAKED = [
  'sampling/droplets',
  'sampling/isokinetic',
  'sampling/probe-temperature',
  'sizing/cut-size',
  'sizing/point-isokinetic',
];
const limitOn = (pollutant: string, limit = 900) => [{ pollutant, limit, unit: 'lb/hr' }];

export const FAULTS: Fault[] = [
  { rule: 'input/schema', trains: ALL, run: { barometricPressure: -1 } },
  { rule: 'input/formula', trains: ALL, run: { pitotCoefficient: '#DIV/0!' } },
  {
    rule: 'input/implausible',
    trains: UNSIZED,
    run: { nozzleDiameter: { value: 6.3, unit: 'in' } },
  },
  { rule: 'test/run-count', trains: ALL, runCount: 2 },
  { rule: 'test/run-overlap', trains: ALL, run: { endTime: '11:00' } },
  { rule: 'test/copied-data', trains: ALL, edit: copyRun },
  {
    rule: 'test/run-spread',
    trains: ALL,
    lab: { '1: Filter': 110 },
    also: ['limit/exceeded', 'limit/rounding'],
  },
  { rule: 'test/report-contents', trains: ALL, test: { frsId: undefined } },
  {
    rule: 'site/location',
    trains: ALL,
    test: { downstreamDistance: 3 },
    also: ['site/traverse-points'],
  },
  {
    rule: 'site/traverse-points',
    trains: UNSIZED,
    points: (at) => ({ point: `A${Math.floor(at / 4)}` }),
  },
  { rule: 'site/cyclonic-flow', trains: ALL, test: { meanYawAngle: 27 } },
  { rule: 'sampling/leak-rate', trains: ALL, run: { postTestLeakRate: 0.031 } },
  { rule: 'sampling/pre-test-leak', trains: ALL, run: { preTestLeakRate: 0.031 } },
  {
    rule: 'sampling/isokinetic',
    trains: ALL,
    edit: scaled('nozzleDiameter', 1.2),
    also: ['sizing/point-isokinetic'],
  },
  { rule: 'sampling/leak-vacuum', trains: ALL, point: { vacuum: 14 } },
  { rule: 'sampling/pitot-leak', trains: ALL, run: { pitotLeakCheck: false } },
  {
    rule: 'sampling/point-time',
    trains: UNSIZED,
    points: (at, { time }) => (at === 2 ? { time: Number(time) - 0.5 } : {}),
  },
  { rule: 'sampling/run-time', trains: ALL, test: { requiredSampleTime: 180 } },
  { rule: 'sampling/sample-volume', trains: ALL, test: { requiredSampleVolume: 150 } },
  { rule: 'sampling/filter-temperature', trains: HEATED, point: { filterTemp: 211 } },
  { rule: 'sampling/probe-temperature', trains: HEATED, point: { probeTemp: 290 } },
  { rule: 'sampling/exit-temperature', trains: ALL, point: { exitTemp: 74 } },
  {
    rule: 'sampling/meter-sequence',
    trains: UNSIZED,
    points: (at, { meterReading }) => (at === 2 ? { meterReading: Number(meterReading) + 2 } : {}),
  },
  {
    rule: 'sampling/low-velocity-head',
    trains: ALL,
    points: (at) => (at < 3 ? { velocityHead: 0.04 } : {}),
    also: ['sampling/isokinetic', 'sizing/point-isokinetic'],
  },
  { rule: 'sampling/saturation', trains: HEATED, ...SOAKED, also: WHEN_SOAKED },
  { rule: 'sampling/droplets', trains: those(/^(17|201A)/), ...SOAKED, also: WHEN_SOAKED },
  { rule: 'sampling/fuel-factor', trains: ALL, edit: scaled('co2', 0.7) },
  { rule: 'calibration/post-test-y', trains: ALL, edit: scaled('postTestMeterFactor', 1.07) },
  { rule: 'calibration/yqa', trains: UNSIZED, runs: { orificeCalibration: 2.6 } },
  { rule: 'sizing/cut-size', trains: RECYCLE, edit: scaled('totalLfeDrop', 1.3) },
  {
    rule: 'sizing/recycle',
    trains: RECYCLE,
    edit: scaled('totalLfeDrop', 4.6),
    also: ['sizing/cut-size', 'input/implausible'],
  },
  { rule: 'sizing/recycle-leak', trains: RECYCLE, run: { recycleLeakRate: 0.05 } },
  { rule: 'sizing/points', trains: SIZING, pointCount: 13 },
  {
    rule: 'sizing/point-isokinetic',
    trains: CONSTANT_RATE,
    points: (at, { velocityHead }) => (at < 3 ? { velocityHead: 2 * Number(velocityHead) } : {}),
  },
  {
    rule: 'sizing/total-pm',
    trains: CONSTANT_RATE,
    limits: limitOn('Filterable PM'),
    edit: scaled('nozzleDiameter', 1.075),
    also: ['sizing/point-isokinetic'],
  },
  { rule: 'sizing/probe-temperature', trains: SIZING, point: { probeTemp: 200, headTemp: 200 } },
  { rule: 'sizing/blockage', trains: SIZING, test: { assemblyArea: 1500 } },
  { rule: 'lab/constant-weight', trains: ALL, lab: { '1: Filter': weighings(24, 23) } },
  { rule: 'lab/acetone-blank', trains: ALL, lab: acetoneBlank(4, 200) },
  { rule: 'lab/negative-mass', trains: ALL, lab: { '2: Filter': -0.4 } },
  { rule: 'lab/sample-loss', trains: ALL, run: { sampleLost: true } },
  { rule: 'lab/non-detect', trains: ALL, lab: { '3: Filter': [{ net: '<0.5' }] } },
  { rule: 'lab/desiccation', trains: CPM, test: { desiccationTime: 12 } },
  { rule: 'cpm/recovery-blank', trains: CPM, lab: recoveryBlank(1.2, 2.4) },
  { rule: 'cpm/filter-temperature', trains: CPM, point: { cpmFilterTemp: 92 } },
  { rule: 'cpm/purge', trains: CPM, run: { purgeTime: 30 } },
  { rule: 'cpm/purge-water', trains: those(/^(5|17)\/202$/), run: { purgeWater: 55 } },
  { rule: 'cpm/blank-timing', trains: CPM, test: { blankAfterRun: '3' } },
  { rule: 'cpm/proof-blank', trains: CPM, test: { glasswareBaked: false } },
  { rule: 'cpm/reagent-blank', trains: CPM, test: { hexaneResidue: 3 } },
  { rule: 'cpm/handling', trains: CPM, test: { shippingTemp: 95 } },
  {
    rule: 'cpm/near-precision',
    trains: CPM,
    lab: { ...inRuns('Organic CPM', 1), ...inRuns('Inorganic CPM', 3) },
  },
  { rule: 'cpm/required', trains: ['5', '17'], limits: limitOn('Total PM') },
  { rule: 'cpm/pairing', trains: ['5/202'], test: { methods: '5B/202' } },
  { rule: 'otm59/purpose', trains: CPM, otm59: true, test: { purpose: 'Compliance' } },
  { rule: 'otm59/demonstration', trains: CPM, otm59: true, test: { so2Concentration: 0 } },
  { rule: 'otm59/injection-data', trains: CPM, otm59: true, test: { noxAfter: undefined } },
  { rule: 'otm59/analysis', trains: CPM, otm59: true, test: { beforeNeutralization: false } },
  { rule: 'otm59/ion-balance', trains: CPM, otm59: true, run: { sulfateMass: 40 } },
  {
    rule: 'reported/mismatch',
    trains: ALL,
    reported: [{ quantity: 'Dry standard flow', unit: 'dscfm', values: [99, 99, 99] }],
  },
  { rule: 'limit/exceeded', trains: UNSIZED, limits: limitOn('Filterable PM', 0.001) },
];
