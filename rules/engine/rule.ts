/** How a rule is declared. */
import type { PointField } from '../../schemas/fields/point.ts';
import type { Severity } from '../../schemas/review.ts';
import type { Feature } from '../../schemas/train.ts';
import type { FactsOfPhase, PartFacts, Phase, RunFacts, TestFacts } from './facts.ts';
import type { Judgements } from './judgement.ts';
import type { Thresholds } from './threshold.ts';

/** The citation of a check that is ours and not a requirement. */
export const OURS = 'Plausibility check by stackreview, not a regulation';

export interface RuleHeader<T extends Thresholds = Thresholds> {
  readonly id: string;
  /** What holds when the rule passes. */
  readonly title: string;
  readonly severity: Severity;
  readonly citation: string;
  /** The citation for trains with a feature; the first that fits is used. */
  readonly citations?: Partial<Record<Feature, string>>;
  readonly thresholds?: T;
  readonly appliesTo?: (test: TestFacts) => boolean;
  /** As an error, it voids the run. */
  readonly invalidates?: boolean;
  /** A run is undetermined until this rule can be evaluated. */
  readonly essential?: boolean;
  /** A finding withholds the OTM-59 adjustment. */
  readonly prerequisite?: boolean;
  /** The column whose chart shows the thresholds `least` and `most` as a band. */
  readonly band?: PointField;
  /** The threshold that takes the place of `least` in the band of a train with a feature. */
  readonly bandFloors?: Partial<Record<Feature, string>>;
  /** What a breach does to the result, and what to do about it. */
  readonly effect: string;
  readonly action: string;
}

export interface Judged {
  readonly run?: string;
  readonly judgements: Judgements;
}

export interface Rule<T extends Thresholds = Thresholds> extends RuleHeader<T> {
  readonly phase: Phase;
  readonly thresholds: T;
  /** What it gives a row to in the list of checks. */
  readonly scope: 'run' | 'test' | 'part';
  /** The engine passes the facts of the rule's own phase. */
  judge(test: TestFacts, thresholds: T): Judged[];
}

interface Definition<T extends Thresholds, P extends Phase, Subject> extends RuleHeader<T> {
  readonly phase?: P;
  readonly check: (subject: Subject, thresholds: T, test: FactsOfPhase[P]) => Judgements;
}

function define<T extends Thresholds, P extends Phase, Subject>(
  { check, phase, thresholds, ...header }: Definition<T, P, Subject>,
  scope: Rule['scope'],
  subjects: (test: FactsOfPhase[P]) => { run?: string; subject: Subject }[],
): Rule<T> {
  const judge = (facts: TestFacts, inForce: T): Judged[] => {
    const test = facts as FactsOfPhase[P];
    const applies = header.appliesTo?.(test) ?? true;
    return subjects(test).map(({ run, subject }) => ({
      run,
      judgements: applies ? check(subject, inForce, test) : [],
    }));
  };
  return { ...header, phase: phase ?? 'data', thresholds: thresholds ?? ({} as T), scope, judge };
}

const eachRun = ({ runs }: TestFacts): { run: string; subject: RunFacts }[] =>
  runs.map((run) => ({ run: run.id, subject: run }));

/** A rule that judges each run. */
export function runRule<T extends Thresholds, P extends Phase = 'data'>(
  definition: Definition<T, P, RunFacts>,
): Rule<T> {
  return define(definition, 'run', eachRun);
}

/** A rule that judges the test as a whole. */
export function testRule<T extends Thresholds, P extends Phase = 'data'>(
  definition: Definition<T, P, FactsOfPhase[P]>,
): Rule<T> {
  return define(definition, 'test', (test) => [{ subject: test }]);
}

/** A rule that judges each run, and then what belongs to none: the blanks, the test's fields. */
export function partRule<T extends Thresholds, P extends Phase = 'data'>(
  definition: Definition<T, P, PartFacts>,
): Rule<T> {
  return define(definition, 'part', (test) => [...eachRun(test), { subject: test }]);
}

export const trainWith =
  (feature: Feature) =>
  ({ train }: TestFacts): boolean =>
    train.has(feature);
