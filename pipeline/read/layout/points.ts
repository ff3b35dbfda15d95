/** The traverses among a workbook's entries, and each run's points. */

import { groupBy, unique } from '../../../schemas/words.ts';
import type { Lexicon } from '../lessons.ts';
import { ofKind, type Sighting } from '../sighting.ts';
import { pointsOf } from '../traverse.ts';
import { ACROSS, type Axis, DOWN } from './axes.ts';
import type { Entry } from './entries.ts';
import type { Evidence } from './evidence.ts';
import { tablesIn } from './traverse-tables.ts';
import { joined, type Traverse, traverseOf } from './traverses.ts';

export function traversesIn(
  entries: readonly Entry[],
  lexicon: Lexicon,
  evidence: Evidence,
): Traverse[] {
  const along = (axis: Axis, some: readonly Entry[]): Traverse[] =>
    tablesIn(some, axis, lexicon, evidence).flatMap((table) =>
      traverseOf(table, evidence.formulas),
    );
  return [...groupBy(entries, ({ sheet }) => sheet).values()].flatMap((own) => {
    const down = along(DOWN, own);
    const taken = new Set(down.flatMap((traverse) => traverse.entries));
    const rest = own.filter((entry) => !taken.has(entry));
    return [...down, ...along(ACROSS, rest)];
  });
}

/** Gives each point the minutes that are stated once, where nothing else gives the run's time. */
function withPointTimes(
  points: readonly Sighting[],
  stated: readonly Sighting[],
  run?: string,
): Sighting[] {
  const own = stated.filter((one) => (one.run ?? run) === run);
  const isTimed = [...points, ...own].some(
    ({ target, order }) =>
      target.name === 'samplingTime' || (target.name === 'time' && order !== undefined),
  );
  const [minutes] = ofKind(own, 'point');
  if (isTimed || !minutes) return [...points];
  const orders = unique(ofKind(points, 'point').map(({ order }) => order));
  return [
    ...points,
    ...orders.map((order) => ({ ...minutes, order, units: minutes.units ?? ['min' as const] })),
  ];
}

export function pointSightings(
  traverses: readonly Traverse[],
  stated: readonly Sighting[],
  runs: readonly string[],
): Sighting[] {
  // Beside runs that are named, a traverse of no run is a preliminary one.
  const own = traverses.filter(({ run }) => run !== undefined || runs.length <= 1);
  const hasOthers = (one: Traverse): boolean =>
    own.some((other) => !other.isAside && (other.run === one.run || !one.run));
  const real = own.filter((one) => !one.isAside || (one.run !== undefined && !hasOthers(one)));
  const named = real.some(({ run }) => run) ? real.filter(({ run }) => run) : real;
  return [...groupBy(named, ({ run }) => run)].flatMap(([run, tables]) =>
    withPointTimes(
      pointsOf(
        joined(tables),
        stated.filter((one) => one.run === run),
      ),
      stated,
      run,
    ).map((sighting) => ({ ...sighting, run })),
  );
}
