/** Which of the numbers that were left unread could be a value that we did not find. */

import type { Field } from '../../schemas/fields/field.ts';
import { isUsual } from '../../schemas/fields/usual.ts';
import type { Submission, Unread } from '../../schemas/submission.ts';
import { convert, unitIn } from '../../schemas/units.ts';
import { slug } from '../../schemas/words.ts';

const MOST_ANSWERS = 3;

export interface Sought {
  readonly field: Field;
  readonly title: string;
}

const wordsIn = (text: string): string[] => slug(text).split('-').filter(Boolean);

/** `runs` are those that lack the value; none, for a value of the whole test. */
export function likeliest(
  { field, title }: Sought,
  runs: readonly string[],
  { search, unitSystem }: Submission,
): Unread[] {
  if (field.type !== 'number') return [];
  const unit = field.unit ?? '1';
  const words = new Set(wordsIn(`${title} ${field.symbols ?? ''}`));
  const likeness = ({ label }: Unread): number =>
    wordsIn(label).filter((word) => words.has(word)).length;
  // Where any size is usual, only its label can speak for a number.
  const fits = (one: Unread): boolean =>
    field.usual
      ? isUsual(field, convert(one.value, unitIn(unitSystem, unit), unit))
      : likeness(one) > 0;
  const isOwn = ({ run }: Unread): number => Number(run !== undefined);
  return (search?.unread ?? [])
    .filter(({ run }) => run === undefined || runs.includes(run))
    .filter(fits)
    .sort((a, b) => likeness(b) - likeness(a) || isOwn(b) - isOwn(a))
    .slice(0, MOST_ANSWERS);
}

/** "0.987 in Run 1!C8, beside “Gamma”" */
export const answerText = ({ value, cell, label }: Unread): string =>
  `${Number(value.toPrecision(7))} in ${cell}${label ? `, beside “${label}”` : ''}`;
