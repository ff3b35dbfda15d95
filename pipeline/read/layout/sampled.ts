/** Tells the runs that were sampled from an unused run's blank form. */

import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import type { Claim } from './claims.ts';
import type { Traverse } from './traverses.ts';

/** What only a run that was sampled has. A blank form has its constants, and zeros. */
const MEASURED = [
  'meteredVolume',
  'finalMeterReading',
  'meanVelocityHead',
  'meanRootVelocityHead',
  'vmStd',
  'velocity',
  'isokinetic',
  'gross',
  'net',
  'barometricPressure',
];

export function sampledRuns(claims: readonly Claim[], traverses: readonly Traverse[]): string[] {
  const isTelling = ({ target, cell, score }: Claim): boolean =>
    MEASURED.includes(target.name) &&
    !('blank' in target && target.blank) &&
    (cell.figure?.value ?? 0) > 0 &&
    score >= FIRM_SCORE;
  const told = groupBy(claims.filter(isTelling), ({ run }) => run);
  const kindsIn = (own: readonly Claim[]): number =>
    unique(own.map(({ target }) => target.name)).length;
  const most = Math.max(0, ...[...told].map(([run, own]) => (run ? kindsIn(own) : 0)));
  // A blank form may be filled in with the day's barometric pressure, or hold a stray number.
  const isSampled = (own: readonly Claim[]): boolean => kindsIn(own) >= Math.min(2, most);
  const ids = [
    ...[...told].filter(([, own]) => isSampled(own)).map(([run]) => run),
    ...traverses.filter(({ isAside }) => !isAside).map(({ run }) => run),
  ];
  return unique(ids.filter(isDefined));
}
