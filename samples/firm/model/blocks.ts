/** A workbook as blocks of cells that have no addresses yet, so that they can be rearranged. */

import type { Typed } from '../../../pipeline/report/spreadsheets/form.ts';
import { MINUTES_PER_DAY, minutesAt } from '../../../schemas/clock.ts';

export interface Cell {
  /** What formulas call it: `vm` from a block of the same run, `2/vm` from anywhere. */
  readonly name?: string;
  readonly value?: number | string;
  /** `{vm}` stands for a cell, and `{first:last}` for a range. */
  readonly formula?: string;
  readonly format?: string;
  /** A decoy is a number that has no bearing on the test. */
  readonly role?: 'title' | 'heading' | 'decoy';
  /** The name of the input, or of the column of inputs, that this is the label of. */
  readonly labels?: string;
}

export type Row = readonly (Cell | undefined)[];

export interface Block {
  /** Sibling runs have blocks of the same kinds. */
  readonly kind: string;
  readonly run?: string;
  readonly sheet: string;
  readonly title: string;
  /** The headings of a table. A list of labelled values has none. */
  readonly head: readonly Row[];
  readonly body: readonly Row[];
  /** It stands to the right of the block before it, and not below. */
  readonly beside?: boolean;
  /** Empty rows or columns before it, beyond the usual one. */
  readonly gap?: number;
}

export const fullName = (name: string, run?: string): string => (run ? `${run}/${name}` : name);

export const text = (value: string): Cell => ({ value });

export const headings = (...titles: string[]): Row =>
  titles.map((value) => (value ? { value, role: 'heading' } : undefined));

const formatOf = (decimals: number): string => (0).toFixed(decimals);

/** With no value, it is a box of the form that nobody filled in. */
export function entry(name: string, typed: Typed, decimals = 0): Cell {
  if (typeof typed === 'number') return { name, value: typed, format: formatOf(decimals) };
  return { name, value: typeof typed === 'string' ? typed : undefined };
}

export const worked = (name: string, formula: string, decimals: number): Cell => ({
  name,
  formula,
  format: formatOf(decimals),
});

export const decoy = (value?: number): Cell => ({ value, role: 'decoy' });

const SERIAL_OF_1970 = 25_569;

/** `2026-08-05`, `07:05` or both, as a spreadsheet keeps them. */
export function moment(typed: Typed): Cell {
  if (typeof typed !== 'string') return {};
  const days = (at: string): number => minutesAt(at) / MINUTES_PER_DAY;
  if (!typed.includes('-')) return { value: days(`1970-01-01T${typed}`), format: 'h:mm' };
  const format = typed.includes(' ') ? 'm/d/yyyy h:mm' : 'm/d/yyyy';
  return { value: SERIAL_OF_1970 + days(typed.replace(' ', 'T')), format };
}

/** A label, its value and its unit. */
export const line = (label: string, cell: Cell, unit?: string): Row => [
  { value: label, labels: cell.formula ? undefined : cell.name },
  cell,
  unit ? text(unit) : undefined,
];

export const withCells = (blocks: readonly Block[], change: CellChange): Block[] =>
  blocks.map((block) => {
    const changed = (row: Row): Row => row.map((cell) => cell && change(cell, block));
    return { ...block, head: block.head.map(changed), body: block.body.map(changed) };
  });

type CellChange = (cell: Cell, block: Block) => Cell;
