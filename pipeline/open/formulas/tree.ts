/** A formula as a tree, with its names and references resolved. */

import type { Scalar } from '../../../schemas/submission.ts';
import { type Area, isOneCell } from './book.ts';

/** An operator is a call too, and a minus sign before a value is `NEGATE`. */
export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Tree[];
}

export type Tree =
  | Call
  | { readonly kind: 'area'; readonly area: Area }
  /** An argument that is left out has no value, and an error is NaN. */
  | { readonly kind: 'constant'; readonly value?: Scalar }
  /** Another workbook, a table's column, or a name that is not defined. */
  | { readonly kind: 'unknown' };

export const UNKNOWN: Tree = { kind: 'unknown' };

export const call = (name: string, args: readonly Tree[]): Call => ({ kind: 'call', name, args });

/** The arguments, if it is a call of one of these. */
export const argsOf = (tree: Tree | undefined, ...names: string[]): readonly Tree[] | undefined =>
  tree?.kind === 'call' && names.includes(tree.name) ? tree.args : undefined;

/** The tree and all its branches, in order of appearance. */
export function nodesOf(tree: Tree, nodes: Tree[] = []): Tree[] {
  nodes.push(tree);
  if (tree.kind === 'call') for (const arg of tree.args) nodesOf(arg, nodes);
  return nodes;
}

export const isConstant = (tree: Tree): boolean =>
  tree.kind === 'call'
    ? tree.name !== 'INDIRECT' && tree.args.every(isConstant)
    : tree.kind === 'constant';

export const numberIn = (tree: Tree | undefined): number | undefined =>
  tree?.kind === 'constant' && typeof tree.value === 'number' && Number.isFinite(tree.value)
    ? tree.value
    : undefined;

/** With `#` for each reference. Spaces, letter case and needless brackets leave no mark. */
export function shapeOfTree(tree: Tree): string {
  if (tree.kind === 'unknown') return '?';
  if (tree.kind === 'area') return isOneCell(tree.area) ? '#' : '#:#';
  if (tree.kind === 'constant') return JSON.stringify(tree.value) ?? '';
  const args = tree.args.map(shapeOfTree);
  return /^\w/.test(tree.name) ? `${tree.name}(${args.join(',')})` : `(${args.join(tree.name)})`;
}
