/** Settles what each line of the tester's results is, and how far a reading is from them. */

import { mean, sum } from '../../schemas/numbers.ts';
import type { Comparison } from '../../schemas/review.ts';
import { groupBy } from '../../schemas/words.ts';
import type { Claim } from '../read/layout/claims.ts';
import { FIRM_SCORE } from '../read/meanings/meanings.ts';
import type { RunTrial } from './trial.ts';

export interface Figure extends Comparison {
  readonly trial: RunTrial;
}

/** One row or column of the tester's results, under the meaning that fits it best. */
export interface Line {
  readonly name: string;
  /** How surely its label names a result. */
  readonly score: number;
  readonly figures: readonly Figure[];
}

const DISAGREES = 1;
/** More than any disagreement, so that leaving an input out never looks like a gain. */
const UNWORKED = 1.6;

/** Nothing within the rounding of the figure; 1 and more beyond the tolerance. */
function distanceOf({ agrees, ours, reported }: Comparison): number {
  if (ours === undefined) return UNWORKED;
  const excess = Math.max(0, Math.abs(reported.value - ours) - 0.5 * 10 ** -reported.decimals);
  const share = excess === 0 ? 0 : excess / Math.abs(ours);
  return agrees ? 40 * share : DISAGREES + 0.5 * Math.min(1, 5 * share, 0.5 + share / 2);
}

/** Where no meaning agrees, the label's likeliest stands. */
function rankOf(figures: readonly Figure[]): number {
  if (figures.some(({ agrees }) => agrees)) return mean(figures.map(distanceOf)) / 2;
  return figures.every(({ name, trial }) => trial.has(name)) ? 2 : 3;
}

/** `claims` are those on each cell, the likeliest first; `order` gives a cell's meanings likewise. */
export function linesIn(
  trials: readonly RunTrial[],
  claims: ReadonlyMap<string, readonly Claim[]>,
  order: (figure: Figure) => number,
): Line[] {
  const all = trials.flatMap((trial) => trial.comparisons.map((one) => ({ ...one, trial })));
  const claimOn = ({ cell }: Figure): Claim | undefined => claims.get(cell)?.[0];
  const lines = groupBy(all, (figure) => claimOn(figure)?.entry.line ?? figure.label);
  return [...lines.values()].flatMap((own) => {
    const meanings = groupBy(
      own.sort((a, b) => order(a) - order(b)),
      ({ name }) => name,
    );
    const ranked = [...meanings].map(([name, figures]) => ({
      name,
      figures,
      rank: rankOf(figures),
    }));
    const [best] = ranked.sort((a, b) => (Math.abs(a.rank - b.rank) < 0.01 ? 0 : a.rank - b.rank));
    const [figure] = best?.figures ?? [];
    if (!best || !figure) return [];
    const figures = [
      ...new Map(best.figures.map((one) => [`${one.trial.run} ${one.cell}`, one])).values(),
    ];
    return [{ name: best.name, figures, score: Math.min(1, claimOn(figure)?.score ?? 1) }];
  });
}

export const distanceFrom = (lines: readonly Line[]): number =>
  sum(lines.flatMap(({ figures, score }) => figures.map((one) => score * distanceOf(one))));

/** The results that a test is judged by. The rest are steps on the way, which firms define variously. */
const isKey = (name: string): boolean =>
  /^(vmStd|moisture|velocity|flowDryStd|isokinetic)$/.test(name) || name.includes('.');

/** Leaves out a meter volume that is given before its leak correction, where Vm(std) agrees. */
export function withoutUncorrected(line: Line, all: readonly Line[]): Line {
  if (line.name !== 'meterVolume') return line;
  const standard = all.filter(({ name }) => name === 'vmStd').flatMap(({ figures }) => figures);
  const isUncorrected = ({ trial, agrees }: Figure): boolean =>
    agrees === false &&
    trial.valueOf('meteredVolume') !== trial.valueOf('meterVolume') &&
    standard.some((one) => one.trial === trial && one.agrees);
  return { ...line, figures: line.figures.filter((one) => !isUncorrected(one)) };
}

/**
 * Whether the line is some other quantity than we took it for, such as a catch before its blank:
 * it agrees in no run, while the tester's own later results agree with our value for it.
 */
export function isAnotherQuantity(line: Line, all: readonly Line[], isRetyped: boolean): boolean {
  const { name, figures, score } = line;
  if (figures.some(({ agrees }) => agrees)) return false;
  if (figures.every(({ trial }) => !trial.has(name))) return true;
  if (figures.every(({ agrees }) => agrees === undefined)) return score < FIRM_SCORE;
  const agreeing = all.flatMap((other) => other.figures.filter(({ agrees }) => agrees));
  const isBorneOut = agreeing.some(
    (one) => one.name === name || one.trial.stepsTo(one.name).has(name),
  );
  const isNear = figures.some(({ differencePercent = 0 }) => Math.abs(differencePercent) < 50);
  if (isRetyped && isNear && isKey(name) && score >= FIRM_SCORE) return false;
  return (
    isBorneOut ||
    score < FIRM_SCORE ||
    (!isKey(name) &&
      all.every((one) => !isKey(one.name) || one.figures.some(({ agrees }) => agrees)))
  );
}
