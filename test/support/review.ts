import type { Context } from '../../pipeline/check/briefing.ts';
import { gridOf } from '../../pipeline/open/grid.ts';
import { readOpened } from '../../pipeline/prove/prove.ts';
import { formRows } from '../../pipeline/report/spreadsheets/form.ts';
import {
  type StandardTest,
  standardSheets,
} from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { reviewReading } from '../../pipeline/review.ts';
import { cleanTest, type Wishes } from '../../samples/synthetic/clean-test.ts';

/** A clean synthetic test: Method 5/202, English units and 12 points unless wished otherwise. */
export const clean = (wishes: Wishes = {}, seed = 1) =>
  cleanTest(seed, { methods: '5/202', system: 'english', points: 12, ...wishes });

/** The cells of the standard workbook, without the cost of writing and unpacking a file. */
export function cellsOfTest(test: StandardTest) {
  return standardSheets(test).map((sheet) => ({
    name: sheet.name,
    cells: formRows(sheet, test.system).flatMap((cells, row) =>
      cells.flatMap(({ value }, column) => (value === undefined ? [] : [{ row, column, value }])),
    ),
  }));
}

export function wholeReviewOf(test: StandardTest, context: Context = {}) {
  const reading = readOpened({ format: 'cells', ...gridOf(cellsOfTest(test)) });
  return reviewReading(
    { file: { name: 'test.xlsx', sha256: '0'.repeat(64) }, ...reading },
    context,
  );
}

export const reviewOf = (test: StandardTest, context: Context = {}) =>
  wholeReviewOf(test, context).tests[0];
