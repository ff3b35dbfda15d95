/** Finds the sheets, names and cells that formulas speak of. */

import { type Address, parseCell } from '../../../schemas/cells.ts';
import type { Scalar } from '../../../schemas/submission.ts';
import { groupBy, isDefined } from '../../../schemas/words.ts';
import type { Cell, DefinedName, Grid, Sheet } from '../grid.ts';
import { countWhile } from '../sorted.ts';
import { Budget } from './budget.ts';

/** A rectangle of cells, with its edges included. */
export interface Area {
  readonly sheet: Sheet;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const isOneCell = ({ top, left, bottom, right }: Area): boolean =>
  top === bottom && left === right;

/** Unlike `Sheet.at`: to a formula, the rest of a merged cell is empty. */
export function cellAt(sheet: Sheet, row: number, column: number): Cell | undefined {
  const cell = sheet.at(row, column);
  return cell?.column === column ? cell : undefined;
}

const rowOf = (cells: readonly Cell[] | undefined): number => cells?.[0]?.row ?? -1;

export const lastRowOf = ({ rows }: Sheet): number => rowOf(rows.at(-1));

const keyOf = (name: string, sheet = ''): string => `${sheet}!${name}`.toLowerCase();

export class Book {
  readonly budget = new Budget();
  /** Values that stand in place of stored ones, once those are found to be stale. */
  readonly reworked = new Map<Cell, Scalar>();
  readonly #sheets: readonly Sheet[];
  readonly #positions: ReadonlyMap<string, number>;
  readonly #names: ReadonlyMap<string, DefinedName>;
  readonly #withdrawn: ReadonlyMap<string, readonly Address[]>;

  constructor({ sheets, names, withdrawn }: Grid) {
    const addresses = withdrawn.map(({ name }) => parseCell(name)).filter(isDefined);
    this.#withdrawn = groupBy(addresses, ({ sheet }) => sheet);
    this.#sheets = sheets;
    this.#positions = new Map(sheets.map(({ name }, at) => [name.toLowerCase(), at]));
    this.#names = new Map(names.map((name) => [keyOf(name.name, name.sheet), name]));
  }

  sheet(name: string): Sheet | undefined {
    return this.#sheets[this.#positions.get(name.toLowerCase()) ?? -1];
  }

  /** The one sheet of this name, or all those of `Run 1:Run 3`. */
  sheets(name: string): readonly Sheet[] {
    const one = this.sheet(name);
    if (one) return [one];
    const [first, last] = name.split(':').map((end) => this.#positions.get(end.toLowerCase()));
    return first === undefined || last === undefined ? [] : this.#sheets.slice(first, last + 1);
  }

  sheetOf({ name }: Cell): Sheet | undefined {
    return this.sheet(name.slice(0, name.lastIndexOf('!')));
  }

  cell(name: string): Cell | undefined {
    const address = parseCell(name);
    const sheet = address && this.sheet(address.sheet);
    return sheet && cellAt(sheet, address.row, address.column);
  }

  /** A sheet's own name hides the workbook's. */
  name(name: string, sheet: Sheet): DefinedName | undefined {
    return this.#names.get(keyOf(name, sheet.name)) ?? this.#names.get(keyOf(name));
  }

  hasWithdrawn({ sheet, top, left, bottom, right }: Area): boolean {
    const addresses = this.#withdrawn.get(sheet.name) ?? [];
    this.budget.spend(addresses.length);
    return addresses.some(
      ({ row, column }) => row >= top && row <= bottom && column >= left && column <= right,
    );
  }

  /** The filled cells, row by row. */
  cellsIn({ sheet, top, left, bottom, right }: Area): Cell[] {
    const first = countWhile(sheet.rows, (row) => rowOf(row) < top);
    const end = countWhile(sheet.rows, (row) => rowOf(row) <= bottom);
    const cells: Cell[] = [];
    for (const row of sheet.rows.slice(first, end)) {
      const from = countWhile(row, ({ column }) => column < left);
      const to = countWhile(row, ({ column }) => column <= right);
      this.budget.spend(1 + to - from);
      for (let at = from; at < to; at += 1) cells.push(row[at] as Cell);
    }
    return cells;
  }
}
