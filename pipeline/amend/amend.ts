/** The submission as the agency takes it: with its own limits and the reviewer's corrections. */

import { type Entry, entriesOf } from '../../schemas/log.ts';
import type { Profile } from '../../schemas/profile.ts';
import { editableCopy, type Submission } from '../../schemas/submission.ts';
import { type MethodTrain, trainOf } from '../compute/methods.ts';
import { correct } from './correct.ts';
import { displaceRivals } from './displace.ts';
import { applyPermit, enterLimit } from './permit-limits.ts';
import { withoutStaleWarnings } from './stale-warnings.ts';

export function amend(
  submitted: Submission,
  profile: Profile,
  entries: readonly Entry[],
): { submission: Submission; train: MethodTrain } {
  const submission = editableCopy(submitted);
  for (const entry of entriesOf(entries, 'correct')) correct(submission, entry);
  const displaced = displaceRivals(submission);
  const train = trainOf(String(submission.fields.methods?.value ?? ''));
  applyPermit(submission, profile, train);
  for (const entry of entriesOf(entries, 'set-limit')) enterLimit(submission, entry, train);
  if (entries.length === 0) return { submission, train };
  return { submission: withoutStaleWarnings(submission, submitted, displaced), train };
}
