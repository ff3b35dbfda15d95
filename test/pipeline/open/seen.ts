/** What the tests of marks and formats look at in an opened file. */

import ExcelJS from 'exceljs';
import { openFile } from '../../../pipeline/open/open.ts';

export const openText = (text) => openFile(Buffer.from(text));

/** The last sheet's texts, row by row. */
export const textsOf = ({ sheets }) => sheets.at(-1).rows.map((row) => row.map(({ text }) => text));

/** A text in parts, each a string or a string with its font. */
export const rich = (...parts) => ({
  richText: parts.map((part) =>
    Array.isArray(part) ? { text: part[0], font: part[1] } : { text: part },
  ),
});

/** `sheets` are lists of rows. `mark` may then change the exceljs workbook. */
export async function xlsxBytes(sheets, mark = (_book) => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    for (const [at, row] of rows.entries()) sheet.getRow(at + 1).values = [...row];
  }
  mark(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

export const openRows = async (rows, mark = (_sheet, _book) => {}) =>
  openFile(await xlsxBytes({ S: rows }, (book) => mark(book.getWorksheet('S'), book)));
