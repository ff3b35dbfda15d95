/** Writes a calculation down: each value with its equation, citation, inputs and cells. */

import { asRanges } from '../../schemas/cells.ts';
import type { Operand, Value } from '../../schemas/review.ts';
import { isCorrected } from '../../schemas/submission.ts';
import { unique } from '../../schemas/words.ts';
import {
  type Calculation,
  cellsOfGiven,
  type Failure,
  givensOf,
  isWorked,
  type Worked,
} from './calculation.ts';
import type { Given } from './equation.ts';

const rangeCache = new WeakMap<Given, string[]>();

function rangesOf(given: Given): string[] {
  const ranges = rangeCache.get(given) ?? asRanges(cellsOfGiven(given));
  rangeCache.set(given, ranges);
  return ranges;
}

function traceOperand([symbol, operand]: [string, Worked | Given]): Operand {
  const value = typeof operand.value === 'number' ? operand.value : [...operand.value];
  if (isWorked(operand)) {
    return {
      symbol,
      label: operand.equation.title,
      value,
      unit: operand.equation.unit,
      from: operand.name,
    };
  }
  const { label, unit, path } = operand;
  return {
    symbol,
    label,
    value,
    unit,
    ...(path && { path, cells: rangesOf(operand) }),
    ...(operand.inputs.some(isCorrected) && { origin: 'reviewer' }),
  };
}

function traceValue(worked: Worked, value: number): Value {
  const { unit, title, symbol, formula, citation } = worked.equation;
  const givens = givensOf(worked);
  const nonDetect = givens.some(({ inputs }) => inputs.some((input) => input.nonDetect));
  return {
    value,
    unit,
    title,
    symbol,
    equation: formula,
    citation,
    inputs: [...worked.operands].map(traceOperand),
    cells: unique(givens.flatMap(rangesOf)),
    ...(nonDetect && { nonDetect }),
  };
}

/** Every value that could be worked out, each after those that it rests on. */
export function traceAll(calculation: Calculation): Record<string, Value> {
  const values = new Map<string, Value>();
  const visit = (result: Worked | Given | Failure): void => {
    if (!isWorked(result) || values.has(result.name) || typeof result.value !== 'number') return;
    for (const operand of result.operands.values()) visit(operand);
    values.set(result.name, traceValue(result, result.value));
  };
  for (const name of calculation.equations.keys()) visit(calculation.result(name));
  return Object.fromEntries(values);
}
