/** What the parts of a formula come to. Each number knows what it was worked from. */

import type { Scalar } from '../../../schemas/submission.ts';
import type { Cell } from '../grid.ts';
import { type Area, type Book, cellAt, isOneCell, lastRowOf } from './book.ts';
import { UNFOLLOWED } from './budget.ts';

export type Slope<T> = readonly [of: T, slope: number];

export interface Item {
  /** A blank has none, and an error is NaN. */
  readonly value?: Scalar;
  /** The cell that it was read from. */
  readonly cell?: Cell;
  readonly from?: readonly Slope<Item>[];
}

export interface Table {
  readonly height: number;
  readonly width: number;
  readonly area?: Area;
  at(row: number, column: number): Item;
  /** Row by row. Blanks may be left out. */
  items(): readonly Item[];
}

export type Value = Item | Table;

export const BLANK: Item = {};
export const ERROR: Item = { value: Number.NaN };

export const isTable = (value: Value): value is Table => 'at' in value;
export const isError = ({ value }: Item): boolean => Number.isNaN(value);
export const isNumber = ({ value }: Item): boolean => Number.isFinite(value);
export const isSingle = (value: Value): boolean =>
  !isTable(value) || (value.area ? isOneCell(value.area) : value.height * value.width === 1);

export function itemOf(value: Value = BLANK): Item {
  if (!isSingle(value)) throw UNFOLLOWED;
  return isTable(value) ? value.at(0, 0) : value;
}

export const itemsOf = (value: Value): readonly Item[] =>
  isTable(value) ? value.items() : [value];

export function numberOf(value?: Value): number {
  const { value: scalar = 0 } = itemOf(value);
  return typeof scalar === 'string' && scalar.trim() === '' ? Number.NaN : Number(scalar);
}

export const textOf = (value?: Value): string => String(itemOf(value).value ?? '');

export const worked = (value: number, from?: readonly Slope<Item>[]): Item =>
  Number.isFinite(value) ? { value, from } : ERROR;

export const tableOf = (items: readonly Item[], width: number): Table => ({
  height: items.length / width,
  width,
  at: (row, column) => (column < width && items[row * width + column]) || BLANK,
  items: () => items,
});

export const asTable = (value: Value = BLANK): Table =>
  isTable(value) ? value : tableOf([value], 1);

function read(cell: Cell | undefined, { reworked }: Book): Item {
  if (cell && reworked.has(cell)) return { value: reworked.get(cell), cell };
  if (cell?.fault === 'uncalculated') throw UNFOLLOWED;
  return cell ? { value: cell.fault ? Number.NaN : cell.stored, cell } : BLANK;
}

/** A whole column ends where its sheet does. */
export function tableAt(area: Area, book: Book): Table {
  const { sheet, top, left, bottom, right } = area;
  return {
    area,
    height: Math.max(1, Math.min(bottom, lastRowOf(sheet)) - top + 1),
    width: right - left + 1,
    at: (row, column) => {
      book.budget.spend(1);
      return read(cellAt(sheet, top + row, left + column), book);
    },
    items: () => book.cellsIn(area).map((cell) => read(cell, book)),
  };
}

/** More than any table of a test holds. */
const MOST_ITEMS = 100_000;

/** Works on each item of the tables in turn, as an array formula does. */
export function itemwise(args: readonly Value[], work: (...items: Item[]) => Item): Value {
  const tables = args.filter((arg) => !isSingle(arg)).map(asTable);
  if (tables.length === 0) return work(...args.map(itemOf));
  const height = Math.max(...tables.map((table) => table.height));
  const width = Math.max(...tables.map((table) => table.width));
  if (height * width * args.length > MOST_ITEMS) throw UNFOLLOWED;
  const itemAt = (arg: Value, at: number): Item =>
    isSingle(arg) ? itemOf(arg) : asTable(arg).at(Math.floor(at / width), at % width);
  const items = Array.from({ length: height * width }, (_, at) =>
    work(...args.map((arg) => itemAt(arg, at))),
  );
  return tableOf(items, width);
}

const RANKS = ['number', 'string', 'boolean'];

/** Below zero if `a` sorts first: numbers, then texts in any letter case, then truths. */
export function order({ value: a }: Item, { value: b }: Item): number {
  const blankBeside = (other?: Scalar): Scalar =>
    typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
  const plain = (value: Scalar): Scalar =>
    typeof value === 'string' ? value.toLowerCase() : value;
  const [x, y] = [plain(a ?? blankBeside(b)), plain(b ?? blankBeside(a))];
  if (typeof x !== typeof y) return RANKS.indexOf(typeof x) - RANKS.indexOf(typeof y);
  return x === y ? 0 : x < y ? -1 : 1;
}

export type Functions = Readonly<Record<string, (args: readonly Value[], book: Book) => Value>>;
