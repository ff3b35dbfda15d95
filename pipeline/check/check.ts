/** Runs the rules of one phase, and words what they find. */

import { RULES } from '../../rules/catalogue.ts';
import {
  type Bias,
  type FactsOfPhase,
  type Fault,
  flatten,
  isFault,
  isMet,
  type Judgement,
  lacking,
  type Phase,
  type Question,
  type Rule,
} from '../../rules/engine/index.ts';
import { asRanges } from '../../schemas/cells.ts';
import type { Check, Finding, Severity } from '../../schemas/review.ts';
import type { Unsure } from '../../schemas/submission.ts';
import { forTrain, type Train } from '../../schemas/train.ts';
import { capitalised, groupBy, isDefined, someOf, unique } from '../../schemas/words.ts';
import { type Questioned, questionAbsences } from './absences.ts';
import { decisionFrom, findingId, latest, type Rulings } from './decisions.ts';
import type { Policy } from './policy.ts';
import { questionUnsure } from './unsure.ts';

export interface Raised {
  readonly finding: Finding;
  readonly rule: Rule;
  readonly bias?: Bias;
  readonly suspends?: string;
}

export interface Checked {
  readonly raised: readonly Raised[];
  readonly checks: readonly Check[];
  /** What the rules would have blamed on the tester, had we been sure of its absence. */
  readonly questions: readonly Question[];
}

export interface Checker extends Rulings {
  readonly policy: Policy;
}

const citationOf = (rule: Rule, train: Train): string =>
  forTrain(train, rule.citations) ?? rule.citation;

const RANK: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

export const bySeverity = (a: { severity: Severity }, b: { severity: Severity }): number =>
  RANK[a.severity] - RANK[b.severity];

function raise(
  rule: Rule,
  run: string | undefined,
  faults: readonly Fault[],
  train: Train,
  checker: Checker,
): Raised[] {
  const graded = faults.map((one) => ({
    ...one,
    severity: checker.policy.severityOf(rule, one.severity),
  }));
  const [lead] = graded.toSorted(bySeverity);
  if (!lead) return [];
  const { severity, observed, allowed, bias, doubt, suspends, causes = [] } = lead;
  const id = findingId(checker.idPrefix, rule.id, run, lead.subject);
  const statement = unique(faults.map((one) => one.fault)).join('; ');
  const ruling = latest([checker.decisions.get(id), ...faults.map(({ decided }) => decided)]);
  const decision = decisionFrom(ruling, { statement, observed });
  const invalidates = Boolean(rule.invalidates) && severity === 'error';
  const leadIn =
    invalidates && decision?.as !== 'accepted' ? `Run ${run} is invalid` : `Run ${run}`;
  const headline = run === undefined ? capitalised(statement) : `${leadIn}: ${statement}`;
  const { citation = citationOf(rule, train), effect = rule.effect, action = rule.action } = lead;
  const cells = unique(faults.flatMap((one) => one.cells));
  const source = [citation, someOf(asRanges(cells))].filter(Boolean).join('; ');
  const answers = doubt?.answers.length ? `Likeliest: ${doubt.answers.join('; ')}.` : '';
  const message = [`${headline} (${source}).`, answers, effect, action].filter(Boolean).join(' ');
  const finding = {
    id,
    rule: rule.id,
    severity,
    run,
    message,
    headline,
    statement,
    citation,
    effect,
    action,
    ...(doubt && { doubt }),
  };
  return [
    {
      rule,
      bias,
      suspends,
      finding: { ...finding, cells, causes: [...causes], invalidates, observed, allowed, decision },
    },
  ];
}

function outcomeOf(judgements: readonly Judgement[]): Omit<Check, 'rule' | 'run'> {
  if (judgements.some(isFault)) return { outcome: 'finding' };
  const gap = lacking(judgements);
  if (gap) return { outcome: 'not-evaluated', missing: [...gap.missing] };
  if (judgements.length === 0) return { outcome: 'not-applicable' };
  const seen = unique(
    judgements
      .filter(isMet)
      .map(({ observed }) => observed)
      .filter(isDefined),
  );
  return {
    outcome: 'passed',
    ...(seen.length > 0 && seen.length <= 3 && { observed: seen.join(', ') }),
  };
}

const questioned = (
  rule: Rule,
  run: string | undefined,
  found: readonly Judgement[],
  unsure: readonly Unsure[],
  rulings: Rulings,
): Questioned =>
  questionUnsure(rule, run, questionAbsences(rule, run, found, rulings), unsure, rulings);

export function check<P extends Phase>(
  phase: P,
  test: FactsOfPhase[P],
  checker: Checker,
  rules: readonly Rule[] = RULES,
): Checked {
  const raised: Raised[] = [];
  const checks: Check[] = [];
  const questions: Question[] = [];
  // Once the verdicts are given, a question would come too late to hold anything back.
  const mayAsk = test.searched && phase !== 'verdict';
  for (const rule of rules.filter((candidate) => candidate.phase === phase)) {
    for (const { run, judgements } of rule.judge(test, checker.policy.thresholdsOf(rule))) {
      const found = flatten(judgements);
      const asked = mayAsk ? questioned(rule, run, found, test.unsure, checker) : undefined;
      const all = asked?.judgements ?? found;
      questions.push(...(asked?.questions ?? []));
      checks.push({ rule: rule.id, run, ...outcomeOf(all) });
      for (const faults of groupBy(all.filter(isFault), ({ subject }) => subject).values()) {
        raised.push(...raise(rule, run, faults, test.train, checker));
      }
    }
  }
  return { raised, checks, questions };
}
