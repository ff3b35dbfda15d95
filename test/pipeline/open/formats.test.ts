import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../../pipeline/prove/prove.ts';
import { SAMPLE_TESTS } from '../../../samples/catalogue.ts';
import { sample } from '../../support/product.ts';
import {
  bookOf,
  bytesOf,
  ONE_RUN,
  ONE_RUN_FIELDS,
  readBytes,
  rowsOf,
  valuesOf,
} from '../../support/sheets.ts';
import { partsOf, zipOf } from './packages.ts';

const FORMATS = {
  xlsx: 'Excel workbook',
  xlsm: 'Excel workbook',
  xlsb: 'Excel workbook',
  xls: 'Excel 97 workbook',
  ods: 'OpenDocument workbook',
};

describe('a workbook in any format', () => {
  const written = SAMPLE_TESTS.clean();
  const book = () => read(sample('clean'), { cellNF: true });

  it.each(Object.entries(FORMATS))('gives what was written, as .%s', (type, format) => {
    const reading = ingest(bytesOf(book(), type), 'named wrongly.pdf');
    const [{ fields, runs }] = reading.submissions;
    expect(reading.format).toBe(format);
    expect(valuesOf(fields)).toMatchObject({ stackDiameter: 29, reportDate: '2026-09-04' });
    expect(runs.map((run) => valuesOf(run.fields))).toEqual(written.runs.map((run) => run.fields));
    expect(runs.map((run) => run.points.map(valuesOf))).toEqual(
      written.runs.map((run) => run.points),
    );
    expect(valuesOf(runs[0].samples[0].weighings[1])).toEqual({
      tare: 0.3888,
      gross: 0.4127,
      weighedAt: '2026-08-11T15:30',
    });
  });

  it('leaves its macros packed', () => {
    const parts = partsOf(bytesOf(bookOf({ Data: ONE_RUN }), 'xlsm'));
    const bytes = zipOf({ ...parts, 'xl/vbaProject.bin': 'Sub Auto_Open()' });
    // With its packed bytes spoilt, the part would fail its checksum if it were opened.
    bytes[bytes.indexOf('xl/vbaProject.bin') + 20] ^= 0xff;
    expect(valuesOf(readBytes(bytes).runs[0].fields)).toEqual(ONE_RUN_FIELDS);
  });

  it('may hold an empty sheet', () => {
    const withEmpty = bookOf({ Data: ONE_RUN });
    utils.book_append_sheet(withEmpty, utils.aoa_to_sheet([]), 'Sheet2');
    for (const type of Object.keys(FORMATS))
      expect(valuesOf(readBytes(bytesOf(withEmpty, type)).runs[0].fields)).toEqual(ONE_RUN_FIELDS);
  });
});

describe('CSV', () => {
  const FACILITY = 'Müller’s Mill – Nº 2';
  const rows = [
    ['Facility', FACILITY],
    ...rowsOf(ONE_RUN.replaceAll('Δp', 'dP').replace('Δ', 'd')),
  ];
  const csv = (separator, { end = '\r\n', cell = (value) => value } = {}) =>
    rows.map((row) => row.map(cell).join(separator)).join(end);
  const withComma = (value) => (typeof value === 'number' ? `${value}`.replace('.', ',') : value);
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  function expectOneRun(content) {
    const { fields, runs } = readBytes(Buffer.from(content));
    expect(valuesOf(runs[0].fields)).toEqual(ONE_RUN_FIELDS);
    expect(fields.facility).toMatchObject({ value: FACILITY, cell: 'CSV!B1' });
  }

  it.each([
    ['commas', csv(',')],
    ['semicolons', csv(';')],
    ['tabs', csv('\t')],
    ['bars', csv('|')],
    ['semicolons and decimal commas', csv(';', { cell: withComma })],
    ['tabs and decimal commas', csv('\t', { cell: withComma })],
    ['commas and quoted decimal commas', csv(',', { cell: (value) => `"${withComma(value)}"` })],
    ['a space after each comma', csv(', ')],
    ['a space before each quoted value', csv(', ', { cell: (value) => `"${value}"` })],
    ["Excel's line that names the separator", `sep=;\r\n${csv(';')}`],
    ['Unix line ends', csv(',', { end: '\n' })],
    ['old Mac line ends', csv(',', { end: '\r' })],
    ["DOS's end-of-file mark", `${csv(',')}\x1a`],
  ])('is read with %s', (_, text) => expectOneRun(text));

  it.each([
    ['UTF-8 with a byte-order mark', `\ufeff${csv(',')}`],
    ['UTF-16LE', utf16(`\ufeff${csv('\t')}`)],
    ['UTF-16BE', utf16(`\ufeff${csv('\t')}`).swap16()],
    ['UTF-16LE with no mark', utf16(csv(','))],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(`${csv(',')}\nCaf`), Buffer.of(0xe9)])],
    ['Windows-1252', Buffer.from(csv(';').replace('’', '\x92').replace('–', '\x96'), 'latin1')],
  ])('is read in %s', (_, bytes) => expectOneRun(bytes));

  it('keeps the sign of a number whose minus is a Windows-1252 dash', () => {
    const bytes = Buffer.from(
      csv(',').replace(FACILITY, 'Mill').replace('-0.5', '\x960.5'),
      'latin1',
    );
    expect(readBytes(bytes).runs[0].fields.staticPressure.value).toBe(-0.5);
  });

  it('may give a unit both in a heading and under it', () => {
    const text =
      'Run,Pbar (in Hg),Cp,Sampling time (min)\n,in Hg,-,min\n1,29.5,0.84,60\n2,29.4,0.84,72';
    const { runs } = readBytes(Buffer.from(text));
    expect(runs.map(({ fields }) => fields.samplingTime.value)).toEqual([60, 72]);
  });

  it('may have a row of units with dashes where the headings give them', () => {
    const text = [
      'Point,Time (min),Δp (in. H2O),ΔH (in. H2O),Stack temperature (°F)',
      ',min,-,-,-',
      'A1,5,0.41,1.31,266',
      'A2,5,0.45,1.42,268',
    ].join('\n');
    expect(readBytes(Buffer.from(text)).runs[0].points.map(valuesOf)).toEqual([
      { point: 'A1', time: 5, velocityHead: 0.41, orificeDrop: 1.31, stackTemp: 266 },
      { point: 'A2', time: 5, velocityHead: 0.45, orificeDrop: 1.42, stackTemp: 268 },
    ]);
  });

  it('is split at semicolons though more of its lines hold a comma', () => {
    const text = 'Example Mill, Exampleton\nPbar (in Hg);29,5\nCp;0,84\nY;0,98';
    expect(valuesOf(readBytes(Buffer.from(text)).runs[0].fields)).toEqual({
      barometricPressure: 29.5,
      pitotCoefficient: 0.84,
      meterFactor: 0.98,
    });
  });

  it('takes an inch mark for no quotation', () => {
    expectOneRun(csv(',').replace('54,in', '54"').replace('0.227,in', '0.227"'));
  });

  it('counts empty lines, so that a cell is named as a spreadsheet shows it', () => {
    const { runs } = readBytes(Buffer.from(`Title\n\n\n${csv(',')}`));
    expect(runs[0].fields.barometricPressure.cell).toBe('CSV!B6');
  });

  it('is not taken for a zip because it begins with PK', () => {
    const { runs } = readBytes(Buffer.from(`PK Testing Ltd.\n${csv(',')}`));
    expect(valuesOf(runs[0].fields)).toEqual(ONE_RUN_FIELDS);
  });
});
