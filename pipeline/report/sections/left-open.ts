/** What a review leaves open, as the desk and the issued papers list it. */

import type { Review, ReviewedTest } from '../../../schemas/review.ts';
import { counted } from '../../../schemas/words.ts';
import { openPointsOf } from '../../determine/unfinished.ts';
import { tallyOf } from './checks.ts';

/** Nearly every test lacks some record, so this alone does not stand in the way of acceptance. */
export function uncheckedText(test: ReviewedTest): string | undefined {
  const lacking = tallyOf(test)['not-evaluated'];
  if (lacking === 0) return undefined;
  return `${counted(lacking, 'check')} lacked data, and ${lacking > 1 ? 'have' : 'has'} not passed.`;
}

export function leftOpenIn(review: Review, test: ReviewedTest): string[] {
  const unchecked = uncheckedText(test);
  return [...openPointsOf(review, test).map(({ text }) => text), ...(unchecked ? [unchecked] : [])];
}
