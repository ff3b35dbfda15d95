import { join } from 'node:path';
import { utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../../pipeline/prove/prove.ts';
import { reviewReading } from '../../../pipeline/review.ts';
import { put, scratch, start } from '../../support/product.ts';
import {
  asStandard,
  bookOf,
  bytesOf,
  columnOf,
  findingsOf,
  ONE_RUN,
  ONE_RUN_FIELDS,
  readBytes,
  valuesOf,
} from '../../support/sheets.ts';
import { edited, SHEET } from './packages.ts';

const EXCEL = ['xlsx', 'xlsb', 'xls'];
const reviewBytes = (bytes) => reviewReading(ingest(bytes, 'file')).tests[0];
const fieldsIn = (bytes) => valuesOf(readBytes(bytes).runs[0].fields);

/** The one run, with these cells or properties of its sheet replaced. */
function oneRun(changes = {}, rows = ONE_RUN) {
  const book = bookOf({ Data: rows });
  Object.assign(book.Sheets.Data, changes);
  return book;
}

/** 5 August 2026 is day 46239 from 1900, and day 44777 from 1904. */
function dated(serial, date1904 = false) {
  const book = oneRun(
    {
      B17: { t: 'n', v: serial, z: 'm/d/yy' },
      B18: { t: 'n', v: 23.5 / 24, z: 'h:mm AM/PM' },
      B19: { t: 'n', v: 1.5 / 24, z: 'hh:mm' },
    },
    `${ONE_RUN}\nRun date | 0\nStart time | 0\nEnd time | 0`,
  );
  return { ...book, Workbook: { WBProps: { date1904 } } };
}
const WHEN = { runDate: '2026-08-05', startTime: '23:30', endTime: '01:30' };

describe.each([...EXCEL, 'ods'])('a workbook saved as .%s', (type) => {
  it('gives the percentage that a cell shows', () => {
    const book = oneRun({ B7: { t: 'n', v: 0.076, z: '0.00%' } });
    expect(readBytes(bytesOf(book, type)).runs[0].fields.o2.printed).toEqual({
      value: 7.6,
      decimals: 2,
      unit: '%',
    });
  });

  it.each([
    ['h:mm:ss', 2.5],
    ['mm:ss', 2.5],
    ['[h]:mm', 1500],
    ['[h]:mm', 4320],
  ])('gives a duration shown as %s in full: %d minutes', (z, minutes) => {
    // Under our own labels, since no other would be trusted with so unusual a time.
    const book = bookOf(asStandard({ Data: ONE_RUN }));
    book.Sheets.Data.B9 = { t: 'n', v: minutes / 1440, z };
    // The writer of these tests cannot put elapsed hours into an .ods.
    if (type === 'ods' && z.startsWith('[')) return;
    expect(fieldsIn(bytesOf(book, type)).samplingTime).toBe(minutes);
  });

  it('gives dates and clock times', () => {
    expect(fieldsIn(bytesOf(dated(46239), type))).toMatchObject(WHEN);
  });

  it('reads past merged titles and labels', () => {
    const rows = ONE_RUN.replace(/^( +[^|]+)\|/gm, '$1| |');
    const merges = Array.from({ length: 17 }, (_, at) => `A${at + 1}:${at ? 'B' : 'F'}${at + 1}`);
    const book = oneRun({ '!merges': merges.map(utils.decode_range) }, `Field data${rows}`);
    expect(fieldsIn(bytesOf(book, type))).toEqual(ONE_RUN_FIELDS);
  });

  it('gives a value that is merged across the runs to each of them', () => {
    const rows = `Parameter | Unit | Run 1 | Run 2\n${ONE_RUN.trim().replace(/\| ([-\d.]+) *\|?(.*)/g, '| $2 | $1 | $1')}`;
    const book = oneRun({ D5: undefined, '!merges': [utils.decode_range('C5:D5')] }, rows);
    const { runs } = readBytes(bytesOf(book, type));
    expect(runs.map(({ fields }) => valuesOf(fields))).toEqual([ONE_RUN_FIELDS, ONE_RUN_FIELDS]);
  });

  it('gives a value merged down the points to each of them', () => {
    const rows = `${ONE_RUN}\n\nPoint | Time (min) | Δp (in H2O) | ΔH (in H2O) | Stack temp (°F)
      A1 | 5 | 0.8 | 1.2 | 330
      A2 |   | 0.9 | 1.3 | 331
      A3 |   | 0.7 | 1.1 | 332`;
    const book = oneRun({ '!merges': [utils.decode_range('B19:B21')] }, rows);
    expect(columnOf(readBytes(bytesOf(book, type)).runs[0], 'time')).toEqual([5, 5, 5]);
  });
});

describe.each(EXCEL)('a workbook saved as .%s', (type) => {
  it('follows the 1904 date system', () => {
    expect(fieldsIn(bytesOf(dated(44777, true), type))).toMatchObject(WHEN);
  });

  it('takes the unit that a format prints', () => {
    const book = oneRun({ B5: { t: 'n', v: 0.635, z: '0.000" cm"' }, C5: undefined });
    expect(fieldsIn(bytesOf(book, type)).nozzleDiameter).toBeCloseTo(0.25, 9);
  });

  it('never gives the code of an error as a number', () => {
    const bytes = bytesOf(oneRun({ B5: { t: 'e', v: 0x07 } }), type);
    expect(fieldsIn(bytes).nozzleDiameter).toBeUndefined();
    expect(findingsOf(reviewBytes(bytes), 'input/formula')).toMatchObject([
      { cells: ['Data!B5'], message: expect.stringContaining('#DIV/0!') },
    ]);
  });
});

describe('a formula', () => {
  const withCell = (xml) => edited(bytesOf(oneRun()), SHEET, /<c r="B3".*?<\/c>/, xml);

  it('gives its stored result', () => {
    expect(fieldsIn(withCell('<c r="B3"><f>1-1.4</f><v>-0.4</v></c>')).staticPressure).toBe(-0.4);
  });

  it('whose result is empty text is an empty cell', () => {
    const bytes = withCell('<c r="B3" t="str"><f>""</f><v></v></c>');
    expect(fieldsIn(bytes).staticPressure).toBeUndefined();
    expect(findingsOf(reviewBytes(bytes), 'input/formula')).toEqual([]);
  });

  it.each([
    '<c r="B3"><f>1-1.4</f></c>',
    '<c r="B3"><f>1-1.4</f><v></v></c>',
    '<c r="B3" t="n"><f>1-1.4</f><v/></c>',
  ])('with no stored result is a finding, not a zero: %s', (xml) => {
    expect(fieldsIn(withCell(xml)).staticPressure).toBeUndefined();
    expect(findingsOf(reviewBytes(withCell(xml)), 'input/formula')).toMatchObject([
      { cells: ['Data!B3'], message: expect.stringContaining('no stored result') },
    ]);
  });
});

describe('the range that a sheet declares', () => {
  it.each(['A1', 'A1:B3', 'A1:XFD1048576'])('does not matter: %s', (range) => {
    const bytes = edited(bytesOf(oneRun()), SHEET, 'ref="A1:C16"', `ref="${range}"`);
    expect(fieldsIn(bytes)).toEqual(ONE_RUN_FIELDS);
  });
});

describe('what a sheet has besides values', () => {
  const withXml = (pattern, xml) => fieldsIn(edited(bytesOf(oneRun()), SHEET, pattern, xml));

  it('may be a border on more empty cells than the limit', () => {
    const cells = (row) =>
      Array.from({ length: 200 }, (_, c) => `<c r="${utils.encode_col(c)}${row}" s="0"/>`).join('');
    const rows = Array.from(
      { length: 1600 },
      (_, at) => `<row r="${at + 20}">${cells(at + 20)}</row>`,
    );
    expect(withXml('</sheetData>', `${rows.join('')}$&`)).toEqual(ONE_RUN_FIELDS);
  });

  it('may be a hyperlink on whole columns', () => {
    const link = '<hyperlinks><hyperlink ref="E1:Z1048576" location="A1"/></hyperlinks>';
    expect(withXml('</sheetData>', `$&${link}`)).toEqual(ONE_RUN_FIELDS);
  });

  it('may be empty cells that the next ones are counted from', () => {
    const row = '<row r="17"><c r="C17"/><c t="str"><v>Fd</v></c><c><v>9780</v></c></row>';
    const bytes = edited(bytesOf(oneRun()), SHEET, '</sheetData>', `${row}$&`);
    expect(readBytes(bytes).runs[0].fields.fd).toMatchObject({ value: 9780, cell: 'Data!E17' });
  });
});

describe('hidden data is read and disclosed', () => {
  const hiddenIn = (bytes) => {
    expect(fieldsIn(bytes)).toEqual(ONE_RUN_FIELDS);
    return findingsOf(reviewBytes(bytes), 'input/hidden').flatMap(({ cells }) => cells);
  };

  it.each(['xlsx', 'xlsb'])('from a row of an .%s', (type) => {
    const book = oneRun({ '!rows': [undefined, { hidden: true }] });
    expect(hiddenIn(bytesOf(book, type))).toEqual(['Data!B2']);
  });

  it.each(EXCEL)('from a column of an .%s', (type) => {
    const book = oneRun({ '!cols': [{ wch: 9 }, { wch: 9, hidden: true }] });
    expect(hiddenIn(bytesOf(book, type))).toHaveLength(16);
  });

  it.each(EXCEL)('from a sheet of an .%s', (type) => {
    const [first, ...others] = ONE_RUN.trim().split('\n');
    const book = bookOf({ Data: others.join('\n'), Site: first });
    book.Workbook = { Sheets: [{ Hidden: 0 }, { Hidden: 2 }] };
    expect(hiddenIn(bytesOf(book, type))).toEqual(['Site!B1']);
  });

  it('and nothing is said where nothing is hidden', () => {
    expect(hiddenIn(bytesOf(oneRun()))).toEqual([]);
  });
});

it('gives the same JSON in any time zone and locale', async () => {
  const folder = scratch();
  const files = [...EXCEL, 'ods'].map((type) =>
    put(join(folder, `test.${type}`), bytesOf(dated(46239.98), type)),
  );
  const checkIn = async (TZ, LC_ALL) =>
    (await start(['check', '--json', ...files], { env: { TZ, LC_ALL } }).ended).stdout;
  const home = await checkIn('UTC', 'en_US.UTF-8');
  for (const line of home.trim().split('\n')) expect(line).toMatch(/"2026-08-05".*"23:30"/);
  expect(await checkIn('Pacific/Kiritimati', 'de_DE.UTF-8')).toBe(home);
  expect(await checkIn('America/St_Johns', 'tr_TR.UTF-8')).toBe(home);
});
