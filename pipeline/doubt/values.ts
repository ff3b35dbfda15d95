/** In a tester's own layout, a needed value that is missing or senseless may be our misreading. */

import type { Question } from '../../rules/engine/index.ts';
import { DOUBT_RULE } from '../../schemas/doubt.ts';
import type { Submission } from '../../schemas/submission.ts';
import { groupBy, isDefined, runsNamed, unique } from '../../schemas/words.ts';
import { latest, passedOn, type Ruling, type Rulings, rulingOn } from '../check/decisions.ts';
import type { RunProblem } from '../validate/problems.ts';
import { answerText, likeliest } from './likeliest.ts';

type Topic = Pick<RunProblem, 'kind' | 'run' | 'subject'>;

const subjectFor = ({ kind, subject }: Topic): string =>
  `${kind === 'implausible' ? 'unusual' : 'value'} ${subject}`;

/** On the doubt or on the finding that it stands for, in this run or in all of them. */
export function rulingOnValue(topic: Topic, rulings: Rulings): Ruling | undefined {
  return latest(
    [topic.run, undefined].flatMap((run) => [
      rulingOn(rulings, DOUBT_RULE, run, subjectFor(topic)),
      rulingOn(rulings, `input/${topic.kind}`, run, topic.subject),
    ]),
  );
}

const isOurs = ({ kind, minor, suspect }: RunProblem): boolean =>
  !minor && (kind === 'schema' || suspect === true);

const wording = ({ text, sought }: RunProblem): string =>
  sought ? `we did not find ${sought.title}` : `as we read it, ${text}`;

function textFor(first: RunProblem, all: readonly RunProblem[], runs: readonly string[]): string {
  if (runs.length < 2) return wording(first);
  if (all.every((one) => wording(one) === wording(first)))
    return `in ${runsNamed(runs)}, ${wording(first)}`;
  return `in run ${first.run}, ${wording(first)}; likewise in ${runsNamed(runs.slice(1))}`;
}

function questionOn(all: readonly RunProblem[], usable: Submission, rulings: Rulings): Question[] {
  const [first] = all;
  if (!first) return [];
  const runs = unique(all.map(({ run }) => run).filter(isDefined));
  const found = first.sought ? likeliest(first.sought, runs, usable) : [];
  return [
    {
      kind: first.kind === 'implausible' ? 'reading' : 'value',
      subject: subjectFor(first),
      run: all.every(({ run }) => run === first.run) ? first.run : undefined,
      text: textFor(first, all, runs),
      cells: unique([...all.flatMap(({ cells }) => cells), ...found.map(({ cell }) => cell)]),
      answers: found.map(answerText),
      paths: all.flatMap(({ paths = [] }) => paths),
      decided: latest(all.map((one) => rulingOnValue(one, rulings))),
    },
  ];
}

/** The same trouble in several runs is one cause, unless the reviewer has told them apart. */
function causesIn(problems: readonly RunProblem[], rulings: Rulings): RunProblem[][] {
  const stateOf = (one: RunProblem): string =>
    `${one.sought !== undefined} ${rulingOnValue(one, rulings)?.as}`;
  return [...groupBy(problems, subjectFor).values()].flatMap((alike) =>
    unique(alike.map(stateOf)).length === 1
      ? [alike]
      : [...groupBy(alike, ({ run }) => run).values()],
  );
}

/** Only the reviewer's confirmation lays it at the tester's door. */
function answered(problem: RunProblem, rulings: Rulings): RunProblem {
  const ruling = rulingOnValue(problem, rulings);
  if (ruling?.as !== 'confirmed') return { ...problem, inDoubt: true };
  return { ...problem, kind: 'schema', decided: passedOn(ruling, problem.text) };
}

export interface Sorted {
  readonly problems: readonly RunProblem[];
  readonly questions: readonly Question[];
}

export function questionValues(
  problems: readonly RunProblem[],
  usable: Submission,
  rulings: Rulings,
): Sorted {
  if (!usable.search) return { problems, questions: [] };
  return {
    problems: problems.map((one) => (isOurs(one) ? answered(one, rulings) : one)),
    questions: causesIn(problems.filter(isOurs), rulings).flatMap((cause) =>
      questionOn(cause, usable, rulings),
    ),
  };
}
