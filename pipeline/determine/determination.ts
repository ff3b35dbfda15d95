/** What the agency makes of the test as a test. Whether the source complies is another matter. */

import { isDoubt, isOpenDoubt } from '../../schemas/doubt.ts';
import type { Determination, Entry } from '../../schemas/log.ts';
import { DETERMINATIONS } from '../../schemas/log.ts';
import type { Finding, Review, ReviewedTest } from '../../schemas/review.ts';
import { checklistFor, wanting } from './checklist.ts';
import { isOurErrand, type OpenPoint, openPointsOf } from './unfinished.ts';
import { isAboutData, isAccepted } from './validity.ts';

/** An error on a run that is left out harms nothing, as long as enough runs stand. */
function harms({ runs }: ReviewedTest, finding: Finding): boolean {
  const isLeftOut = runs.some(({ id, status }) => id === finding.run && status === 'invalid');
  return finding.severity === 'error' && !isAccepted(finding) && !isLeftOut;
}

/** A settled doubt says nothing against the test, unless the review goes on without a value. */
const counts = (finding: Finding): boolean =>
  !isDoubt(finding) || (finding.doubt?.kind === 'value' && isAccepted(finding));

function ofTest(test: ReviewedTest): Determination {
  if (test.findings.some(isOpenDoubt)) return 'more-information';
  const aboutData = test.findings.filter(
    (finding) => isAboutData(finding) && counts(finding) && finding.severity !== 'note',
  );
  const errors = aboutData.filter((finding) => harms(test, finding));
  const lacksRuns =
    errors.some(({ rule }) => rule === 'test/run-count') ||
    test.runs.every(({ status }) => status === 'invalid');
  if (lacksRuns) return 'rejected';
  const isUnproven =
    test.runs.some(({ status }) => status === 'undetermined') ||
    test.limits.some(({ verdict }) => verdict === 'indeterminate');
  if (errors.length > 0 || isUnproven) return 'more-information';
  return aboutData.length > 0 || test.runs.some(({ excluded }) => excluded)
    ? 'accepted-with-deviations'
    : 'accepted';
}

/** The worst that the findings of any test call for. A milder one needs the reviewer's remark. */
export function calledFor(review: Review, log: readonly Entry[]): Determination {
  const called: Determination[] = review.tests.map(ofTest);
  if (wanting(checklistFor(review, log)).length > 0) called.push('more-information');
  return (
    (Object.keys(DETERMINATIONS) as Determination[]).findLast((one) => called.includes(one)) ??
    'more-information'
  );
}

const isAcceptance = (one: Determination): boolean =>
  one === 'accepted' || one === 'accepted-with-deviations';

const allOpenIn = (review: Review): OpenPoint[] =>
  review.tests.flatMap((test) => openPointsOf(review, test));

/** What is issued where the reviewer names none. It accepts no test that lacks a limit or a date. */
export function determinationFor(review: Review, log: readonly Entry[]): Determination {
  const called = calledFor(review, log);
  const lacksSomething = !allOpenIn(review).every(isOurErrand);
  return isAcceptance(called) && lacksSomething ? 'more-information' : called;
}

/** What the desk suggests: nothing, while acceptance waits only on the agency itself. */
export function suggestionFor(review: Review, log: readonly Entry[]): Determination | undefined {
  const determination = determinationFor(review, log);
  return isAcceptance(determination) && allOpenIn(review).length > 0 ? undefined : determination;
}
