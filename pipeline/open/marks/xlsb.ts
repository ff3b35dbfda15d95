/** What is struck through or raised in an `.xlsb` (MS-XLSB). */

import { recordsIn } from '../xlsb.ts';
import { FontTables, longAt, wordAt } from './binary.ts';
import type { Change, Places } from './marks.ts';
import { linkTargets } from './xlsx.ts';

const TYPE = {
  row: 0x00,
  sharedTextCell: 0x07,
  lastLongCell: 0x0b,
  shortSharedTextCell: 0x12,
  sharedText: 0x13,
  font: 0x2b,
  cellFormat: 0x2f,
  richTextCell: 0x3e,
  sheetName: 0x9c,
  beginCellFormats: 0x269,
};
const RICH_FLAG = 0x01;
const FORMAT_BITS = 0xff_ffff;

/** The changes of font that follow a text, which begins with a byte of flags. */
function runsAfter(text: Buffer): Buffer {
  const at = (text[0] ?? 0) & RICH_FLAG ? 5 + 2 * longAt(text, 1) : text.length;
  return text.subarray(at + 4, at + 4 + 4 * longAt(text, at));
}

function readStyles(part: Buffer | undefined, tables: FontTables): void {
  let isOfCells = false;
  for (const { type, body } of recordsIn(part)) {
    isOfCells ||= type === TYPE.beginCellFormats;
    if (type === TYPE.font) tables.addFont(wordAt(body, 2), wordAt(body, 6));
    if (type === TYPE.cellFormat && isOfCells) tables.formats.push(tables.fonts[wordAt(body, 4)]);
  }
}

function changesOf(type: number, value: Buffer, tables: FontTables): readonly Change[] | undefined {
  if (type === TYPE.richTextCell) return tables.changesIn(runsAfter(value));
  const isShared = type === TYPE.sharedTextCell || type === TYPE.shortSharedTextCell;
  return isShared ? tables.texts[longAt(value, 0)] : undefined;
}

/** A short record has no column, and stands beside the one before it. */
function readSheet(part: Buffer | undefined, tables: FontTables): void {
  let [row, column] = [0, -1];
  tables.beginSheet();
  for (const { type, body } of recordsIn(part)) {
    const isLong = type <= TYPE.lastLongCell || type === TYPE.richTextCell;
    if (type === TYPE.row) [row, column] = [longAt(body, 0), -1];
    else if (isLong || type <= TYPE.shortSharedTextCell) {
      column = isLong ? longAt(body, 0) : column + 1;
      const rest = body.subarray(isLong ? 4 : 0);
      const changes = changesOf(type, rest.subarray(4), tables);
      tables.addCell(row, column, longAt(rest, 0) & FORMAT_BITS, changes);
    }
  }
}

/** For each sheet, from parts whose count of cells is known to be within bounds. */
export function marksInXlsb(parts: ReadonlyMap<string, Buffer>): Places[] | undefined {
  const tables = new FontTables();
  readStyles(parts.get('xl/styles.bin'), tables);
  if (tables.fonts.every((mark) => mark === 'plain')) return undefined;
  for (const { type, body } of recordsIn(parts.get('xl/sharedStrings.bin')))
    if (type === TYPE.sharedText) tables.addText(runsAfter(body));
  const targets = linkTargets(parts.get('xl/_rels/workbook.bin.rels'));
  for (const { type, body } of recordsIn(parts.get('xl/workbook.bin'))) {
    if (type !== TYPE.sheetName) continue;
    const id = body.toString('utf16le', 12, 12 + 2 * longAt(body, 8));
    readSheet(parts.get(targets.get(id) ?? ''), tables);
    // However often a part is listed, it is read once.
    targets.delete(id);
  }
  return tables.places;
}
