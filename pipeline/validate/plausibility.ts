/** Our own check that values lie in their usual ranges, and which slip would explain one. */
import { commonUnits, isUsual } from '../../schemas/fields/usual.ts';
import { brief, withUnit } from '../../schemas/numbers.ts';
import { type Input, isCorrected, type Section } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { convert, unitText } from '../../schemas/units.ts';
import { isDefined } from '../../schemas/words.ts';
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

/** No stack gas has under 1 % of both: they are fractions, or were never entered. */
export function gasesAsFractions(run: Section): Flaw[] {
  const { o2, co2 } = run.inputs;
  const isTrace = (gas: Input): boolean => typeof gas.value === 'number' && gas.value < 1;
  if (!o2 || !co2 || !isTrace(o2) || !isTrace(co2)) return [];
  const slip = o2.value || co2.value ? 'be fractions, not percentages' : 'not have been entered';
  const text = `is ${shownValue(o2)} and the CO2 ${shownValue(co2)}; they may ${slip}`;
  const cells = [o2.cell, co2.cell].filter(isDefined);
  return [{ ...flawAt(run, 'o2', 'unusual', text), cells, alsoNames: ['co2'], withheld: true }];
}
