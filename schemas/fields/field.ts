/** One entry of the field dictionary, from which schemas, readers and blank workbooks are made. */
import type { Feature } from '../train.ts';
import type { Unit } from '../units.ts';

/**
 * How testers name a value. In `names`, words may come in any order, `a|b` offers a choice and
 * `word?` may be left out. Words are compared after `schemas/vocabulary/` has spelled them out.
 */
export interface Named {
  readonly label: string;
  readonly names?: readonly string[];
  /** Separated by spaces; letter case and punctuation do not count. */
  readonly symbols?: string;
}

export interface Possible {
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
}

export interface Field extends Named {
  readonly type: 'number' | 'text' | 'boolean' | 'date' | 'time' | 'dateTime';
  readonly hint: string;
  /** The unit that a number is converted to, and that the ranges are in. */
  readonly unit?: Unit;
  /** Units to consider, beside `unit` and its SI partner, when none is written. */
  readonly otherUnits?: readonly Unit[];
  /** Outside this, a value is physically impossible. */
  readonly possible?: Possible;
  /** Outside this, a value is suspect. These ranges are ours. */
  readonly usual?: readonly [number, number];
  /** Trains for which `usual` says nothing. */
  readonly unusualWith?: Feature;
  /** It is subtracted, or must be shown present, so a non-detect counts as zero. */
  readonly zeroIfUndetected?: boolean;
  /** A run does without it, but where it is given it can change a result or void the run. */
  readonly decisive?: boolean;
  readonly choices?: readonly string[];
  readonly required?: boolean;
  /** Only trains with this feature have the field. */
  readonly feature?: Feature;
  /** A run average, printed in place of the point readings. */
  readonly averageOf?: string;
  /** Where raw data gives this value, a stated one is the tester's result of this name. */
  readonly result?: string;
}

export type Fields = Readonly<Record<string, Field>>;
type Details = Omit<Field, 'label' | 'type' | 'unit' | 'hint'>;

export const POSITIVE: Possible = { exclusiveMinimum: 0 };
const NOT_NEGATIVE: Possible = { minimum: 0 };
export const DETECTED_ONLY = { zeroIfUndetected: true };
export const PERCENT: Possible = { minimum: 0, maximum: 100 };

export function number(label: string, unit: Unit, hint: string, details: Details = {}): Field {
  return { label, type: 'number', unit, hint, possible: NOT_NEGATIVE, ...details };
}

export function temperature(label: string, hint: string, details: Details = {}): Field {
  const aboveAbsoluteZero = { exclusiveMinimum: -460 };
  return number(label, 'degF', hint, { possible: aboveAbsoluteZero, ...details });
}

const ofType =
  (type: Field['type']) =>
  (label: string, hint: string, details: Details = {}): Field => ({
    label,
    type,
    hint,
    ...details,
  });

export const text = ofType('text');
export const yesNo = ofType('boolean');
export const date = ofType('date');
export const time = ofType('time');
export const dateTime = ofType('dateTime');

/** Marks a group of fields as belonging to trains with one feature. */
export function onlyWith<T extends Fields>(feature: Feature, fields: T): T {
  const entries = Object.entries(fields).map(([name, field]) => [name, { ...field, feature }]);
  return Object.fromEntries(entries);
}
