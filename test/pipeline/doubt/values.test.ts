import { describe, expect, it } from 'vitest';
import type { Changes } from '../../support/changes.ts';
import {
  correct,
  decide,
  doubtsIn,
  ownLayout,
  reviewAfter,
  seriousIn,
} from '../../support/searched.ts';

const ALL = 'input-doubt.value-meterfactor';
const NO_FACTOR: Changes = { reported: [], runs: { meterFactor: undefined } };

describe('a value that was not found in any run', () => {
  const submission = ownLayout(NO_FACTOR);

  it('is one doubt, and no fault of the tester', () => {
    expect(seriousIn(reviewAfter(submission))).toEqual([ALL]);
  });

  it('is asked of the tester once the reviewer confirms it', () => {
    const test = reviewAfter(submission, decide(ALL, 'confirmed'));
    const asked = [1, 2, 3].map((run) => `input-schema.run-${run}.meterfactor confirmed`);
    expect(seriousIn(test)).toEqual([`${ALL} confirmed`, ...asked]);
    expect(test.findings[1].message).toMatch(/meter factor Y is missing.*Send the correct value/);
  });

  it('gives no verdict where the reviewer goes on without it', () => {
    const test = reviewAfter(submission, decide(ALL, 'accepted'));
    expect(seriousIn(test)).toEqual([`${ALL} accepted`]);
    expect(test.limits[0].verdict).toBe('indeterminate');
  });

  it('narrows as the runs are corrected, and keeps its decision', () => {
    const [first, second, third] = [1, 2, 3].map((run) => correct(`runs/${run}/meterFactor`, '1'));
    expect(doubtsIn(reviewAfter(submission, first))[0].headline).toMatch(/^In runs 2 and 3,/);
    const test = reviewAfter(submission, decide(ALL, 'accepted'), first, second);
    expect(seriousIn(test)).toEqual(['input-doubt.run-3.value-meterfactor accepted']);
    expect(doubtsIn(reviewAfter(submission, first, second, third))).toEqual([]);
  });

  it('keeps what an older log decided on input/schema, for that run alone', () => {
    const test = reviewAfter(submission, decide('input-schema.run-1.meterfactor', 'confirmed'));
    expect(seriousIn(test)).toEqual([
      'input-doubt.run-1.value-meterfactor confirmed',
      'input-doubt.run-2.value-meterfactor',
      'input-doubt.run-3.value-meterfactor',
      'input-schema.run-1.meterfactor confirmed',
    ]);
  });
});

describe('the likeliest answers', () => {
  const answersAmong = (...numbers: [number, string?, string?][]): string[] | undefined => {
    const unread = numbers.map(([value, label = '', run], at) => ({
      value,
      label,
      run,
      cell: `Data!A${at + 1}`,
    }));
    const submission = ownLayout({ run: { meterFactor: undefined } }, { unread });
    return doubtsIn(reviewAfter(submission))[0].doubt?.answers;
  };

  it('lie inside the usual range, ends included', () => {
    expect(answersAmong([0.79], [0.8], [1.2], [1.21])).toEqual([
      '0.8 in Data!A2',
      '1.2 in Data!A3',
    ]);
  });

  it('are of the same run or of none', () => {
    const answers = answersAmong([0.9, '', '2'], [1], [1.1, '', '1']);
    expect(answers).toEqual(['1.1 in Data!A3', '1 in Data!A2']);
  });

  it('are at most three, a like label first', () => {
    expect(answersAmong([0.9], [1], [1.1], [0.98, 'Meter cal'])).toEqual([
      '0.98 in Data!A4, beside “Meter cal”',
      '0.9 in Data!A1',
      '1 in Data!A2',
    ]);
  });
});

describe('an unusual value', () => {
  const ID = 'input-doubt.run-1.unusual-nozzlediameter';
  const submission = ownLayout({ reported: [], run: { nozzleDiameter: 6.3 } });

  it.each([ID, 'input-implausible.run-1.nozzlediameter'])('is used once %s is accepted', (id) => {
    const test = reviewAfter(submission, decide(id, 'accepted'));
    expect(doubtsIn(test).map(({ decision }) => decision?.as)).toEqual(['accepted']);
    expect(test.runs[0].values.isokinetic).toBeDefined();
  });

  it('is asked for once the doubt is confirmed', () => {
    expect(seriousIn(reviewAfter(submission, decide(ID, 'confirmed')))).toEqual([
      `${ID} confirmed`,
      'input-schema.run-1.nozzlediameter confirmed',
    ]);
  });

  it.each([{ orificeCalibration: 46 }, { orificeCalibration: 9 }, { purgeTime: -5 }])(
    'is at most a note where no result needs it: %o',
    (run) => {
      const test = reviewAfter(ownLayout({ run }));
      expect(seriousIn(test).filter((id) => id.startsWith('input'))).toEqual([]);
    },
  );
});

describe('a third run that was not found', () => {
  const ID = 'input-doubt.test-run-count';
  const submission = ownLayout({ runCount: 2 });

  it('is not blamed on the tester', () => {
    const test = reviewAfter(submission);
    expect(seriousIn(test)).toEqual([ID]);
    const row = test.checks.find(({ rule }) => rule === 'test/run-count');
    expect(row?.outcome).toBe('not-evaluated');
  });

  it('breaks its rule once the reviewer confirms it', () => {
    const test = reviewAfter(submission, decide(ID, 'confirmed'));
    expect(seriousIn(test)).toEqual([`${ID} confirmed`, 'test-run-count confirmed']);
  });

  it('can still be accepted, now or in an older log', () => {
    const two = decide('test-run-count', 'accepted');
    for (const log of [[two], [decide(ID, 'confirmed'), two]])
      expect(reviewAfter(submission, ...log).limits[0].verdict).toBe('complies');
  });
});
