/** Walks one run's formulas in step with those of its siblings, and notes where they part. */

import type { Counterpart, Departure } from '../../schemas/submission.ts';
import { groupBy, unique } from '../../schemas/words.ts';
import { type Area, cellAt } from '../open/formulas/book.ts';
import { type Budget, unlessUnfollowed } from '../open/formulas/budget.ts';
import type { Formulas } from '../open/formulas/formulas.ts';
import { upstreamFirst } from '../open/formulas/graph.ts';
import type { Cell } from '../open/grid.ts';

/** The cell that has the same job in a sibling run. */
export interface Peer {
  readonly run: string;
  readonly cell: Cell;
}

/** Whether a run other than this one rests on the input. */
export type IsShared = (input: Cell, run: string) => boolean;

/** "Precision as displayed" stores less than a formula gives, but not so much less. */
const STALE_BEYOND = 0.005;
const MOST_LINKS = 16;

const counterpart = ({ run, cell }: Peer): Counterpart => ({
  run,
  cell: cell.name,
  formula: cell.formula ?? '',
});

const isSameSize = (a: Area, b: Area): boolean =>
  a.bottom - a.top === b.bottom - b.top && a.right - a.left === b.right - b.left;

export class Walk {
  readonly #formulas: Formulas;
  readonly #isShared: IsShared;
  readonly #budget: Budget;
  /** A cell keeps the peers that it was first met with. */
  readonly #peers = new Map<Cell, readonly Peer[]>();
  readonly #steps = new Map<Cell, readonly Cell[]>();
  readonly #departures = new Map<Cell, Departure[]>();

  constructor(formulas: Formulas, isShared: IsShared, budget: Budget) {
    this.#formulas = formulas;
    this.#isShared = isShared;
    this.#budget = budget;
  }

  /** The furthest upstream first, and each cell once. */
  departuresBehind(figure: Cell, peers: readonly Peer[]): Departure[] {
    this.#meet(figure, peers);
    const next = (cell: Cell): readonly Cell[] => this.#steps.get(cell) ?? this.#visit(cell);
    const cells = unlessUnfollowed(() => upstreamFirst(figure, next, this.#budget)) ?? [];
    const all = cells.flatMap((cell) => this.#departures.get(cell) ?? []);
    return [...groupBy(all, ({ cell }) => cell).values()].flatMap(([first]) => first ?? []);
  }

  #meet(cell: Cell, peers: readonly Peer[]): void {
    if (!this.#steps.has(cell) && peers.length >= (this.#peers.get(cell)?.length ?? 0))
      this.#peers.set(cell, peers);
  }

  /** Judges the cell that its links lead to, and gives the cells that that one refers to. */
  #visit(cell: Cell): readonly Cell[] {
    const { referencesOf, shapeOf } = this.#formulas;
    const source = this.#formulas.sourceOf(cell);
    const peers = this.#peers.get(cell) ?? [];
    const sources = peers.map(({ run, cell }) => ({ run, cell: this.#formulas.sourceOf(cell) }));
    const alike = sources.filter((peer) => shapeOf(peer.cell) === shapeOf(source));
    const unlike = this.#isTyped(source)
      ? this.#typedOver(cell, peers)
      : alike.length === 0 && this.#otherFormula(source, sources);
    const stale = unique([source, cell]).flatMap((each) => this.#stale(each) ?? []);
    this.#departures.set(cell, unlike ? [unlike, ...stale] : stale);
    this.#pairReferences(source, alike);
    this.#steps.set(cell, referencesOf(source));
    return referencesOf(source);
  }

  #pairReferences(source: Cell, alike: readonly Peer[]): void {
    const { areasOf } = this.#formulas;
    for (const [at, area] of areasOf(source).entries())
      for (const cell of this.#formulas.cellsIn(area)) {
        this.#budget.spend(1 + alike.length);
        const [down, across] = [cell.row - area.top, cell.column - area.left];
        const peers = alike.flatMap((peer) => {
          const theirs = areasOf(peer.cell)[at];
          if (!theirs || !isSameSize(area, theirs)) return [];
          const other = cellAt(theirs.sheet, theirs.top + down, theirs.left + across);
          return other ? { run: peer.run, cell: other } : [];
        });
        this.#meet(cell, peers);
      }
  }

  /** `=12.5+3.1` is typed too. */
  #isTyped(cell: Cell): boolean {
    if (cell.formula === undefined) return true;
    return this.#formulas.areasOf(cell).length === 0 && this.#formulas.evaluate(cell) !== undefined;
  }

  /** The cell itself first. */
  #linksFrom(cell: Cell): Cell[] {
    const chain: Cell[] = [];
    for (let at: Cell | undefined = cell; at && chain.length < MOST_LINKS; ) {
      chain.push(at);
      at = this.#formulas.linkOf(at);
    }
    return chain;
  }

  /** What the peer has where our links end in a constant, unless that is an input there too. */
  #formulaOf({ run, cell }: Peer, links: number): Peer | undefined {
    const source = this.#formulas.sourceOf(cell);
    const chain = this.#linksFrom(cell);
    if (!this.#isTyped(source)) return { run, cell: chain[links - 1] ?? source };
    // To take an input from another run, or to enter it afresh, are both in order.
    if (chain.length <= links || this.#isShared(source, run)) return undefined;
    return { run, cell: chain[links - 1] ?? cell };
  }

  #typedOver(cell: Cell, peers: readonly Peer[]): Departure | undefined {
    const { name, text, stored, figure } = this.#formulas.sourceOf(cell);
    const links = this.#linksFrom(cell).length;
    const working = peers.flatMap((peer) => this.#formulaOf(peer, links) ?? []);
    const value = typeof stored === 'number' ? stored : figure?.value;
    if (!working[0] || 2 * working.length < peers.length || value === undefined) return undefined;
    return { kind: 'typed-over', cell: name, value, text, sibling: counterpart(working[0]) };
  }

  #otherFormula({ name, formula = '' }: Cell, sources: readonly Peer[]): Departure | undefined {
    const working = sources.filter(({ cell }) => !this.#isTyped(cell));
    const shapes = groupBy(working, ({ cell }) => this.#formulas.shapeOf(cell));
    const [usual] = [...shapes.values()].find(({ length }) => 2 * length > working.length) ?? [];
    return usual && { kind: 'other-formula', cell: name, formula, sibling: counterpart(usual) };
  }

  #stale(cell: Cell): Departure | undefined {
    const { name, formula = '', stored } = cell;
    const gives = this.#formulas.evaluate(cell);
    if (gives === undefined || typeof stored !== 'number') return undefined;
    const isStale = Math.abs(gives - stored) > STALE_BEYOND * Math.abs(gives) + 1e-9;
    return isStale ? { kind: 'stale', cell: name, formula, stored, gives } : undefined;
  }
}
