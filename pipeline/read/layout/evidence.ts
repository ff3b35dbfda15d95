/** What the tester's formulas say of a cell: whether it feeds a result, in which run, and as what. */

import { sum } from '../../../schemas/numbers.ts';
import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import type { Formulas } from '../../open/formulas/formulas.ts';
import type { Cell } from '../../open/grid.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import { type Claim, isFigure } from './claims.ts';
import { type Response, type Role, rolesBy } from './signatures.ts';

const RESPONDING: Readonly<Record<string, keyof Response>> = {
  vmStd: 'volume',
  moisture: 'moisture',
  velocity: 'velocity',
  flowDryStd: 'flow',
  isokinetic: 'isokinetic',
};

/** More results of one name than this are a column of a traverse. */
const MOST_IN_A_RUN = 6;

/** The tester's results that are named beyond doubt and worked by formula. */
function anchorsAmong(claims: readonly Claim[]): Claim[] {
  const worked = claims.filter(
    ({ target, score, cell }) => isFigure(target) && score >= FIRM_SCORE && cell.formula,
  );
  const alike = groupBy(worked, ({ run, entry }) => `${run} ${entry.line.replace(/ \d+$/, '')}`);
  return [...alike.values()].filter(({ length }) => length <= MOST_IN_A_RUN).flat();
}

export class Evidence {
  readonly formulas: Formulas;
  readonly #anchors: ReadonlyMap<string | undefined, Claim[]>;
  /** The runs whose results each cell feeds, by its name. */
  readonly #fed = new Map<string, Set<string | undefined>>();

  /** `claims` are the likeliest on each formula. */
  constructor(formulas: Formulas, claims: readonly Claim[]) {
    this.formulas = formulas;
    const anchors = anchorsAmong(claims);
    const ofRuns = anchors.filter(({ run }) => run !== undefined);
    this.#anchors = groupBy(ofRuns.length > 0 ? ofRuns : anchors, ({ run }) => run);
    for (const [run, own] of this.#anchors) {
      const upstream = new Set(own.map(({ cell }) => cell));
      for (const cell of upstream) {
        for (const reference of formulas.referencesOf(cell)) upstream.add(reference);
        this.#fed.set(cell.name, (this.#fed.get(cell.name) ?? new Set()).add(run));
      }
    }
  }

  feeds({ name }: Pick<Cell, 'name'>): boolean {
    return this.#fed.has(name);
  }

  /** The run of a cell that stands in this one: the only run that it feeds, or none if it feeds all. */
  runOf({ name }: Cell, placed?: string): string | undefined {
    const fed = this.#fed.get(name);
    if (!fed || this.#anchors.size < 2) return placed;
    if (fed.size === 1) return placed ?? [...fed][0];
    return fed.size > 2 && this.#isTypedOnce(name) ? undefined : placed;
  }

  /** Each run may take its value through a link of its own, which is then read in its place. */
  #isTypedOnce(name: string): boolean {
    const cell = this.formulas.cell(name);
    return (
      cell !== undefined &&
      !this.formulas.dependentsOf(cell).some((one) => this.formulas.linkOf(one))
    );
  }

  /** The numbers written into the formulas behind a cell. */
  constantsBehind(cell: Cell): number[] {
    const upstream = [cell, ...this.formulas.slopesOf(cell).keys()];
    return unique(upstream.flatMap((one) => this.formulas.constantsOf(one)));
  }

  /** What these cells may be, by how a run's results answer when they are all nudged together. */
  rolesOf(cells: readonly Cell[], run: string | undefined): Role[] {
    const values = cells.map(({ stored }) => Number(stored));
    const [fedRun] = this.#fed.get(cells.at(-1)?.name ?? '') ?? [];
    const anchors = this.#anchors.get(run ?? fedRun) ?? [];
    if (!cells.some((cell) => this.feeds(cell))) return [];
    const responses = Object.entries(RESPONDING).map(([name, key]) => {
      const result = anchors.find(({ target }) => target.name === name)?.cell;
      const slopes = result && this.formulas.slopesOf(result);
      const total = slopes && sum(cells.map((cell) => slopes.get(cell) ?? 0));
      return total === undefined ? undefined : ([key, total / Number(result?.stored)] as const);
    });
    return rolesBy(
      Object.fromEntries(responses.filter(isDefined)),
      sum(values) / values.length,
      cells.length,
    );
  }
}
