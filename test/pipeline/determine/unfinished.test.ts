import { describe, expect, it } from 'vitest';
import { determinationFor, suggestionFor } from '../../../pipeline/determine/determination.ts';
import { openPointsOf } from '../../../pipeline/determine/unfinished.ts';
import { limitConfirmation } from '../../../pipeline/workspace/actions.ts';
import { ownLayout, TWO_FACTORS, wholeReviewAfter } from '../../support/searched.ts';

/** With the first so many of its limits confirmed. */
function reviewed(submission, confirmed = Number.POSITIVE_INFINITY) {
  const claimed = wholeReviewAfter(submission);
  const limits = claimed.tests[0].limits.slice(0, confirmed);
  return wholeReviewAfter(
    submission,
    ...limits.map((_, at) => limitConfirmation(claimed, 0, at + 1)),
  );
}

const openIn = (review) => openPointsOf(review, review.tests[0]).map(({ kind }) => kind);

describe('acceptance', () => {
  it('is suggested once the limits are confirmed and nothing else is open', () => {
    const review = reviewed(ownLayout());
    expect([openIn(review), suggestionFor(review, [])]).toEqual([[], 'accepted']);
  });

  it.each([0, 1])('is not suggested with %i of two limits confirmed', (confirmed) => {
    const review = reviewed(ownLayout(), confirmed);
    expect([openIn(review), suggestionFor(review, [])]).toEqual([['claim'], undefined]);
    // That is the agency's errand, and no reason to ask the tester for more.
    expect(determinationFor(review, [])).toBe('accepted');
  });

  it.each([
    ['no-limit', { limits: [] }, {}],
    ['date', { runs: { runDate: undefined } }, {}],
    ['validity', { run: { postTestLeakRate: undefined } }, {}],
    ['doubt', {}, { doubts: [TWO_FACTORS] }],
  ])('gives way to “more information” where “%s” is open', (kind, changes, search) => {
    const review = reviewed(ownLayout(changes, search));
    expect(openIn(review)).toContain(kind);
    expect(suggestionFor(review, [])).toBe('more-information');
    expect(determinationFor(review, [])).toBe('more-information');
  });

  it('does not hold back a rejection', () => {
    const review = reviewed(ownLayout({ run: { postTestLeakRate: 0.031 } }), 0);
    expect(suggestionFor(review, [])).toBe('rejected');
  });
});

it('confirms a limit just as it was read, with its digits and its reference gas', () => {
  const limits = [{ pollutant: 'CPM', limit: '0.050', unit: 'gr/dscf', referenceO2: 7 }];
  const [claimed, confirmed] = [0, 1].map(
    (count) => reviewed(ownLayout({ limits }), count).tests[0].limits[0],
  );
  expect(claimed).toMatchObject({ printedLimit: '0.050', reference: { gas: 'O2', percent: 7 } });
  expect(confirmed).toEqual({ ...claimed, statedBy: 'reviewer' });
});
