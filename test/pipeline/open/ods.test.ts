import { describe, expect, it } from 'vitest';
import { openFile } from '../../../pipeline/open/open.ts';
import { odsOf } from './packages.ts';

const cell = (attributes, shown) =>
  `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
const number = (value, shown = value, type = 'float') =>
  cell(`office:value-type="${type}" office:value="${value}"`, shown);
const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const table = (name, rows, style = 'shown') =>
  `<table:table table:name="${name}" table:style-name="${style}">${rows}</table:table>`;

const cellsIn = (...content) =>
  openFile(odsOf(...content)).sheets.flatMap(({ rows }) => rows.flat());
const only = (xml) => cellsIn(table('A', row(xml)))[0];

describe('an .ods as LibreOffice writes it', () => {
  it('marks hidden and filtered rows, hidden columns and hidden sheets', () => {
    const pair = number(1) + number(2);
    const first = [
      '<table:table-column/><table:table-column table:visibility="collapse"/>',
      row(number(1), 'table:number-rows-repeated="2"'),
      row(number(1), 'table:visibility="collapse" table:number-rows-repeated="2"'),
      row(pair),
      row(number(1), 'table:visibility="filter"'),
    ];
    const cells = cellsIn(
      table('A', first.join('')) + table('B', row(number(1)), 'away') + table('C', row(pair)),
      '<style:style style:name="away"><style:table-properties table:display="false"/></style:style>',
    );
    expect(cells.filter(({ hidden }) => hidden).map(({ name }) => name)).toEqual([
      'A!A3',
      'A!A4',
      'A!B5',
      'A!A6',
      'B!A1',
    ]);
  });

  it.each([
    [number(0.076, '7.6%', 'percentage'), { value: 7.6, decimals: 1, units: ['%'] }],
    [number(0.076, '7,60 %', 'percentage'), { value: 7.6, decimals: 2, units: ['%'] }],
    [number(0.01, '0.010'), { value: 0.01, decimals: 3 }],
    [number(1200, '1,200'), { value: 1200, decimals: 0 }],
    [number(0.2274, '0.23'), { value: 0.2274, decimals: 4 }],
  ])("follows a format that is its column's: %#", (xml, figure) => {
    expect(only(xml).figure).toEqual(figure);
  });

  it.each([
    ['office:value-type="string" office:string-value="" calcext:value-type="error"', '#DIV/0!'],
    ['office:value-type="float" office:value="0" calcext:value-type="error"', 'Err:502'],
    ['office:value-type="float" office:value="0"', '#VALUE!'],
  ])('never gives an error as a number: %s', (attributes, shown) => {
    const found = only(cell(`table:formula="of:=1/0" ${attributes}`, shown));
    expect(found).toMatchObject({ fault: 'error', text: shown });
    expect(found.figure).toBeUndefined();
  });

  it('takes a formula whose result is empty text for an empty cell', () => {
    const xml = '<table:table-cell table:formula="of:=&quot;&quot;"><text:p/></table:table-cell>';
    expect(only(xml)).toBeUndefined();
  });

  it('follows the 1904 date system', () => {
    const settings =
      '<table:calculation-settings><table:null-date table:date-value="1904-01-01"/></table:calculation-settings>';
    const date = cell('office:value-type="date" office:date-value="2026-08-05T08:30:00"', '');
    expect(cellsIn(settings + table('A', row(date)))[0].text).toBe('2026-08-05 08:30');
  });

  it('passes over the million empty rows that end a sheet', () => {
    const empty = '<table:table-cell table:number-columns-repeated="16384"/>';
    const rows = row(number(1)) + row(empty, 'table:number-rows-repeated="1048575"');
    expect(cellsIn(table('A', rows))).toHaveLength(1);
  });
});
