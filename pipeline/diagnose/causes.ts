/** Finds the fewest slips that reproduce the tester's figures. */

import type { Diagnosis } from '../../rules/engine/index.ts';
import { brief, compare } from '../../schemas/numbers.ts';
import { adjusted, pollutantLabel } from '../../schemas/pollutants.ts';
import type { Comparison } from '../../schemas/review.ts';
import { convert } from '../../schemas/units.ts';
import { inSentence, unique } from '../../schemas/words.ts';
import { pollutantsIn } from '../compute/compute.ts';
import { type Calculation, isWorked } from '../equations/calculation.ts';
import type { Equation, Equations } from '../equations/equation.ts';
import { agrees, oursAs, takenAsReported } from './comparison.ts';
import { intervalOf, restsOnAverages } from './rounding.ts';
import { type Slip, slipsFor } from './slips.ts';
import { figuresTypedOver, typedOverAlone, typedOverDiagnosis } from './typed-over.ts';

const MOST_SLIPS = 3;

const ROUNDING: Slip = {
  cause: 'input-rounding',
  text: "printed the run's averages so coarsely that the difference lies within their rounding",
  changes: {},
  harmless: true,
};

function combinations(slips: readonly Slip[], size: number): Slip[][] {
  if (size === 0) return [[]];
  return slips.flatMap((slip, at) => {
    const compatible = slips
      .slice(at + 1)
      .filter(({ cause, changes }) => cause !== slip.cause && !clash(changes, slip.changes));
    return combinations(compatible, size - 1).map((rest) => [slip, ...rest]);
  });
}

/** Two slips that rewrite one formula cannot both have been made. */
function clash(a: Equations, b: Equations): boolean {
  return Object.keys(a).some((name) => b[name] && a[name]?.formula !== b[name].formula);
}

function applied(calculation: Calculation, slips: readonly Slip[]): Calculation {
  const merged = new Map<string, Equation>();
  for (const [name, equation] of slips.flatMap(({ changes }) => Object.entries(changes))) {
    const right = calculation.equations.get(name)?.where ?? {};
    const rebound = Object.entries(equation.where).filter(
      ([symbol, source]) => source !== right[symbol],
    );
    merged.set(name, {
      ...equation,
      where: { ...(merged.get(name)?.where ?? right), ...Object.fromEntries(rebound) },
    });
  }
  return calculation.with(Object.fromEntries(merged));
}

/** The value nearest to the tester's that the rounding of the averages allows. */
function nearestAllowed(
  { name, reported }: Comparison,
  calculation: Calculation,
): number | undefined {
  const result = calculation.result(name);
  if (!isWorked(result)) return undefined;
  const [low = 0, high = 0] = intervalOf(result).map((end) =>
    convert(end, result.equation.unit, reported.unit),
  );
  return Math.min(Math.max(reported.value, low), high);
}

/** How far the tester's figures lie from the recomputed ones; nothing if any disagrees. */
function misfit(
  slips: readonly Slip[],
  calculation: Calculation,
  comparisons: readonly Comparison[],
  tolerance: number,
): number | undefined {
  const redone = applied(calculation, slips);
  let total = 0;
  for (const comparison of comparisons) {
    const { name, reported } = comparison;
    const ours = slips.includes(ROUNDING)
      ? nearestAllowed(comparison, redone)
      : oursAs(name, reported, redone);
    if (ours === undefined || !agrees(reported, ours, tolerance)) return undefined;
    total += ours === 0 ? 0 : Math.abs(reported.value / ours - 1);
  }
  return total;
}

/** The result by which a slip's size is told: the most inclusive that it moves. */
function sizeOf(calculation: Calculation, slips: readonly Slip[]): string {
  const redone = applied(calculation, slips);
  const present = pollutantsIn(calculation.equations.keys());
  for (const pollutant of unique(['totalPM', 'filterablePM', adjusted('totalPM'), ...present])) {
    const name = [`${pollutant}.rate`, `${pollutant}.concentration`].find((one) =>
      calculation.number(one),
    );
    const [ours, theirs] = [calculation, redone].map((one) =>
      name ? one.number(name) : undefined,
    );
    if (!ours || theirs === undefined || compare(ours, theirs) === 0) continue;
    const percent = brief(100 * Math.abs(theirs / ours - 1), 2);
    return ` That ${theirs > ours ? 'raises' : 'lowers'} ${inSentence(pollutantLabel(pollutant))} by ${percent} %.`;
  }
  return '';
}

function knownSlips(
  calculation: Calculation,
  all: readonly Comparison[],
  tolerancePercent: number,
): Diagnosis | undefined {
  // Those that depart come first, so that a wrong guess is dropped early.
  const comparisons = all
    .filter(({ ours }) => ours !== undefined)
    .sort((a, b) => Number(a.agrees) - Number(b.agrees));
  const moves = (slip: Slip): boolean => {
    const redone = applied(calculation, [slip]);
    return comparisons.some(({ name }) => redone.number(name) !== calculation.number(name));
  };
  const rounded = comparisons
    .map(({ name }) => calculation.result(name))
    .filter(isWorked)
    .some(restsOnAverages);
  const candidates = [...(rounded ? [ROUNDING] : []), ...slipsFor(calculation).filter(moves)];
  for (let size = 1; size <= MOST_SLIPS; size += 1) {
    const fits = combinations(candidates, size).flatMap((slips) => {
      const distance = misfit(slips, calculation, comparisons, tolerancePercent);
      return distance === undefined ? [] : [{ slips, distance }];
    });
    const slips = fits.sort((a, b) => a.distance - b.distance)[0]?.slips;
    if (!slips) continue;
    const sentences = slips.map(({ text }, at) => `The tester ${at > 0 ? 'also ' : ''}${text}.`);
    return {
      causes: slips.map(({ cause }) => cause),
      text: `${sentences.join(' ')}${sizeOf(calculation, slips)}`,
      harmless: slips.every(({ harmless }) => harmless),
    };
  }
  return undefined;
}

/** Slips that account for what the figures that were typed over leave unexplained. */
function typedOverAndSlips(
  calculation: Calculation,
  comparisons: readonly Comparison[],
  tolerancePercent: number,
): Diagnosis | undefined {
  const typed = figuresTypedOver(calculation, comparisons);
  if (typed.length === 0) return undefined;
  const asTyped = takenAsReported(
    calculation,
    typed.map(({ comparison }) => comparison),
  );
  const slips = knownSlips(asTyped, comparisons, tolerancePercent);
  if (!slips) return undefined;
  const { causes, text, cells } = typedOverDiagnosis(typed.map(({ constant }) => constant));
  return {
    causes: [...causes, ...slips.causes],
    text: `${text} ${slips.text}`,
    harmless: false,
    cells,
  };
}

/** A constant that is seen in the workbook outranks any slip, which is only inferred. */
export function diagnose(
  calculation: Calculation,
  all: readonly Comparison[],
  tolerancePercent: number,
): Diagnosis | undefined {
  return (
    typedOverAlone(calculation, all, tolerancePercent) ??
    knownSlips(calculation, all, tolerancePercent) ??
    typedOverAndSlips(calculation, all, tolerancePercent)
  );
}
