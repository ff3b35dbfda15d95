import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { read } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { gridOf } from '../../../pipeline/open/grid.ts';
import { calculationWorkbook } from '../../../pipeline/report/spreadsheets/calculation-workbook.ts';
import { markedCopy } from '../../../pipeline/report/spreadsheets/marked-copy.ts';
import { TRAINS, withOtm59 } from '../../../samples/synthetic/clean-test.ts';
import { put, scratch } from '../../support/product.ts';
import { cellsOfTest, clean, wholeReviewOf } from '../../support/review.ts';
import { leaking } from '../../support/workspace.ts';

const opened = async (bytes) => new ExcelJS.Workbook().xlsx.load(await bytes);
const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

function formulasIn(book) {
  const cells = [];
  for (const sheet of book.worksheets)
    sheet.eachRow((row) => row.eachCell((cell) => cell.formula && cells.push(cell)));
  return cells;
}

describe('the calculation workbook', () => {
  it('has every value as a formula with its stored result', async () => {
    const review = wholeReviewOf(clean());
    const cells = formulasIn(await opened(calculationWorkbook(review))).filter(
      ({ worksheet }) => worksheet.name === 'Run 2',
    );
    expect(cells.map(({ result = 0 }) => result)).toEqual(
      Object.values(review.tests[0].runs[1].values).map(({ value }) => value),
    );
    const md = cells.find(
      (cell) => cell.worksheet.getCell(cell.row, 1).value === 'Dry molecular weight',
    );
    expect(md.formula).toMatch(/^0\.44\*(C\d+)\+0\.32\*(C\d+)\+0\.28\*\(100-\1-\2\)$/);
  });

  it.skipIf(!hasLibreOffice)(
    'agrees within 1e-9 once LibreOffice has worked it afresh',
    async () => {
      const dir = scratch();
      const corrected = clean({ methods: '5', system: 'si' });
      corrected.runs[0].fields.postTestLeakRate = 0.05;
      const tests = [...TRAINS.map((methods) => clean({ methods })), withOtm59(clean()), corrected];
      const expected = [];
      for (const [at, test] of tests.entries()) {
        const book = await opened(calculationWorkbook(wholeReviewOf(test)));
        expected.push(
          formulasIn(book).map(({ worksheet, address, result = 0 }) => ({
            sheet: worksheet.name,
            address,
            result,
          })),
        );
        for (const cell of formulasIn(book)) cell.value = { formula: cell.formula };
        put(join(dir, `${at}.xlsx`), await book.xlsx.writeBuffer());
      }
      const profile = `-env:UserInstallation=${pathToFileURL(join(dir, 'profile'))}`;
      spawnSync(
        'soffice',
        [
          profile,
          '--headless',
          '--convert-to',
          'xlsx',
          '--outdir',
          'out',
          ...tests.map((_, at) => `${at}.xlsx`),
        ],
        { cwd: dir },
      );
      for (const [at, cells] of expected.entries()) {
        const { Sheets } = read(readFileSync(join(dir, 'out', `${at}.xlsx`)));
        const agrees = ({ sheet, address, result }) =>
          Math.abs(Sheets[sheet][address].v - result) <= 1e-9 * Math.abs(result) + 1e-15;
        expect(cells.length).toBeGreaterThan(100);
        expect(cells.filter((cell) => !agrees(cell))).toEqual([]);
      }
    },
  );
});

describe('the marked-up copy', () => {
  it('colours and annotates the cell at fault, and makes no formula of submitted text', async () => {
    const test = leaking();
    test.fields.facility = '=HYPERLINK("x")';
    const review = wholeReviewOf(test);
    const book = await opened(markedCopy(review, gridOf(cellsOfTest(test))));
    const cell = book
      .getWorksheet('Run 2')
      .getCell(review.tests[0].findings[0].cells[0].split('!')[1]);
    expect(cell).toMatchObject({
      value: 0.031,
      fill: { pattern: 'solid' },
      note: expect.stringContaining('0.020 cfm allowed'),
    });
    expect(book.getWorksheet('Test').getCell('B2').value).toBe(test.fields.facility);
    expect(formulasIn(book)).toEqual([]);
  });

  it('takes sheet names that Excel would refuse', async () => {
    const names = ['a/b: [c]', 'History', 'Findings', 'x'.repeat(40), 'x'.repeat(41)];
    const grid = gridOf(
      names.map((name) => ({ name, cells: [{ row: 0, column: 0, value: name }] })),
    );
    const { worksheets } = await opened(markedCopy(wholeReviewOf(clean()), grid));
    expect(worksheets.slice(1).map((sheet) => sheet.getCell('A1').value)).toEqual(names);
  });
});
