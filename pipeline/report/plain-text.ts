/** A review for a person at a terminal. */

import { isDoubt } from '../../schemas/doubt.ts';
import type { Finding, Review, ReviewedTest } from '../../schemas/review.ts';
import { isDefined, someOf } from '../../schemas/words.ts';
import { datesText, methodsText, sourceText } from './figures.ts';
import { limitSentence } from './sections/limits.ts';
import { proofLine } from './sections/reading.ts';
import { type Request, requestsOf, unfoundIn } from './sections/requests.ts';
import { trustOf } from './sections/summary.ts';

function findingLines(finding: Finding): string[] {
  const { severity, id, message, decision } = finding;
  const kind = isDoubt(finding) ? 'QUESTION' : severity.toUpperCase();
  return ['', `${kind} ${id}${decision ? ` (${decision.as})` : ''}`, `  ${message}`];
}

function recordLines(lead: string, records: readonly Request[]): string[] {
  const names = records.map(({ what }) => what);
  return names.length > 0 ? ['', `${lead}: ${someOf(names, 8)}.`] : [];
}

function testLines(test: ReviewedTest): string[] {
  const identity = [test.facility, sourceText(test), datesText(test.dates), methodsText(test)];
  return [
    identity.filter(Boolean).join(' | '),
    ...[proofLine(test)].filter(isDefined),
    trustOf(test).text,
    ...test.limits.map(limitSentence),
    ...test.findings.flatMap(findingLines),
    ...recordLines('Not evaluated, for lack of', requestsOf(test)),
    ...recordLines('Not evaluated, since our reading did not find', unfoundIn(test)),
  ];
}

export function plainText({ file, tests }: Review): string {
  const lines = tests.flatMap((test) => [...testLines(test), '']);
  return [file.name, ...lines.map((line) => line && `  ${line}`)].join('\n');
}
