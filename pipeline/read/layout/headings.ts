/** Follows, from the top of a sheet down, which headings and titles stand over each column. */

import { type Cell, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { isKnownWord } from '../meanings/dictionaries.ts';
import { isFamiliar, labelOf } from '../meanings/label.ts';
import { holdsData, type Phrase } from './phrases.ts';

export interface Heading {
  /** From the top down. */
  readonly cells: readonly Cell[];
  /** The first row of the header that it is part of, which its table's other headings share. */
  readonly table: number;
  /** A blank row or a title lies between it and the value, so it may be another table's. */
  readonly isFar: boolean;
  /** It is far, and the value is not even in a row of several, as a table's are. */
  readonly isStray: boolean;
}

interface Stack {
  cells: Cell[];
  table: number;
  /** The last row that held one of its headings or values. */
  lastRow: number;
  hasValues: boolean;
  isFar: boolean;
}

/** The heading over a table's labels is its title, unless it is no more than this. */
const OF_ANY_TABLE = ['sample', 'id', 'number', 'lab', 'unit', 'symbol', 'fraction', 'container'];
const headsAnyTable = ({ text }: Cell): boolean =>
  labelOf(text).words.every((word) => OF_ANY_TABLE.includes(word));

function namesFigures({ text }: Cell): boolean {
  const { units, words } = labelOf(text);
  return units.some(({ isSure }) => isSure) || words.includes('limit');
}

const DEEPEST_HEADER = 4;
const LONGEST_GAP = 8;
const WIDEST_SPAN = 64;

export class Headings {
  readonly #sheet: Sheet;
  readonly #stacks = new Map<number, Stack>();
  /** Titles of blocks, by their columns. Those alone in their rows are under `undefined` too. */
  readonly #titles = new Map<number | undefined, Cell[]>();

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
    if (over.some((cell) => this.#continued(cell))) return true;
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

  /** The heading right above, which this cell goes on from. */
  #continued({ row, column }: Pick<Cell, 'row' | 'column'>): Stack | undefined {
    const above = this.#stacks.get(column);
    return above && !above.hasValues && row <= above.lastRow + 1 ? above : undefined;
  }

  #readHeader(free: readonly Cell[], row: number): void {
    const continued = free.map((cell) => this.#continued(cell)).find(Boolean);
    const table = continued?.table ?? row;
    // One heading beside a label may as well be that label's value, unless it names figures.
    const over = free.filter((cell) => this.#overData(cell));
    const isOfTable = free.some(headsAnyTable) && over.some(namesFigures);
    const isFar = !continued && free.length > 1 && over.length < 2 && !isOfTable;
    const isPlain = ({ text }: Cell): boolean =>
      labelOf(text).words.every((word) => word.length < 3 || isKnownWord(word)) &&
      !/\d{2}/.test(text);
    const headed = free
      .filter((cell) => !isFar || isPlain(cell))
      .flatMap((cell) =>
        Array.from({ length: this.#reachOf(cell) - cell.column + 1 }, (_, at) => {
          const column = cell.column + at;
          const cells = [...(this.#continued({ row, column })?.cells ?? []), cell];
          return { column, cells: cells.slice(-DEEPEST_HEADER) };
        }),
      );
    for (const { column, cells } of headed)
      this.#stacks.set(column, { cells, table, lastRow: row, hasValues: false, isFar });
    // An older table's heading does not show through a gap of one column.
    for (const { column } of headed)
      if (
        this.#stacks.get(column + 1)?.hasValues &&
        this.#stacks.get(column + 2)?.lastRow === row &&
        !this.#sheet.at(row, column + 1)
      )
        this.#stacks.delete(column + 1);
  }

  #title(cell: Cell, isAlone: boolean): void {
    if (!isAlone && headsAnyTable(cell)) return;
    for (const key of isAlone ? [cell.column, undefined] : [cell.column])
      this.#titles.set(key, [cell, ...(this.#titles.get(key) ?? []).slice(0, 1)]);
  }

  /** Takes in the words of the next row that name no value in it. */
  pass(row: readonly Cell[], free: readonly Cell[]): void {
    const at = row[0]?.row ?? 0;
    const isAlone = row.length === 1 && free.length === 1;
    const isHeader = this.#isHeader(free);
    if (isHeader || this.#opensHeader(free)) this.#readHeader(free, at);
    const opensBlock = (cell: Cell): boolean => !this.#sheet.at(at, cell.column - 1);
    for (const cell of free)
      if (isHeader ? !this.#overData(cell) : cell === free[0] || opensBlock(cell))
        this.#title(cell, isAlone);
  }

  /** A single word with a value right under it, or merged over a few sub-headings. */
  #opensHeader([cell, other]: readonly Cell[]): boolean {
    const under = cell && this.#sheet.at(cell.row + 1, cell.column);
    if (!cell || other || !under) return false;
    const isFirst = this.#sheet.row(under.row)[0] === under;
    if (holdsData(under)) return isFirst || cell.text.length < 30;
    return !isFirst && (cell.span !== undefined || (cell.text.length < 30 && this.#overData(cell)));
  }

  /** Whether the row above the phrase is blank there, or holds only a title. */
  #followsBreak({ label, beside, values }: Phrase): boolean {
    const columns = [...label, ...beside, ...values].map(({ column }) => column);
    const [left, right] = [Math.min(...columns), Math.max(...columns)];
    const above = this.#sheet
      .row((values[0]?.row ?? 0) - 1)
      .filter(({ column }) => column >= left - 1 && column <= right);
    return above.length <= 1 && !above.some(holdsData);
  }

  /** The heading over each of a phrase's values. */
  over(phrase: Phrase): (Heading | undefined)[] {
    const followsBreak = this.#followsBreak(phrase);
    return phrase.values.map(({ row, column }) => {
      const stack = this.#stacks.get(column);
      if (!stack) return undefined;
      stack.isFar ||= (followsBreak && stack.hasValues) || row > stack.lastRow + LONGEST_GAP;
      Object.assign(stack, { lastRow: row, hasValues: true });
      const isStray = stack.isFar && phrase.values.length === 1 && phrase.label.length > 0;
      return { cells: stack.cells, table: stack.table, isFar: stack.isFar, isStray };
    });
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
