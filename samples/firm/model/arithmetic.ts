/** Works out a formula of plain numbers. It shares nothing with the product but the parser. */

import { type AstExpression, parse, tokenize } from '@borgar/fx';
import { mean, sum } from '../../../schemas/numbers.ts';

const OPERATIONS: Record<string, (values: number[]) => number> = {
  '+': sum,
  '-': ([a = 0, b]) => (b === undefined ? -a : a - b),
  '*': ([a = 0, b = 0]) => a * b,
  '/': ([a = 0, b = 0]) => a / b,
  '^': ([a = 0, b = 0]) => a ** b,
  AVERAGE: mean,
  MIN: (values) => Math.min(...values),
  PI: () => Math.PI,
  SQRT: ([a = 0]) => Math.sqrt(a),
  SUM: sum,
};

function applied(name: string, args: readonly (AstExpression | null)[]): number {
  const operation = OPERATIONS[name];
  if (!operation) throw new Error(`The synthetic workbook cannot work out ${name}.`);
  return operation(args.flatMap((arg) => (arg ? resultOf(arg) : [])));
}

function resultOf(node: AstExpression): number {
  if (node.type === 'Literal') return Number(node.value);
  if (node.type === 'CallExpression' && 'name' in node.callee)
    return applied(node.callee.name, node.arguments);
  if (node.type === 'BinaryExpression' || node.type === 'UnaryExpression')
    return applied(node.operator, node.arguments);
  return applied(node.type, []);
}

/** Not finite where a spreadsheet shows `#DIV/0!`. */
export const arithmetic = (formula: string): number =>
  /NaN|Infinity/.test(formula) ? Number.NaN : resultOf(parse(tokenize(formula)));
