/** A fault that rests on a loosely labelled cell is first a question to the reviewer. */

import { type Fault, isFault, type Judgement, lacks, type Rule } from '../../rules/engine/index.ts';
import { DOUBT_RULE, setAside } from '../../schemas/doubt.ts';
import type { Unsure } from '../../schemas/submission.ts';
import { listed, unique } from '../../schemas/words.ts';
import type { Questioned } from './absences.ts';
import { type Rulings, rulingOn } from './decisions.ts';

export function questionUnsure(
  rule: Rule,
  run: string | undefined,
  { judgements, questions }: Questioned,
  unsure: readonly Unsure[],
  rulings: Rulings,
): Questioned {
  const behind = ({ cells, restsOn = [] }: Fault): Unsure[] =>
    unsure.filter(({ cell }) => cells.includes(cell) || restsOn.includes(cell));
  const accuses = (one: Judgement): one is Fault =>
    isFault(one) && (one.severity ?? rule.severity) !== 'note' && behind(one).length > 0;
  const guesses = judgements.filter(accuses).flatMap(behind);
  if (guesses.length === 0) return { judgements, questions };
  const subject = `unsure ${rule.id}`;
  const own = rulingOn(rulings, DOUBT_RULE, undefined, subject);
  // Whoever decided the finding itself has taken our reading for right.
  const decided = own ?? rulingOn(rulings, rule.id, run);
  const taken = unique(
    guesses.map(({ label, meaning }) => `“${label}” for the field “${meaning}”`),
  );
  const text = `we take ${listed(taken)} without being sure of it, and if that is right the check “${rule.title}” fails`;
  const cells = unique(guesses.map(({ cell }) => cell));
  const isRight = decided !== undefined && own?.as !== 'confirmed';
  return {
    judgements: judgements.map((one) =>
      accuses(one) && !isRight ? lacks(setAside('What we are unsure of')) : one,
    ),
    questions: [
      ...questions,
      { kind: 'reading', subject, text, cells, answers: [], paths: [], decided },
    ],
  };
}
