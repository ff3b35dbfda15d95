/** The records that checks lacked: those to ask for, and those that we may only have missed. */

import { isSetAside, wasSearched } from '../../../schemas/doubt.ts';
import type { ReviewedTest } from '../../../schemas/review.ts';
import { groupBy, isDefined, listed, someOf, unique } from '../../../schemas/words.ts';

export interface Request {
  readonly what: string;
  readonly runs: string;
  readonly rules: string;
}

/** One line for each missing record, however many checks and runs lack it. */
function recordsLacked({ checks }: ReviewedTest): Request[] {
  // A limit's rules lack only a verdict, which is no record.
  const gaps = checks
    .filter(({ rule }) => !rule.startsWith('limit/'))
    .flatMap((check) => (check.missing ?? []).map((what) => ({ what, ...check })))
    .filter(({ what }) => !isSetAside(what));
  return [...groupBy(gaps, ({ what }) => what)].map(([what, group]) => ({
    what,
    runs: listed(unique(group.map(({ run }) => run).filter(isDefined))),
    rules: someOf(unique(group.map(({ rule }) => rule)), 2),
  }));
}

const isKnownAbsent = (test: ReviewedTest, { what }: Request): boolean =>
  !wasSearched(test) || (test.notInFile ?? []).includes(what);

/** What the tester is asked for. */
export const requestsOf = (test: ReviewedTest): Request[] =>
  recordsLacked(test).filter((record) => isKnownAbsent(test, record));

/** "The inputs behind …" and the like name nothing that a reviewer could look for. */
const NO_RECORD = /^(the )?(inputs|values) /i;

/** What the reviewer must look for before the tester is asked. */
export const unfoundIn = (test: ReviewedTest): Request[] =>
  recordsLacked(test).filter(
    (record) => !isKnownAbsent(test, record) && !NO_RECORD.test(record.what),
  );
