/** Names that are written once, and hold for the rows under them or the columns after them. */

import { unique } from '../../../schemas/words.ts';
import type { Cell, Sheet } from '../../open/grid.ts';
import { isDependent, isUnitAlone, labelOf } from '../meanings/label.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import type { Heading } from './headings.ts';
import type { Phrase } from './phrases.ts';

export const namesSample = (cells: readonly Cell[]): boolean =>
  cells.some(({ text }) => sampleNamed(labelOf(text).words) !== undefined);

/** The sample that a heading further left names, as "Filter no." does for the "Tare" after it. */
export function subjectLeftOf(heading: Heading | undefined, sheet: Sheet): Cell[] {
  const [top] = heading?.cells ?? [];
  if (!heading || !top || !isDependent(heading.cells)) return [];
  const isSubject = (cell: Cell): boolean =>
    namesSample([cell]) || labelOf(cell.text).words.includes('beaker');
  const left = sheet.row(top.row).filter(({ column }) => column < top.column);
  const gap = left.findLastIndex(
    (cell, at) => (left[at + 1] ?? top).column > cell.column + (cell.span?.columns ?? 1),
  );
  return left
    .slice(gap + 1)
    .filter(isSubject)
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

  /** A sample's later weighings may stand in rows of their own, with no name. */
  #sampleOver({ row, column }: Cell): Above | undefined {
    return [...this.#above]
      .filter(([at, one]) => at < column && one.row === row - 1 && namesSample(one.names))
      .sort(([a], [b]) => b - a)[0]?.[1];
  }

  /** The names from the rows above that hold for this phrase too. Give the phrases in order. */
  carriedTo({ label, beside, values: [value] }: Phrase): Cell[] {
    const own = [...label, ...beside];
    const row = value?.row ?? 0;
    const columns =
      label.length > 0 ? label.map(({ column }) => column) : [(value?.column ?? 0) - 1];
    const above =
      columns.map((column) => this.#above.get(column)).find((one) => one?.row === row - 1) ??
      (own.length === 0 && value ? this.#sampleOver(value) : undefined);
    const start = Math.min(...own.map(({ column }) => column), value?.column ?? 0);
    const merged =
      above?.names.filter(({ column }) => column < start && !this.#sheet.at(row, column)) ?? [];
    const isNamed = [...beside, ...merged].some(
      ({ text }) => sampleNamed(labelOf(text).words) || /\p{L}{5}/u.test(text),
    );
    const goesOn = isDependent(label) && !isNamed;
    const subject = isDependent(label)
      ? (above?.subject ?? [])
      : label.filter(({ text }) => !isUnitAlone(text));
    for (const column of columns)
      this.#above.set(column, { row, names: [...own, ...merged], subject });
    return goesOn ? unique([...merged, ...subject]) : merged;
  }
}
