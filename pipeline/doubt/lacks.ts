/** A value that a doubt already asks about is not listed again among the records not found. */

import type { PartFacts, TestFacts } from '../../rules/engine/index.ts';
import { setAside } from '../../schemas/doubt.ts';
import type { Check } from '../../schemas/review.ts';

const doubtedIn = ({ problems }: PartFacts): string[] =>
  problems.flatMap(({ inDoubt, decided, records = [] }) => (inDoubt || decided ? records : []));

export function withoutDoubted(check: Check, test: TestFacts): Check {
  if (!check.missing || !test.searched) return check;
  const runs = test.runs.filter(({ id }) => check.run === undefined || id === check.run);
  const doubted = [test, ...runs].flatMap(doubtedIn);
  const isDoubted = (lack: string): boolean =>
    doubted.some((record) => lack === record || lack === `${record} at each point`);
  const missing = check.missing.map((lack) => (isDoubted(lack) ? setAside(lack) : lack));
  return { ...check, missing };
}
