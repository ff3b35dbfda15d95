/** Tells a sample's tare from its gross weight by the page's arithmetic, where no label does. */

import { GAINED, hasAny } from '../../../schemas/vocabulary/kinds.ts';
import { wordingsOf } from '../meanings/caption.ts';
import type { SightingOf } from '../sighting.ts';
import type { Claim } from './claims.ts';

export type Weight = Claim & SightingOf<'weighing'>;

/** A net mass may be worked from the mean of two weighings, which lie up to 0.5 mg apart. */
const WITHIN_MG = 0.35;
/** A vessel outweighs its catch many times. */
const LEAST_TARE_MG = 50;
const MOST_CATCH_MG = 2000;
const MOST_LOSS_MG = 10;
const MOST_WEIGHTS = 24;

function mgOf({ cell: { figure }, units }: Weight): number {
  const value = figure?.value ?? Number.NaN;
  const isMg = units ? units.includes('mg') : (figure?.decimals ?? 0) < 3;
  return isMg ? value : 1000 * value;
}

/** The lighter of two weights whose difference stands beside them, and that difference. */
function subtractionIn(masses: readonly number[]): { tare: number; net: number } | undefined {
  const heavy = masses.filter((mg) => mg > LEAST_TARE_MG);
  for (const tare of heavy) {
    const isNet = (net: number): boolean =>
      net < tare && heavy.some((gross) => gross > tare && Math.abs(gross - tare - net) < WITHIN_MG);
    const net = masses.find(isNet);
    if (net !== undefined) return { tare, net };
  }
  return undefined;
}

/** A weight is taken for net only for want of a word that says otherwise. */
const isUnstaged = ({ target, entry }: Weight): boolean =>
  target.name === 'net' && !hasAny(wordingsOf(entry.caption).words, GAINED);

/** `weights` are those of one sample in one run. */
export function withStagesWorkedOut(weights: readonly Weight[]): Weight[] {
  const masses = weights.filter(({ target, cell }) => cell.figure && target.name !== 'volume');
  const named = masses.findLast(({ target }) => target.name === 'tare');
  const found = named ? undefined : subtractionIn(masses.slice(0, MOST_WEIGHTS).map(mgOf));
  const tare = named ? mgOf(named) : (found?.tare ?? 0);
  const isVessel = (one: Weight): boolean => isUnstaged(one) && mgOf(one) > MOST_CATCH_MG;
  if (tare < LEAST_TARE_MG) return weights.filter((one) => !isVessel(one));
  return weights.map((one): Weight => {
    const gain = mgOf(one) - tare;
    const isOfVessel = gain > -MOST_LOSS_MG && gain < MOST_CATCH_MG;
    if (!masses.includes(one) || !isOfVessel) return one;
    if (found && gain < found.net / 2) return { ...one, target: { ...one.target, name: 'tare' } };
    return isUnstaged(one) ? { ...one, target: { ...one.target, name: 'gross' } } : one;
  });
}
