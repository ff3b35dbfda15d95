/** The agency's issued report and its cover letter. */

import { MINUTES_PER_DAY, minutesAt, momentAt } from '../../schemas/clock.ts';
import type { TestField } from '../../schemas/fields/test.ts';
import type { Determination, Entry } from '../../schemas/log.ts';
import { DETERMINATIONS, inForce } from '../../schemas/log.ts';
import type { Profile } from '../../schemas/profile.ts';
import type { Review, ReviewedTest } from '../../schemas/review.ts';
import { isDefined } from '../../schemas/words.ts';
import { checklistFor, wanting } from '../determine/checklist.ts';
import { unusedCorrectionsIn } from '../usage/unused.ts';
import { datesText, methodsText, sourceText } from './figures.ts';
import { checklistView, entryText } from './log-text.ts';
import { footerOf, reportView } from './report.ts';
import { leftOpenIn } from './sections/left-open.ts';
import { limitSentence } from './sections/limits.ts';
import { requestsOf } from './sections/requests.ts';
import { findingsOnTest, isLetPass, standingFindings } from './sections/summary.ts';
import { renderPaper } from './templates.ts';

export interface Issue {
  readonly id: string;
  readonly review: Review;
  readonly log: readonly Entry[];
  readonly profile: Profile;
  readonly revision: number;
  readonly determination: Determination;
  readonly reviewer: string;
  readonly remarks: string;
  readonly date: string;
}

const OPENING =
  'We have reviewed the stack test named above. We recomputed its results from the raw data, ' +
  'and checked the data against the test methods. Our report is enclosed.';
const CLOSING = 'Please quote the reference above in your reply.';

const stampOf = ({ revision }: Issue): string =>
  revision > 1 ? `Issued, revision ${revision}` : 'Issued';

/** What a correction or a limit is about. Only the last entry on it counts. */
function placeOf(entry: Entry): string | undefined {
  if (entry.kind === 'correct') return `${entry.test} ${entry.path}`;
  return entry.kind === 'set-limit' ? `${entry.test} limits/${entry.position}` : undefined;
}

/**
 * Only what the review rests on: a decision while its finding bears it, a correction that is used.
 * The checklist has its own table, and an answer to a doubt stays in the agency's log.
 */
function entriesToPrint({ review, log }: Issue): Entry[] {
  const findings = review.tests.flatMap(findingsOnTest);
  const unused = unusedCorrectionsIn(review);
  const entries = inForce(log);
  const lastOn = new Map(entries.map((entry) => [placeOf(entry), entry]));
  return entries.filter((entry) => {
    if (entry.kind === 'decide')
      return findings.some(({ id, decision }) => id === entry.finding && decision?.at === entry.at);
    if (unused.some((one) => one.entry === entry.number)) return false;
    return placeOf(entry) ? lastOn.get(placeOf(entry)) === entry : entry.kind !== 'answer';
  });
}

export function issuedHtml(issue: Issue, { forPrint = false } = {}): string {
  const { review, log, profile } = issue;
  const record = {
    ...issue,
    determination: DETERMINATIONS[issue.determination],
    checklist: checklistView(checklistFor(review, log)).filter(({ answer }) => answer),
    log: entriesToPrint(issue).map((entry) => ({ ...entry, text: entryText(entry) })),
  };
  const view = {
    ...reportView(review, { profile, forPrint, isIssued: true }),
    issue: record,
    mark: stampOf(issue),
  };
  return renderPaper('report/body', view, {
    title: `Stack test review: ${review.file.name}`,
    footer: `${stampOf(issue)} · ${footerOf(review)}`,
  });
}

function letterPart(review: Review, test: ReviewedTest): object {
  const excluded = test.runs.filter((run) => run.excluded !== undefined);
  const accepted = findingsOnTest(test)
    .filter((finding) => isLetPass(finding) && finding.severity !== 'note')
    .filter(({ run }) => !excluded.some(({ id }) => id === run));
  return {
    subject: [test.facility, sourceText(test), datesText(test.dates), methodsText(test)]
      .filter(Boolean)
      .join(' · '),
    limits: test.limits.map(limitSentence),
    leftOpen: leftOpenIn(review, test),
    deficiencies: standingFindings(test),
    excluded,
    accepted,
    requests: requestsOf(test),
  };
}

export function letterHtml(issue: Issue): string {
  const { review, log, profile, date } = issue;
  const { agency, signatory, letter, deadlines } = profile;
  const stated = (name: TestField): string | undefined =>
    review.tests[0]?.inputs.find(({ path }) => path === `test/${name}`)?.shown;
  const questions = wanting(checklistFor(review, log));
  const asks =
    issue.determination === 'more-information' ||
    questions.length > 0 ||
    review.tests.some((test) => standingFindings(test).length + requestsOf(test).length > 0);
  const days = asks ? deadlines?.responseDays : undefined;
  const view = {
    ...issue,
    agency,
    addressee: [stated('facility'), stated('address')].filter(isDefined),
    tester: stated('testingCompany'),
    determination: DETERMINATIONS[issue.determination],
    tests: review.tests.map((test) => letterPart(review, test)),
    questions,
    dueOn: days && momentAt(minutesAt(date) + days * MINUTES_PER_DAY),
    opening: letter?.opening ?? OPENING,
    closing: letter?.closing ?? CLOSING,
    signatory: signatory ?? { name: issue.reviewer, title: 'Reviewer' },
    isRevision: issue.revision > 1,
  };
  return renderPaper('letter', view, {
    title: `Cover letter: ${review.file.name}`,
    footer: `${issue.id} · revision ${issue.revision}`,
  });
}
