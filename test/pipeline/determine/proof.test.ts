import { describe, expect, it } from 'vitest';
import type { Changes } from '../../support/changes.ts';
import {
  correct,
  decide,
  ownLayout,
  reviewAfter,
  standardSubmission,
  TWO_FACTORS,
} from '../../support/searched.ts';

/** Three figures, of which the last is a tenth too high. */
const THREE_FIGURES: Changes = {
  edit: (test) => {
    test.reported = test.reported.slice(0, 1);
    const [{ values }] = test.reported;
    values[2] = Number(values[2]) * 1.1;
  },
};

describe('the proof of a reading', () => {
  const doubtful = ownLayout(THREE_FIGURES, {
    doubts: [{ ...TWO_FACTORS, withholds: ['runs/1'] }],
  });

  it('is exact for a format that we know', () => {
    const { proof } = reviewAfter(standardSubmission(THREE_FIGURES));
    expect(proof).toEqual({ status: 'exact', agreed: 2, compared: 3 });
  });

  it("counts the tester's figures", () => {
    const { proof } = reviewAfter(ownLayout(THREE_FIGURES));
    expect(proof).toEqual({ status: 'proved', agreed: 2, compared: 3 });
  });

  it('is wanting where there is no figure', () => {
    const { proof } = reviewAfter(ownLayout({ reported: [] }));
    expect(proof).toEqual({ status: 'unproved', agreed: 0, compared: 0 });
  });

  it('leaves out the figures that a doubt holds back', () => {
    expect(reviewAfter(doubtful).proof).toEqual({ status: 'doubtful', agreed: 1, compared: 2 });
  });

  it.each([
    decide('input-doubt.run-1.meter-factor', 'accepted'),
    decide('input-doubt.run-1.meter-factor', 'confirmed'),
    correct('runs/1/meterFactor', '1'),
  ])('is confirmed once the doubt is settled: $kind $as', (action) => {
    expect(reviewAfter(doubtful, action).proof?.status).toBe('confirmed');
  });

  it('is not confirmed by a correction where nothing was in doubt', () => {
    const { proof } = reviewAfter(ownLayout(), correct('test/facility', 'Mill'));
    expect(proof?.status).toBe('proved');
  });
});
