/** Our own check that values lie in their usual ranges, and which slip would explain one. */
import { commonUnits, isUsual } from '../../schemas/fields/usual.ts';
import { brief, withUnit } from '../../schemas/numbers.ts';
import { isCorrected, type Section } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { convert, unitText } from '../../schemas/units.ts';
import { type Flaw, flawAt, shownValue } from './flaw.ts';

export function unusualValue(section: Section, name: string, train: Train): Flaw | undefined {
  const field = section.dictionary[name];
  const input = section.inputs[name];
  if (!field?.usual || !input?.printed || typeof input.value !== 'number') return undefined;
  if (isUsual(field, input.value) || (field.unusualWith && train.has(field.unusualWith)))
    return undefined;
  const { value, unit } = input.printed;
  const own = field.unit ?? '1';
  const [low, high] = field.usual.map((bound) => brief(convert(bound, own, unit), 3));
  const slip = commonUnits(field).find((other) => isUsual(field, convert(value, other, own)));
  const hint = slip ? `; it would be usual in ${unitText(slip)}` : '';
  const text = `is ${shownValue(input)}, outside the usual ${withUnit(`${low} to ${high}`, { unit })}${hint}`;
  // The reviewer types a value beside its unit, so theirs is used, though with the warning.
  const withheld = slip !== undefined && !isCorrected(input);
  return { ...flawAt(section, name, 'unusual', text), withheld };
}
