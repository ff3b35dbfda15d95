/** Sets aside the inputs that rest on a doubt, until the reviewer accepts our reading. */

import type { Question } from '../../rules/engine/index.ts';
import {
  type Defect,
  editableCopy,
  type Submission,
  sectionsOf,
} from '../../schemas/submission.ts';
import { runsNamed, someOf, unique } from '../../schemas/words.ts';
import { passedOn } from '../check/decisions.ts';
import type { RunProblem } from '../validate/problems.ts';
import { covers, type Place, pathTitle, placesIn, placesNamed } from './paths.ts';

const IN_DOUBT: Defect = { kind: 'doubt', text: 'is in doubt' };

export interface Withheld {
  /** Without the values that are set aside. */
  readonly submission: Submission;
  readonly questions: readonly Question[];
  /** Each stands for all that its doubt withholds. */
  readonly problems: readonly RunProblem[];
  holds(path: string): boolean;
}

/** An input that was not found is marked too, or its absence would pass for "none". */
function setAside({ section, name }: Place): void {
  const { inputs, dictionary } = section;
  const input = inputs[name] ?? { label: dictionary[name]?.label ?? name };
  if (input.origin === 'reviewer') return;
  // The agency's limit stands, but not our word on what the tester stated.
  inputs[name] = input.origin
    ? { ...input, replaces: undefined }
    : { ...input, value: undefined, defect: IN_DOUBT };
}

const runsUnder = ({ paths }: Question, { runs }: Submission): string[] =>
  runs
    .map(({ id }) => id)
    .filter((id) => paths.some((path) => covers(`runs/${id}`, path) || path === 'runs'));

/** Worded afresh, since the doubt's own words are not for the tester. */
function wanted(question: Question, submission: Submission): string {
  const sections = sectionsOf(submission);
  const titles = unique(question.paths.map((path) => pathTitle(path, sections)));
  if (titles.length === 0)
    return 'the submission does not show clearly how its results are reached';
  const runs = question.run === undefined ? runsUnder(question, submission) : [];
  const where = runs.length > 0 ? ` for ${runsNamed(runs)}` : '';
  return `the submission gives no usable ${someOf(titles)}${where}`;
}

function problemsFrom(question: Question, submission: Submission): RunProblem[] {
  const { run, cells, decided } = question;
  const text = wanted(question, submission);
  const problem = { kind: 'schema', subject: `unusable ${question.subject}`, text, cells } as const;
  const parts = unique([run, ...runsUnder(question, submission)]);
  return [
    ...parts.map((part) => ({ ...problem, run: part, inDoubt: true })),
    ...(decided ? [{ ...problem, run, decided: passedOn(decided, text) }] : []),
  ];
}

export function withhold(amended: Submission, questions: readonly Question[]): Withheld {
  const holding = questions.filter(({ decided }) => decided?.as !== 'accepted');
  const tops = holding.flatMap(({ paths }) => paths);
  const holds = (path: string): boolean => tops.some((top) => covers(top, path));
  const problems = holding.flatMap((question) => problemsFrom(question, amended));
  if (tops.length === 0) return { submission: amended, questions, problems, holds };
  const submission = editableCopy(amended);
  const sections = sectionsOf(submission);
  const places = [
    ...placesIn(submission).filter(({ path }) => holds(path)),
    ...tops.flatMap((top) => placesNamed(top, sections)),
  ];
  places.forEach(setAside);
  return { submission, questions, problems, holds };
}
