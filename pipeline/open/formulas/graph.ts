/** Walks what rests on what. It keeps its own stack, since a chain of cells can be very long. */

import type { Budget } from './budget.ts';
import type { Slope } from './values.ts';

/** All that the root reaches, each after what it rests on, save where they form a circle. */
export function upstreamFirst<T>(root: T, next: (node: T) => readonly T[], budget: Budget): T[] {
  const seen = new Set([root]);
  const stack = [{ node: root, ahead: next(root), at: 0 }];
  const done: T[] = [];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    budget.spend(1);
    const node = top.ahead[top.at++];
    if (node === undefined) {
      done.push(top.node);
      stack.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, ahead: next(node), at: 0 });
    }
  }
  return done;
}

/** The chain rule, from the root backwards. The link that closes a circle is left out. */
export function chained<T>(
  root: T,
  slopesOf: (node: T) => readonly Slope<T>[],
  budget: Budget,
): Map<T, number> {
  const nodes = upstreamFirst(root, (node) => slopesOf(node).map(([of]) => of), budget);
  const totals = new Map([[root, 1]]);
  const settled = new Set<T>();
  budget.spend(2 * nodes.length);
  for (const node of nodes.reverse()) {
    settled.add(node);
    const total = totals.get(node) ?? 0;
    for (const [of, slope] of slopesOf(node)) {
      // The root of zero has no slope to give.
      const share = Number.isFinite(total * slope) ? total * slope : 0;
      if (!settled.has(of)) totals.set(of, (totals.get(of) ?? 0) + share);
    }
  }
  return totals;
}
