/** The standard workbook, taken for a tester's own layout that had to be searched. */

import { gridOf } from '../../pipeline/open/grid.ts';
import { readOpened } from '../../pipeline/prove/prove.ts';
import { reviewReading } from '../../pipeline/review.ts';
import { isDoubt } from '../../schemas/doubt.ts';
import type { Action } from '../../schemas/log.ts';
import type { Decision, Finding, Review, ReviewedTest } from '../../schemas/review.ts';
import type { Doubt, Search, Submission } from '../../schemas/submission.ts';
import { type Changes, changed } from './changes.ts';
import { logOf } from './log.ts';
import { cellsOfTest, clean } from './review.ts';

export const searched = (submission: Submission, search: Partial<Search> = {}): Submission => ({
  ...submission,
  search: { doubts: [], unread: [], ...search },
});

export const TWO_FACTORS: Doubt = {
  subject: 'meter factor',
  run: '1',
  text: 'two cells could be the meter factor',
  cells: ['Run 1!B9', 'Run 1!F9'],
  answers: ['0.987 in Run 1!B9', '1.004 in Run 1!F9'],
  withholds: ['runs/1/meterFactor'],
};

export function standardSubmission(changes: Changes = {}): Submission {
  const cells = cellsOfTest(changed(clean(), changes));
  return readOpened({ format: 'cells', ...gridOf(cells) }).submissions[0];
}

export const ownLayout = (changes: Changes = {}, search: Partial<Search> = {}): Submission =>
  searched(standardSubmission(changes), search);

export function wholeReviewAfter(submission: Submission, ...actions: Action[]): Review {
  const file = { name: 'test.xlsx', sha256: '0'.repeat(64) };
  const reading = { file, format: 'cells', understood: true, submissions: [submission] };
  return reviewReading(reading, { log: logOf(...actions) });
}

export const reviewAfter = (submission: Submission, ...actions: Action[]): ReviewedTest =>
  wholeReviewAfter(submission, ...actions).tests[0];

export const decide = (finding: string, as: Decision['as'], statement = ''): Action => ({
  kind: 'decide',
  finding,
  as,
  statement,
});

export const correct = (path: string, value: string): Action => ({
  kind: 'correct',
  test: 0,
  path,
  title: path,
  value,
  shown: value,
});

export const doubtsIn = ({ findings }: ReviewedTest): Finding[] => findings.filter(isDoubt);

/** Each error and warning, as its id and its decision. */
export const seriousIn = ({ findings }: ReviewedTest): string[] =>
  findings
    .filter(({ severity }) => severity !== 'note')
    .map(({ id, decision }) => (decision ? `${id} ${decision.as}` : id));
