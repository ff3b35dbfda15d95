/** The mean of the runs against each limit (40 CFR 60.8(f)). */

import { compare, mean, roundHalfToEven } from '../../schemas/numbers.ts';
import {
  adjusted,
  type Expression,
  FORMS,
  includesCpm,
  valueName,
} from '../../schemas/pollutants.ts';
import type { ReviewedLimit, RunStatus, Verdict } from '../../schemas/review.ts';
import type { Printed } from '../../schemas/submission.ts';
import { convert } from '../../schemas/units.ts';
import { counted, runsNamed } from '../../schemas/words.ts';
import type { Calculation } from '../equations/calculation.ts';
import type { Limit } from '../validate/limits.ts';

export interface Standing {
  readonly statuses: ReadonlyMap<string, RunStatus>;
  /** Three, or two where the reviewer has accepted that. */
  readonly runsRequired: number;
  readonly adjustmentApplied: boolean;
  /** Why no verdict can be given, whatever the figures. */
  readonly heldBack?: string;
}

/** The digits that the limit is written with, taken as at least two and at most three. */
export function figuresOf({ value, decimals }: Printed): number {
  const digits = value.toFixed(Math.min(decimals, 20)).replace('.', '').replace(/^0+/, '');
  return Math.min(3, Math.max(2, digits.length));
}

/** Rounding can bring a result down to its limit, but never carry it over. */
export const exceeds = (result: number, limit: Printed): boolean =>
  compare(Math.min(result, roundHalfToEven(result, figuresOf(limit))), limit.value) > 0;

/** An adjusted result meets only a limit that was derived with OTM-59. */
export function judgedExpression(
  { expression, derivedWithOtm59 }: Limit,
  adjustmentApplied: boolean,
): Expression | undefined {
  if (!expression || !derivedWithOtm59 || !adjustmentApplied || !includesCpm(expression.pollutant))
    return expression;
  return { ...expression, pollutant: adjusted(expression.pollutant) };
}

/** A run's result in the limit's unit. */
export function resultFor(
  limit: Limit,
  expression: Expression | undefined,
  calculation: Calculation,
): number | undefined {
  const value = expression && calculation.number(valueName(expression));
  if (value === undefined || !expression || !limit.unit) return undefined;
  return convert(value, FORMS[expression.form], limit.unit);
}

type RunResult = ReviewedLimit['runs'][number];

/** The mean is at its least or greatest with only the lowest or the highest of the open runs. */
function turnsOn(open: readonly RunResult[], valid: readonly RunResult[], limit: Printed): boolean {
  const rising = open.toSorted((a, b) => a.value - b.value);
  const choices = rising.flatMap((_, at) => [rising.slice(0, at), rising.slice(at)]);
  const verdicts = choices.map((some) =>
    exceeds(mean([...valid, ...some].map(({ value }) => value)), limit),
  );
  return new Set(verdicts).size > 1;
}

function whyIndeterminate(
  limit: Limit,
  runs: readonly RunResult[],
  { statuses, runsRequired, heldBack }: Standing,
): string | undefined {
  if (heldBack) return heldBack;
  if (!limit.printed || !limit.expression) return 'The limit could not be read.';
  if (runs.length === 0) return 'No run gives this result.';
  const thatAre = (status: RunStatus): RunResult[] =>
    runs.filter(({ run }) => statuses.get(run) === status);
  const [valid, open] = [thatAre('valid'), thatAre('undetermined')];
  if (valid.length < runsRequired)
    return `It rests on ${counted(valid.length, 'valid run')}, and ${runsRequired} are needed.`;
  const lacking = [...statuses]
    .filter(([id, status]) => status !== 'invalid' && !runs.some(({ run }) => run === id))
    .map(([id]) => id);
  if (lacking.length > 0)
    return `There is no result for ${runsNamed(lacking)}, which the mean must include.`;
  return turnsOn(open, valid, limit.printed)
    ? `It turns on ${runsNamed(open.map(({ run }) => run))}, whose validity is undetermined.`
    : undefined;
}

export function verdictOn(
  limit: Limit,
  calculations: readonly Calculation[],
  standing: Standing,
): ReviewedLimit {
  const { printed, inputs } = limit;
  const expression = judgedExpression(limit, standing.adjustmentApplied);
  const runs = calculations.flatMap((calculation) => {
    const run = calculation.scope.run.id;
    const value = resultFor(limit, expression, calculation);
    return value === undefined
      ? []
      : [{ run, value, counted: standing.statuses.get(run) !== 'invalid' }];
  });
  const values = runs.filter((run) => run.counted).map(({ value }) => value);
  const result = values.length > 0 ? mean(values) : undefined;
  const reason = whyIndeterminate(limit, runs, standing);
  const judged = result !== undefined && printed ? { result, printed } : undefined;
  const decided = judged && exceeds(judged.result, judged.printed) ? 'exceeds' : 'complies';
  return {
    pollutant: limit.pollutant,
    unit: limit.unit ?? String(inputs.unit?.value ?? ''),
    limit: printed?.value,
    printedLimit: printed ? printed.value.toFixed(Math.min(printed.decimals, 20)) : '',
    reference: expression?.reference,
    derivedWithOtm59: limit.derivedWithOtm59,
    citation: inputs.citation?.value?.toString(),
    statedBy: inputs.limit?.origin ?? 'tester',
    valueName: expression && valueName(expression),
    runs,
    result,
    rounded: judged && roundHalfToEven(judged.result, figuresOf(judged.printed)),
    significantFigures: printed && figuresOf(printed),
    verdict: reason ? 'indeterminate' : decided,
    reason,
  };
}

/** The worst of several verdicts; nothing where there is no limit. */
export function overallVerdict(limits: readonly ReviewedLimit[]): Verdict | undefined {
  return (['exceeds', 'indeterminate', 'complies'] as const).find((word) =>
    limits.some(({ verdict }) => verdict === word),
  );
}
