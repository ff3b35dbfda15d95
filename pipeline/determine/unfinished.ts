/** What a review leaves open. While any of it stands, the desk does not suggest acceptance. */

import { isOpenDoubt, wasSearched } from '../../schemas/doubt.ts';
import type { Review, ReviewedTest } from '../../schemas/review.ts';
import { runsNamed } from '../../schemas/words.ts';
import { RULES_VERSION } from '../check/policy.ts';
import { PRODUCT_VERSION } from '../paths.ts';

export interface OpenPoint {
  readonly kind: 'doubt' | 'no-limit' | 'claim' | 'validity' | 'verdict' | 'date' | 'release';
  /** A sentence that the tester may read too. */
  readonly text: string;
}

/** The agency alone can close these, so they are no reason to ask the tester for more. */
export const isOurErrand = ({ kind }: OpenPoint): boolean => kind === 'claim' || kind === 'release';

export const isOfEarlierRelease = ({ versions }: Review): boolean =>
  versions.product !== PRODUCT_VERSION || versions.rules !== RULES_VERSION;

const openIf = (isOpen: boolean, kind: OpenPoint['kind'], text: string): OpenPoint[] =>
  isOpen ? [{ kind, text }] : [];

function pointsIn(test: ReviewedTest): OpenPoint[] {
  const { limits, findings, runs, dates } = test;
  const stated = wasSearched(test) ? 'was found' : 'is stated';
  const unproven = runs.filter(({ status }) => status === 'undetermined').map(({ id }) => id);
  const claims = limits.filter(({ statedBy }) => statedBy === 'tester').length;
  const theClaims = claims > 1 ? `${claims} limits are` : 'A limit is';
  const isUndecided = limits.some(({ verdict }) => verdict === 'indeterminate');
  return [
    ...openIf(findings.some(isOpenDoubt), 'doubt', 'Our reading of the file is in doubt.'),
    ...openIf(!limits.length, 'no-limit', `No emission limit ${stated}, so none is judged.`),
    ...openIf(claims > 0, 'claim', `${theClaims} the tester's claim, not confirmed by the agency.`),
    ...openIf(
      unproven.length > 0,
      'validity',
      `The validity of ${runsNamed(unproven)} is not established.`,
    ),
    ...openIf(isUndecided, 'verdict', 'A verdict is indeterminate.'),
    ...openIf(!dates.length, 'date', `No test date ${stated}.`),
  ];
}

const NOT_RUN_AGAIN = 'The results are those of an earlier release of stackreview.';

export function openPointsOf(review: Review, test: ReviewedTest): OpenPoint[] {
  return [...pointsIn(test), ...openIf(isOfEarlierRelease(review), 'release', NOT_RUN_AGAIN)];
}
