/** What the rules of the last phase see: verdicts, and the tester's figures beside ours. */

import { RULES } from '../../rules/catalogue.ts';
import type { DecidedTest, JudgedTest, TestFacts } from '../../rules/engine/index.ts';
import mismatch from '../../rules/reported/mismatch.ts';
import type { Verdict } from '../../schemas/review.ts';
import { type Checker, check } from '../check/check.ts';
import { runFacts } from '../check/run-facts.ts';
import { limitFacts } from '../check/test-facts.ts';
import { judgedExpression, type Standing, verdictOn } from '../determine/verdicts.ts';
import type { Calculation } from '../equations/calculation.ts';
import type { Limit } from '../validate/limits.ts';
import { diagnose } from './causes.ts';
import { compareReported, takenAsReported } from './comparison.ts';
import { type Judging, turnsVerdict } from './impact.ts';
import { originOf } from './origin.ts';

export interface Decided {
  readonly facts: DecidedTest;
  readonly judgings: readonly Judging[];
}

const VOIDING_RULES = RULES.filter(({ invalidates }) => invalidates);

export function decide(
  test: JudgedTest,
  limits: readonly Limit[],
  calculations: readonly Calculation[],
  standing: Standing,
  checker: Checker,
): Decided {
  const tolerance = checker.policy.thresholdsOf(mismatch).tolerance.value;
  const judgings = limits.map((limit) => ({
    limit,
    calculations,
    outcome: verdictOn(limit, calculations, standing),
    expression: judgedExpression(limit, standing.adjustmentApplied),
  }));
  const runs = new Map(
    calculations.map((ours) => [
      ours.scope.run.id,
      { ours, comparisons: compareReported(ours, tolerance) },
    ]),
  );

  const isVoid = (calculation: Calculation): boolean => {
    const alone: TestFacts = { ...test, runs: [runFacts(calculation, [])] };
    return check('data', alone, checker, VOIDING_RULES).raised.some(
      ({ finding }) => finding.invalidates,
    );
  };
  let changesVerdict: boolean | undefined;
  const verdictsDiffer = (): boolean => {
    const theirs = [...runs.values()].map(({ ours, comparisons }) =>
      takenAsReported(ours, comparisons),
    );
    const isDecided = (verdict: Verdict): boolean => verdict !== 'indeterminate';
    return judgings.some(
      ({ limit, outcome }) =>
        isDecided(outcome.verdict) &&
        verdictOn(limit, theirs, standing).verdict !== outcome.verdict,
    );
  };

  const facts: DecidedTest = {
    ...test,
    verdicts: judgings.map((judging) => ({
      ...limitFacts(judging.limit),
      outcome: judging.outcome,
      turnsWith: (massMg) => turnsVerdict(judging, { amount: -massMg, of: 'cpmMg' }),
    })),
    comparisons: (id) => runs.get(id)?.comparisons ?? [],
    diagnose: (id) => {
      const run = runs.get(id);
      return run && diagnose(run.ours, run.comparisons, tolerance);
    },
    originOfMismatch: (id) => {
      const run = runs.get(id);
      return run && originOf(run.ours, run.comparisons);
    },
    asReported: (id) => {
      const run = runs.get(id);
      changesVerdict ??= verdictsDiffer();
      const changesValidity =
        run !== undefined &&
        isVoid(run.ours) !== isVoid(takenAsReported(run.ours, run.comparisons));
      return { changesValidity, changesVerdict };
    },
  };
  return { facts, judgings };
}
