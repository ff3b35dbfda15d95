/** Every check with its outcome. */

import { ruleById } from '../../../rules/catalogue.ts';
import { OURS } from '../../../rules/engine/index.ts';
import { DOUBT_RULE } from '../../../schemas/doubt.ts';
import type { Check, ReviewedTest } from '../../../schemas/review.ts';
import { groupBy, isDefined, someOf, unique } from '../../../schemas/words.ts';

export const OUTCOME_WORDS: Record<Check['outcome'], string> = {
  finding: 'Finding',
  'not-evaluated': 'Not evaluated',
  passed: 'Passed',
  'not-applicable': 'Not applicable',
};

export interface CheckRow {
  readonly id: string;
  readonly title: string;
  readonly ours: boolean;
  readonly outcomes: readonly { outcome: string; word: string; detail: string }[];
}

function whereText(checks: readonly Check[]): string {
  const runs = checks.map(({ run }) => run).filter(isDefined);
  const named = runs.length > 0 ? [`run${runs.length > 1 ? 's' : ''} ${someOf(runs)}`] : [];
  return [...named, ...(runs.length < checks.length ? ['the test as a whole'] : [])].join('; ');
}

function outcomesOf(checks: readonly Check[]): CheckRow['outcomes'] {
  const applying = checks.filter(({ outcome }) => outcome !== 'not-applicable');
  const groups = groupBy(checks, ({ outcome }) => outcome);
  return Object.entries(OUTCOME_WORDS).flatMap(([outcome, word]) => {
    const group = groups.get(outcome as Check['outcome']) ?? [];
    const isSaid =
      outcome !== 'not-applicable' || applying.length === 0 || group.some(({ run }) => run);
    if (group.length === 0 || !isSaid) return [];
    const observed = unique(group.map((check) => check.observed).filter(isDefined)).slice(0, 4);
    const where =
      groups.size > 1 && group.length < Math.max(applying.length, 2) ? whereText(group) : '';
    return [{ outcome, word, detail: [where, observed.join('; ')].filter(Boolean).join(': ') }];
  });
}

const SETTLED = [{ outcome: 'passed', word: 'Settled by the reviewer', detail: '' }];

export function checkRows({ checks, proof }: ReviewedTest): {
  applying: CheckRow[];
  others: CheckRow[];
} {
  const rows = [...groupBy(checks, ({ rule }) => rule)].map(([id, own]) => ({
    id,
    title: ruleById(id)?.title ?? id,
    ours: ruleById(id)?.citation === OURS,
    outcomes: id === DOUBT_RULE && proof?.status === 'confirmed' ? SETTLED : outcomesOf(own),
  }));
  const applies = (row: CheckRow): boolean =>
    row.outcomes.some(({ outcome }) => outcome !== 'not-applicable');
  return { applying: rows.filter(applies), others: rows.filter((row) => !applies(row)) };
}

/** A rule counts once, by its worst outcome. */
export function tallyOf({ checks }: ReviewedTest): Record<Check['outcome'], number> {
  const tally = { finding: 0, 'not-evaluated': 0, passed: 0, 'not-applicable': 0 };
  const worstFirst = Object.keys(tally) as Check['outcome'][];
  for (const own of groupBy(checks, ({ rule }) => rule).values()) {
    const worst = worstFirst.find((word) => own.some(({ outcome }) => outcome === word));
    if (worst) tally[worst] += 1;
  }
  return tally;
}
