/**
 * Some inputs may be left out, which then means "none" or "the usual". So a number that was not
 * read, and may be one of them under a lost or spoilt label, is more than a note.
 */

import type { Field } from '../../../schemas/fields/field.ts';
import { isUsual } from '../../../schemas/fields/usual.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import { convert } from '../../../schemas/units.ts';
import { isTerm, wordsOf } from '../../../schemas/vocabulary/words.ts';
import { listed } from '../../../schemas/words.ts';
import type { Cell } from '../../open/grid.ts';
import { fieldOf, type Sighting, type Target } from '../sighting.ts';
import { splitUnit, writtenAs } from './labels.ts';

export interface Stray {
  readonly label: string;
  readonly cell: Cell;
  readonly unitText?: string;
  readonly run?: string;
  /** The table in whose column it stands. */
  readonly table?: 'points' | 'lab' | 'limits';
}

const OPTIONAL: Record<NonNullable<Stray['table']> | 'block', readonly Target[]> = {
  block: [
    ...(['standardTemp', 'standardPressure'] as const).map(
      (name) => ({ kind: 'test', name }) as const,
    ),
    ...(
      [
        'silicaGain',
        'purgeWater',
        'leakCheckVolume',
        'midRunLeakRate',
        'postTestMeterFactor',
        'fd',
        'fc',
      ] as const
    ).map((name) => ({ kind: 'run', name }) as const),
  ],
  points: [
    { kind: 'point', name: 'meterInletTemp' },
    { kind: 'point', name: 'meterOutletTemp' },
  ],
  limits: [
    { kind: 'limit', name: 'referenceO2' },
    { kind: 'limit', name: 'referenceCo2' },
  ],
  lab: [{ kind: 'weighing', name: 'net', sample: '' }],
};

function couldBe({ label, cell, unitText, table }: Stray, field: Field): boolean {
  const own = field.unit ?? '1';
  const saysOtherwise = wordsOf(splitUnit(label).name).some(
    (word) => isTerm(word) && !wordsOf(field.label).includes(word),
  );
  const { units = cell.figure?.units } = writtenAs(unitText);
  // A column's unit is lost with its heading.
  if (!units)
    return (
      !saysOtherwise &&
      (table !== undefined || (own === '1' && isUsual(field, cell.figure?.value ?? 0)))
    );
  const unit = unitFor(units, own);
  return (
    !saysOtherwise &&
    unit !== undefined &&
    isUsual(field, convert(cell.figure?.value ?? 0, unit, own))
  );
}

export const unreadNote = ({ label, cell }: Stray): ReadingNote[] =>
  label ? [{ kind: 'unread', text: label, cells: [cell.name] }] : [];

export function noteOn(stray: Stray, read: readonly Sighting[]): ReadingNote[] {
  const { label, cell, run, table } = stray;
  const isRead = ({ kind, name }: Target): boolean =>
    read.some(
      (one) =>
        one.target.kind === kind &&
        one.target.name === name &&
        (table !== undefined || one.cell.figure !== undefined) &&
        (run === undefined || one.run === undefined || one.run === run),
    );
  const meant = OPTIONAL[table ?? 'block']
    .filter((target) => !isRead(target))
    .flatMap((target) => fieldOf(target) ?? [])
    .filter((field) => couldBe(stray, field))
    .map((field) => `“${field.label}”`);
  if (meant.length === 0) return unreadNote(stray);
  const what = label ? `labelled “${label}”` : 'with no label';
  const text = `a number ${what} was not read, though it could be ${listed(meant, 'or')}`;
  return [{ kind: 'doubt', text, cells: [cell.name] }];
}
