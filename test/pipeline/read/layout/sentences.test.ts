import { expect, it } from 'vitest';
import { correct, decide, doubtsIn, reviewAfter } from '../../../support/searched.ts';
import { readSheets, reviewSheets } from '../../../support/sheets.ts';
import { testerTable } from '../../../support/tester.ts';

const withNotes = (Notes) => ({
  Data: testerTable({ 'CPM (mg)': [6.1, 5.2, 7.3] }).filter(([label]) => !/limit/.test(label)),
  Notes,
});
const limitsIn = (notes) =>
  reviewSheets(withNotes(notes)).limits.map(({ pollutant, limit, unit }) =>
    [pollutant, limit, unit].join(' '),
  );

it.each([
  ['Filterable PM shall not exceed 6.5 lb/hr.', ['filterablePM 6.5 lb/hr']],
  ['The limit is 9 lb/hr of total PM.', ['totalPM 9 lb/hr']],
  ['Condition 4 limits particulate (front half) to 6.5 lb/hr.', ['filterablePM 6.5 lb/hr']],
  ['Filterable PM from baghouse BH-4 shall not exceed 6.5 lb/hr.', ['filterablePM 6.5 lb/hr']],
  ['The limit on front and back half PM is 9 lb/hr.', ['totalPM 9 lb/hr']],
  [
    'Filterable PM shall not exceed 0.03 gr/dscf, nor 6.5 lb/hr.',
    ['filterablePM 0.03 gr/dscf', 'filterablePM 6.5 lb/hr'],
  ],
  ['The mean, 3.1 lb/hr, is below the filterable PM limit of 6 lb/hr.', ['filterablePM 6 lb/hr']],
  ['Las partículas totales no deben exceder el límite de 4 kg/h.', ['totalPM 4 kg/hr']],
  ['Total PM (filt + CPM) shall not exceed 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['PM, including condensables, shall not exceed 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['PM and condensables are limited to 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['The PM limit is 9 lb/hr, including condensables.', ['totalPM 9 lb/hr']],
  ['PM excluding condensables shall not exceed 6 lb/hr.', ['filterablePM 6 lb/hr']],
  ['Condensable PM shall not exceed 3 lb/hr.', ['cpm 3 lb/hr']],
  ['PM as measured by Methods 5 and 202 shall not exceed 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['Total PM must be less than 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['Total PM averaged 3.1 lb/hr against a limit of 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['The feed rate is limited to 4000 lb/hr, and total PM to 9 lb/hr.', ['totalPM 9 lb/hr']],
  ['Total PM shall not exceed 9 lb/hr nor 39.4 tons/yr.', ['totalPM 9 lb/hr']],
  ['Filterable PM shall not exceed 5.0E-03 gr/dscf.', ['filterablePM 0.005 gr/dscf']],
  ['FPM is limited to 0.03 grains per dry standard cubic foot.', ['filterablePM 0.03 gr/dscf']],
  ['FPM: 0.03 gr/dscf max.', ['filterablePM 0.03 gr/dscf']],
  ['Steam production is limited to 80,000 lb/hr.', []],
  ['NOx shall not exceed 12 lb/hr.', []],
  ['The kiln was fed at 2000 lb/hr.', []],
])('reads the limits in “%s”', (sentence, limits) => {
  expect(limitsIn([[sentence]])).toEqual(limits);
});

it.each([
  ['PM (incl. CPM) limit, lb/hr', 'totalPM'],
  ['Limit, filt. + cond. PM (lb/hr)', 'totalPM'],
  ['PM limit without back half (lb/hr)', 'filterablePM'],
])('takes “%s” for a limit on %s', (label, pollutant) => {
  expect(limitsIn([[label, 9]])).toEqual([`${pollutant} 9 lb/hr`]);
});

it.each([
  'The former limit on total PM was 12 lb/hr.',
  'Filterable PM is limited to 0.10 lb per 1,000 lb of exhaust gas.',
  'Filterable PM shall not exceed 0.03 gr/dscf at 50% excess air.',
  'Filterable PM shall not exceed 0.02 gr/acf.',
  'Filterable PM shall not exceed 50 mg/m3 (wet).',
])('asks, and judges by no limit, where “%s”', (sentence) => {
  const test = reviewSheets(withNotes([[sentence]]));
  expect(test.limits).toEqual([]);
  expect(doubtsIn(test).map(({ cells }) => cells)).toEqual([['Notes!A1']]);
});

it('gives each limit of a table the reference gas in its own row', () => {
  const table = `
    Pollutant     | Limit (gr/dscf) | Reference O2 (%)
    Filterable PM | 0.03            | 7
    Total PM      | 0.05            | 11`;
  const { limits } = reviewSheets(withNotes(table));
  expect(limits.map(({ limit, reference }) => [limit, reference?.percent])).toEqual([
    [0.03, 7],
    [0.05, 11],
  ]);
});

it.each([
  ['Standard conditions: 25 °C and 101.325 kPa', 77],
  ['Volumes are given at 70 °F, 29.92 in. Hg', 70],
  ['It was 41 °F on the platform', undefined],
])('reads the standard temperature in “%s”', (sentence, degF) => {
  const found = readSheets(withNotes([[sentence]])).fields.standardTemp?.value;
  expect(found && Math.round(found)).toBe(degF);
});

it("gives a limit the size that its block's title names", () => {
  const blocks = `
    Total PM10 (filterable + condensable)
    Permit limit | 7.5 | lb/hr

    Total PM2.5 (filterable + condensable)
    Permit limit | 6.4 | lb/hr`;
  expect(limitsIn(blocks)).toEqual(['totalPM10 7.5 lb/hr', 'totalPM25 6.4 lb/hr']);
});

it('gives no verdict on a bare PM limit beside CPM, until the reviewer names its fraction', () => {
  const submission = readSheets(withNotes([['PM shall not exceed 6 lb/hr.']]));
  const [doubt, ...others] = doubtsIn(reviewAfter(submission));
  expect([doubt.cells, others]).toEqual([['Notes!A1'], []]);
  const passedOver = reviewAfter(submission, decide(doubt.id, 'accepted'));
  expect(passedOver.limits.map(({ verdict }) => verdict)).toEqual(['indeterminate']);
  const named = reviewAfter(submission, correct(doubt.doubt.paths[0], 'Total PM'));
  expect(named.limits).toMatchObject([{ pollutant: 'totalPM', limit: 6 }]);
});

it('asks about a number in a column of limits whose unit it does not know', () => {
  const table = `
    Pollutant        | Permit limit | Units
    Front half catch | 0.0038       | grains to the actual foot
    Total PM         | 29           | lb/hr`;
  const test = reviewSheets(withNotes(table));
  expect(doubtsIn(test).map(({ cells }) => cells)).toEqual([['Notes!B2']]);
});
