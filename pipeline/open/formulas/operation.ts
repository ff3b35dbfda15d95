/** Tells what a formula does at bottom, under the rounding and the guards that testers add. */

import { sum } from '../../../schemas/numbers.ts';
import { type Area, isOneCell } from './book.ts';
import { argsOf, isConstant, numberIn, type Tree } from './tree.ts';

export type Operation =
  'link' | 'mean' | 'sum' | 'difference' | 'highest' | 'lowest' | 'root' | 'other';

const WRAPPERS = 'ROUND ROUNDUP ROUNDDOWN MROUND TRUNC IFERROR IFNA VALUE N'.split(' ');
const PICKERS = 'INDEX VLOOKUP HLOOKUP LOOKUP XLOOKUP INDIRECT OFFSET CHOOSE'.split(' ');
const SUMS = ['SUM', 'SUMIF', 'SUMIFS', 'SUMPRODUCT'];
const COUNTS = ['COUNT', 'COUNTA', 'COUNTIF', 'COUNTIFS', 'ROWS'];

const BY_FUNCTION: readonly (readonly [Operation, ...string[]])[] = [
  ['mean', 'AVERAGE', 'AVERAGEA', 'AVERAGEIF', 'AVERAGEIFS'],
  ['sum', ...SUMS],
  ['highest', 'MAX', 'MAXA', 'MAXIFS'],
  ['lowest', 'MIN', 'MINA', 'MINIFS'],
  ['root', 'SQRT'],
];

/** What a guard gives when there is nothing to work on: a text, a zero or an error. */
const isStandIn = (tree: Tree): boolean =>
  tree.kind === 'constant' ? !numberIn(tree) : argsOf(tree, 'NA') !== undefined;

function guardedIn(tree: Tree): Tree | undefined {
  const live = argsOf(tree, 'IF')?.filter((arg, at) => at > 0 && !isStandIn(arg));
  return live?.length === 1 ? live[0] : undefined;
}

export function unwrapped(tree: Tree): Tree {
  const inner = argsOf(tree, ...WRAPPERS)?.[0] ?? guardedIn(tree);
  return inner ? unwrapped(inner) : tree;
}

/** Whether it does no more than fetch a value, if it finds one cell to fetch it from. */
export const isFetch = (tree: Tree): boolean =>
  tree.kind === 'area' ? isOneCell(tree.area) : argsOf(tree, ...PICKERS) !== undefined;

/** The terms of `a + b - c`, each with its sign. */
function termsOf(tree: Tree, sign = 1): { term: Tree; sign: number }[] {
  const [a, b] = argsOf(tree, '+', '-') ?? [];
  if (!a || !b) return [{ term: tree, sign }];
  return [...termsOf(a, sign), ...termsOf(b, argsOf(tree, '-') ? -sign : sign)];
}

function additive(tree: Tree): Operation {
  const terms = termsOf(tree);
  // A1+460 changes a scale, and adds nothing up.
  if (terms.some(({ term }) => isConstant(term))) return 'other';
  return terms.some(({ sign }) => sign < 0) ? 'difference' : 'sum';
}

/** How many numbers an area holds. */
type Counter = (area: Area) => number;

function addendsIn(tree: Tree, count: Counter): number | undefined {
  if (argsOf(tree, '+') && additive(tree) === 'sum') return termsOf(tree).length;
  const counts = argsOf(tree, 'SUM')?.map((arg) => (arg.kind === 'area' ? count(arg.area) : 1));
  return counts && sum(counts);
}

function isMean(tree: Tree, count: Counter): boolean {
  const [a, b] = argsOf(tree, '/', '*') ?? [];
  if (!a || !b) return false;
  if (argsOf(tree, '*'))
    return (
      (numberIn(a) === 0.5 && addendsIn(b, count) === 2) ||
      (numberIn(b) === 0.5 && addendsIn(a, count) === 2)
    );
  if (argsOf(b, ...COUNTS)) return argsOf(a, '+', ...SUMS) !== undefined;
  return numberIn(b) !== undefined && numberIn(b) === addendsIn(a, count);
}

function scaledIn(tree: Tree): Tree | undefined {
  const [a, b] = argsOf(tree, '*', '/') ?? [];
  if (!a || !b) return undefined;
  if (isConstant(b)) return a;
  return isConstant(a) && argsOf(tree, '*') ? b : undefined;
}

/** Never `link`, which takes the cells to tell. A multiple of one cell is `other`. */
export function operationIn(whole: Tree, count: Counter): Operation {
  const tree = unwrapped(whole);
  if (isMean(tree, count)) return 'mean';
  const scaled = scaledIn(tree);
  if (scaled) return operationIn(scaled, count);
  if (argsOf(tree, '+', '-')) return additive(tree);
  if (numberIn(argsOf(tree, '^', 'POWER')?.[1]) === 0.5) return 'root';
  return BY_FUNCTION.find(([, ...names]) => argsOf(tree, ...names))?.[0] ?? 'other';
}
