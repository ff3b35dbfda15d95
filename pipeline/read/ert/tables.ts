/** ERT's tables as records whose fields are found whatever their letter case. */

import type { ReadingNote } from '../../../schemas/submission.ts';
import type { Unit } from '../../../schemas/units.ts';
import type { Cell, Grid } from '../../open/grid.ts';
import { type Sighting, type Survey, type Target, unitOf } from '../sighting.ts';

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

  /** The cells of those fields that are filled. */
  cells(...names: string[]): string[] {
    return names.flatMap((name) => this.#cells.get(name.toLowerCase())?.cell.name ?? []);
  }

  /** Access writes a zero for a box that is not ticked, and for a number that is not entered. */
  isFilled(name: string): boolean {
    return this.number(name) !== 0 && !/^(|false|none|n\/?a|-+)$/i.test(this.text(name));
  }

  /** Whether a check's result is entered, and is not a pass. */
  fails(name: string): boolean {
    return /^(no?|0|false|fail\w*|reject\w*|bad)$/i.test(this.text(name));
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

/** The rows of a table that belong to one location and method. */
export const rowsOfTrain = (rows: readonly ErtRecord[], header: ErtRecord): ErtRecord[] =>
  rows.filter((row) => row.matches(header, TRAIN_KEY));

/** What one part of the file gives. */
export type Found = Pick<Survey, 'sightings' | 'notes'>;

export const joined = (parts: readonly Partial<Found>[]): Found => ({
  sightings: parts.flatMap(({ sightings = [] }) => sightings),
  notes: parts.flatMap(({ notes = [] }) => notes),
});

export const note = (text: string, cells: readonly string[]): ReadingNote => ({
  kind: 'assumed',
  text,
  cells,
});

/** For a reading that would change a result if it were wrong. */
export const warning = (text: string, cells: readonly string[]): ReadingNote => ({
  kind: 'doubt',
  text,
  cells,
});
