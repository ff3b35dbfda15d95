/** ERT's tables as records whose fields are found whatever their letter case. */

import type { Unit } from '../../../schemas/units.ts';
import type { Cell, Grid } from '../../open/grid.ts';
import { type Sighting, type Target, unitOf } from '../sighting.ts';

export class ErtRecord {
  readonly #cells: ReadonlyMap<string, { cell: Cell; label: string }>;

  constructor(header: readonly Cell[], row: readonly Cell[]) {
    const labels = new Map(header.map(({ column, text }) => [column, text]));
    this.#cells = new Map(
      row.map((cell) => [
        labels.get(cell.column)?.toLowerCase() ?? '',
        { cell, label: labels.get(cell.column) ?? '' },
      ]),
    );
  }

  text(name: string): string {
    return this.#cells.get(name.toLowerCase())?.cell.text ?? '';
  }

  number(name: string): number | undefined {
    return this.#cells.get(name.toLowerCase())?.cell.figure?.value;
  }

  /** Whether the two agree in each of these fields that both have. */
  matches(other: ErtRecord, names: readonly string[]): boolean {
    return names.every(
      (name) =>
        !this.text(name) ||
        !other.text(name) ||
        this.text(name).toLowerCase() === other.text(name).toLowerCase(),
    );
  }

  sighting(name: string, target: Target, unit = unitOf(target)): Sighting[] {
    const found = this.#cells.get(name.toLowerCase());
    return found ? [{ ...found, target, units: unit && [unit] }] : [];
  }

  /** For the many fields in which ERT writes zero for "not entered". */
  unlessZero(name: string, target: Target, unit?: Unit): Sighting[] {
    return this.number(name) === 0 ? [] : this.sighting(name, target, unit);
  }
}

export type ErtTables = (name: string) => readonly ErtRecord[];

export function ertTables({ sheets }: Grid): ErtTables {
  const tables = new Map(
    sheets.map(({ name, rows: [header = [], ...rows] }) => [
      name.toLowerCase(),
      rows.map((row) => new ErtRecord(header, row)),
    ]),
  );
  return (name) => tables.get(name.toLowerCase()) ?? [];
}

export const TRAIN_KEY = ['Location', 'Method'];
export const RUN_KEY = [...TRAIN_KEY, 'RunNumber', 'RunDate'];
