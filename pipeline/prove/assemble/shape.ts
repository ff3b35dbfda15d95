/** A stack is round or rectangular. A test that gives both sizes has to be read one way. */

import type { TestField } from '../../../schemas/fields/test.ts';
import type { Inputs } from '../../../schemas/submission.ts';
import { isDefined } from '../../../schemas/words.ts';
import type { Interpreter } from './interpreter.ts';

const ROUNDING = 0.02;

export function withOneShape(
  fields: Inputs<TestField>,
  interpreter: Interpreter,
): Inputs<TestField> {
  const { stackDiameter, ...rectangular } = fields;
  const sizes = [stackDiameter, fields.ductLength, fields.ductWidth];
  const [diameter = 0, length = 0, width = 0] = sizes.map((size) => Number(size?.value));
  if (!(diameter > 0 && length > 0 && width > 0)) return fields;
  const cells = sizes.map((size) => size?.cell).filter(isDefined);
  const equivalent = (2 * length * width) / (length + width);
  if (Math.abs(diameter / equivalent - 1) <= ROUNDING) {
    const text = "the diameter is taken as the duct's equivalent one, and its sides give the area";
    interpreter.note('assumed', text, cells);
    return rectangular;
  }
  const text = "both a diameter and a duct's sides are given, and the stack is taken as round";
  interpreter.note('doubt', text, cells);
  return fields;
}
