/** Finds the reviewer's decision on a finding. */

import type { EntryOf } from '../../schemas/log.ts';
import { compare } from '../../schemas/numbers.ts';
import type { Decision, Finding } from '../../schemas/review.ts';
import type { Measure } from '../../schemas/units.ts';
import { isDefined, slug } from '../../schemas/words.ts';

export type Ruling = EntryOf<'decide'>;

export interface Rulings {
  /** Tells the findings of a file's later tests from those of its first. */
  readonly idPrefix: string;
  readonly decisions: ReadonlyMap<string, Ruling>;
}

export function findingId(
  prefix: string,
  rule: string,
  run: string | undefined,
  subject = '',
): string {
  const parts = [prefix, rule, run === undefined ? '' : `run ${run}`, subject];
  return parts.map(slug).filter(Boolean).join('.');
}

export function rulingOn(
  { idPrefix, decisions }: Rulings,
  rule: string,
  run: string | undefined,
  subject?: string,
): Ruling | undefined {
  return decisions.get(findingId(idPrefix, rule, run, subject));
}

export const latest = (rulings: readonly (Ruling | undefined)[]): Ruling | undefined =>
  rulings
    .filter(isDefined)
    .sort((a, b) => a.number - b.number)
    .at(-1);

/** A confirmed doubt, as the decision on the finding that follows from it. */
export const passedOn = (ruling: Ruling, statement: string): Ruling => ({ ...ruling, statement });

/** To accept a leak of 0.035 cfm is not to accept one of 0.35. */
function hasLapsed({ as, observed: then }: Ruling, now?: Measure): boolean {
  if (as !== 'accepted' || !then || !now) return false;
  return then.unit !== now.unit || compare(then.value, now.value) !== 0;
}

export function decisionFrom(
  ruling: Ruling | undefined,
  { statement, observed }: Pick<Finding, 'statement' | 'observed'>,
): Decision | undefined {
  if (!ruling || hasLapsed(ruling, observed)) return undefined;
  const { as, reason, reviewer, at } = ruling;
  return {
    as,
    reason,
    reviewer,
    at,
    ...(ruling.statement !== statement && { decidedOn: ruling.statement }),
  };
}
