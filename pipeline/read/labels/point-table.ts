/** Reads traverse tables: a row for each point. */

import type { PointField } from '../../../schemas/fields/point.ts';
import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf } from '../../open/grid.ts';
import { isBlank } from '../input.ts';
import type { Meaning } from '../sighting.ts';
import { fieldOf } from '../sighting.ts';
import type { TraverseRow } from '../traverse.ts';
import {
  cellIn,
  type Heading,
  headingLabel,
  isRunHeading,
  readHeading,
  scoreOf,
  type Table,
  type TableScanner,
} from './header.ts';
import { meaningsOf } from './label.ts';
import { isSummary, markedRun, runId } from './run-names.ts';
import type { Scan } from './scan.ts';

interface PointColumn {
  readonly heading: Heading;
  readonly meaning: Meaning;
  readonly name: PointField;
}

const READINGS: readonly string[] = ['velocityHead', 'orificeDrop', 'stackTemp'];
const BREAK = /^$|^[-–0]+$|start|init|begin|end|stop|final|leak|port|resume|off/i;
const RUN_ONLY = [
  'barometricPressure',
  'nozzleDiameter',
  'pitotCoefficient',
  'meterFactor',
  'meteredVolume',
];

function pointColumns({ headings }: Table, { lexicon }: Scan): PointColumn[] {
  return headings.flatMap((heading) => {
    const meaning = readHeading(heading, (parts) => lexicon.meanings(parts, 'point')[0]);
    return meaning?.target.kind === 'point'
      ? [{ heading, meaning, name: meaning.target.name }]
      : [];
  });
}

/** Tables that stand side by side. Within one, a taught column or a time in minutes is preferred. */
function sideBySide(columns: readonly PointColumn[], firstRow: readonly Cell[]): PointColumn[][] {
  const groups: PointColumn[][] = [[]];
  columns.forEach((column, at) => {
    const group = groups.at(-1) ?? [];
    const twin = group.findIndex(({ name }) => name === column.name);
    const anotherFollows = [group, columns.slice(at)].every((side) =>
      side.some(({ name }) => name === 'velocityHead'),
    );
    const isBetter =
      column.meaning.taught || (group[twin] && cellIn(firstRow, group[twin].heading)?.moment);
    if (twin < 0) group.push(column);
    else if (anotherFollows) groups.push([column]);
    else if (isBetter) group[twin] = column;
  });
  return groups;
}

type RowKind = 'point' | 'bare' | 'aside' | 'summary' | 'end';

/** Whether the cell is a field's label with its value beside it, as in the block below a table. */
function labelsNext(cell: Cell, row: readonly Cell[]): boolean {
  if (isValue(cell) || cell.text.length < 2) return false;
  const hasValue = row.some(
    (next) => isValue(next) && [1, 2].includes(next.column - lastColumnOf(cell)),
  );
  return hasValue && meaningsOf([cell.text]).some(({ target }) => fieldOf(target));
}

function kindOf(row: readonly Cell[], columns: readonly PointColumn[], label: string): RowKind {
  const filled = columns.flatMap(({ heading, name }) => {
    const cell = name === 'point' ? undefined : cellIn(row, heading);
    return cell && !isBlank(cell) ? [{ cell, name }] : [];
  });
  const values = filled.filter(({ cell }) => isValue(cell));
  const words = filled.length - values.length;
  if (filled.some(({ cell }) => labelsNext(cell, row))) return 'end';
  if (row.some(({ text }) => isSummary(text)) || /^(max|min|sum)/i.test(label))
    return words > 0 && values.length < 3 ? 'end' : 'summary';
  if (values.length === 0) return row.length > 1 && words > 0 ? 'end' : 'aside';
  const namesField =
    label.length > 6 &&
    !BREAK.test(label) &&
    meaningsOf([label]).some(({ target }) => fieldOf(target));
  if (namesField) return 'end';
  if (values.length >= 3 && values.length > words) return 'point';
  if (words > 0 || label.endsWith(':')) return 'end';
  const onlyMeter = values.every(({ name }) => name === 'meterReading' || name === 'time');
  if (
    onlyMeter &&
    BREAK.test(label) &&
    label.length < 28 &&
    meaningsOf([label]).every(({ target }) => target.name.endsWith('MeterReading'))
  )
    return 'bare';
  return label.length <= 6 && meaningsOf([label]).length === 0 ? 'point' : 'end';
}

function readGroup(table: Table, columns: readonly PointColumn[], scan: Scan): boolean {
  const [left, right] = [columns[0]?.heading.column ?? 0, columns.at(-1)?.heading.column ?? 0];
  const runHeading = table.headings.find(isRunHeading);
  const headed = columns
    .flatMap(({ heading }) => [heading.group ?? '', ...heading.parts])
    .map(markedRun)
    .find(isDefined);
  const found: { run?: string; row: TraverseRow }[] = [];
  let run: string | undefined;
  for (const whole of table.body()) {
    const row = whole.filter(({ column }) => column >= left && column <= right);
    const at = whole[0]?.row ?? 0;
    const label =
      row[0]?.column === left && (columns[0]?.name === 'point' || !isValue(row[0]))
        ? row[0].text
        : '';
    const kind = kindOf(row, columns, label);
    if (kind === 'end') break;
    if (kind === 'aside') continue;
    scan.claim(
      whole.filter(({ column }) => table.headings.some((heading) => heading.column === column)),
    );
    if (kind === 'summary') continue;
    const runCell = runHeading && cellIn(whole, runHeading);
    run = runHeading
      ? ((runCell && runId(runCell)) ?? run)
      : (headed ?? scan.runs.runAt({ row: at, column: left }));
    const cells = columns.map(({ heading, meaning, name }) => [
      name,
      scan.sighting(meaning, scan.sheet.place(at, heading.column), headingLabel(heading), run),
    ]);
    found.push({ run, row: Object.fromEntries([...cells, ['bare', kind === 'bare']]) });
  }
  for (const [id, rows] of groupBy(found, (one) => one.run))
    scan.traverses.push({ run: id, rows: rows.map(({ row }) => row) });
  return found.length > 0;
}

/** A table with a row for each run can have the same headings, beside ones that no point has. */
function isOfRuns({ headings, firstRows }: Table, { lexicon }: Scan): boolean {
  const names = headings.map(
    (heading) => readHeading(heading, (parts) => lexicon.meanings(parts)[0])?.target.name,
  );
  const firstCells = firstRows.map(([first]) => first?.text ?? '');
  const isRunPerRow =
    (headings[0] !== undefined && isRunHeading(headings[0])) || firstCells.some(markedRun);
  const runOnly = RUN_ONLY.filter((name) => names.some((found) => found === name)).length;
  return (
    runOnly >= 2 ||
    (isRunPerRow &&
      unique(firstCells).length === firstCells.length &&
      firstCells.every((text) => /\d/.test(text)))
  );
}

export const pointTable: TableScanner = (table, scan) => {
  const columns = pointColumns(table, scan);
  const isTraverse = columns.length >= 3 && columns.some(({ name }) => READINGS.includes(name));
  if (!isTraverse || (!columns.some(({ name }) => name === 'point') && isOfRuns(table, scan)))
    return undefined;
  const read = (): boolean => {
    const [firstRow = [], secondRow = firstRow] = table.firstRows;
    const unread = table.headings.filter(
      (heading) => !isRunHeading(heading) && !columns.some((column) => column.heading === heading),
    );
    const wasRead = sideBySide(columns, secondRow)
      .map((group) => readGroup(table, group, scan))
      .includes(true);
    for (const heading of wasRead ? unread : []) {
      const cell = cellIn(secondRow, heading);
      if (cell) scan.leaveUnread(headingLabel(heading), cell);
    }
    return wasRead;
  };
  return { score: scoreOf(columns.map(({ meaning }) => meaning)), read };
};
