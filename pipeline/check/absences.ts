/** A fault that rests on our not finding something is first a question to the reviewer. */

import {
  type Fault,
  isFault,
  type Judgement,
  lacks,
  type Question,
  type Rule,
} from '../../rules/engine/index.ts';
import { DOUBT_RULE, setAside } from '../../schemas/doubt.ts';
import { listed, unique } from '../../schemas/words.ts';
import { passedOn, type Rulings, rulingOn } from './decisions.ts';

export interface Questioned {
  readonly judgements: readonly Judgement[];
  readonly questions: readonly Question[];
}

const isAbsence = (one: Judgement): one is Fault & { unfound: string } =>
  isFault(one) && one.unfound !== undefined;

export function questionAbsences(
  rule: Rule,
  run: string | undefined,
  judgements: readonly Judgement[],
  rulings: Rulings,
): Questioned {
  const absences = judgements.filter(isAbsence);
  if (absences.length === 0) return { judgements, questions: [] };
  const own = rulingOn(rulings, DOUBT_RULE, run, rule.id);
  // Whoever decided the finding itself has seen that the thing is absent.
  const decided = own ?? rulingOn(rulings, rule.id, run);
  const question: Question = {
    kind: 'absence',
    subject: rule.id,
    run,
    text: `we did not find ${listed(unique(absences.map(({ unfound }) => unfound)), 'or')}`,
    cells: unique(absences.flatMap(({ cells }) => cells)),
    answers: [],
    paths: [],
    decided,
  };
  const statement = unique(judgements.filter(isFault).map((one) => one.fault)).join('; ');
  const inherited = own?.as === 'confirmed' ? passedOn(own, statement) : undefined;
  const answered = (absence: Fault): Judgement =>
    decided ? { ...absence, decided: inherited } : lacks(setAside('What we did not find'));
  return {
    judgements: judgements.map((one) => (isAbsence(one) ? answered(one) : one)),
    questions: [question],
  };
}
