/** How far our reading of a file can be relied on. */

import type { Question } from '../../rules/engine/index.ts';
import type { Comparison, Proof } from '../../schemas/review.ts';

export type Certainty = 'exact' | 'doubtful' | 'confirmed' | 'undoubted';

/** `hadDoubts` is asked only where none is left, since a correction takes its doubt away. */
export function certaintyOf(questions: readonly Question[], hadDoubts: () => boolean): Certainty {
  if (questions.some(({ decided }) => !decided)) return 'doubtful';
  return questions.length > 0 || hadDoubts() ? 'confirmed' : 'undoubted';
}

export function proofOf(certainty: Certainty, comparisons: readonly Comparison[]): Proof {
  const agreed = comparisons.filter(({ agrees }) => agrees).length;
  const compared = comparisons.filter(({ agrees }) => agrees !== undefined).length;
  const byFigures = agreed > 0 ? 'proved' : 'unproved';
  return { status: certainty === 'undoubted' ? byFigures : certainty, agreed, compared };
}

/** Why no verdict can be given, whatever the figures. */
export function whyHeldBack(questions: readonly Question[]): string | undefined {
  if (questions.some(({ decided }) => !decided))
    return 'Our reading of the file is in doubt, until the reviewer settles it.';
  // Such a doubt withholds nothing, so the figures that it taints are still worked out.
  const isUnusable = ({ kind, paths, decided }: Question): boolean =>
    kind === 'reading' && paths.length === 0 && decided?.as === 'confirmed';
  return questions.some(isUnusable) ? 'The data cannot be used as submitted.' : undefined;
}
