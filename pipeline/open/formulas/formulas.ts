/**
 * What a workbook's formulas say of its cells. Each answer is worked out when first asked for.
 * A formula that cannot be followed, or that is asked about once the budget is spent, says nothing.
 */

import { isDefined, unique } from '../../../schemas/words.ts';
import type { Cell, Grid } from '../grid.ts';
import { type Area, Book } from './book.ts';
import { unlessUnfollowed } from './budget.ts';
import { evaluated } from './evaluate.ts';
import { chained, upstreamFirst } from './graph.ts';
import { isFetch, type Operation, operationIn, unwrapped } from './operation.ts';
import { treeOf } from './parse.ts';
import { argsOf, nodesOf, numberIn, shapeOfTree, type Tree } from './tree.ts';
import { asTable, type Item, isNumber, itemOf, type Slope, type Value } from './values.ts';

export type { Operation };

const hasFormula = ({ formula }: Cell): boolean => formula !== undefined;

/** Keeps the answers of `work`. A cell with no formula to follow gets `otherwise`. */
function kept<T>(otherwise: T, work: (cell: Cell) => T): (cell: Cell) => T {
  const answers = new Map<Cell, T>();
  return (cell) => {
    if (!hasFormula(cell)) return otherwise;
    if (!answers.has(cell)) answers.set(cell, unlessUnfollowed(() => work(cell)) ?? otherwise);
    return answers.get(cell) as T;
  };
}

export class Formulas {
  /** Whether the workbook has formulas. */
  readonly any: boolean;
  readonly #grid: Grid;
  readonly #book: Book;
  readonly #sources = new Map<Cell, Cell>();
  #dependents?: ReadonlyMap<Cell, readonly Cell[]>;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#book = new Book(grid);
    this.any = grid.sheets.some(({ rows }) => rows.some((row) => row.some(hasFormula)));
  }

  /** The filled cell of this name, such as `Run 2!B16`. */
  cell(name: string): Cell | undefined {
    return this.#book.cell(name);
  }

  readonly treeOf = kept<Tree | undefined>(undefined, (cell) => {
    const sheet = this.#book.sheetOf(cell);
    return sheet && treeOf(cell.formula ?? '', this.#book, sheet);
  });

  /** The filled cells that its formula refers to, each once, in order of appearance. */
  readonly referencesOf = kept<readonly Cell[]>([], (cell) =>
    unique(this.areasOf(cell).flatMap((area) => this.#book.cellsIn(area))),
  );

  /** Every reference as it is written, filled or not, and those that it works out. */
  readonly areasOf = kept<readonly Area[]>([], (cell) =>
    this.#nodesOf(cell).flatMap((node) => {
      if (node.kind === 'area') return node.area;
      if (!argsOf(node, 'INDIRECT', 'OFFSET', ':')) return [];
      return asTable(this.#valueOf(node, cell)).area ?? [];
    }),
  );

  /** The filled cells of one of `areasOf`. */
  cellsIn(area: Area): readonly Cell[] {
    return unlessUnfollowed(() => this.#book.cellsIn(area)) ?? [];
  }

  /** The cells whose formulas refer to it directly. */
  dependentsOf(cell: Cell): readonly Cell[] {
    this.#dependents ??= this.#allDependents();
    return this.#dependents.get(cell) ?? [];
  }

  /** The cells without a formula that it rests on, however remotely. */
  readonly inputsOf = kept<ReadonlySet<Cell>>(new Set(), (cell) => {
    const upstream = upstreamFirst(cell, this.referencesOf, this.#book.budget);
    return new Set(upstream.filter((each) => !hasFormula(each)));
  });

  /** The cell that it only repeats, rounded or guarded as may be. */
  readonly linkOf = kept<Cell | undefined>(undefined, (cell) => {
    const tree = this.treeOf(cell);
    const core = tree && unwrapped(tree);
    const target = core && isFetch(core) ? itemOf(this.#valueOf(core, cell)).cell : undefined;
    if (!target || core === tree) return target;
    // A guard may have shut the link off.
    const result = this.#resultOf(cell);
    return !result || result.cell || result.from ? target : undefined;
  });

  /** Where its links begin. A cell that is no link is its own source. */
  sourceOf(cell: Cell): Cell {
    const passed = new Set<Cell>();
    let source = cell;
    while (!passed.has(source) && !this.#sources.has(source)) {
      passed.add(source);
      source = this.linkOf(source) ?? source;
    }
    source = this.#sources.get(source) ?? source;
    for (const link of passed) this.#sources.set(link, source);
    return source;
  }

  /** The outermost operation, under rounding, guards and constant factors. */
  operationOf(cell: Cell): Operation | undefined {
    return hasFormula(cell) ? this.#operationOf(cell) : undefined;
  }

  /** The numbers written in its own formula, or in the names that it uses. */
  readonly constantsOf = kept<readonly number[]>([], (cell) =>
    this.#nodesOf(cell).map(numberIn).filter(isDefined),
  );

  /** Its formula without the addresses, which sibling runs have in common. */
  readonly shapeOf = kept<string | undefined>(undefined, (cell) => {
    const tree = this.treeOf(cell);
    return tree ? shapeOfTree(tree) : cell.formula;
  });

  /** How fast its stored value changes with that of each number upstream. */
  readonly slopesOf = kept<ReadonlyMap<Cell, number>>(new Map(), (cell) => {
    const { budget } = this.#book;
    const slopes = chained(cell, this.#ownSlopesOf, budget);
    // What only decides a branch, or lies on one not taken, has a slope of zero.
    for (const each of upstreamFirst(cell, this.referencesOf, budget))
      if (typeof each.stored === 'number' && !slopes.has(each)) slopes.set(each, 0);
    slopes.delete(cell);
    return slopes;
  });

  /** What its own formula makes of the stored values of its references. */
  readonly evaluate = kept<number | undefined>(undefined, (cell) => {
    // The spreadsheet counts what is struck through, which the grid no longer holds.
    if (this.areasOf(cell).some((area) => this.#book.hasWithdrawn(area))) return undefined;
    const result = this.#resultOf(cell);
    return result && isNumber(result) ? Number(result.value) : undefined;
  });

  readonly #operationOf = kept<Operation>('other', (cell) => {
    const tree = this.treeOf(cell);
    const count = (area: Area): number =>
      this.#book.cellsIn(area).filter(({ stored }) => typeof stored === 'number').length;
    if (this.linkOf(cell)) return 'link';
    return tree ? operationIn(tree, count) : 'other';
  });

  readonly #resultOf = kept<Item | undefined>(undefined, (cell) => {
    const value = this.#valueOf(this.treeOf(cell), cell);
    return value && itemOf(value);
  });

  readonly #ownSlopesOf = kept<readonly Slope<Cell>[]>([], (cell) => {
    const result = this.#resultOf(cell);
    const slopes = result ? chained(result, ({ from = [] }) => from, this.#book.budget) : [];
    return [...slopes].flatMap(([{ cell: of }, slope]) => (of ? [[of, slope] as const] : []));
  });

  #nodesOf(cell: Cell): Tree[] {
    const tree = this.treeOf(cell);
    return tree ? nodesOf(tree) : [];
  }

  #valueOf(tree: Tree | undefined, cell: Cell): Value | undefined {
    const sheet = this.#book.sheetOf(cell);
    return tree && sheet && unlessUnfollowed(() => evaluated(tree, this.#book, sheet));
  }

  #allDependents(): Map<Cell, Cell[]> {
    const dependents = new Map<Cell, Cell[]>();
    for (const cell of this.#grid.sheets.flatMap(({ rows }) => rows.flat()))
      for (const reference of this.referencesOf(cell)) {
        const known = dependents.get(reference);
        if (known) known.push(cell);
        else dependents.set(reference, [cell]);
      }
    return dependents;
  }
}
