/** Names that are written once, and hold for the rows under them or the columns after them. */

import { DEPENDENT } from '../../../schemas/vocabulary/kinds.ts';
import type { Cell, Sheet } from '../../open/grid.ts';
import { isUnitAlone, labelOf } from '../meanings/label.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import type { Heading } from './headings.ts';
import type { Phrase } from './phrases.ts';

/** "Tare", "Gross 2" and "at vacuum" do not say of what. */
function isDependent(cells: readonly Cell[]): boolean {
  const words = cells
    .filter(({ text }) => !isUnitAlone(text))
    .flatMap(({ text }) => labelOf(text).words);
  return words.length > 0 && words.every((word) => word.length === 1 || DEPENDENT.has(word));
}

/** The sample that a heading further left names, as "Filter no." does for the "Tare" after it. */
export function subjectLeftOf(heading: Heading | undefined, sheet: Sheet): Cell[] {
  const [top] = heading?.cells ?? [];
  if (!heading || !top || !isDependent(heading.cells)) return [];
  const namesSample = ({ text }: Cell): boolean =>
    sampleNamed(labelOf(text).words) !== undefined || labelOf(text).words.includes('beaker');
  const left = sheet.row(top.row).filter(({ column }) => column < top.column);
  const gap = left.findLastIndex(
    (cell, at) => (left[at + 1] ?? top).column > cell.column + (cell.span?.columns ?? 1),
  );
  return left
    .slice(gap + 1)
    .filter(namesSample)
    .slice(-1);
}

interface Above {
  readonly row: number;
  readonly names: readonly Cell[];
  /** The last label that could stand by itself. */
  readonly subject: readonly Cell[];
}

export class Subjects {
  readonly #sheet: Sheet;
  /** What named the last row of each table, by the column of its labels. */
  readonly #above = new Map<number, Above>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  /** The names from the rows above that hold for this phrase too. Give the phrases in order. */
  carriedTo({ label, beside, values: [value] }: Phrase): Cell[] {
    const own = [...label, ...beside];
    const row = value?.row ?? 0;
    const columns =
      label.length > 0 ? label.map(({ column }) => column) : [(value?.column ?? 0) - 1];
    const above = columns
      .map((column) => this.#above.get(column))
      .find((one) => one && one.row === row - 1);
    const start = Math.min(...own.map(({ column }) => column), value?.column ?? 0);
    const merged =
      above?.names.filter(({ column }) => column < start && !this.#sheet.at(row, column)) ?? [];
    const goesOn = isDependent(label) && merged.length === 0 && beside.length === 0;
    const subject = isDependent(label)
      ? (above?.subject ?? [])
      : label.filter(({ text }) => !isUnitAlone(text));
    for (const column of columns)
      this.#above.set(column, { row, names: [...own, ...merged], subject });
    return goesOn ? [...subject] : merged;
  }
}
