/** Finds the formulas whose stored results are not what they give, by working the workbook again. */

import { decimalsOf } from '../../../schemas/numbers.ts';
import type { Scalar } from '../../../schemas/submission.ts';
import { type Cell, type Grid, type Sheet, understand } from '../grid.ts';
import { type Area, Book } from './book.ts';
import { UNFOLLOWED, unlessUnfollowed } from './budget.ts';
import { evaluated } from './evaluate.ts';
import { upstreamFirst } from './graph.ts';
import { treeOf } from './parse.ts';
import { nodesOf, type Tree } from './tree.ts';
import { itemOf } from './values.ts';

/** What a workbook admits of its stored results: that they were never worked out, or not all. */
export type Calculation = 'deferred' | 'unfinished';

/** "Precision as displayed" stores less than a formula gives, but not so much less. */
const MOST_ROUNDING = 0.005;
const FLOATING_POINT = 1e-9;

function isRoundingOf(stored: number, gives: number): boolean {
  const rounding = Math.min(0.5 * 10 ** -decimalsOf(stored), MOST_ROUNDING * Math.abs(gives));
  return Math.abs(gives - stored) <= rounding + FLOATING_POINT * Math.max(1, Math.abs(gives));
}

const isWord = (value: Scalar | undefined): boolean => /^[\p{L} ]+$/u.test(String(value));

/** Beyond numbers and plain words our working may differ from a spreadsheet's, and is not trusted. */
function differs(stored: Scalar | undefined, gives: Scalar): boolean {
  if (stored === undefined) return true;
  if (typeof stored === 'number' && Number.isFinite(gives))
    return !isRoundingOf(stored, Number(gives));
  if (stored === 0) return gives !== false;
  return typeof stored === typeof gives && isWord(stored) && isWord(gives) && stored !== gives;
}

class Recalculation {
  readonly #book: Book;
  readonly #trees = new Map<Cell, Tree | undefined>();
  readonly #areas = new Map<Cell, Area[]>();
  readonly #results = new Map<Cell, Scalar | undefined>();
  readonly #hollow = new Set<Cell>();

  constructor(grid: Grid) {
    this.#book = new Book(grid);
  }

  /** What the formula gives once all that it rests on is worked again. Nothing, if we cannot tell. */
  resultOf(cell: Cell): Scalar | undefined {
    const next = (one: Cell): Cell[] => this.#pendingBehind(one);
    const order = this.#results.has(cell)
      ? []
      : unlessUnfollowed(() => upstreamFirst(cell, next, this.#book.budget));
    for (const one of order ?? []) {
      const gives = unlessUnfollowed(() => this.#work(one));
      this.#results.set(one, gives);
      if (gives === 0 && unlessUnfollowed(() => this.#restsOnNothing(one))) this.#hollow.add(one);
      if (gives !== undefined && differs(one.stored, gives)) this.#book.reworked.set(one, gives);
    }
    return this.#results.get(cell);
  }

  /** Whether its formula, once worked, gives zero only because all that it refers to is empty. */
  isHollow(cell: Cell): boolean {
    return this.#hollow.has(cell);
  }

  #restsOnNothing(cell: Cell): boolean {
    const areas = this.#areasOf(cell);
    const isEmpty = (area: Area): boolean =>
      this.#book.cellsIn(area).every((one) => this.#hollow.has(one));
    return areas.length > 0 && areas.every(isEmpty);
  }

  #treeOf(cell: Cell): Tree | undefined {
    const sheet = this.#book.sheetOf(cell);
    if (sheet && !this.#trees.has(cell))
      this.#trees.set(
        cell,
        unlessUnfollowed(() => treeOf(cell.formula ?? '', this.#book, sheet)),
      );
    return this.#trees.get(cell);
  }

  #areasOf(cell: Cell): Area[] {
    const tree = this.#treeOf(cell);
    const areas =
      this.#areas.get(cell) ??
      (tree ? nodesOf(tree) : []).flatMap((node) => (node.kind === 'area' ? node.area : []));
    this.#areas.set(cell, areas);
    return areas;
  }

  #pendingBehind(cell: Cell): Cell[] {
    return this.#areasOf(cell)
      .flatMap((area) => this.#book.cellsIn(area))
      .filter((one) => isFormula(one) && !this.#results.has(one));
  }

  #work(cell: Cell): Scalar {
    const [tree, sheet] = [this.#treeOf(cell), this.#book.sheetOf(cell)];
    // The spreadsheet counts what is struck through, which the grid no longer holds.
    const countsWithdrawn = this.#areasOf(cell).some((area) => this.#book.hasWithdrawn(area));
    if (!tree || !sheet || countsWithdrawn) throw UNFOLLOWED;
    return itemOf(evaluated(tree, this.#book, sheet)).value ?? 0;
  }
}

const isFormula = ({ formula, fault }: Cell): boolean => formula !== undefined && fault !== 'error';

function shown(gives: Scalar, { format }: Cell, { conventions }: Grid): string {
  if (Number.isNaN(gives)) return 'an error';
  const rounded = typeof gives === 'number' ? Number(gives.toPrecision(10)) : gives;
  return understand(rounded, format, conventions).text || 'nothing';
}

/** A zero that only holds a result's place is no number at all. */
const PLACEHOLDER = {
  fault: 'uncalculated',
  figure: undefined,
  moment: undefined,
  stored: undefined,
} as const;

/** An empty cell is never a zero, even by way of a formula. */
const NOT_ENTERED = { text: '-', figure: undefined, moment: undefined } as const;

export function withStaleMarked(grid: Grid, calculation?: Calculation): Grid {
  const recalculation = new Recalculation(grid);
  const isSuspect = ({ stored }: Cell): boolean =>
    calculation === 'unfinished' || (calculation === 'deferred' && stored === 0);
  const judged = (cell: Cell): Cell => {
    if (!isFormula(cell)) return cell;
    const gives = recalculation.resultOf(cell);
    if (cell.stored === 0 && recalculation.isHollow(cell)) return { ...cell, ...NOT_ENTERED };
    if (gives === undefined ? !isSuspect(cell) : !differs(cell.stored, gives)) return cell;
    const stale = {
      holds: cell.fault ? undefined : cell.text,
      gives: gives === undefined ? undefined : shown(gives, cell, grid),
    };
    return { ...cell, ...(cell.stored === 0 && PLACEHOLDER), stale };
  };
  const marked = (sheet: Sheet): Sheet =>
    sheet.rows.some((row) => row.some(isFormula))
      ? sheet.holding(sheet.rows.flat().map(judged))
      : sheet;
  return { ...grid, sheets: grid.sheets.map(marked) };
}
