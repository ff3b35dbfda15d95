import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { Formulas } from '../../../pipeline/open/formulas/formulas.ts';
import { openFile } from '../../../pipeline/open/open.ts';
import { hex, xlsbWith, xlsWith } from './binary-records.ts';
import { odsOf, partsOf, zipOf } from './packages.ts';
import { openText, rich } from './seen.ts';

const textsIn = ({ sheets }) => sheets.at(-1).rows.flatMap((row) => row.map(({ text }) => text));
const STRUCK = { strike: true };

/** Each cell is a value and a font, down column A of the second sheet. */
async function xlsxOf(...cells) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet('First').getCell('A1').value = 1;
  const sheet = book.addWorksheet('S');
  for (const [at, [value, font]] of cells.entries())
    Object.assign(sheet.getCell(at + 1, 1), { value, font });
  return openFile(Buffer.from(await book.xlsx.writeBuffer()));
}

describe('in an .xlsx', () => {
  it('a struck cell is withdrawn', async () => {
    const grid = await xlsxOf([0.248, STRUCK], [0.25, { bold: true }], [null, STRUCK]);
    expect(textsIn(grid)).toEqual(['0.25']);
    expect(grid.withdrawn).toEqual([{ name: 'S!A1', text: '0.248' }]);
  });

  it('a struck part is withdrawn, and the rest is read', async () => {
    const grid = await xlsxOf([
      { richText: [{ text: '28.41', font: STRUCK }, { text: ' 29.56' }] },
    ]);
    expect(grid.sheets[1].at(0, 0)).toMatchObject({ figure: { value: 29.56 }, struck: '28.41' });
    expect(grid.withdrawn).toEqual([{ name: 'S!A1', text: '28.41' }]);
  });

  it("a part with no font of its own has its cell's", async () => {
    const richText = [{ text: '28.41' }, { text: ' 29.56', font: { size: 11 } }];
    const grid = await xlsxOf([{ richText }, STRUCK], [{ richText }]);
    expect(textsIn(grid)).toEqual(['29.56', '28.41 29.56']);
  });

  it.each([
    [[['Pass', STRUCK], ' / Fail'], 'Fail'],
    [['Pass or ', ['Fail', STRUCK]], 'Pass'],
    [[['28.41', STRUCK], ' -> 29.56'], '29.56'],
    [[['0.4', STRUCK], ' -0.5'], '-0.5'],
    [['29.', ['65', STRUCK], '56'], '29.56'],
  ])('what joined a struck part to the rest goes with it: %j', async (parts, text) => {
    expect(textsIn(await xlsxOf([rich(...parts)]))).toEqual([text]);
  });

  it('a formula that counts a struck cell is not worked out', async () => {
    const grid = await xlsxOf([1, STRUCK], [2], [{ formula: 'SUM(A1:A2)', result: 3 }]);
    expect(new Formulas(grid).evaluate(grid.sheets[1].at(2, 0))).toBeUndefined();
  });
});

it('in an .ods, a cell, a column and a part can be struck', () => {
  const style = (name, how) =>
    `<style:style style:name="${name}"><style:text-properties style:text-line-through-${how}/></style:style>`;
  const cell = (text, attributes = '') =>
    `<table:table-cell ${attributes} office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
  const cells = [
    cell('a', 'table:style-name="ce1" table:number-columns-repeated="2"'),
    cell('<text:span text:style-name="T1">b</text:span> c'),
    cell('d'),
  ];
  const table = `<table:table table:name="S"><table:table-column table:number-columns-repeated="3"/>
    <table:table-column table:default-cell-style-name="ce1"/>
    <table:table-row>${cells.join('')}</table:table-row></table:table>`;
  const grid = openFile(odsOf(table, style('ce1', 'style="solid"') + style('T1', 'type="single"')));
  expect(textsIn(grid)).toEqual(['c']);
  expect(grid.withdrawn.map(({ name, text }) => name + text)).toEqual([
    'S!A1a',
    'S!B1a',
    'S!C1b',
    'S!D1d',
  ]);
});

it('in an .xls, the cells of a struck font are withdrawn', () => {
  const strikeFont = (stream) => {
    stream[stream.indexOf(hex('3100 1a00')) + 6] |= 0x08;
  };
  expect(openFile(xlsWith([])).withdrawn).toEqual([]);
  expect(openFile(xlsWith([], strikeFont)).withdrawn.map(({ text }) => text)).toEqual(['2', '3']);
});

it('in plain text, letters with a stroke laid over them are withdrawn', () => {
  const grid = openText(`Pbar,${'28.41'.replace(/./g, '$&\u0336')} 29.56`);
  expect(textsIn(grid)).toEqual(['Pbar', '29.56']);
  expect(grid.withdrawn).toEqual([{ name: 'CSV!B1', text: '28.41' }]);
});

// A synthetic file, saved by LibreOffice, since no library at hand writes fonts within a cell.
it('in an .xls, a part of a text can be struck or raised', () => {
  const grid = openFile(readFileSync(new URL('marked.xls', import.meta.url)));
  expect(textsIn(grid)).toEqual(['29.56', '19', '0.248']);
  expect(grid.withdrawn.map(({ text }) => text)).toEqual(['28.41', '0.25']);
});

it('in an .xlsb, the cells of a struck font are withdrawn', () => {
  const parts = partsOf(xlsbWith([]));
  const styles = parts['xl/styles.bin'];
  // The font's record, its length, its height of 12 points, and then its flags.
  styles[styles.indexOf(hex('f000'), styles.indexOf(0x2b)) + 2] |= 0x08;
  expect(openFile(xlsbWith([])).withdrawn).toEqual([]);
  expect(openFile(zipOf(parts)).withdrawn.map(({ text }) => text)).toEqual(['2', '3']);
});
