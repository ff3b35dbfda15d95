/** Reads an ERT submission: one test for each location and isokinetic method. */

import type { RunField } from '../../../schemas/fields/run.ts';
import { catchesCpm, hasCpmFilter, methodIds } from '../../../schemas/methods.ts';
import type { ReadingNote, Run } from '../../../schemas/submission.ts';
import { groupBy } from '../../../schemas/words.ts';
import { Refusal } from '../../errors.ts';
import { BOUNDS, tooLarge } from '../../open/bounds.ts';
import type { Grid } from '../../open/grid.ts';
import { splitVoidMark, withoutVoidMark } from '../run-names.ts';
import type { Survey } from '../sighting.ts';
import { ertHeader } from './header.ts';
import { asksForFc, ertLimits, limitsOn } from './limits.ts';
import { ertPlan } from './plan.ts';
import { ertPoints, zeroReadings } from './points.ts';
import { processParameter, processRate } from './process.ts';
import { failedChecks, unusedColumns, wetFactorAlone } from './remarks.ts';
import { ertMasses, ertResults } from './results.ts';
import {
  type ErtRecord,
  type ErtTables,
  ertTables,
  type Found,
  joined,
  RUN_KEY,
  rowsOfTrain,
  TRAIN_KEY,
  warning,
} from './tables.ts';

type Headers = readonly [ErtRecord, ...ErtRecord[]];

/** A row that names no run would otherwise match every one. */
const isOfRun = (row: ErtRecord, header: ErtRecord): boolean =>
  row.text('RunNumber').toLowerCase() === header.text('RunNumber').toLowerCase() &&
  row.matches(header, RUN_KEY);

const numberOf = (header: ErtRecord): string =>
  withoutVoidMark(header.text('RunNumber')).replace(/^run\s*/i, '') || header.text('RunNumber');

/** A number that was used twice is told apart by its date, or else by its mark. */
function idOf(header: ErtRecord, headers: Headers): string {
  const twins = headers.filter((other) => other !== header && numberOf(other) === numberOf(header));
  if (twins.length === 0) return numberOf(header);
  return twins.some((twin) => twin.text('RunDate') === header.text('RunDate'))
    ? header.text('RunNumber')
    : `${numberOf(header)} (${header.text('RunDate').slice(0, 10)})`;
}

function voidMarkOf(header: ErtRecord): Run['voidMark'] {
  const column = ['RunStatus', 'RunNumber'].find(
    (name) => /reject/i.test(header.text(name)) || splitVoidMark(header.text(name)).mark,
  );
  return column ? { text: header.text(column), cells: header.cells(column) } : undefined;
}

/** What the train's limits and chosen results settle for each of its runs. */
interface Choices {
  readonly parameter?: ErtRecord;
  readonly byFc: boolean;
}

function readRun(header: ErtRecord, run: string, tables: ErtTables, choices: Choices): Found {
  const of = (table: string): ErtRecord[] => tables(table).filter((row) => isOfRun(row, header));
  const [method, rows] = [header.text('Method'), of('tblRunPoints')];
  const traverse = ertPoints(rows, hasCpmFilter(method));
  const gap = traverse.find(({ target }) => target.name === 'leakCheckVolume');
  const { sightings, notes } = ertHeader(header, run, gap);
  const byFc = choices.byFc && header.isFilled('FcHDR');
  const stated = [
    ...sightings.filter(({ target }) => !byFc || target.name !== 'fd'),
    ...processRate(header, of('tblEFLink')[0], choices.parameter, tables),
  ];
  const has = (name: RunField): boolean => stated.some(({ target }) => target.name === name);
  const found = joined([
    { sightings: stated, notes },
    { sightings: traverse.filter((one) => one !== gap), notes: zeroReadings(rows, run) },
    ertMasses(of('tblRunLab'), catchesCpm(method), run),
    { sightings: ertResults(of, has, choices.parameter) },
    { notes: [...failedChecks(header, run), ...wetFactorAlone(header)] },
  ]);
  return { ...found, sightings: found.sightings.map((sighting) => ({ ...sighting, run })) };
}

/** A run whose header is gone, or has another date, would otherwise drop out of the mean unseen. */
function strayRows(headers: Headers, tables: ErtTables): ReadingNote[] {
  return ['tblRunPoints', 'tblRunLab'].flatMap((table) => {
    const strays = rowsOfTrain(tables(table), headers[0]).filter(
      (row) => row.text('RunNumber') && !headers.some((header) => isOfRun(row, header)),
    );
    return [...groupBy(strays, (row) => row.text('RunNumber'))].map(([run, rows]) =>
      warning(
        `rows for run ${run} are left out, since no run has both their number and their date`,
        rows[0]?.cells('RunNumber', 'RunDate') ?? [],
      ),
    );
  });
}

function surveyTrain(headers: Headers, tables: ErtTables): Survey {
  const [first] = headers;
  const hasCpm = catchesCpm(first.text('Method'));
  const ofTrain = (table: string): ErtRecord[] => rowsOfTrain(tables(table), first);
  const [asked, [location]] = [ofTrain('tblEmisConcs'), ofTrain('tblLocation')];
  const limits = limitsOn(tables('tblRegs'), ofTrain('tblRunLab'), hasCpm);
  const { parameter, notes } = processParameter(first, limits, tables);
  const choices = { parameter, byFc: asksForFc(limits, asked) };
  const found = joined([
    { sightings: ertPlan(tables('tblTestPlan')[0], location, headers) },
    ...headers.map((header) => readRun(header, idOf(header, headers), tables, choices)),
    ertLimits(limits, location, { parameter, asked }),
    { notes: [...notes, ...strayRows(headers, tables), ...unusedColumns(ofTrain)] },
  ]);
  const voidMarks = new Map(headers.map((header) => [idOf(header, headers), voidMarkOf(header)]));
  return { ...found, voidMarks, massesOnly: true, timeIsStated: true };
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
  return [...trains.values()].flatMap(([first, ...others]) =>
    first ? [surveyTrain([first, ...others], tables)] : [],
  );
}
