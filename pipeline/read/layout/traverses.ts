/** Tells a traverse's points from its port changes and averages, and joins a run's tables. */

import type { PointField } from '../../../schemas/fields/point.ts';
import { NUMBERED_THINGS } from '../../../schemas/vocabulary/kinds.ts';
import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import type { Formulas } from '../../open/formulas/formulas.ts';
import type { Cell } from '../../open/grid.ts';
import { captionOf } from '../meanings/caption.ts';
import { labelOf } from '../meanings/label.ts';
import { FIRM_SCORE, meaningsOf } from '../meanings/meanings.ts';
import { isSummary } from '../run-names.ts';
import type { Sighting } from '../sighting.ts';
import type { TraverseRow } from '../traverse.ts';
import { isAside } from './claims.ts';
import type { Entry } from './entries.ts';
import type { Column } from './traverse-columns.ts';
import type { Table } from './traverse-tables.ts';

export interface Traverse {
  readonly run?: string;
  readonly sheet: string;
  readonly isAside: boolean;
  readonly rows: readonly TraverseRow[];
  /** All that it accounts for, the tester's working columns and averages too. */
  readonly entries: readonly Entry[];
}

/** One position along the table, with what each column holds there. */
interface Line {
  readonly position: number;
  readonly cells: ReadonlyMap<PointField, Cell>;
  readonly names: readonly Cell[];
}

const RUNNING: readonly PointField[] = ['point', 'time', 'meterReading', 'meterStart'];

function linesOf({ axis, columns }: Table): Line[] {
  const all = columns.flatMap(({ name, entries }) => entries.map((entry) => ({ name, entry })));
  return [...groupBy(all, ({ entry }) => axis.positionOf(entry.cell))]
    .sort(([a], [b]) => a - b)
    .map(([position, found]) => {
      const names = unique(found.flatMap(({ entry }) => axis.pointOf(entry)));
      return {
        position,
        cells: new Map(found.map(({ name, entry }) => [name, entry.cell])),
        names,
      };
    });
}

/** A point's name, such as Y10, may begin with a symbol. */
const namesField = ({ text }: Cell): boolean =>
  labelOf(text).words.some((word) => !NUMBERED_THINGS.has(word) && /^\D./.test(word)) &&
  (meaningsOf(captionOf({ label: [text] }))[0]?.score ?? 0) >= FIRM_SCORE;

function isSummaryLine({ cells, names }: Line, { axis }: Table, formulas: Formulas): boolean {
  const sumsItsColumn = (cell: Cell): boolean =>
    formulas.referencesOf(cell).filter((one) => axis.seriesOf(one) === axis.seriesOf(cell)).length >
      2 && formulas.sourceOf(cell) === cell;
  return names.some(({ text }) => isSummary(text)) || [...cells.values()].some(sumsItsColumn);
}

/** A reading with no sampling beside it: the start, a port change or the end. */
function isBreak({ cells }: Line, before: Line | undefined, after: Line | undefined): boolean {
  const readingIn = (line?: Line): number | undefined =>
    line?.cells.get('meterReading')?.figure?.value;
  const reading = cells.get('meterReading')?.figure?.value;
  const [last, next] = [readingIn(before), readingIn(after)];
  if (reading === undefined) return !before && cells.size === 1 && cells.has('time');
  const isNear = (other?: number): boolean => other === undefined || other <= reading * 1.5 + 20;
  return reading >= (last ?? 0) && reading <= (next ?? 1.5 * (last ?? 0) + 20) && isNear(next);
}

type Kind = 'point' | 'break' | 'summary' | 'other';

function kindsOf(lines: readonly Line[], table: Table, formulas: Formulas): Kind[] {
  const readings = table.columns.filter(
    ({ name, entries }) => !RUNNING.includes(name) && 2 * entries.length > lines.length,
  );
  const counted = readings.length > 0 ? readings : table.columns;
  const kinds = lines.map((line): Kind => {
    if (isSummaryLine(line, table, formulas)) return 'summary';
    const filled = counted.map(({ name }) => line.cells.get(name)).filter(isDefined);
    const isSampled = filled.some(
      ({ figure, formula }) => (figure?.value ?? 0) !== 0 || (!figure && !formula),
    );
    const hasReading =
      !counted.some(({ name }) => name === 'velocityHead') ||
      line.cells.has('velocityHead') ||
      line.cells.has('orificeDrop');
    return isSampled &&
      hasReading &&
      2 * filled.length >= counted.length &&
      !line.names.some(namesField)
      ? 'point'
      : 'other';
  });
  const points = lines.filter((_, at) => kinds[at] === 'point');
  return kinds.map((kind, at) => {
    const line = lines[at] as Line;
    const before = points.findLast(({ position }) => position < line.position);
    const after = points.find(({ position }) => position > line.position);
    const isClose = after !== undefined || line.position <= (before?.position ?? 0) + 3;
    return kind === 'other' && isClose && isBreak(line, before, after) ? 'break' : kind;
  });
}

/** The port and the point, without the words that were put before their numbers. */
function pointName(names: readonly Cell[]): Cell | undefined {
  const own = names.filter(({ text }) => !labelOf(text).run);
  const [first] = own;
  return (
    first && {
      ...first,
      text: own.map(({ stored, text }) => stored ?? text).join(''),
      figure: undefined,
    }
  );
}

function rowOf(
  { position, cells, names }: Line,
  { axis, columns, run }: Table,
  bare: boolean,
): TraverseRow {
  const sighting = ({
    name,
    meaning,
    label,
    isLoose,
    series,
    entries,
  }: Column): [PointField, Sighting] => {
    const cell = cells.get(name) ?? entries[0]?.sheet.place(...axis.placeOf(position, series));
    const { target, units, unitText, taught } = meaning;
    return [name, { target, units, unitText, taught, label, isLoose, run, cell: cell as Cell }];
  };
  const name = pointName(names);
  const point = name && {
    target: { kind: 'point', name: 'point' } as const,
    cell: name,
    label: 'Point',
    run,
  };
  return { point, ...Object.fromEntries(columns.map(sighting)), bare };
}

/** With fewer points, a table needs several known columns to be taken for a traverse. */
const ENOUGH_POINTS = 4;

export function traverseOf(table: Table, formulas: Formulas): Traverse[] {
  const lines = linesOf(table);
  const kinds = kindsOf(lines, table, formulas);
  const points = kinds.filter((kind) => kind === 'point').length;
  const [entry] = table.entries;
  const fewest = Math.max(table.axis.fewestPoints, table.columns.length < 3 ? ENOUGH_POINTS : 0);
  if (!entry || points < fewest) return [];
  const lastPoint = lines[kinds.lastIndexOf('point')]?.position ?? 0;
  // What stands further below is another block, which may hold the tester's own averages.
  const isOwn = ({ position, names }: Line, at: number): boolean =>
    kinds[at] === 'summary'
      ? !names.some(namesField)
      : kinds[at] !== 'other' || position < lastPoint;
  const positions = new Set(lines.filter(isOwn).map(({ position }) => position));
  const rows = lines.flatMap((line, at) =>
    kinds[at] === 'point' || kinds[at] === 'break'
      ? [rowOf(line, table, kinds[at] === 'break')]
      : [],
  );
  const entries = table.entries.filter(({ cell }) => positions.has(table.axis.positionOf(cell)));
  return [{ run: table.run, sheet: entry.sheet.name, isAside: isAside(entry), rows, entries }];
}

const fieldsOf = ([row]: readonly TraverseRow[]): string[] =>
  Object.keys(row ?? {}).filter((name) => name !== 'bare' && name !== 'point');
const pointsIn = (rows: readonly TraverseRow[]): TraverseRow[] => rows.filter(({ bare }) => !bare);

/** Adds the columns of a table of the same points. The one with the meter's breaks leads. */
function widened(rows: readonly TraverseRow[], other: readonly TraverseRow[]): TraverseRow[] {
  const [lead, rest] = fieldsOf(rows).includes('meterReading') ? [rows, other] : [other, rows];
  const added = pointsIn(rest);
  return lead.map((row) => (row.bare ? row : { ...added.shift(), ...row }));
}

const valuesIn = (rows: readonly TraverseRow[]): string =>
  pointsIn(rows)
    .slice(0, 4)
    .map((row) =>
      fieldsOf(rows)
        .sort()
        .map((name) => row[name as PointField]?.cell.figure?.value.toFixed(2)),
    )
    .join();

const typedIn = (rows: readonly TraverseRow[]): number =>
  pointsIn(rows).flatMap((row) =>
    fieldsOf(rows).filter((name) => !row[name as PointField]?.cell.formula),
  ).length;

/** Tables with the same columns go on from one another, in the meter's order, unless one is a copy. */
function continued(parts: readonly Traverse[]): TraverseRow[] {
  const byTyping = parts.toSorted((a, b) => typedIn(b.rows) - typedIn(a.rows));
  const isCopy = (part: Traverse): boolean =>
    byTyping.find(
      (other) =>
        valuesIn(other.rows) === valuesIn(part.rows) &&
        (other === part || other.sheet !== part.sheet),
    ) !== part;
  const readingOf = ({ rows }: Traverse): number =>
    pointsIn(rows)[0]?.meterReading?.cell.figure?.value ?? 0;
  return parts
    .filter((part) => !isCopy(part))
    .sort((a, b) => (a.sheet === b.sheet ? 0 : readingOf(a) - readingOf(b)))
    .flatMap(({ rows }) => rows);
}

/** One run's tables as one: the fullest, widened by others of the same points. */
export function joined(traverses: readonly Traverse[]): TraverseRow[] {
  const alike = groupBy(traverses, ({ rows }) => fieldsOf(rows).sort().join());
  const [fullest = [], ...others] = [...alike.values()]
    .map(continued)
    .sort((a, b) => typedIn(b) - typedIn(a));
  return others.reduce((rows, other) => {
    const adds = fieldsOf(other).some((name) => !fieldsOf(rows).includes(name));
    return adds && pointsIn(other).length === pointsIn(rows).length ? widened(rows, other) : rows;
  }, fullest);
}
