/** The Issue page: what stands in the way, what is open, and what was issued. */

import { isDoubt, isOpenDoubt } from '../../schemas/doubt.ts';
import { DETERMINATIONS } from '../../schemas/log.ts';
import type { Review, ReviewedTest } from '../../schemas/review.ts';
import { suggestionFor } from '../determine/determination.ts';
import { openPointsOf } from '../determine/unfinished.ts';
import { isOpen } from '../determine/validity.ts';
import { methodsText, sourceText } from '../report/figures.ts';
import { uncheckedText } from '../report/sections/left-open.ts';
import { limitSentence, limitView } from '../report/sections/limits.ts';
import { unfoundIn } from '../report/sections/requests.ts';
import { isLegible } from '../workspace/actions.ts';
import type { Database } from '../workspace/database/tables.ts';
import { findingsOf } from '../workspace/digest.ts';
import type { Stored } from '../workspace/store.ts';
import { issuesOf } from '../workspace/store.ts';

function testView(review: Review, test: ReviewedTest, index: number): object {
  return {
    index,
    heading: review.tests.length > 1 && `${sourceText(test)} ${methodsText(test)}`,
    limits: test.limits.map(limitSentence),
    points: openPointsOf(review, test),
    claims: test.limits.flatMap((limit, at) =>
      limit.statedBy === 'tester' && isLegible(limit)
        ? [{ ...limit, ...limitView(limit), position: at + 1 }]
        : [],
    ),
    firstRun: test.runs[0]?.id,
    unchecked: uncheckedText(test),
    unfound: unfoundIn(test).length,
  };
}

export async function issueView(db: Database, stored: Stored, review: Review): Promise<object> {
  const issues = (await issuesOf(db, stored.row.id)).map((one) => ({
    ...one,
    determination: DETERMINATIONS[one.determination],
  }));
  return {
    issues: issues.reverse(),
    revision: issues.length + 1,
    tests: review.tests.map((test, at) => testView(review, test, at)),
    doubts: findingsOf(review).filter(isOpenDoubt),
    open: findingsOf(review).filter((finding) => isOpen(finding) && !isDoubt(finding)),
    determinations: DETERMINATIONS,
    suggested: suggestionFor(review, stored.log),
  };
}
