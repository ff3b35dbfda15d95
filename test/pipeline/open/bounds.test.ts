import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { CFB } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { readSubmission } from '../../../pipeline/files.ts';
import { repack } from '../../../pipeline/open/zip.ts';
import { put, scratch } from '../../support/product.ts';
import {
  bookOf,
  bytesOf,
  ONE_RUN,
  ONE_RUN_FIELDS,
  readBytes,
  readSheets,
  valuesOf,
} from '../../support/sheets.ts';
import { ONE_ERT_RUN, runRows, xmlOf } from '../read/ert/export.ts';
import { directoryRecord, edited, odsOf, partsOf, refusalOf, SHEET, zipOf } from './packages.ts';

const MB = 1024 * 1024;
const TOO_MANY_CELLS = /too many cells, and the limit is 300,000\. Ask the tester/;

const saved = (type = 'xlsx') => bytesOf(bookOf({ Data: ONE_RUN }), type);
const numbered = (length, make) => Array.from({ length }, (_, at) => make(at + 1));
const repeated = (hex, count) => Buffer.from(hex.repeat(count), 'hex');

/** Changes the size that an entry claims to have once unpacked. */
function declaring(zip, name, size) {
  zip.writeUInt32LE(size, directoryRecord(zip, name) + 24);
  return zip;
}

/** An `.xls` with these records at the end of its sheet. */
function xlsWith(records) {
  const file = CFB.read(saved('xls'), { type: 'buffer' });
  const stream = Buffer.from(CFB.find(file, 'Workbook').content);
  CFB.utils.cfb_add(
    file,
    'Workbook',
    Buffer.concat([stream.subarray(0, -4), records, stream.subarray(-4)]),
  );
  return CFB.write(file, { type: 'buffer' });
}

describe('the size of a file', () => {
  it('is refused past 400 MB before it is read', () => {
    const path = put(join(scratch(), 'test.zip'), 'PK');
    truncateSync(path, 400 * MB + 1);
    expect(() => readSubmission(path)).toThrow(/too large \(401 MB\), and the limit is 400 MB/);
  });

  it('is refused past 32 MB if it is no zip', () => {
    expect(refusalOf(Buffer.alloc(32 * MB + 1, 'a'))).toMatch(/\(33 MB\), and the limit is 32 MB/);
  });

  it.each([
    [SHEET, saved],
    ['test.xml', () => zipOf({ 'test.xml': ONE_ERT_RUN })],
  ])('is refused past 32 MB unpacked, by what %s declares', (name, make) => {
    expect(refusalOf(declaring(make(), name, 33 * MB))).toMatch(/Unpacked.* limit is 32 MB/);
  });

  it.each([0, 100])('cannot be hidden by declaring %d bytes', (size) => {
    expect(refusalOf(declaring(zipOf(partsOf(saved())), SHEET, size))).toMatch(/damaged/);
  });

  it('cannot be hidden in an entry that is stored as it is', () => {
    const zip = repack(new Map([['test.xml', Buffer.alloc(33 * MB, ' ')]]));
    expect(refusalOf(declaring(zip, 'test.xml', 100))).toMatch(/limit is 32 MB/);
  });

  it("leaves out an ERT package's attachments, which are not unpacked", () => {
    const zip = zipOf({ 'test.xml': ONE_ERT_RUN, 'project.zip': 'would fail its checksum' });
    zip.writeUInt32LE(0, directoryRecord(zip, 'project.zip') + 16);
    expect(readBytes(declaring(zip, 'project.zip', 3000 * MB)).runs).toHaveLength(1);
  });

  it('may be in 5,000 entries, and no more', () => {
    const withFiles = (count) =>
      zipOf({ 'a.xml': ONE_ERT_RUN, ...Object.fromEntries(numbered(count, (at) => [at, ''])) });
    expect(readBytes(withFiles(4999)).runs).toHaveLength(1);
    expect(refusalOf(withFiles(5000))).toMatch(/too many entries, and the limit is 5000/);
  });
});

describe('cells are counted before they are parsed', () => {
  function xlsb() {
    const parts = partsOf(saved('xlsb'));
    const name = SHEET.replace('.xml', '.bin');
    const numbers = repeated(`020c${'00'.repeat(12)}`, 300_000);
    return zipOf({ ...parts, [name]: Buffer.concat([numbers, parts[name]]) });
  }

  const odsWith = (cell) =>
    odsOf(
      `<table:table><table:table-row table:number-rows-repeated="99999">${cell}</table:table-row></table:table>`,
    );

  it.each([
    ['an .xlsx', () => edited(saved(), SHEET, '</row>', `${'<c><v>1</v></c>'.repeat(300_000)}$&`)],
    [
      'the hidden columns of an .xlsx',
      () =>
        edited(
          saved(),
          SHEET,
          '<sheetData>',
          '<cols><col min="1" max="99999999" hidden="1"/></cols>$&',
        ),
    ],
    ['an .xls', () => xlsWith(repeated(`7e020a00${'00'.repeat(10)}`, 300_000))],
    ['an .xlsb', xlsb],
    [
      'a .wk1',
      () =>
        Buffer.concat([repeated('000002000604', 1), repeated('0d000700ff000000000100', 300_001)]),
    ],
    [
      'an .ods that repeats a cell',
      () =>
        odsWith(
          '<table:table-cell table:number-columns-repeated="9999"><text:p>1</text:p></table:table-cell>',
        ),
    ],
    [
      'an .ods that repeats a covered cell',
      () => odsWith('<table:covered-table-cell table:number-columns-repeated="999999999"/>'),
    ],
    ['a CSV file', () => '1,2,3\n'.repeat(100_001)],
    ['a CSV file of separators', () => ','.repeat(3_000_010)],
    ['ERT XML', () => `<dataroot><t>${'<a/>'.repeat(300_000)}</t></dataroot>`],
  ])('in %s', (_, make) => expect(refusalOf(make())).toMatch(TOO_MANY_CELLS));

  it("and so are a workbook's formats", () => {
    const bytes = edited(saved(), 'xl/styles.xml', '</cellXfs>', `${'<xf/>'.repeat(500_000)}$&`);
    expect(refusalOf(bytes)).toMatch(/too many texts, formats and names, and the limit is 500,000/);
  });
});

it('reads the stored result of a formula in an .xls, whatever its tokens claim', () => {
  // B3, with the result -0.25, and 65,535 bytes of tokens that are not there.
  const formula = repeated(`06001600020001000000000000000000d0bf${'00'.repeat(6)}ffff`, 1);
  expect(readBytes(xlsWith(formula)).runs[0].fields.staticPressure.value).toBe(-0.25);
});

describe('what would exhaust the memory is refused', () => {
  it('a text in an .xlsb that claims four billion letters', () => {
    const parts = partsOf(saved('xlsb'));
    const sheet = parts[SHEET.replace('.xml', '.bin')];
    sheet.writeUInt32LE(0xffff_fff0, sheet.indexOf('Stack diameter', 0, 'utf16le') - 4);
    expect(refusalOf(zipOf(parts))).toMatch(/damaged/);
  });

  it('a formula in an .xls that is shorter than its result', () => {
    expect(refusalOf(xlsWith(repeated('0600040000000000', 1)))).toMatch(/damaged/);
  });

  it('a chain of sectors that goes round in an .xls', () => {
    const bytes = saved('xls');
    const table = 512 * (bytes.readInt32LE(76) + 1);
    const directory = bytes.readInt32LE(48);
    bytes.writeInt32LE(directory, table + 4 * directory);
    expect(refusalOf(bytes)).toMatch(/damaged/);
  });
});

describe('a sheet that is too large to be a form', () => {
  const list = (rows, mark = '') => numbered(rows, (at) => [`Plant ${mark}${at}`, `Town ${at}`]);

  it.each([
    ['3,001 texts', [...list(1500), ['End']]],
    ['257 cells in a row', [numbered(257, (at) => at)]],
  ])('with %s is left unread, and named', (_, rows) => {
    const { runs, notes } = readSheets({ Data: ONE_RUN, Index: rows });
    expect(valuesOf(runs[0].fields)).toEqual(ONE_RUN_FIELDS);
    expect(notes).toContainEqual({
      kind: 'assumed',
      text: 'the sheet “Index” is too large to be a form, and is not read',
      cells: ['Index!A1'],
    });
  });

  it('is refused if it is the only one', () => {
    expect(refusalOf({ Index: list(1501) }, readSheets)).toMatch(/limit is 3000 texts, and 256/);
  });

  it('cannot be spread over many', () => {
    const sheets = Object.fromEntries(numbered(4, (at) => [`List ${at}`, list(1400, `${at}-`)]));
    expect(refusalOf(sheets, readSheets)).toMatch(/too many texts.* limit is 10,000/);
  });
});

describe('a test', () => {
  const runs = (count) =>
    `Run,Pbar (in Hg),Cp,Dn (in),Y\n${numbered(count, (at) => `${at},29.5,0.84,0.25,0.99`).join('\n')}`;
  const points = (count) =>
    `Point,Time (min),dP (in H2O),Stack temp (F)\n${numbered(count, (at) => `${at},5,0.8,330`).join('\n')}`;

  it('may have 100 runs, and no more', () => {
    expect(readBytes(Buffer.from(runs(100))).runs).toHaveLength(100);
    expect(refusalOf(runs(101))).toMatch(/101 runs, and the limit is 100/);
    expect(refusalOf(runs(1001))).toMatch(/runs, and the limit is 100/);
  });

  it('may have 2,000 points in a run, and no more', () => {
    expect(readBytes(Buffer.from(points(2000))).runs[0].points).toHaveLength(2000);
    expect(refusalOf(points(2001))).toMatch(/2001 points, and the limit is 2000/);
  });
});

describe('an ERT file', () => {
  it('may be nested 32 levels deep, and no more', () => {
    const nested = (levels) =>
      ONE_ERT_RUN.replace(
        '</dataroot>',
        `${'<a>'.repeat(levels - 1)}${'</a>'.repeat(levels - 1)}$&`,
      );
    expect(readBytes(Buffer.from(nested(32))).runs).toHaveLength(1);
    expect(refusalOf(nested(33))).toMatch(/nested too deeply, and the limit is 32 levels/);
  });

  it('is refused past 500 runs over all its locations', () => {
    const xml = xmlOf(numbered(501, (Location) => runRows({ Location })[0]));
    expect(refusalOf(xml)).toMatch(/501 runs, and the limit is 500/);
  });
});
