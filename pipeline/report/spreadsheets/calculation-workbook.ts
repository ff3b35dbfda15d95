/** The inputs, and every result as a live formula, written from the review's own traces. */

import type { Workbook, Worksheet } from 'exceljs';
import { columnName } from '../../../schemas/cells.ts';
import { decimalsFor } from '../../../schemas/numbers.ts';
import type {
  Operand,
  Review,
  ReviewedLimit,
  ReviewedRun,
  ReviewedTest,
} from '../../../schemas/review.ts';
import type { Unit } from '../../../schemas/units.ts';
import { convert, unitText } from '../../../schemas/units.ts';
import { asColumn } from '../../equations/arithmetic.ts';
import { spreadsheetFormula } from '../../equations/notation.ts';
import { sourceText } from '../figures.ts';
import { limitView } from '../sections/limits.ts';
import { addHeading, addSheet, bytesOf, ENTRY_FILL, font, newBook, styleHeading } from './book.ts';

const WIDTHS = [46, 9, 16, 13, 34, 3];
/** Counting from 1, as exceljs does. */
const VALUE_COLUMN = 3;

const on = (sheet: Worksheet, cells: string): string => `'${sheet.name}'!${cells}`;

/** Where each input stands, by its path. */
type Places = Map<string, string>;

const operandsOf = (run: ReviewedRun): Operand[] =>
  Object.values(run.values).flatMap(({ inputs }) =>
    inputs.filter(({ path }) => path !== undefined),
  );

function addInputs(sheet: Worksheet, operands: readonly Operand[], places: Places): void {
  addHeading(sheet, ['Input', '', 'Value', 'Unit', 'Submitted in']);
  for (const { path = '', label, value, unit, cells = [], origin } of operands) {
    if (places.has(path) || typeof value !== 'number') continue;
    const source = origin ? `From the ${origin}` : cells.join(', ');
    const cell = sheet.addRow([label, null, value, unitText(unit), source]).getCell(VALUE_COLUMN);
    cell.fill = ENTRY_FILL;
    places.set(path, on(sheet, cell.address));
  }
}

/** Columns of readings stand to the right of the inputs and results. */
function addColumn(sheet: Worksheet, { label, value, unit }: Operand, index: number): void {
  const column = sheet.getColumn(WIDTHS.length + index + 1);
  column.width = 14;
  column.values = [`${label} (${unitText(unit)})`, ...asColumn(value)];
  column.eachCell((cell, row) => {
    if (row === 1) styleHeading(cell);
    else if (cell.value !== null) cell.fill = ENTRY_FILL;
  });
}

/** Shows six figures of each result; the cells keep them all. */
function formatResults(sheet: Worksheet): void {
  sheet.getColumn(VALUE_COLUMN).eachCell((cell) => {
    if (typeof cell.result !== 'number') return;
    const decimals = Math.min(decimalsFor(cell.result, 6), 12);
    cell.numFmt = `0.${'0'.repeat(Math.max(decimals, 1))}`;
  });
}

function addResults(sheet: Worksheet, run: ReviewedRun, places: Places): Map<string, string> {
  const addresses = new Map<string, string>();
  const referenceTo = ({ from, path, value }: Operand): string =>
    addresses.get(from ?? '') ??
    places.get(path ?? '')?.replace(on(sheet, ''), '') ??
    String(value);
  sheet.addRow([]);
  addHeading(sheet, ['Result', 'Symbol', 'Value', 'Unit', 'Source']);
  for (const [name, { title, symbol, equation, inputs, value, unit, citation }] of Object.entries(
    run.values,
  )) {
    const references = new Map(inputs.map((operand) => [operand.symbol, referenceTo(operand)]));
    const formula = spreadsheetFormula(equation, (one) => references.get(one) ?? one);
    const row = sheet.addRow([title, symbol, { formula, result: value }, unitText(unit), citation]);
    addresses.set(name, row.getCell(VALUE_COLUMN).address);
  }
  return addresses;
}

/** Gives the reference of each of the run's values, for use on other sheets. */
function addRun(sheet: Worksheet, run: ReviewedRun, shared: Places): Map<string, string> {
  const places = new Map(shared);
  addInputs(sheet, operandsOf(run), places);
  const lists = operandsOf(run).filter(({ value }) => typeof value !== 'number');
  const columns = [...new Map(lists.map((operand) => [operand.path ?? '', operand]))];
  for (const [index, [path, { value }]] of columns.entries()) {
    const letter = columnName(WIDTHS.length + index);
    places.set(path, `${letter}2:${letter}${asColumn(value).length + 1}`);
  }
  const addresses = addResults(sheet, run, places);
  // Last, since new rows go below the longest column.
  for (const [index, [, operand]] of columns.entries()) addColumn(sheet, operand, index);
  return new Map([...addresses].map(([name, address]) => [name, on(sheet, address)]));
}

function addLimit(
  sheet: Worksheet,
  limit: ReviewedLimit,
  test: ReviewedTest,
  results: ReadonlyMap<string, Map<string, string>>,
): void {
  const { title, unit } = limitView(limit);
  const name = limit.valueName ?? '';
  sheet.addRow([]);
  addHeading(sheet, [title, '', 'Value', 'Unit', '']);
  const cells = limit.runs.flatMap(({ run, value, counted }) => {
    const own = test.runs.find(({ id }) => id === run)?.values[name]?.unit ?? '1';
    const factor = convert(1, own, limit.unit as Unit);
    const formula = `${results.get(run)?.get(name)}${factor === 1 ? '' : `*${factor}`}`;
    const row = sheet.addRow([
      `Run ${run}`,
      null,
      { formula, result: value },
      unit,
      counted ? null : 'Invalid, so left out',
    ]);
    return counted ? [row.getCell(VALUE_COLUMN).address] : [];
  });
  if (limit.result !== undefined) {
    sheet.addRow([
      'Mean',
      null,
      { formula: `AVERAGE(${cells.join(',')})`, result: limit.result },
      unit,
    ]);
  }
  sheet.addRow(['Limit', null, limit.limit ?? null, unit, `As reviewed: ${limit.verdict}`]);
}

function addTest(book: Workbook, test: ReviewedTest, prefix: string, { file }: Review): void {
  const sheet = addSheet(book, `${prefix}Test`, WIDTHS);
  const title = [test.facility, sourceText(test), file.name].filter(Boolean).join(' · ');
  sheet.addRow([title]).font = font({ bold: true });
  sheet.addRow([
    'Change a shaded cell and the results follow. Run validity and verdicts stay as reviewed.',
  ]);
  const shared: Places = new Map();
  addInputs(
    sheet,
    test.runs.flatMap(operandsOf).filter(({ path }) => !path?.startsWith('runs/')),
    shared,
  );
  const results = new Map(
    test.runs.map((run) => [
      run.id,
      addRun(addSheet(book, `${prefix}Run ${run.id}`, WIDTHS), run, shared),
    ]),
  );
  for (const limit of test.limits) addLimit(sheet, limit, test, results);
}

export function calculationWorkbook(review: Review): Promise<Buffer> {
  const book = newBook();
  review.tests.forEach((test, at) => {
    addTest(book, test, review.tests.length > 1 ? `${at + 1} ` : '', review);
  });
  book.worksheets.forEach(formatResults);
  return bytesOf(book);
}
