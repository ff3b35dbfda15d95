/** Writes calculated cells as a workbook. */

import type { CellValue, Worksheet } from 'exceljs';
import { bytesOf, fill, font, newBook } from '../../../pipeline/report/spreadsheets/book.ts';
import { groupBy } from '../../../schemas/words.ts';
import { DIVISION_BY_ZERO } from './calculate.ts';
import type { Placed } from './place.ts';

function contentOf({ value, formula }: Placed): CellValue {
  if (!formula) return value;
  return { formula, result: value === DIVISION_BY_ZERO ? { error: value } : value };
}

/** A title runs on over the empty cells beside it. */
const widthOf = ({ value, role, format = '' }: Placed): number =>
  2 + (typeof value === 'string' && role !== 'title' ? value.length : Math.max(format.length, 8));

function write(sheet: Worksheet, placed: Placed): void {
  const { row, column, format, role } = placed;
  const cell = sheet.getCell(row + 1, column + 1);
  cell.value = contentOf(placed);
  if (format) cell.numFmt = format;
  if (role === 'title') cell.font = font({ bold: true, size: 12 });
  if (role === 'heading') cell.fill = fill('DDE8D8');
  const whole = sheet.getColumn(column + 1);
  whole.width = Math.max(whole.width ?? 0, widthOf(placed));
}

export function xlsxOf(cells: readonly Placed[]): Promise<Buffer> {
  const book = newBook();
  for (const [name, own] of groupBy(cells, ({ sheet }) => sheet)) {
    const sheet = book.addWorksheet(name);
    for (const cell of own) write(sheet, cell);
  }
  return bytesOf(book);
}
