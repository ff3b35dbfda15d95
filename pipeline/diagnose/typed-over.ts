/** Whether constants typed over formulas account for the figures that differ. */

import type { Diagnosis } from '../../rules/engine/index.ts';
import type { Comparison } from '../../schemas/review.ts';
import type { TypedOver } from '../../schemas/submission.ts';
import { groupBy } from '../../schemas/words.ts';
import type { Calculation } from '../equations/calculation.ts';
import { agrees, oursAs, takenAsReported } from './comparison.ts';
import { auditOf, departureText } from './origin.ts';

interface Figure {
  readonly comparison: Comparison;
  /** The constants that it is, or rests on. */
  readonly constants: readonly TypedOver[];
  /** What it should be. */
  readonly expected: number;
}

/** A figure that differs, and is itself the constant. */
interface TypedFigure {
  readonly comparison: Comparison;
  readonly constant: TypedOver;
}

const constantsBehind = (comparison: Comparison, calculation: Calculation): TypedOver[] =>
  auditOf(comparison, calculation)?.departures.filter((one) => one.kind === 'typed-over') ?? [];

export function figuresTypedOver(
  calculation: Calculation,
  comparisons: readonly Comparison[],
): TypedFigure[] {
  return comparisons.flatMap((comparison) => {
    const source = auditOf(comparison, calculation)?.cell;
    const constant = constantsBehind(comparison, calculation).find(({ cell }) => cell === source);
    return constant && comparison.agrees === false ? { comparison, constant } : [];
  });
}

export function typedOverDiagnosis(constants: readonly TypedOver[]): Diagnosis {
  const byCell = groupBy(constants, ({ cell }) => cell);
  const text = [...byCell.values()].flatMap(([one]) => (one ? departureText(one) : [])).join(' ');
  return { causes: ['typed-over'], text, harmless: false, cells: [...byCell.keys()] };
}

/** Each figure takes only the constants that it rests on: one in a summary feeds nothing. */
function figuresGiven(
  typed: readonly TypedFigure[],
  calculation: Calculation,
  comparisons: readonly Comparison[],
): Figure[] {
  return comparisons.flatMap((comparison) => {
    if (comparison.ours === undefined) return [];
    const constants = constantsBehind(comparison, calculation);
    const taken = typed
      .filter(({ constant }) => constants.some(({ cell }) => cell === constant.cell))
      .map((each) => each.comparison);
    const redone = taken.length > 0 ? takenAsReported(calculation, taken) : calculation;
    const expected = oursAs(comparison.name, comparison.reported, redone) ?? Number.NaN;
    return { comparison, constants, expected };
  });
}

const gapOf = ({ comparison, expected }: Figure): number => comparison.reported.value - expected;

/** Whether one error in the constant, as `lead` tells it, leads by the slopes to every figure. */
function accountsFor(
  { cell, value, slope }: TypedOver,
  lead: Figure,
  figures: readonly Figure[],
  tolerance: number,
): boolean {
  if (!slope) return false;
  const error = gapOf(lead) / slope;
  // A slope holds less well the further it is followed.
  const bend = Math.min(0.5, 2 * Math.abs(error / value));
  return figures.every((figure) => {
    const shift = error * (figure.constants.find((one) => one.cell === cell)?.slope ?? 0);
    return (
      agrees(figure.comparison.reported, figure.expected + shift, tolerance) ||
      Math.abs(gapOf(figure) - shift) <= bend * Math.abs(shift)
    );
  });
}

/** With `typed` taken as they stand, and one constant more that need not be a figure at all. */
function constantsAtFault(
  typed: readonly TypedFigure[],
  figures: readonly Figure[],
  tolerance: number,
): TypedOver[] | undefined {
  const known = typed.map(({ constant }) => constant);
  const lead = figures.find(
    ({ comparison, expected }) =>
      Number.isNaN(expected) || !agrees(comparison.reported, expected, tolerance),
  );
  if (!lead) return known;
  const other = lead.constants.find((one) => accountsFor(one, lead, figures, tolerance));
  return other && [other, ...known];
}

export function typedOverAlone(
  calculation: Calculation,
  comparisons: readonly Comparison[],
  tolerance: number,
): Diagnosis | undefined {
  if (!comparisons.some((one) => constantsBehind(one, calculation).length > 0)) return undefined;
  const given = (typed: readonly TypedFigure[]): TypedOver[] | undefined =>
    constantsAtFault(typed, figuresGiven(typed, calculation, comparisons), tolerance);
  // The tester's formulas may take another road than our equations, which their slopes follow.
  const constants = given(figuresTypedOver(calculation, comparisons)) ?? given([]);
  return constants?.length ? typedOverDiagnosis(constants) : undefined;
}
