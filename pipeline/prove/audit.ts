/** Gives each of the tester's figures its formula, and the cells behind it that depart. */

import type { Audit, Departure, Reported, Run } from '../../schemas/submission.ts';
import { groupBy } from '../../schemas/words.ts';
import { Budget } from '../open/formulas/budget.ts';
import type { Formulas } from '../open/formulas/formulas.ts';
import type { Cell } from '../open/grid.ts';
import { type IsShared, type Peer, Walk } from './counterparts.ts';

/** Enough for a majority. More would cost the square of the number of runs. */
const MOST_SIBLINGS = 6;

/** Whether the figure is, or rests on, a constant where sibling runs have a formula. */
export const isTypedOver = ({ audit }: Reported): boolean =>
  audit?.departures.some(({ kind }) => kind === 'typed-over') ?? false;

/** A run's figures by what they are. One that is printed twice is told apart by its turn. */
function figuresOf({ reported }: Run): Map<string, Reported> {
  const kinds = groupBy(reported, ({ name, unit }) => `${name} ${unit}`);
  return new Map(
    [...kinds].flatMap(([kind, all]) => all.map((one, turn) => [`${kind} ${turn}`, one] as const)),
  );
}

function sharing(runs: readonly Run[], formulas: Formulas): IsShared {
  const restsOn = ({ cell: name }: Reported, input: Cell): boolean => {
    const cell = formulas.cell(name);
    return cell !== undefined && (cell === input || formulas.inputsOf(cell).has(input));
  };
  return (input, run) =>
    runs.some(({ id, reported }) => id !== run && reported.some((one) => restsOn(one, input)));
}

function withSlope(departure: Departure, cell: Cell, value: number, formulas: Formulas): Departure {
  const typed = departure.kind === 'typed-over' && formulas.cell(departure.cell);
  if (!typed) return departure;
  const slope = typed === cell ? 1 : formulas.slopesOf(cell).get(typed);
  const printedPerStored = value / Number(cell.stored) || 1;
  return slope === undefined ? departure : { ...departure, slope: slope * printedPerStored };
}

function auditOf(
  { cell: name, value }: Reported,
  peers: readonly Peer[],
  walk: Walk,
  formulas: Formulas,
): Audit | undefined {
  const cell = formulas.cell(name);
  if (!cell) return undefined;
  const departures = walk
    .departuresBehind(cell, peers)
    .map((departure) => withSlope(departure, cell, value, formulas));
  const { name: source, formula } = formulas.sourceOf(cell);
  if (cell.formula === undefined && departures.length === 0) return undefined;
  return { cell: source, formula, departures };
}

export function audited(runs: readonly Run[], formulas: Formulas): Run[] {
  if (!formulas.any) return [...runs];
  const all = runs.map((run) => ({ run, figures: figuresOf(run) }));
  const budget = new Budget();
  return all.map(({ run, figures }, at) => {
    const first = Math.max(0, Math.min(at - MOST_SIBLINGS / 2, all.length - MOST_SIBLINGS - 1));
    const near = all.slice(first, first + MOST_SIBLINGS + 1);
    const siblings = near.filter((other) => other.run !== run);
    const isShared = sharing(
      near.map((each) => each.run),
      formulas,
    );
    const walk = new Walk(formulas, isShared, budget);
    const audits = new Map<Reported, Audit | undefined>();
    for (const [key, figure] of figures) {
      const peers = siblings.flatMap((sibling) => {
        const cell = formulas.cell(sibling.figures.get(key)?.cell ?? '');
        return cell ? { run: sibling.run.id, cell } : [];
      });
      audits.set(figure, auditOf(figure, peers, walk, formulas));
    }
    const reported = run.reported.map((one) => {
      const audit = audits.get(one);
      return audit ? { ...one, audit } : one;
    });
    return { ...run, reported };
  });
}
