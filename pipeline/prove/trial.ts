/** The one way in which proof asks the later stages: recompute, and compare with the tester. */

import mismatch from '../../rules/reported/mismatch.ts';
import type { Comparison } from '../../schemas/review.ts';
import type { Submission } from '../../schemas/submission.ts';
import { unique } from '../../schemas/words.ts';
import { compute, expressionsAsked } from '../compute/compute.ts';
import { trainOf } from '../compute/methods.ts';
import { diagnose } from '../diagnose/causes.ts';
import { compareReported } from '../diagnose/comparison.ts';
import { ARITHMETIC, type Numeric } from '../equations/arithmetic.ts';
import { cellsOfGiven, isWorked, type Worked } from '../equations/calculation.ts';
import type { Given, Scope } from '../equations/equation.ts';
import { evaluate } from '../equations/formula.ts';

/** An input, or a column of them, that moves a value. */
export interface Basis {
  readonly path: string;
  readonly cells: readonly string[];
}

export interface RunTrial {
  readonly run: string;
  /** In the order of the calculation. */
  readonly comparisons: readonly Comparison[];
  /** Whether this test has such a value, be its inputs all there or not. */
  has(name: string): boolean;
  valueOf(name: string): number | undefined;
  basisOf(name: string): Basis[];
  /** The inputs and samples that the run's results lack. */
  lacks(): string[];
  /** The names of the values that it is worked from, however remotely. */
  stepsTo(name: string): Set<string>;
  /** Whether a typed-over formula or a known slip gives the tester's figures. */
  isExplained(): boolean;
}

/** A reading does not depend on the agency, so it is tried by the federal thresholds. */
const thresholdsOf: Scope['thresholdsOf'] = (rule) => rule.thresholds;
const TOLERANCE_PERCENT = mismatch.thresholds.tolerance.value;

/** Keeps an answer for as long as what it is about lasts. */
function remembered<Key extends object, Answer>(work: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, work(key));
    return answers.get(key) as Answer;
  };
}

/** The operands that move a value. A cap that is not reached, or a branch not taken, does not. */
const moversOf = remembered((worked: Worked): (Worked | Given)[] =>
  [...worked.operands].flatMap(([symbol, operand]) => {
    const nudged =
      typeof operand.value === 'number'
        ? operand.value * 1.01 + 1e-6
        : operand.value.map((one) => one * 1.01 + 1e-6);
    const lookUp = (one: string): Numeric | undefined =>
      one === symbol ? nudged : worked.operands.get(one)?.value;
    return String(evaluate(worked.equation.formula, ARITHMETIC, lookUp)) === String(worked.value)
      ? []
      : [operand];
  }),
);

const stepsOf: (worked: Worked) => string[] = remembered((worked: Worked): string[] =>
  unique(
    moversOf(worked)
      .filter(isWorked)
      .flatMap((step) => [step.name, ...stepsOf(step)]),
  ),
);

const basisIn: (worked: Worked) => Basis[] = remembered((worked: Worked): Basis[] =>
  unique(
    moversOf(worked).flatMap((operand) =>
      isWorked(operand) ? basisIn(operand) : basisFor(operand),
    ),
  ),
);

const basisFor = remembered((given: Given): Basis[] =>
  given.path ? [{ path: given.path, cells: cellsOfGiven(given) }] : [],
);

export function tryOut(submission: Submission): RunTrial[] {
  const train = trainOf(String(submission.fields.methods?.value ?? ''));
  const asked = expressionsAsked(submission, []);
  return submission.runs.map((run) => {
    const calculation = compute({ submission, run, train, thresholdsOf }, train, asked);
    const comparisons = compareReported(calculation, TOLERANCE_PERCENT);
    const worked = (name: string): Worked[] => [calculation.result(name)].filter(isWorked);
    return {
      run: run.id,
      comparisons,
      has: (name) => calculation.equations.has(name),
      valueOf: (name) => calculation.number(name),
      basisOf: (name) => worked(name).flatMap(basisIn),
      lacks: () => {
        const results = ['isokinetic', 'filterablePM.rate', 'cpm.rate'].map((name) =>
          calculation.result(name),
        );
        return unique(
          results.flatMap((result) =>
            isWorked(result) ? [] : result.needs.map(({ label }) => label),
          ),
        );
      },
      stepsTo: (name) => new Set(worked(name).flatMap(stepsOf)),
      isExplained: () => diagnose(calculation, comparisons, TOLERANCE_PERCENT) !== undefined,
    };
  });
}
