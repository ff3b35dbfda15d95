import { describe, expect, it } from 'vitest';
import { determinationFor } from '../../../pipeline/determine/determination.ts';
import type { Doubt, Submission } from '../../../schemas/submission.ts';
import {
  correct,
  decide,
  doubtsIn,
  ownLayout,
  reviewAfter,
  seriousIn,
  TWO_FACTORS,
  wholeReviewAfter,
} from '../../support/searched.ts';

const ID = 'input-doubt.run-1.meter-factor';
const UNCHECKED = { reported: [] };

const doubting = (doubt: Partial<Doubt> = {}): Submission =>
  ownLayout(UNCHECKED, { doubts: [{ ...TWO_FACTORS, ...doubt }] });
const withholding = (...withholds: string[]): Submission => doubting({ withholds });

describe('a doubt that stands', () => {
  const test = reviewAfter(doubting());

  it('is the one finding, with its cells and answers', () => {
    expect(seriousIn(test)).toEqual([ID]);
    expect(test.findings[0]).toMatchObject({
      invalidates: false,
      cells: ['Run 1!B9', 'Run 1!F9'],
      doubt: { kind: 'reading', answers: TWO_FACTORS.answers, paths: ['runs/1/meterFactor'] },
    });
  });

  it('blocks only what rests on it', () => {
    expect(test.runs.map(({ values }) => 'vmStd' in values)).toEqual([false, true, true]);
    expect(test.runs[0].values.meterVolume).toBeDefined();
    expect(test.runs.map(({ status }) => status)).toEqual(['undetermined', 'valid', 'valid']);
    const outcomes = test.checks.filter(({ rule }) => rule === 'input/schema');
    expect(outcomes.map(({ outcome }) => outcome).slice(0, 2)).toEqual(['not-evaluated', 'passed']);
  });

  it('holds back every verdict, even where it withholds nothing', () => {
    const { limits } = reviewAfter(withholding());
    expect(limits).not.toHaveLength(0);
    for (const { verdict, reason } of limits)
      expect([verdict, reason]).toEqual(['indeterminate', expect.stringContaining('in doubt')]);
  });

  it.each([
    ['runs/1', 'undetermined'],
    ['runs/1/points', 'undetermined'],
    ['runs/1/points/*/velocityHead', 'undetermined'],
    ['runs/1/pitotLeakCheck', 'undetermined'],
    ['runs/1/midRunLeakRate', 'undetermined'],
    ['runs/1/leakCheckVolume', 'undetermined'],
    ['runs/1/samples/filter', 'valid'],
    ['blanks', 'valid'],
    ['limits/1', 'valid'],
    ['test', 'undetermined'],
  ])('gives no second finding for %s, and leaves the run %s', (path, status) => {
    const held = reviewAfter(withholding(path));
    expect(seriousIn(held)).toEqual([ID]);
    expect(held.runs[0].status).toBe(status);
  });

  it('does not take run 10 for a part of run 1', () => {
    const submission = withholding('runs/1');
    submission.runs[1] = { ...submission.runs[1], id: '10' };
    expect(reviewAfter(submission).runs[1].status).toBe('valid');
  });

  it('voids no run by a value that it withholds', () => {
    const doubts = [{ ...TWO_FACTORS, withholds: ['runs/1/postTestLeakRate'] }];
    const leaking = ownLayout({ run: { postTestLeakRate: 0.5 } }, { doubts });
    expect(reviewAfter(leaking).runs[0].status).toBe('undetermined');
    expect(reviewAfter(leaking, decide(ID, 'accepted')).runs[0].status).toBe('invalid');
  });
});

describe('settling a doubt', () => {
  it('releases the inputs where our reading is accepted, and is no deviation', () => {
    const review = wholeReviewAfter(doubting(), decide(ID, 'accepted'));
    const [test] = review.tests;
    expect(seriousIn(test)).toEqual([`${ID} accepted`]);
    expect(test.limits[0].verdict).toBe('complies');
    expect(determinationFor(review, [])).toBe('accepted');
  });

  it("makes it the tester's where it is confirmed, with no second decision", () => {
    const test = reviewAfter(doubting(), decide(ID, 'confirmed', TWO_FACTORS.text));
    const asked = 'input-schema.run-1.unusable-meter-factor';
    expect(seriousIn(test)).toEqual([`${ID} confirmed`, `${asked} confirmed`]);
    expect(test.findings[1].headline).toBe('Run 1: the submission gives no usable meter factor Y');
    expect(JSON.stringify(test.findings[1])).not.toContain('two cells');
    expect(test.runs[0].values.vmStd).toBeUndefined();
  });

  it('gives no verdict on a reading that cannot be used, though nothing is withheld', () => {
    const { limits } = reviewAfter(withholding(), decide(ID, 'confirmed'));
    expect(limits[0].verdict).toBe('indeterminate');
  });

  it('takes it away once its input is corrected', () => {
    const test = reviewAfter(doubting(), correct('runs/1/meterFactor', '1.004'));
    expect(doubtsIn(test)).toEqual([]);
    expect(test.inputs.find(({ path }) => path === 'runs/1/meterFactor')?.value).toBe(1.004);
    expect(test.limits[0].verdict).toBe('complies');
  });

  it('keeps it for the runs that were not corrected', () => {
    const both = withholding('runs/1/meterFactor', 'runs/2/meterFactor');
    const test = reviewAfter(both, correct('runs/1/meterFactor', '1.004'));
    expect(doubtsIn(test)[0].doubt?.paths).toEqual(['runs/2/meterFactor']);
    expect(test.runs.map(({ status }) => status)).toEqual(['valid', 'undetermined', 'valid']);
  });

  it('takes a doubt about a limit away once the reviewer sets it', () => {
    const limit = { pollutant: 'Total PM', limit: '50', unit: 'lb/hr' };
    const set = { kind: 'set-limit', test: 0, position: 1, limit } as const;
    expect(doubtsIn(reviewAfter(withholding('limits/1'), set))).toEqual([]);
  });

  it('opens it again when the decision is undone', () => {
    const test = reviewAfter(doubting(), decide(ID, 'accepted'), { kind: 'undo', entry: 1 });
    expect(seriousIn(test)).toEqual([ID]);
  });
});

describe('a guess of the reader', () => {
  const text = '“Dn” has no unit and is taken in in.';
  const guessed = ownLayout(UNCHECKED);
  for (const { fields } of guessed.runs)
    guessed.notes.push({ kind: 'doubt', text, cells: [fields.nozzleDiameter?.cell ?? ''] });

  it('is one doubt for all its cells, and withholds them', () => {
    const test = reviewAfter(guessed);
    expect(seriousIn(test)).toEqual([expect.stringMatching(/^input-doubt\.guess-/)]);
    expect(test.runs.some(({ values }) => values.isokinetic)).toBe(false);
  });

  it('keeps the decision that an older log has on input/assumed', () => {
    const test = reviewAfter(guessed, decide('input-assumed.doubt', 'accepted', text));
    expect(doubtsIn(test)[0].decision?.as).toBe('accepted');
    expect(test.limits[0].verdict).toBe('complies');
  });

  it('does not lend that decision to a doubt about something else', () => {
    const test = reviewAfter(doubting(), decide('input-assumed.doubt', 'accepted', text));
    expect(seriousIn(test)).toEqual([ID]);
  });
});
