/** Tells where a figure first goes wrong: the tester's formula beside the method's equation. */

import type { Origin } from '../../rules/engine/index.ts';
import { brief } from '../../schemas/numbers.ts';
import type { Comparison } from '../../schemas/review.ts';
import {
  type Audit,
  type Counterpart,
  type Departure,
  isCorrected,
} from '../../schemas/submission.ts';
import { isDefined, listed, unique } from '../../schemas/words.ts';
import { type Calculation, givensOf, isWorked } from '../equations/calculation.ts';
import type { Equation } from '../equations/equation.ts';
import { printedFormula } from '../equations/notation.ts';

const LONGEST_SHOWN = 400;
const MOST_TOLD = 3;

export const auditOf = ({ name, cell }: Comparison, { scope }: Calculation): Audit | undefined =>
  scope.run.reported.find((one) => one.name === name && one.cell === cell)?.audit;

const shown = (formula: string): string =>
  `“=${formula.slice(0, LONGEST_SHOWN)}${formula.length > LONGEST_SHOWN ? '…' : ''}”`;

const siblingText = ({ run, cell, formula }: Counterpart): string =>
  `run ${run} has ${shown(formula)} (${cell})`;

export function departureText(departure: Departure): string {
  const { cell } = departure;
  if (departure.kind === 'typed-over')
    return `The constant ${departure.text} is typed in ${cell}, where ${siblingText(departure.sibling)}.`;
  const has = `${cell} has ${shown(departure.formula)}`;
  return departure.kind === 'stale'
    ? `${has}, which gives ${brief(departure.gives, 5)}, but holds ${brief(departure.stored, 5)} from an earlier calculation.`
    : `${has}, where ${siblingText(departure.sibling)}.`;
}

/** Nothing for a value that is taken as it stands. */
function equationText({ citation, symbol, formula }: Equation): string | undefined {
  if (formula === 'stated') return undefined;
  return `By ${citation}, ${symbol} = ${printedFormula(formula, (each) => each)}.`;
}

/** A figure that the reviewer has moved says nothing against the tester's formula. */
function correctionsBehind({ name }: Comparison, calculation: Calculation): string {
  const result = calculation.result(name);
  const givens = isWorked(result) ? givensOf(result) : [];
  const corrected = givens.filter(({ inputs }) => inputs.some(isCorrected));
  return listed(unique(corrected.map(({ label }) => `correction of “${label}”`)));
}

/** `comparisons` are in the order of the calculation. */
export function originOf(
  calculation: Calculation,
  comparisons: readonly Comparison[],
): Origin | undefined {
  const first = comparisons.find(({ agrees }) => agrees === false);
  const corrected = first && correctionsBehind(first, calculation);
  if (corrected) return { cells: [], text: `Ours rests on the reviewer's ${corrected}.` };
  const audit = first && auditOf(first, calculation);
  if (!audit) return undefined;
  // A cell whose own figure agrees is not at fault, however it came by it.
  const sound = comparisons.filter(({ agrees }) => agrees);
  const cleared = new Set(sound.map((one) => auditOf(one, calculation)?.cell));
  const departures = audit.departures.filter(({ cell }) => !cleared.has(cell)).slice(0, MOST_TOLD);
  const cells = departures.map(({ cell }) => cell);
  const formula = cells.includes(audit.cell) ? undefined : audit.formula;
  const equation = calculation.equations.get(first.name);
  const sentences = [
    ...departures.map(departureText),
    formula && `The tester's formula in ${audit.cell} is ${shown(formula)}.`,
    equation && equationText(equation),
  ];
  return { cells: [...cells, audit.cell], text: sentences.filter(isDefined).join(' ') };
}
