/** How far a reading is borne out: which of its cells the tester's own figures confirm. */

import { type Submission, sectionsOf } from '../../schemas/submission.ts';
import { isDefined } from '../../schemas/words.ts';
import type { Cell } from '../open/grid.ts';
import { PLAIN_SCORE } from '../read/meanings/meanings.ts';
import type { Proposal } from '../read/proposal.ts';
import type { Figure, Line } from './figures.ts';
import type { Basis } from './trial.ts';

/** In all the runs at once, a larger difference is likelier our misreading than the tester's slip. */
const MOST_CREDIBLE_PERCENT = 25;

export class Soundness {
  readonly #proposal: Proposal;
  readonly #figures: readonly Figure[];
  readonly #typedOver: ReadonlySet<string>;
  /** The cells behind the figures that agree. */
  readonly #confirmed: ReadonlySet<string>;
  /** The typed cells from which the inputs come, through any links. */
  readonly #read: ReadonlySet<string>;

  constructor(proposal: Proposal, submission: Submission, lines: readonly Line[]) {
    this.#proposal = proposal;
    this.#figures = lines.flatMap(({ figures }) => figures);
    const departures = submission.runs.flatMap(({ reported }) =>
      reported.flatMap(({ audit }) => audit?.departures ?? []),
    );
    this.#typedOver = new Set(departures.map(({ cell }) => cell));
    const agreeing = lines.flatMap(({ figures }) => figures.filter(({ agrees }) => agrees));
    const names = new Map(agreeing.map((one) => [`${one.trial.run} ${one.name}`, one]));
    this.#confirmed = new Set(
      [...names.values()].flatMap(({ trial, name }) =>
        trial.basisOf(name).flatMap(({ cells }) => cells),
      ),
    );
    const inputs = sectionsOf(submission).flatMap((section) => Object.values(section.inputs));
    const cells = inputs
      .flatMap((input) => [input?.cell, ...(input?.alsoCells ?? [])])
      .filter(isDefined);
    this.#read = new Set(
      cells.flatMap((name) => [name, ...this.typedBehind(name).map((cell) => cell.name)]),
    );
  }

  isConfirmed(cell: string): boolean {
    return this.#confirmed.has(cell);
  }

  /** The typed numbers that move the cell. */
  typedBehind(name: string): Cell[] {
    const { formulas } = this.#proposal;
    const cell = formulas.cell(name);
    const slopes = cell ? [...formulas.slopesOf(cell)] : [];
    return slopes.filter(([one, slope]) => slope !== 0 && !one.formula).map(([one]) => one);
  }

  /** The numbers that the tester's formula uses for the figure, and we do not. */
  unreadBehind({ cell }: Figure): Cell[] {
    return this.typedBehind(cell).filter(({ name }) => !this.#read.has(name));
  }

  /** Those of them that are the run's own, as opposed to constants that all runs use. */
  ownUnreadBehind(figure: Figure): Cell[] {
    const others = this.#figures.filter(({ trial }) => trial.run !== figure.trial.run);
    const isAccountedFor = (cell: Cell): boolean =>
      this.#typedOver.has(cell.name) ||
      this.#figures.some((one) => one.cell === cell.name) ||
      others.some((other) => this.typedBehind(other.cell).includes(cell));
    return this.unreadBehind(figure).filter((cell) => !isAccountedFor(cell));
  }

  unconfirmedBehind({ trial, name }: Figure): Basis[] {
    return trial
      .basisOf(name)
      .filter(({ cells }) => !cells.every((cell) => this.isConfirmed(cell)));
  }

  /** The numbers that the tester's formula uses for the figure, and our equations do not. */
  #unusedBehind({ cell, trial, name }: Figure): Cell[] {
    const basis = trial.basisOf(name).flatMap(({ cells }) => cells);
    const used = new Set([
      ...basis,
      ...basis.flatMap((one) => this.typedBehind(one).map((typed) => typed.name)),
    ]);
    return this.typedBehind(cell).filter((typed) => !used.has(typed.name));
  }

  /** A sibling run, read in the same way, agrees; and this one has no number that it lacks. */
  #bySiblings(figure: Figure, { figures }: Line): boolean {
    const unreadIn = (one: Figure): number =>
      this.unreadBehind(one).length +
      this.#proposal.unread.filter(({ run, cell }) => run === one.trial.run && !cell.formula)
        .length;
    return figures.some((sibling) => sibling.agrees && unreadIn(figure) <= unreadIn(sibling));
  }

  /** The tester's formula takes the very cells that we do, in units that are written down. */
  #byFormula(figure: Figure, guessed: ReadonlySet<string>): boolean {
    const theirs = new Set(this.typedBehind(figure.cell).map(({ name }) => name));
    const isTheirs = (cell: string): boolean =>
      theirs.has(cell) || this.typedBehind(cell).some(({ name }) => theirs.has(name));
    const open = this.unconfirmedBehind(figure);
    return (
      theirs.size > 0 &&
      open.every(({ cells }) => cells.some(isTheirs) && !cells.some((cell) => guessed.has(cell)))
    );
  }

  /** Whether a figure that differs does so through no misreading of ours. */
  isSound(figure: Figure, line: Line, guessed: ReadonlySet<string>): boolean {
    if (this.#bySiblings(figure, line)) return true;
    if (Math.abs(figure.differencePercent ?? 0) > MOST_CREDIBLE_PERCENT) return false;
    if (line.score < PLAIN_SCORE || this.#unusedBehind(figure).length > 0) return false;
    return this.unconfirmedBehind(figure).length === 0 || this.#byFormula(figure, guessed);
  }
}
