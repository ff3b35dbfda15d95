/** Gives each lesson the entries that it speaks of, and no others. */

import { groupBy } from '../../../schemas/words.ts';
import { Lexicon } from '../lessons.ts';
import { unitAmong, wordingsOf } from '../meanings/caption.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import { type Target, unitOf } from '../sighting.ts';
import { type Claim, claimOf, claimsOn } from './claims.ts';
import type { Entry } from './entries.ts';

const UNTAUGHT = new Lexicon();

const keyOf = (target: Target): string =>
  `${target.name} ${target.kind === 'weighing' ? `${target.blank} ${target.sample}` : ''}`;

function keyByDictionary({ entry }: Claim): string | undefined {
  const claim = claimsOn(entry, UNTAUGHT).find(({ score }) => score >= FIRM_SCORE);
  return claim && keyOf(claim.target);
}

/**
 * Of several values that a lesson reaches in a run, as a leak check's rate and its vacuum, those
 * that the dictionary takes the same way; failing that, the first that it makes nothing of.
 */
function meantAmong(claims: readonly Claim[]): readonly Claim[] {
  if (claims.length < 2 || claims[0]?.target.kind === 'ignored') return claims;
  const alike = claims.filter((claim) => keyByDictionary(claim) === keyOf(claim.target));
  if (alike.length > 0) return alike;
  const figures = claims.filter(({ cell }) => cell.figure);
  return [...figures.filter((claim) => !keyByDictionary(claim)), ...figures, ...claims].slice(0, 1);
}

/** A run's form has one value of a field. A laboratory's table has a row for each weighing. */
function reachOf({ entry, cell, run, target }: Claim): string {
  const isOfForm = run !== undefined && target.kind !== 'weighing';
  return `${(isOfForm ? entry.sheet : (entry.names[0] ?? cell)).name} ${run} ${keyOf(target)}`;
}

/** Where neither the lesson nor its label gives the unit, the heading or the block's title may. */
function withUnit(claim: Claim): Claim {
  const wanted = unitOf(claim.target);
  if (claim.units || !wanted) return claim;
  return { ...claim, ...unitAmong(wordingsOf(claim.entry.caption), wanted) };
}

/** A cell at a taught distance keeps what the sheet says of it: its run, its heading, its line. */
function onEntries(claim: Claim, entries: readonly Entry[]): Claim[] {
  const { target, units, unitText, taught, score } = claim;
  const own = entries
    .filter(({ cell }) => cell.name === claim.cell.name)
    .map((entry) => claimOf(entry, { target, units, unitText, taught, score }));
  return own.length > 0 ? own : [claim];
}

/** `pointed` are the claims of lessons that place a value at a distance from a label. */
export function withLessonsPlaced(
  claimed: ReadonlyMap<Entry, readonly Claim[]>,
  pointed: readonly Claim[],
): Map<Entry, readonly Claim[]> {
  const placed = new Map(claimed);
  const byLabel = [...claimed.values()].flat().filter(({ taught }) => taught);
  for (const reached of groupBy(byLabel, reachOf).values()) {
    const meant = meantAmong(reached);
    for (const claim of reached) {
      const { entry } = claim;
      placed.set(entry, meant.includes(claim) ? [withUnit(claim)] : claimsOn(entry, UNTAUGHT));
    }
  }
  const byDistance = pointed.flatMap((claim) => onEntries(claim, [...claimed.keys()]));
  const placeOf = ({ entry, run, target }: Claim): string =>
    `${entry.sheet.name} ${run} ${keyOf(target)}`;
  // Where nothing names their runs, the cells may each be of another.
  const meant = [...groupBy(byDistance, placeOf).values()].flatMap((some) =>
    some.some(({ cell }) => cell.name !== some[0]?.cell.name) && some[0]?.run === undefined
      ? some
      : meantAmong(some),
  );
  for (const claim of meant) placed.set(claim.entry, [withUnit(claim)]);
  return placed;
}
