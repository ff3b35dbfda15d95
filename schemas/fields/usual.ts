/** The values and units that are usual for a field. */
import { compare } from '../numbers.ts';
import { convert, type Unit, unitIn } from '../units.ts';
import { unique } from '../words.ts';
import type { Field } from './field.ts';

export const isUsual = ({ usual }: Field, value: number): boolean =>
  !usual || (compare(value, usual[0]) >= 0 && compare(value, usual[1]) <= 0);

/** The units in which a field is commonly written. */
export function commonUnits({ unit = '1', otherUnits = [] }: Field): Unit[] {
  return unique([unit, unitIn('si', unit), ...otherUnits]);
}

/** The common units in which all these values would be usual. */
export const plausibleUnits = (field: Field, values: readonly number[]): Unit[] =>
  commonUnits(field).filter((unit) =>
    values.every((value) => isUsual(field, convert(value, unit, field.unit ?? '1'))),
  );
