/** Follows, from the top of a sheet down, which headings and titles stand over each column. */

import { type Cell, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { isFamiliar } from '../meanings/label.ts';
import { holdsData, type Phrase } from './phrases.ts';

export interface Heading {
  /** From the top down. */
  readonly cells: readonly Cell[];
  /** The first row of the header that it is part of, which its table's other headings share. */
  readonly table: number;
  /** A blank row or a title lies between it and the value, so it may be another table's. */
  readonly isFar: boolean;
  /** It is far, and the value is not even in a row of several, as a table's are. */
  readonly isStray?: boolean;
}

interface Stack {
  cells: Cell[];
  table: number;
  /** The last row that held one of its headings or values. */
  lastRow: number;
  hasValues: boolean;
  isFar: boolean;
}

const DEEPEST_HEADER = 4;
const WIDEST_SPAN = 64;

export class Headings {
  readonly #sheet: Sheet;
  readonly #stacks = new Map<number, Stack>();
  /** Titles of blocks, by their columns. Those alone in their rows are under `undefined` too. */
  readonly #titles = new Map<number | undefined, Cell[]>();
  #lastRow = -1;
  #header = { first: -1, last: -2 };

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  #overData({ row, column }: Cell): boolean {
    for (let down = 1; down <= DEEPEST_HEADER; down += 1) {
      const below = this.#sheet.at(row + down, column);
      if (below && holdsData(below)) return true;
    }
    return false;
  }

  /** Several words in a row, over values; as opposed to a row of names or serial numbers. */
  #isHeader(free: readonly Cell[]): boolean {
    const [first] = free;
    if (!first) return false;
    const over = free.filter((cell) => this.#overData(cell));
    if (first.row === this.#header.last + 1 && over.length > 0) return true;
    const known = over.filter(({ text }) => isFamiliar(text));
    const differ = new Set(over.map(({ text }) => text.replace(/\d/g, ''))).size > 2;
    return free.length > 1 && (known.length > 0 || differ);
  }

  /** A heading over sub-headings reaches to the next one, whether or not it is merged. */
  #reachOf(cell: Cell): number {
    if (cell.span && cell.span.columns > 1)
      return Math.min(lastColumnOf(cell), cell.column + WIDEST_SPAN);
    const isSubheading = (column: number): boolean => {
      const below = this.#sheet.at(cell.row + 1, column);
      return below !== undefined && !holdsData(below);
    };
    let last = cell.column;
    while (isSubheading(last) && isSubheading(last + 1) && !this.#sheet.at(cell.row, last + 1))
      last += 1;
    return last;
  }

  #head(cell: Cell, last: number): void {
    for (let column = cell.column; column <= last; column += 1) {
      const above = this.#stacks.get(column);
      const goesOn = above && !above.hasValues && above.table === this.#header.first;
      const cells = [...(goesOn ? above.cells : []), cell].slice(-DEEPEST_HEADER);
      const table = this.#header.first;
      this.#stacks.set(column, { cells, table, lastRow: cell.row, hasValues: false, isFar: false });
    }
  }

  #readHeader(free: readonly Cell[], row: number): void {
    const goesOn = row === this.#header.last + 1;
    this.#header = { first: goesOn ? this.#header.first : row, last: row };
    const [left, right] = [free[0]?.column ?? 0, free.at(-1)?.column ?? 0];
    for (const [column, { table }] of this.#stacks)
      if (column >= left && column <= right && table !== this.#header.first)
        this.#stacks.delete(column);
    for (const cell of free) this.#head(cell, this.#reachOf(cell));
  }

  #title(cell: Cell, isAlone: boolean): void {
    for (const key of isAlone ? [cell.column, undefined] : [cell.column])
      this.#titles.set(key, [cell, ...(this.#titles.get(key) ?? []).slice(0, 1)]);
  }

  /** Takes in the words of the next row that name no value in it. */
  pass(row: readonly Cell[], free: readonly Cell[]): void {
    const at = row[0]?.row ?? 0;
    const isAlone = row.length === 1 && free.length === 1;
    if (at > this.#lastRow + 1 || isAlone)
      for (const stack of this.#stacks.values()) stack.isFar ||= stack.hasValues;
    this.#lastRow = at;
    const isHeader = this.#isHeader(free);
    if (isHeader) this.#readHeader(free, at);
    else if (this.#opensHeader(free)) this.#readHeader(free, at);
    for (const cell of isHeader ? free : free.slice(0, 1))
      if (!isHeader || !this.#overData(cell)) this.#title(cell, isAlone);
  }

  /** A single word with a value right under it, or merged over a few sub-headings. */
  #opensHeader([cell, other]: readonly Cell[]): boolean {
    if (!cell || other) return false;
    const below = this.#sheet.row(cell.row + 1);
    const under = below.find(({ column }) => column === cell.column);
    if (!under) return false;
    const [first] = below;
    return holdsData(under)
      ? first === under || cell.text.length < 30
      : first !== under && cell.span !== undefined;
  }

  over({ row, column }: Cell): Heading | undefined {
    const stack = this.#stacks.get(column);
    if (!stack) return undefined;
    stack.isFar ||= row > stack.lastRow + DEEPEST_HEADER;
    Object.assign(stack, { lastRow: row, hasValues: true });
    return { cells: stack.cells, table: stack.table, isFar: stack.isFar };
  }

  /** The two nearest titles over a phrase. */
  titlesOver({ label, beside, values }: Phrase): Cell[] {
    const named = [...label, ...beside].map(({ column }) => column);
    const left = Math.min(...named, values[0]?.column ?? 0);
    const columns = [
      undefined,
      left - 1,
      ...named.filter((one) => one < (values[0]?.column ?? 0)),
      left,
    ];
    const titles = new Set(columns.flatMap((column) => this.#titles.get(column) ?? []));
    const row = values[0]?.row ?? 0;
    return [...titles]
      .filter((title) => title.row < row)
      .sort((a, b) => b.row - a.row)
      .slice(0, 2);
  }
}
