/** A correction that nothing uses is left out of the review, which then says so, and why. */

import { isDeepStrictEqual } from 'node:util';
import type { Entry, EntryOf } from '../../schemas/log.ts';
import type { Review, ReviewedTest, UnusedCorrection } from '../../schemas/review.ts';
import { otherWayFor } from './ways.ts';

type Correction = EntryOf<'correct'>;

export interface Attempt {
  readonly test: ReviewedTest;
  /** The corrections that no equation or rule took up. */
  readonly passedOver: readonly Correction[];
}

export const unusedCorrectionsIn = ({ tests }: Review): UnusedCorrection[] =>
  tests.flatMap(({ unusedCorrections = [] }) => unusedCorrections);

function outcomeOf({ runs, checks }: ReviewedTest): unknown {
  return [
    runs.map(({ values }) => Object.entries(values).map(([name, { value }]) => [name, value])),
    checks.filter(({ rule }) => !rule.startsWith('input/')),
  ];
}

/** A figure can act without being an operand, as a zero does that switches a correction off. */
function makesADifference(test: ReviewedTest, without: ReviewedTest): boolean {
  const raised = new Set(test.findings.map(({ id }) => id));
  const mendsAFinding = without.findings.some(({ id }) => !raised.has(id));
  return mendsAFinding || !isDeepStrictEqual(outcomeOf(test), outcomeOf(without));
}

function reasonFor(test: ReviewedTest, path: string): string {
  const isOfRun = test.runs.some(({ id }) => path.startsWith(`runs/${id}/`));
  if (path.startsWith('runs/') && !isOfRun) return 'the file, as it is now read, has no such run';
  return otherWayFor(test, path) ?? 'no result or check of this test depends on it';
}

export function withoutUnused(
  log: readonly Entry[],
  attempt: (log: readonly Entry[]) => Attempt,
): ReviewedTest {
  const { test, passedOver } = attempt(log);
  const without = (some: readonly Correction[]): ReviewedTest =>
    attempt(log.filter((entry) => !some.some((one) => one === entry))).test;
  const unused = passedOver.filter(
    ({ path }) => !makesADifference(test, without(passedOver.filter((one) => one.path === path))),
  );
  if (unused.length === 0) return test;
  const final = without(unused);
  const unusedCorrections = unused.map(
    ({ number, path, title, shown }): UnusedCorrection => ({
      entry: number,
      path,
      title,
      shown,
      reason: reasonFor(final, path),
    }),
  );
  return { ...final, unusedCorrections };
}
