import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../../pipeline/prove/prove.ts';
import { reviewReading } from '../../../pipeline/review.ts';
import {
  asStandard,
  columnOf,
  findingsOf,
  ONE_RUN,
  readBytes,
  readSheets,
  rowsOf,
} from '../../support/sheets.ts';
import { rich, xlsxBytes } from '../open/seen.ts';

const CLEAN = readFileSync(new URL('../../../samples/clean.xlsx', import.meta.url));

/** The review of the clean sample, once `change` has had the value beside a label. */
async function reviewWith(sheet, label, change) {
  const book = await new ExcelJS.Workbook().xlsx.load(CLEAN);
  const { values } = book.getWorksheet(sheet).getColumn(1);
  change(book.getWorksheet(sheet).getCell(values.indexOf(label), 2));
  return reviewReading(ingest(Buffer.from(await book.xlsx.writeBuffer()), 'file')).tests[0];
}

const reviewOf = (sheet, label, value) =>
  reviewWith(sheet, label, (cell) => Object.assign(cell, { value }));

describe('a post-test leak check', () => {
  const LABEL = 'Post-test leak rate';

  it.each([0, 0.004])(
    'does not pass on a stored %s that its formula does not give',
    async (result) => {
      const test = await reviewOf('Run 1', LABEL, { formula: '0.04/1', result });
      expect(test.runs[0].status).toBe('undetermined');
      expect(findingsOf(test, 'input/formula')).toMatchObject([
        { severity: 'error', run: '1', message: expect.stringContaining('it gives 0.04') },
      ]);
    },
  );

  it('does not pass on a link to an empty cell', async () => {
    const { runs } = await reviewOf('Run 1', LABEL, { formula: 'Z99', result: 0 });
    expect(runs[0].status).toBe('undetermined');
  });

  it('does not pass on a struck rate, which is told of', async () => {
    const test = await reviewWith('Run 1', LABEL, (cell) => {
      cell.style = { font: { strike: true } };
    });
    expect(test.runs[0].status).toBe('undetermined');
    expect(findingsOf(test, 'input/assumed')[0].message).toContain('struck through');
  });
});

it('a stale pass of the pitot check is an error', async () => {
  const value = { formula: 'IF(1>0,"Fail","Pass")', result: 'Pass' };
  const test = await reviewOf('Run 1', 'Pitot leak check', value);
  expect(findingsOf(test, 'input/formula')).toMatchObject([{ severity: 'error' }]);
});

it('a footnote mark does not raise a limit', async () => {
  const value = rich('0.001', ['9', { vertAlign: 'superscript' }]);
  const { limits } = await reviewOf('Limits', 'Filterable PM', value);
  expect(limits[0]).toMatchObject({ limit: 0.001, verdict: 'exceeds' });
});

it.each([
  ['2026-01-04', 0.25],
  ['2026-05-16', 0.3125],
  ['2026-08-05', '2026-08-05'],
])('a nozzle that a spreadsheet made %s of is %s', async (date, value) => {
  const rows = rowsOf(ONE_RUN).with(4, ['Nozzle diameter', new Date(date), 'in']);
  const { 'Run 1': run } = asStandard({ 'Run 1': rows });
  const { runs, notes } = readBytes(await xlsxBytes({ 'Run 1': run }));
  expect(runs[0].fields.nozzleDiameter.value).toBe(value);
  expect(notes.some(({ text }) => text.includes('taken for a nozzle'))).toBe(value !== date);
});

it('a struck gross weight leaves the weighing before it as the last', async () => {
  const Lab = rowsOf(`
    Run | Sample | Tare (g) | Gross (g)
    1   | Filter | 0.38     | 0.4046
    1   | Filter | 0.38     | 0.39`);
  const sheets = { 'Run 1': asStandard({ 'Run 1': ONE_RUN })['Run 1'], Lab };
  const bytes = await xlsxBytes(sheets, (book) => {
    book.getWorksheet('Lab').getCell('D3').font = { strike: true };
  });
  const [{ values }] = reviewReading(ingest(bytes, 'file')).tests[0].runs;
  expect(values['filter.net'].value).toBeCloseTo(24.6, 9);
});

it.each([
  [
    ['5:00', '5:00', '5:00', '5:00'],
    [5, 5, 5, 5],
  ],
  [
    ['2:30', '2:30', '2:30', '2:30'],
    [2.5, 2.5, 2.5, 2.5],
  ],
  [
    ['0:05', '0:05', '0:05', '0:05'],
    [5, 5, 5, 5],
  ],
  [
    ['1:00', '1:00', '1:00', '1:00'],
    [60, 60, 60, 60],
  ],
])('points timed %j last %j minutes', (times, minutes) => {
  const points = times.map((time, at) => [`A${at + 1}`, time, 0.8]);
  const rows = [...rowsOf(ONE_RUN), ['Point', 'Time', 'Δp (in. H2O)'], ...points];
  expect(columnOf(readSheets(asStandard({ 'Run 1': rows })).runs[0], 'time')).toEqual(minutes);
});

it('a run’s title on one sheet may have a remark beside it', () => {
  const run = asStandard({ S: ONE_RUN }).S;
  const { runs } = readSheets({ S: [['Run 1', 'checked'], ...run, ['Run 2', 'checked'], ...run] });
  expect(runs.map(({ id, fields }) => [id, fields.o2.value])).toEqual([
    ['1', 7.6],
    ['2', 7.6],
  ]);
});

it('words in a column added to the form are not taken for an empty value', () => {
  const rows = [
    ['Field', 'Value', 'Unit', 'Status'],
    ['Standard temperature', undefined, '°F', 'checked'],
    ...asStandard({ S: ONE_RUN }).S,
  ];
  const { standardTemp, stackDiameter } = readSheets({ 'Run 1': rows }).fields;
  expect([standardTemp.value, stackDiameter.value]).toEqual([undefined, 54]);
});
