/** Each value's equation with its numbers put in. */

import { brief, withUnit } from '../../../schemas/numbers.ts';
import { valueName } from '../../../schemas/pollutants.ts';
import { RESULTS } from '../../../schemas/results.ts';
import type { Operand, ReviewedRun, ReviewedTest, Value } from '../../../schemas/review.ts';
import { counted, isDefined } from '../../../schemas/words.ts';
import { printedFormula } from '../../equations/notation.ts';
import type { Figure, TraceIds } from '../figures.ts';

export interface TraceView {
  readonly id?: string;
  readonly run: string;
  readonly title: string;
  readonly citation: string;
  readonly symbol: string;
  /** Absent where the value is taken as it stands. */
  readonly formula?: string;
  readonly substituted?: string;
  readonly result: string;
  readonly operands: readonly OperandView[];
}

interface OperandView {
  readonly symbol: string;
  readonly label: string;
  readonly figure: Figure;
  readonly cells: string;
  readonly remark?: string;
}

/** Enough digits that a worked line can be repeated on a calculator. */
const FIGURES = 6;

function operandView(operand: Operand, trace?: string): OperandView {
  const { symbol, label, value, cells = [], origin } = operand;
  const remark = origin && `${typeof value === 'number' ? 'from' : 'corrected by'} the ${origin}`;
  const text =
    typeof value === 'number'
      ? withUnit(brief(value, FIGURES), operand)
      : counted(value.length, 'reading');
  return { symbol, label, figure: { text, trace }, cells: cells.join(', '), remark };
}

function traceView(run: ReviewedRun, [name, value]: [string, Value], ids: TraceIds): TraceView {
  const numberFor = (symbol: string): string => {
    const operand = value.inputs.find((input) => input.symbol === symbol)?.value;
    return typeof operand === 'number' ? brief(operand, FIGURES) : symbol;
  };
  const isWorked = /[-+*/(]/.test(value.equation);
  const formula = printedFormula(value.equation, (symbol) => symbol);
  const substituted = printedFormula(value.equation, numberFor);
  return {
    id: ids(run, name),
    run: run.id,
    title: value.title,
    citation: value.citation,
    symbol: value.symbol,
    formula: isWorked ? formula : undefined,
    substituted: isWorked && substituted !== formula ? substituted : undefined,
    result: withUnit(brief(value.value, 5), value),
    operands: value.inputs.map((operand) => operandView(operand, ids(run, operand.from))),
  };
}

export const tracesOf = (run: ReviewedRun, ids: TraceIds): TraceView[] =>
  Object.entries(run.values).map((entry) => traceView(run, entry, ids));

/** The names of these values and of all that they rest on, each after its operands. */
export function lineage({ values }: ReviewedRun, names: readonly string[]): string[] {
  const seen = new Set<string>();
  const visit = (name: string | undefined): void => {
    if (name === undefined || seen.has(name) || !values[name]) return;
    for (const { from } of values[name].inputs) visit(from);
    seen.add(name);
  };
  names.forEach(visit);
  return [...seen];
}

/** The first valid run, worked through to the results that the review turns on. */
export function workedRun(
  test: ReviewedTest,
  ids: TraceIds,
): { run: string; lines: TraceView[] } | undefined {
  const run = test.runs.find(({ status }) => status === 'valid') ?? test.runs[0];
  if (!run) return undefined;
  const judged = test.limits.map(({ valueName }) => valueName).filter(isDefined);
  const rates = test.pollutants.map((pollutant) => valueName({ pollutant, form: 'rate' }));
  const needed = new Set(lineage(run, [...Object.keys(RESULTS), ...judged, ...rates]));
  const entries = Object.entries(run.values).filter(([name]) => needed.has(name));
  return { run: run.id, lines: entries.map((entry) => traceView(run, entry, ids)) };
}
