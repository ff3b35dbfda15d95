/** Puts the agency's limits in the place of the tester's. */

import { LIMIT_FIELDS, type LimitField } from '../../schemas/fields/limit.ts';
import type { EntryOf } from '../../schemas/log.ts';
import { compare } from '../../schemas/numbers.ts';
import { valueName } from '../../schemas/pollutants.ts';
import type { PermitLimit, Profile } from '../../schemas/profile.ts';
import type { Input, Inputs, Submission } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { convert } from '../../schemas/units.ts';
import { slug, someOf } from '../../schemas/words.ts';
import { typedInput } from '../read/input.ts';
import { type Limit, limitText, readLimit, readLimits } from '../validate/limits.ts';

type Origin = NonNullable<Input['origin']>;

function inputsOf(limit: PermitLimit, origin: Origin): Inputs<LimitField> {
  const entries = Object.entries(limit).map(([name, value]) => {
    const field = LIMIT_FIELDS[name as LimitField];
    return [name, { ...typedInput(field, String(value)), origin }];
  });
  return Object.fromEntries(entries);
}

function isSameLimit(a: Limit, b: Limit): boolean {
  if (!a.printed || !b.printed || !a.unit || !b.unit || !a.expression || !b.expression)
    return false;
  return (
    valueName(a.expression) === valueName(b.expression) &&
    a.derivedWithOtm59 === b.derivedWithOtm59 &&
    compare(convert(a.printed.value, a.unit, b.unit), b.printed.value) === 0
  );
}

/** Sets the limit at a position, or adds it at the end, and keeps what the tester had stated. */
function setLimit(
  submission: Submission,
  position: number,
  limit: PermitLimit,
  origin: Origin,
  train: Train,
): void {
  const inputs = inputsOf(limit, origin);
  const index = Math.min(position - 1, submission.limits.length);
  const earlier = submission.limits[index];
  if (earlier && inputs.limit) {
    const before = readLimit(earlier, position, submission, train);
    const differs = !isSameLimit(before, readLimit(inputs, position, submission, train));
    const stated = `${limitText(before)}${before.derivedWithOtm59 ? ', derived with OTM-59,' : ''}`;
    const replaces = earlier.limit?.replaces ?? (differs ? stated : undefined);
    inputs.limit = { ...inputs.limit, cell: earlier.limit?.cell, replaces };
  }
  submission.limits[index] = inputs;
}

const isOnTheSame = (ours: Limit, { expression }: Limit): boolean =>
  expression?.pollutant === ours.pollutant && expression.form === ours.expression?.form;

/** A limit that the reviewer added never pushes out another that a later reading has found. */
export function enterLimit(
  submission: Submission,
  { position, limit, corrects = true }: EntryOf<'set-limit'>,
  train: Train,
): void {
  const inputs = inputsOf(limit, 'reviewer');
  const there = readLimits(submission, train)[position - 1];
  const isAnother =
    there?.expression &&
    there.inputs.limit?.origin !== 'reviewer' &&
    !isOnTheSame(readLimit(inputs, position, submission, train), there);
  if (isAnother && !corrects) submission.limits.splice(position - 1, 0, inputs);
  else setLimit(submission, position, limit, 'reviewer', train);
}

/** "Boiler No. 2" is "boiler #2". */
const nameKey = (name: unknown = ''): string =>
  slug(String(name)).replace(/(^|-)(no|number)-(?=\d)/g, '$1');

function applyLimit(submission: Submission, limit: PermitLimit, train: Train): void {
  const ours = readLimit(inputsOf(limit, 'profile'), 0, submission, train);
  const alike = readLimits(submission, train).filter(
    (one) => !one.inputs.limit?.origin && isOnTheSame(ours, one),
  );
  const theirs = alike.find((candidate) => isSameLimit(candidate, ours)) ?? alike[0];
  if (theirs || ours.expression)
    setLimit(submission, theirs?.position ?? Number.POSITIVE_INFINITY, limit, 'profile', train);
  // A permit also limits pollutants that another train measures.
  else
    leaveUnused(
      submission,
      `the agency's limit on “${limit.pollutant}” is not judged, since this train does not measure that`,
    );
}

function leaveUnused({ notes }: Submission, text: string): void {
  notes.push({ kind: 'permit', text, cells: [] });
}

export function applyPermit(submission: Submission, profile: Profile, train: Train): void {
  const { facility, frsId, emissionUnit, samplingLocation } = submission.fields;
  const names = [facility, frsId].map((input) => nameKey(input?.value));
  const source = (emissionUnit ?? samplingLocation)?.value ?? '';
  const ofFacility = (profile.permits ?? []).filter((one) => names.includes(nameKey(one.facility)));
  const ofSource = ofFacility.filter((one) => nameKey(one.source) === nameKey(source));
  for (const limit of ofSource.flatMap(({ limits }) => limits))
    applyLimit(submission, limit, train);
  if (ofSource.length > 0 || ofFacility.length === 0) return;
  const others = someOf(ofFacility.map((one) => `“${one.source}”`));
  leaveUnused(
    submission,
    `the agency has limits for ${others} at this facility, but none for “${source}”`,
  );
}
