/** Does a spreadsheet program's part: turns names into addresses, and stores each result. */

import { cellName, columnName } from '../../../schemas/cells.ts';
import { arithmetic } from './arithmetic.ts';
import { type Block, fullName } from './blocks.ts';
import { type Placed, place } from './place.ts';

export const DIVISION_BY_ZERO = '#DIV/0!';
const REFERENCE = /\{(.+?)\}/g;

const addressOf = ({ row, column }: Placed): string => `${columnName(column)}${row + 1}`;

class Calculator {
  readonly #named: ReadonlyMap<string, Placed>;
  readonly #placed: ReadonlyMap<string, Placed>;
  readonly #results = new Map<Placed, number>();

  constructor(cells: readonly Placed[]) {
    this.#placed = new Map(cells.map((cell) => [cellName(cell), cell]));
    this.#named = new Map(cells.map((cell) => [fullName(cell.name ?? '', cell.run), cell]));
  }

  calculated(cell: Placed): Placed {
    if (!cell.formula) return cell;
    const result = this.#resultOf(cell);
    return {
      ...cell,
      value: Number.isFinite(result) ? result : DIVISION_BY_ZERO,
      formula: cell.formula.replace(REFERENCE, (_, names) => this.#written(names, cell)),
    };
  }

  #find(name: string, { run }: Placed): Placed {
    const cell = this.#named.get(fullName(name, run)) ?? this.#named.get(name);
    if (!cell) throw new Error(`No cell is named ${name}.`);
    return cell;
  }

  #written(names: string, from: Placed): string {
    const ends = names.split(':').map((name) => this.#find(name, from));
    const sheet = ends[0]?.sheet;
    return `${sheet === from.sheet ? '' : `'${sheet}'!`}${ends.map(addressOf).join(':')}`;
  }

  #resultOf(cell: Placed): number {
    if (!cell.formula) return Number(cell.value ?? 0);
    const result =
      this.#results.get(cell) ??
      arithmetic(cell.formula.replace(REFERENCE, (_, names) => this.#numbers(names, cell)));
    this.#results.set(cell, result);
    return result;
  }

  #numbers(names: string, from: Placed): string {
    const [first = '', last] = names.split(':');
    const start = this.#find(first, from);
    const cells = last ? this.#filled(start, this.#find(last, from)) : [start];
    return cells.map((cell) => `(${this.#resultOf(cell)})`).join(',');
  }

  #filled(first: Placed, last: Placed): Placed[] {
    const cells: Placed[] = [];
    for (let row = first.row; row <= last.row; row += 1)
      for (let column = first.column; column <= last.column; column += 1) {
        const cell = this.#placed.get(cellName({ sheet: first.sheet, row, column }));
        if (cell?.formula || typeof cell?.value === 'number') cells.push(cell);
      }
    return cells;
  }
}

/** The filled cells, with formulas as a spreadsheet writes them. */
export function calculate(blocks: readonly Block[]): Placed[] {
  const cells = place(blocks);
  const calculator = new Calculator(cells);
  return cells
    .map((cell) => calculator.calculated(cell))
    .filter(({ value }) => value !== undefined);
}
