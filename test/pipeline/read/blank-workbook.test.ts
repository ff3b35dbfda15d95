import { read, utils } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../../pipeline/prove/prove.ts';
import {
  blankTest,
  standardWorkbook,
} from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { reviewReading } from '../../../pipeline/review.ts';
import { SAMPLE_TESTS } from '../../../samples/catalogue.ts';
import { sample } from '../../support/product.ts';
import { refusalOf } from '../open/packages.ts';

const TABLE_HEADINGS = ['Point', 'Pollutant', 'Run', 'Quantity'];

/** Types each value beside its label, and each table's rows under its headings. */
function fill(blank, rows) {
  const labels = blank.getColumn(1).values;
  const table = rows.findIndex(([first]) => TABLE_HEADINGS.includes(first));
  for (const [label, value] of rows.slice(1, table < 0 ? undefined : table))
    if (value !== null) blank.getCell(labels.indexOf(label), 2).value = value;
  if (table < 0) return;
  const top = labels.indexOf(rows[table][0]);
  const headings = blank.getRow(top).values;
  expect(headings).toEqual(expect.arrayContaining(rows[table]));
  for (const [at, row] of rows.slice(table + 1).entries())
    for (const [column, value] of row.entries())
      blank.getCell(top + 1 + at, headings.indexOf(rows[table][column])).value = value;
}

async function blankFilledFrom(name) {
  const book = new ExcelJS.Workbook();
  await book.xlsx.load(await standardWorkbook(blankTest({ system: SAMPLE_TESTS[name]().system })));
  for (const [title, sheet] of Object.entries(read(sample(name)).Sheets))
    fill(book.getWorksheet(title), utils.sheet_to_json(sheet, { header: 1, defval: null }));
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** All but the cells, since the blank has rows for every method. */
function outcomeOf(bytes) {
  const [{ runs, limits, findings, checks }] = reviewReading(ingest(bytes, 'file')).tests;
  return {
    values: runs.map(({ id, status, values }) => [
      id,
      status,
      Object.entries(values).map(([name, { value }]) => [name, value]),
    ]),
    limits: limits.map(({ limit, result, verdict }) => [limit, result, verdict]),
    findings: findings.map(({ id, severity }) => [id, severity]),
    checks: checks.map(({ rule, run, outcome }) => [rule, run, outcome]),
  };
}

describe('the blank workbook', () => {
  it.each(Object.keys(SAMPLE_TESTS))('filled in from %s gives its review', async (name) => {
    expect(outcomeOf(await blankFilledFrom(name))).toEqual(outcomeOf(sample(name)));
  });

  it('left blank is refused', async () => {
    expect(refusalOf(await standardWorkbook(blankTest()))).toMatch(/no stack test.* filled in/);
  });
});
