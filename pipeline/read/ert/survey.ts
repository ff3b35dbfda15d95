/** Reads an ERT submission: one test for each location and isokinetic method. */

import type { RunField } from '../../../schemas/fields/run.ts';
import type { TestField } from '../../../schemas/fields/test.ts';
import { catchesCpm, hasCpmFilter, methodIds } from '../../../schemas/methods.ts';
import { groupBy } from '../../../schemas/words.ts';
import { Refusal } from '../../errors.ts';
import { BOUNDS, tooLarge } from '../../open/bounds.ts';
import type { Grid } from '../../open/grid.ts';
import type { Sighting, Survey } from '../sighting.ts';
import { ertPoints } from './points.ts';
import { processParameter, processRate } from './process.ts';
import { ertLimits, ertMasses, ertResults } from './results.ts';
import { type ErtRecord, type ErtTables, ertTables, RUN_KEY, TRAIN_KEY } from './tables.ts';

type Columns<Name> = Readonly<Record<string, Name>>;

const PLAN: Columns<TestField> = {
  FacName: 'facility',
  FacAddressFull: 'address',
  FacAddress1: 'address',
  FINS: 'frsId',
  PermittedSourceName: 'emissionUnit',
  SCC: 'scc',
  TestCoName: 'testingCompany',
  TestPurpose: 'purpose',
};
const LOCATION: Columns<TestField> = {
  DuctDiam: 'stackDiameter',
  DuctLength: 'ductLength',
  DuctWidth: 'ductWidth',
  UpStreamDist: 'upstreamDistance',
  DwnStreamDist: 'downstreamDistance',
  NumTravPorts: 'ports',
};
const TRAIN: Columns<TestField> = {
  Location: 'samplingLocation',
  Method: 'methods',
  FuelType: 'fuel',
  tstdHDR: 'standardTemp',
  PstdHDR: 'standardPressure',
};

/** In these a zero is a real value. `FinalDGM` is a volume to subtract, not a reading. */
const HEADER: Columns<RunField> = {
  RunDate: 'runDate',
  PgHDR: 'staticPressure',
  VlcHDR: 'totalWater',
  PercCO2HDR: 'co2',
  PercO2HDR: 'o2',
  FinalDGM: 'leakCheckVolume',
  LeakRtPre: 'preTestLeakRate',
  LeakRtPost: 'postTestLeakRate',
  PitotCkPost: 'pitotLeakCheck',
};
const HEADER_UNLESS_ZERO: Columns<RunField> = {
  PbHDR: 'barometricPressure',
  YHDR: 'meterFactor',
  'DH@HDR': 'orificeCalibration',
  CpHDR: 'pitotCoefficient',
  DnHDR: 'nozzleDiameter',
  VacCkPre: 'preTestLeakVacuum',
  VacCkPost: 'postTestLeakVacuum',
  FdHDR: 'fd',
  FcHDR: 'fc',
};

function testFields(record: ErtRecord | undefined, columns: Columns<TestField>): Sighting[] {
  return Object.entries(columns).flatMap(
    ([column, name]) => record?.unlessZero(column, { kind: 'test', name }) ?? [],
  );
}

function runSightings(header: ErtRecord, tables: ErtTables, parameter?: ErtRecord): Sighting[] {
  // A row that names no run would otherwise match every one.
  const of = (table: string): ErtRecord[] =>
    tables(table).filter(
      (record) =>
        record.text('RunNumber').toLowerCase() === header.text('RunNumber').toLowerCase() &&
        record.matches(header, RUN_KEY),
    );
  const stated = [
    ...Object.entries(HEADER).flatMap(([column, name]) =>
      header.sighting(column, { kind: 'run', name }),
    ),
    ...Object.entries(HEADER_UNLESS_ZERO).flatMap(([column, name]) =>
      header.unlessZero(column, { kind: 'run', name }),
    ),
    ...processRate(header, parameter, tables),
  ];
  return [
    ...stated,
    ...ertPoints(of('tblRunPoints'), stated, hasCpmFilter(header.text('Method'))),
    ...ertMasses(of('tblRunLab'), catchesCpm(header.text('Method'))),
    ...ertResults(of, (name) => stated.some(({ target }) => target.name === name), parameter),
  ];
}

function surveyTrain(headers: readonly ErtRecord[], tables: ErtTables): Survey {
  const [first] = headers;
  const hasCpm = catchesCpm(first?.text('Method') ?? '');
  const parameter = first && processParameter(first, tables('tblRegs'), tables);
  const runs = headers.flatMap((header) => {
    const number = header.text('RunNumber').replace(/^run\s*/i, '');
    const isRepeated = headers.some(
      (other) => other !== header && other.text('RunNumber') === header.text('RunNumber'),
    );
    const run = isRepeated ? `${number} (${header.text('RunDate').slice(0, 10)})` : number;
    return runSightings(header, tables, parameter).map((sighting) => ({ ...sighting, run }));
  });
  const location = tables('tblLocation').find(
    (record) => first && record.matches(first, ['Location']),
  );
  const limits = ertLimits(tables('tblRegs'), runs, hasCpm, parameter);
  const test = [
    ...testFields(tables('tblTestPlan')[0], PLAN),
    ...testFields(location, LOCATION),
    ...testFields(first, TRAIN),
  ];
  return {
    sightings: [...test, ...runs, ...limits.sightings],
    notes: limits.notes,
    massesOnly: true,
    timeIsStated: true,
  };
}

export function surveyErt(grid: Grid): Survey[] {
  const tables = ertTables(grid);
  const headers = tables('tblRunHeader').filter(
    (header) => methodIds(header.text('Method')).length > 0,
  );
  if (headers.length > 5 * BOUNDS.runs)
    throw tooLarge(`The file has ${headers.length} runs`, String(5 * BOUNDS.runs));
  if (headers.length === 0) {
    throw new Refusal(
      'The ERT file holds no isokinetic run, only instrumental or other methods, which stackreview does not review. Check that it is the particulate test’s file.',
    );
  }
  const trains = groupBy(headers, (header) =>
    TRAIN_KEY.map((name) => header.text(name).toLowerCase()).join('\n'),
  );
  return [...trains.values()].map((group) => surveyTrain(group, tables));
}
