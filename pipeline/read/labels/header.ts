/** Finds the header of a table, which may take several rows. */

import { remembering } from '../../../schemas/remember.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { isDefined, unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, lastUpTo, type Sheet } from '../../open/grid.ts';
import type { Meaning } from '../sighting.ts';
import { isAside, withoutUnit } from './label.ts';
import { isRunLabel, markedRun } from './run-names.ts';
import type { Scan } from './scan.ts';

export interface Heading {
  readonly column: number;
  /** The texts over the column, from the top. */
  readonly parts: readonly string[];
  /** The nearest group heading to the left, for a header that is not merged. */
  readonly group?: string;
}

export interface Table {
  readonly headings: readonly Heading[];
  readonly headerCells: readonly Cell[];
  /** The rows below the header, to the end of the sheet; each scanner knows where its table ends. */
  body(): Iterable<readonly Cell[]>;
  /** The first three of them. */
  readonly firstRows: readonly (readonly Cell[])[];
}

const DEEPEST_HEADER = 4;

/** The cells of a row that could be headings: words that are not the label or unit of a value. */
export function headingCells(row: readonly Cell[]): Cell[] {
  const isPaired = (at: number): boolean => {
    const [before, cell, after] = [row[at - 1], row[at], row[at + 1]];
    return Boolean(
      (after && isValue(after)) ||
        (before && isValue(before) && unitsSpelled(cell?.text ?? '').length > 0),
    );
  };
  const words = row.filter((cell, at) => !isValue(cell) && !isPaired(at));
  return words.length >= (row.some(isValue) ? 4 : 2) ? words : [];
}

/** Under a heading that has its unit, a row of units repeats it or holds a dash. */
function withUnitOnce(parts: readonly string[]): readonly string[] {
  const [above, last = ''] = [parts.slice(0, -1), parts.at(-1)];
  if (above.length === 0 || unitsSpelled(last).length === 0) return parts;
  const { unitText } = withoutUnit(above);
  return unitText !== undefined && (unitText === last || /^-+$/.test(last)) ? above : parts;
}

function headingsOf(rows: readonly (readonly Cell[])[]): Heading[] {
  const columns = unique(rows.flat().map(({ column }) => column)).sort((a, b) => a - b);
  const over = (row: readonly Cell[], column: number): Cell | undefined => {
    const cell = lastUpTo(row, column);
    return cell && column <= lastColumnOf(cell) ? cell : undefined;
  };
  const [top = []] = rows;
  return columns.map((column) => ({
    column,
    parts: withUnitOnce(rows.map((row) => over(row, column)?.text).filter(isDefined)),
    group: rows.length > 1 && !over(top, column) ? lastUpTo(top, column)?.text : undefined,
  }));
}

/** A label and its unit, with the value between them left empty, head nothing. */
function headsValues(header: readonly (readonly Cell[])[], below: Table['firstRows']): boolean {
  const isHeaded = (cell: Cell): boolean =>
    header.some((row) => {
      const heading = lastUpTo(row, lastColumnOf(cell));
      return heading !== undefined && cell.column <= lastColumnOf(heading);
    });
  return below.some((row) => row.some((cell) => isValue(cell) && isHeaded(cell)));
}

/** Each way to take the rows from `index` on as a header: one row deep, two, and so on. */
export function tablesAt(sheet: Sheet, index: number): Table[] {
  const { rows } = sheet;
  const header: Cell[][] = [];
  const tables: Table[] = [];
  for (let at = index; at < index + DEEPEST_HEADER; at += 1) {
    const row = rows[at] ?? [];
    const cells = row.length === 1 && !row.some(isValue) ? [...row] : headingCells(row);
    if (
      cells.length === 0 ||
      (at > index && (row[0]?.row ?? 0) - (rows[at - 1]?.[0]?.row ?? 0) > 1)
    )
      break;
    header.push(cells);
    const firstRows = rows.slice(at + 1, at + 4);
    if ((at === index && cells.length < 2) || !headsValues(header, firstRows)) continue;
    // Of two headers that fit as well, the first wins: a row of units must not be left to the body.
    const isOfUnits = row.every(({ text }) => unitsSpelled(text).length > 0);
    tables.splice(isOfUnits ? 0 : tables.length, 0, {
      headings: headingsOf(header),
      headerCells: header.flat(),
      body: () => sheet.rowsFrom(at + 1),
      firstRows,
    });
  }
  return tables;
}

/** A heading whole, with its group, and then without the rows at its top. */
const readingsOf = remembering(
  ({ parts, group }: Heading): readonly (readonly string[])[] => {
    const words = parts.filter((part) => markedRun(part) === undefined);
    // "Desired" over "ΔH" is not a heading that can be left off.
    const droppable = [...words.keys()].filter((from) =>
      words.slice(0, from).every((part) => isAside(part) || part.length > 30),
    );
    return [
      ...(group ? [[group, ...words]] : []),
      ...droppable.flatMap((from) => {
        // A heading that is left off may still hold the unit.
        const { unitText } = withoutUnit([group ?? '', ...words.slice(0, from)]);
        return [...(unitText ? [[...words.slice(from), unitText]] : []), words.slice(from)];
      }),
    ];
  },
  ({ parts, group = '' }) => `${group}\n${parts.join('\n')}`,
);

export function readHeading<T>(
  heading: Heading,
  read: (parts: readonly string[]) => T | undefined,
): T | undefined {
  for (const parts of readingsOf(heading)) {
    const found = read(parts);
    if (found !== undefined) return found;
  }
  return undefined;
}

export const headingLabel = ({ parts }: Heading): string => parts.join(' ');
export const isRunHeading = ({ parts }: Heading): boolean =>
  parts.some(isRunLabel) || isRunLabel(parts.join(' '));

export function cellIn(row: readonly Cell[], { column }: Heading): Cell | undefined {
  const cell = lastUpTo(row, column);
  return cell?.column === column ? cell : undefined;
}

/** What a scanner makes of a header: how well it fits, and how to read the table under it. */
export interface Claim {
  readonly score: number;
  /** False if no row turned out to belong to it. */
  read(): boolean;
}

export type TableScanner = (table: Table, scan: Scan) => Claim | undefined;

export const scoreOf = (meanings: readonly Pick<Meaning, 'units'>[]): number =>
  2 * meanings.length + meanings.filter(({ units }) => units).length;
