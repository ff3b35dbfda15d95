/** Functions that pick cells out of a table. */

import type { Book } from '../book.ts';
import { UNFOLLOWED } from '../budget.ts';
import { spanning } from '../parse.ts';
import {
  asTable,
  ERROR,
  type Functions,
  type Item,
  isError,
  itemOf,
  itemsOf,
  numberOf,
  order,
  type Table,
  tableAt,
  tableOf,
  type Value,
} from '../values.ts';

const downFrom = (table: Table, column = 0): Item[] =>
  Array.from({ length: table.height }, (_, row) => table.at(row, column));

const acrossFrom = (table: Table, row = 0): Item[] =>
  Array.from({ length: table.width }, (_, column) => table.at(row, column));

const lineOf = (value?: Value): Item[] =>
  (asTable(value).width > 1 ? acrossFrom : downFrom)(asTable(value));

/** Counts from zero. `way` is 0 for an equal, 1 for the last not above, -1 the last not below. */
function positionOf(sought: Value | undefined, line: readonly Item[], way: number): number {
  const wanted = itemOf(sought);
  const isAlike = (item: Item): boolean =>
    typeof item.value === typeof wanted.value && !isError(item);
  return way === 0
    ? line.findIndex((item) => isAlike(item) && order(item, wanted) === 0)
    : line.findLastIndex((item) => isAlike(item) && way * order(item, wanted) <= 0);
}

const wayOf = (value?: Value): number => (value ? Math.sign(numberOf(value)) : 1);

const lookup =
  (line: typeof downFrom): Functions[string] =>
  ([sought, range, offset, way]) => {
    const table = asTable(range);
    const at = positionOf(sought, line(table), wayOf(way));
    return line(table, Math.trunc(numberOf(offset)) - 1)[at] ?? ERROR;
  };

/** A row or column of zero stands for all of them. */
function index([range, ...places]: readonly Value[], book: Book): Value {
  const table = asTable(range);
  const { area } = table;
  const [first = 0, second] = places.map((place) => Math.trunc(numberOf(place)));
  const isRow = area ? area.top === area.bottom : table.height === 1;
  const [row, column] = isRow && second === undefined ? [1, first] : [first, second ?? 0];
  if (!(row >= 0 && column >= 0 && column <= table.width)) return ERROR;
  if (!area && (row === 0 || (column === 0 && table.width > 1))) throw UNFOLLOWED;
  if (!area) return row > table.height ? ERROR : table.at(row - 1, Math.max(0, column - 1));
  const [top, left] = [area.top + row - 1, area.left + column - 1];
  if (top > area.bottom) return ERROR;
  const rows = row > 0 ? { top, bottom: top } : {};
  const columns = column > 0 ? { left, right: left } : {};
  return tableAt({ ...area, ...rows, ...columns }, book);
}

const MOST_COLUMNS = 16_384;

function offset([range, ...amounts]: readonly Value[], book: Book): Value {
  const { area } = asTable(range);
  if (!area) return ERROR;
  const [down = 0, across = 0, height, width] = amounts.map((each) => Math.trunc(numberOf(each)));
  const [top, left] = [area.top + down, area.left + across];
  const bottom = height ? top + height - 1 : area.bottom + down;
  const right = width ? left + width - 1 : area.right + across;
  const fits = top >= 0 && left >= 0 && bottom >= top && right >= left && right < MOST_COLUMNS;
  return fits ? tableAt({ sheet: area.sheet, top, left, bottom, right }, book) : ERROR;
}

export const LOOKUPS: Functions = {
  INDEX: index,
  OFFSET: offset,
  VLOOKUP: lookup(downFrom),
  HLOOKUP: lookup(acrossFrom),
  MATCH: ([sought, range, way]) => {
    const at = positionOf(sought, lineOf(range), wayOf(way));
    return at < 0 ? ERROR : { value: at + 1 };
  },
  LOOKUP: ([sought, range, results]) => {
    if (!results && asTable(range).width > 1 && asTable(range).height > 1) throw UNFOLLOWED;
    return lineOf(results ?? range)[positionOf(sought, lineOf(range), 1)] ?? ERROR;
  },
  XLOOKUP: ([sought, range, results, otherwise = ERROR, ...modes]) => {
    if (modes.some(numberOf)) throw UNFOLLOWED;
    return lineOf(results)[positionOf(sought, lineOf(range), 0)] ?? otherwise;
  },
  ':': (ends, book) => {
    const [a, b] = ends.map((end) => asTable(end).area);
    return a && b ? tableAt(spanning(a, b), book) : ERROR;
  },
  UNION: (args) => tableOf(args.flatMap(itemsOf), 1),
  ARRAYROW: (args) => tableOf(args.map(itemOf), args.length),
  ARRAY: (rows) => tableOf(rows.flatMap(itemsOf), asTable(rows[0]).width),
};
