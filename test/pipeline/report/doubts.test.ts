import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { gridOf } from '../../../pipeline/open/grid.ts';
import { type Issue, issuedHtml, letterHtml } from '../../../pipeline/report/issued.ts';
import { plainText } from '../../../pipeline/report/plain-text.ts';
import { renderHtml } from '../../../pipeline/report/report.ts';
import { proofLine } from '../../../pipeline/report/sections/reading.ts';
import { requestsOf, unfoundIn } from '../../../pipeline/report/sections/requests.ts';
import { calculationWorkbook } from '../../../pipeline/report/spreadsheets/calculation-workbook.ts';
import { markedCopy } from '../../../pipeline/report/spreadsheets/marked-copy.ts';
import { notInFile } from '../../../pipeline/workspace/actions.ts';
import type { Action } from '../../../schemas/log.ts';
import type { Submission } from '../../../schemas/submission.ts';
import { logOf } from '../../support/log.ts';
import {
  decide,
  ownLayout,
  reviewAfter,
  standardSubmission,
  TWO_FACTORS,
  wholeReviewAfter,
} from '../../support/searched.ts';

const ID = 'input-doubt.run-1.meter-factor';
const doubtful = ownLayout({}, { doubts: [TWO_FACTORS] });

const issueOf = (submission: Submission, ...actions: Action[]): Issue => ({
  id: 'a',
  review: wholeReviewAfter(submission, ...actions),
  log: logOf(...actions),
  profile: {},
  revision: 1,
  determination: 'more-information',
  reviewer: 'A. Reviewer',
  remarks: '',
  date: '2026-09-10',
});

describe('the line on the proof', () => {
  const test = reviewAfter(ownLayout());

  it.each([
    ['proved', 42, 42, "Our reading reproduces 42 of the tester's 42 figures."],
    ['exact', 0, 0, 'Our reading is exact: the file is in a format that we know.'],
    ['unproved', 0, 0, 'we found no figure of the tester to check it against'],
    ['unproved', 0, 1, "none of the tester's 1 figure."],
    ['doubtful', 3, 4, "in doubt. So far it reproduces 3 of the tester's 4 figures."],
    ['confirmed', 4, 4, 'The reviewer has settled every doubt'],
  ] as const)('is worded for %s, %i of %i', (status, agreed, compared, line) => {
    expect(proofLine({ ...test, proof: { status, agreed, compared } })).toContain(line);
  });

  it('stands in the report and in the text', () => {
    const review = wholeReviewAfter(ownLayout());
    for (const page of [renderHtml(review), plainText(review)])
      expect(page).toMatch(/Our reading reproduces (\d+) of the tester.{1,6}s \1 figures\./);
  });

  it('is left out for a review that was stored without it', () => {
    const review = wholeReviewAfter(standardSubmission({ run: { purgeTime: undefined } }));
    delete review.tests[0].proof;
    for (const page of [renderHtml(review), plainText(review)]) {
      expect(page).not.toMatch(/Our reading|undefined/);
      expect(page).toContain('Purge time');
    }
  });
});

describe('a doubt', () => {
  it('leads the report, apart from the findings, and its text stays text', () => {
    const doubts = [{ ...TWO_FACTORS, answers: ['<b>1</b>'] }];
    const html = renderHtml(wholeReviewAfter(ownLayout({}, { doubts })));
    expect(html.split('two cells could be')).toHaveLength(2);
    expect(html.indexOf('two cells could be')).toBeLessThan(html.indexOf('Does it comply?'));
    expect(html).toContain('&lt;b&gt;1');
  });

  it.each(['accepted', 'confirmed'] as const)('is in no issued paper once %s', (as) => {
    const issue = issueOf(doubtful, decide(ID, as, TWO_FACTORS.text));
    for (const paper of [letterHtml(issue), issuedHtml(issue)]) {
      expect(paper).not.toMatch(/two cells|set aside/i);
      expect(paper.includes('no usable meter factor')).toBe(as === 'confirmed');
    }
  });

  it.each(['test', 'limits', 'blanks', 'runs', 'runs/1/points', 'runs/1/samples'])(
    'leaves the papers whole where it withholds all of %s',
    async (path) => {
      const held = ownLayout({}, { doubts: [{ ...TWO_FACTORS, withholds: [path] }] });
      const review = wholeReviewAfter(held);
      const letter = letterHtml(issueOf(held, decide(ID, 'confirmed')));
      for (const paper of [renderHtml(review), plainText(review), letter])
        expect(paper).not.toMatch(/NaN|undefined|Infinity/);
      expect(unfoundIn(review.tests[0])).toEqual([]);
      await expect(calculationWorkbook(review)).resolves.toBeDefined();
    },
  );

  it('is not in the marked-up copy', async () => {
    const book = read(await markedCopy(wholeReviewAfter(doubtful), gridOf([])));
    expect(utils.sheet_to_csv(book.Sheets.Findings)).not.toContain('two cells');
  });

  it('puts nothing on either list of records', () => {
    const lacking = ownLayout({ runs: { nozzleDiameter: undefined }, lab: { '2: Filter': [] } });
    const lists = (submission: Submission): string[] => {
      const test = reviewAfter(submission);
      return [...requestsOf(test), ...unfoundIn(test)].map(({ what }) => what);
    };
    expect(lists(doubtful)).toEqual([]);
    expect(lists(lacking)).toEqual([]);
  });
});

describe('a record that our reading did not find', () => {
  const submission = ownLayout({ runs: { purgeTime: undefined, purgeFlow: undefined } });
  const review = wholeReviewAfter(submission);

  it('is shown to the reviewer, and not asked of the tester', () => {
    expect(renderHtml(review)).toMatch(/Not found by our reading<\/h2>.*Purge time/s);
    expect(renderHtml(review)).not.toContain('Records to ask for');
    expect(letterHtml(issueOf(submission))).not.toContain('Purge');
  });

  it('reaches the letter once the reviewer agrees that it is not in the file', () => {
    const letter = letterHtml(issueOf(submission, notInFile(review, 0, ['Purge time'])));
    expect(letter).toContain('Purge time (run 1, 2 and 3)');
    expect(letter).not.toContain('Purge flow');
  });

  it.each([[[]], [['Purge time', 'Lunch']]])('cannot be agreed as %j', (records) => {
    expect(() => notInFile(review, 0, records)).toThrow('among “Purge time” and');
  });
});
