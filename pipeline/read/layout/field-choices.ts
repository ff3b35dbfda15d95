/** A choice for each field of the test and its runs that some cell claims. */

import { CONSTANT, OF_ONE_RUN, PROVABLE } from '../../../schemas/fields/traits.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import type { Choice, Option } from '../proposal.ts';
import { fieldOf } from '../sighting.ts';
import type { Claim } from './claims.ts';
import { amountOf, optionsFor, type Setting } from './options.ts';

/** A constant that stands only in the first of the runs' columns holds for them all. */
function withConstantsShared(claims: readonly Claim[]): Claim[] {
  const lines = groupBy(claims, ({ entry }) => entry.line);
  const isShared = ({ target, entry }: Claim): boolean =>
    CONSTANT.has(target.name) &&
    lines.get(entry.line)?.length === 1 &&
    unique(claims.filter((one) => one.entry.sheet === entry.sheet).map(({ run }) => run)).length >
      1;
  return claims.map((claim) => (isShared(claim) ? { ...claim, run: undefined } : claim));
}

/** A run with several leak checks in it is judged by the worst. */
function highestInEachRun(claims: readonly Claim[]): Option {
  const sightings = [...groupBy(claims, ({ run }) => run).values()].flatMap((checks) =>
    checks.toSorted((a, b) => (amountOf(b) ?? 0) - (amountOf(a) ?? 0)).slice(0, 1),
  );
  return { sightings, score: 1 };
}

export function fieldChoices(inputs: readonly Claim[], setting: Setting): Choice[] {
  const isUsable = ({ target: { kind, name }, run, score }: Claim): boolean =>
    (kind === 'test' || kind === 'run') &&
    (score >= FIRM_SCORE || PROVABLE.has(name)) &&
    (run !== undefined || setting.runs.length <= 1 || !OF_ONE_RUN.has(name));
  const usable = withConstantsShared(inputs).filter(isUsable);
  return [...groupBy(usable, ({ target }) => target.name)].map(([name, own]) => ({
    title: (own[0] && fieldOf(own[0].target)?.label) ?? name,
    options: name === 'midRunLeakRate' ? [highestInEachRun(own)] : optionsFor(own, setting),
  }));
}
