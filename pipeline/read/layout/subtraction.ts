/** Tells a sample's tare from its gross weight by the page's arithmetic, where no label does. */

import type { WeighingField } from '../../../schemas/fields/lab.ts';
import type { SightingOf } from '../sighting.ts';
import type { Claim } from './claims.ts';

export type Weight = Claim & SightingOf<'weighing'>;

/** A net mass may be worked from the mean of two weighings, which lie up to 0.5 mg apart. */
const WITHIN_MG = 0.35;
/** A vessel outweighs its catch many times. */
const LEAST_TARE_MG = 50;

function mgOf({ cell: { figure }, units }: Weight): number {
  const value = figure?.value ?? Number.NaN;
  const isMg = units ? units.includes('mg') : (figure?.decimals ?? 0) < 3;
  return isMg ? value : 1000 * value;
}

function subtractionIn(weights: readonly Weight[]): { tare: number; net: Weight } | undefined {
  const heavy = weights.map(mgOf).filter((mg) => mg > LEAST_TARE_MG);
  const [tare, gross] = [Math.min(...heavy.slice(0, -1)), heavy.at(-1) ?? Number.NaN];
  const isNet = (one: Weight, from: number, to: number): boolean =>
    mgOf(one) < from && Math.abs(to - from - mgOf(one)) < WITHIN_MG;
  // The tare comes first or last.
  const ways = [
    [tare, gross],
    [gross, Math.max(...heavy)],
  ] as const;
  return ways
    .flatMap(([from, to]) =>
      weights
        .filter((one) => to > from && isNet(one, from, to))
        .map((net) => ({ tare: from, net })),
    )
    .at(0);
}

/** `weights` are those of one sample in one run, on one sheet. */
export function withStagesWorkedOut(weights: readonly Weight[]): Weight[] {
  const has = (name: WeighingField): boolean => weights.some(({ target }) => target.name === name);
  const masses = weights.filter(({ target, cell }) => cell.figure && target.name !== 'volume');
  const found = has('tare') && has('gross') ? undefined : subtractionIn(masses);
  if (!found) return [...weights];
  const [tare, net] = [found.tare, mgOf(found.net)];
  const stageOf = (mg: number): WeighingField | undefined => {
    if (Math.abs(mg - tare - net) > Math.abs(net) + 1) return undefined;
    return mg - tare < net / 2 ? 'tare' : 'gross';
  };
  return weights.map((one) => {
    const name = masses.includes(one) && one !== found.net ? stageOf(mgOf(one)) : undefined;
    return name ? { ...one, target: { ...one.target, name } } : one;
  });
}
