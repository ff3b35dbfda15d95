/** For forms where a bad value is refused at once, instead of becoming a finding. */

import type { Field } from '../../schemas/fields/field.ts';
import { measureText } from '../../schemas/numbers.ts';
import type { Scalar } from '../../schemas/submission.ts';
import { unitFor } from '../../schemas/unit-spelling.ts';
import type { Unit } from '../../schemas/units.ts';
import { unitText } from '../../schemas/units.ts';
import { Refusal } from '../errors.ts';

const EXPECTED: Record<Field['type'], { what: string; fits: (value: Scalar) => boolean }> = {
  number: { what: 'a number', fits: Number.isFinite },
  text: { what: 'text', fits: () => true },
  boolean: { what: 'Yes or No', fits: (value) => typeof value === 'boolean' },
  date: {
    what: 'a date such as 2026-08-05',
    fits: (value) => /^\d{4}-\d\d-\d\d$/.test(String(value)),
  },
  time: { what: 'a time such as 07:05', fits: (value) => /^\d\d:\d\d$/.test(String(value)) },
  dateTime: {
    what: 'a date and time such as 2026-08-05 07:05',
    fits: (value) => /^\d{4}-\d\d-\d\d/.test(String(value)),
  },
};

function breachOf(value: number, { possible = {}, unit = '1' }: Field): string | undefined {
  const { minimum, exclusiveMinimum, maximum } = possible;
  const bound = (words: string, figure: number): string =>
    `must be ${words} ${measureText({ value: figure, unit })}`;
  if (minimum !== undefined && value < minimum) return bound('at least', minimum);
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum)
    return bound('above', exclusiveMinimum);
  return maximum !== undefined && value > maximum ? bound('at most', maximum) : undefined;
}

/** `place` says where the value stands, for the message. */
export function checked(value: Scalar | undefined, field: Field, place?: string): Scalar {
  const refuse = (why: string): never => {
    throw new Refusal(`${field.label}${place ? ` (${place})` : ''} ${why}.`);
  };
  if (value === undefined) return refuse('is missing');
  const { what, fits } = EXPECTED[field.type];
  if (!fits(value)) refuse(`must be ${what}, not “${value}”`);
  const breach = typeof value === 'number' && breachOf(value, field);
  return breach ? refuse(breach) : value;
}

/** The unit that is written, which must suit the field; or else the one given. */
export function fittingUnit(
  written: readonly Unit[] | undefined,
  field: Field,
  otherwise: Unit,
  place?: string,
): Unit {
  const unit = written ? unitFor(written, field.unit ?? '1') : otherwise;
  if (unit) return unit;
  throw new Refusal(
    `${field.label}${place ? ` (${place})` : ''} has a unit that does not fit it. Use ${unitText(otherwise) || 'none'}.`,
  );
}
