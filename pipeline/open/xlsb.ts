/**
 * Reduces a part of an `.xlsb` (MS-XLSB) to the records that values need, each checked. The parser
 * trusts the counts in every record, and one spoilt byte can make it exhaust the memory.
 */

import { refuseIfTooManyCells } from './bounds.ts';
import { type BinaryRecord, columnsAsCells } from './records.ts';
import { REFUSALS } from './refusals.ts';
import type { RecordCheck } from './tokens.ts';

/** Each byte holds seven bits of a number, and its top bit says that more follow. */
function packedNumberAt(bytes: Buffer, start: number): [value: number, end: number] {
  let value = 0;
  for (let at = start; at < Math.min(start + 4, bytes.length); at += 1) {
    const byte = bytes[at] ?? 0;
    value += (byte & 0x7f) << (7 * (at - start));
    if (byte < 0x80) return [value, at + 1];
  }
  throw REFUSALS.damaged();
}

function recordAt(bytes: Buffer, start: number): BinaryRecord {
  const [type, lengthAt] = packedNumberAt(bytes, start);
  const [length, body] = packedNumberAt(bytes, lengthAt);
  if (body + length > bytes.length) throw REFUSALS.damaged();
  return { type, start, body, end: body + length };
}

export function* recordsIn(
  bytes: Buffer = Buffer.alloc(0),
): Generator<{ type: number; body: Buffer }> {
  for (let at = 0; at < bytes.length; ) {
    const { type, body, end } = recordAt(bytes, at);
    yield { type, body: bytes.subarray(body, end) };
    at = end;
  }
}

const TYPE = {
  row: 0x00,
  textCell: 0x06,
  textFormula: 0x08,
  shortTextCell: 0x11,
  lastCell: 0x12,
  sharedText: 0x13,
  numberFormat: 0x2c,
  cellFormat: 0x2f,
  columns: 0x3c,
  richTextCell: 0x3e,
  endOfSheet: 0x82,
  dateSystem: 0x99,
  sheetName: 0x9c,
  mergedRange: 0xb0,
  beginCellFormats: 0x269,
  endCellFormats: 0x26a,
};
const KEPT: ReadonlySet<number> = new Set(Object.values(TYPE));

/** Where a record's texts begin, how many there are, and whether a byte of flags comes first. */
const TEXTS: Readonly<Record<number, { at: number; count?: number; rich?: boolean }>> = {
  [TYPE.textCell]: { at: 8 },
  [TYPE.textFormula]: { at: 8 },
  [TYPE.shortTextCell]: { at: 4 },
  [TYPE.sharedText]: { at: 1, rich: true },
  [TYPE.richTextCell]: { at: 9, rich: true },
  [TYPE.numberFormat]: { at: 2 },
  [TYPE.dateSystem]: { at: 8 },
  [TYPE.sheetName]: { at: 8, count: 2 },
};
const NO_TEXT = 0xffff_ffff;

function checkTexts(bytes: Buffer, { type, body, end }: BinaryRecord): void {
  const texts = TEXTS[type];
  if (!texts || (type === TYPE.dateSystem && end === body + texts.at)) return;
  let at = body + texts.at;
  for (let left = texts.count ?? 1; left > 0; left -= 1) {
    const letters = at + 4 <= end ? bytes.readUInt32LE(at) : 0;
    at += 4 + (left > 1 && letters === NO_TEXT ? 0 : 2 * letters);
    if (at > end) throw REFUSALS.damaged();
  }
  // With its flags cleared, the fonts that follow the text are not parsed.
  if (texts.rich) bytes[body + texts.at - 1] = 0;
}

const isCell = (type: number): boolean =>
  (type > TYPE.row && type <= TYPE.lastCell) || type === TYPE.richTextCell;

/** The parser takes a part with no record at all for a missing one. */
const END_OF_SHEET = Buffer.from('820100', 'hex');

export function checkedXlsbPart(
  bytes: Buffer,
  isSheet: boolean,
  forFormulas?: RecordCheck,
): { data: Buffer; cells: number } {
  const data = Buffer.alloc(bytes.length);
  let [at, length, cells, last] = [0, 0, 0, 0];
  while (at < bytes.length) {
    const record = recordAt(bytes, at);
    const { type, start, end } = record;
    [at, last] = [end, type];
    const isForFormulas = forFormulas?.(type, bytes.subarray(record.body, end));
    if (!KEPT.has(type) && !isCell(type) && !isForFormulas) continue;
    checkTexts(bytes, record);
    cells += type === TYPE.columns ? columnsAsCells(bytes, record, 4) : Number(isCell(type));
    refuseIfTooManyCells(cells);
    length += bytes.copy(data, length, start, end);
  }
  if (isSheet && last !== TYPE.endOfSheet) throw REFUSALS.damaged();
  return { data: length > 0 ? data.subarray(0, length) : END_OF_SHEET, cells };
}
