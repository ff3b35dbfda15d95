import { describe, expect, it } from 'vitest';
import { openFile } from '../../../pipeline/open/open.ts';
import { bookOf, bytesOf } from '../../support/sheets.ts';
import { double, xlsbWith, xlsWith } from './binary-records.ts';
import { edited, odsOf, SHEET } from './packages.ts';

const cellsIn = (bytes) => openFile(bytes).sheets[0].rows.flat();
const formulasIn = (bytes) => cellsIn(bytes).flatMap(({ formula }) => formula ?? []);

describe('an .xlsx', () => {
  const withRows = (...cells) =>
    edited(
      bytesOf(bookOf({ S: [[1]] })),
      SHEET,
      /<sheetData>.*<\/sheetData>/s,
      () => `<sheetData>${cells.map(rowOf).join('')}</sheetData>`,
    );
  const rowOf = (xml, at) => `<row r="${at + 1}"><c r="A${at + 1}">${xml}<v>1</v></c></row>`;

  it('shifts a shared formula, but not the names and texts in it', () => {
    const first = `<f t="shared" ref="A1:A3" si="0">IF(B1&lt;$B$1,"C1",'R1 Campaña'!C1)</f>`;
    const bytes = withRows(first, '<f t="shared" si="0"/>', '<f t="shared" si="0"></f>');
    expect(formulasIn(bytes)).toEqual(
      [1, 2, 3].map((row) => `IF(B${row}<$B$1,"C1",'R1 Campaña'!C${row})`),
    );
  });

  it('stops writing a shared formula out where it would fill the memory', () => {
    const first = `<f t="shared" ref="A1:A2001" si="0">"${'x'.repeat(8000)}"</f>`;
    const formulas = formulasIn(withRows(first, ...Array(2000).fill('<f t="shared" si="0"/>')));
    expect([formulas[1].length, formulas[2000]]).toEqual([8002, '#NAME?']);
  });

  it('keeps its names, each with its scope', () => {
    const Names = [
      { Name: 'Pbar', Ref: 'S!$A$1' },
      { Name: 'Tstd', Ref: '528', Sheet: 0 },
      { Name: '_xlnm.Print_Area', Ref: 'S!$A$1', Sheet: 0 },
    ];
    expect(openFile(bytesOf({ ...bookOf({ S: [[1]] }), Workbook: { Names } })).names).toEqual([
      { name: 'Pbar', formula: 'S!$A$1' },
      { name: 'Tstd', formula: '528', sheet: 'S' },
    ]);
  });
});

it('an .ods has its references and names translated', () => {
  const formula = 'of:=SUM([.$B$1:.B3];[$&apos;Bob&apos;&apos;s.1&apos;.A1];[.C:.C])';
  const bytes = odsOf(`<table:table table:name="Bob&apos;s.1"><table:table-row>
    <table:table-cell table:formula="${formula}" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>
    </table:table-row></table:table><table:named-expressions>
    <table:named-range table:name="Pbar" table:cell-range-address="$Lab.$A$2"/>
    <table:named-expression table:name="Tstd" table:expression="of:=528"/>
    </table:named-expressions>`);
  expect(cellsIn(bytes)).toMatchObject([
    { name: "Bob's.1!A1", formula: "SUM(B1:B3,'Bob''s.1'!A1,C:C)" },
  ]);
  expect(openFile(bytes).names).toEqual([
    { name: 'Pbar', formula: "'Lab'!A2" },
    { name: 'Tstd', formula: '528' },
  ]);
});

const counted = (tokens, width) =>
  (tokens.replaceAll(' ', '').length / 2)
    .toString(16)
    .padStart(2, '0')
    .padEnd(2 * width, '0') + tokens;

describe('an .xls', () => {
  const inB = (row, tokens) => [
    6,
    `0${row}00 0100 0000 ${double(6)} 0000 00000000 ${counted(tokens, 2)}`,
  ];

  it('keeps a formula', () => {
    expect(formulasIn(xlsWith([inB(0, '44 0000 00c0 1e 0300 05')]))).toEqual(['A1*3']);
  });

  it('keeps a shared formula', () => {
    const shared = [0x4bc, `0000 0100 01 01 00 02 ${counted('4c 0000 ffc0 1e 0300 05', 2)}`];
    const bytes = xlsWith([inB(0, '01 0000 0100'), shared, inB(1, '01 0000 0100')]);
    expect(formulasIn(bytes)).toEqual(['A1*3', 'A2*3']);
  });

  it('keeps the values where a formula is unsound', () => {
    const bytes = xlsWith([inB(0, '42 05 0400')]);
    expect(cellsIn(bytes).map(({ stored }) => stored)).toEqual([2, 6, 3]);
  });
});

describe('an .xlsb', () => {
  const inRow2 = (column, tokens, extra = '') => [
    9,
    `0${column}000000 00000000 ${double(6)} 0000 ${counted(tokens, 4)} ${counted(extra, 4)}`,
  ];

  it('keeps a formula', () => {
    expect(formulasIn(xlsbWith([inRow2(1, '44 00000000 00c0 1e 0300 05')]))).toEqual(['A1*3']);
  });

  it('keeps a shared formula', () => {
    const tokens = counted('4c 00000000 ffff 1e 0300 05', 4);
    const shared = [0x1ab, `01000000 01000000 01000000 02000000 ${tokens} 00000000`];
    const sharing = (column) => inRow2(column, '01 01000000', '01000000');
    expect(formulasIn(xlsbWith([sharing(1), shared, sharing(2)]))).toEqual(['A2*3', 'B2*3']);
  });

  it('leaves unread an array that claims two billion rows', () => {
    const array = inRow2(1, `60 ${'00'.repeat(14)}`, 'ffffff7f 00000000');
    expect(cellsIn(xlsbWith([array])).at(-1)).toMatchObject({ stored: 6, formula: '#NAME?' });
  });
});
