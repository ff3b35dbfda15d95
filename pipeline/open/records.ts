/**
 * Walks the records of a `.wk1` or an `.xls` before the parser sees them. It trusts every length
 * in them, so a file that is cut short would lose cells in silence, or exhaust the memory.
 */

import { COLUMNS_PER_CELL, refuseIfTooManyCells } from './bounds.ts';
import type { XlsMarks } from './marks/xls.ts';
import { REFUSALS } from './refusals.ts';
import { xlsFormulaCheck } from './xls-formulas.ts';

export interface BinaryRecord {
  readonly type: number;
  /** Offsets of the record, of its content, and of the next record. */
  readonly start: number;
  readonly body: number;
  readonly end: number;
}

/** Lotus and Excel 97 both write a type and a length of two bytes each. */
function plainRecordAt(bytes: Buffer, start: number): BinaryRecord {
  const body = start + 4;
  if (body > bytes.length) throw REFUSALS.damaged();
  const end = body + bytes.readUInt16LE(start + 2);
  if (end > bytes.length) throw REFUSALS.damaged();
  return { type: bytes.readUInt16LE(start), start, body, end };
}

const LOTUS = { end: 0x01, cells: [0x0d, 0x0e, 0x0f, 0x10] };

/** The worksheet up to its end mark, after which DOS may have left anything. */
export function checkedLotus(bytes: Buffer): Buffer {
  let [record, cells] = [plainRecordAt(bytes, 0), 0];
  while (record.type !== LOTUS.end) {
    if (LOTUS.cells.includes(record.type)) refuseIfTooManyCells(++cells);
    record = plainRecordAt(bytes, record.end);
  }
  if (record.end !== record.body) throw REFUSALS.damaged();
  return bytes.subarray(0, record.end);
}

const XLS = {
  begin: 0x0809,
  end: 0x000a,
  password: 0x002f,
  formula: 0x0006,
  severalNumbers: 0x00bd,
  cells: new Set([0x0006, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e]),
  columns: 0x007d,
  /** No record has this type, so the parser passes over it. */
  unassigned: 0x7fff,
};

/** The records that values need. The parser would believe any count in the others. */
const XLS_NEEDED: ReadonlySet<number> = new Set([
  ...[XLS.begin, XLS.end, XLS.severalNumbers, XLS.columns, ...XLS.cells],
  ...Object.values({
    dateSystem: 0x0022,
    continuation: 0x003c,
    codePage: 0x0042,
    sheetName: 0x0085,
    cellFormat: 0x00e0,
    mergedRanges: 0x00e5,
    sharedTexts: 0x00fc,
    dimensions: 0x0200,
    formulaText: 0x0207,
    row: 0x0208,
    numberFormat: 0x041e,
  }),
]);

/** Where only a formula's stored result is wanted, the tokens from here on are blanked. */
const FORMULA_TOKENS_AT = 20;

/** A record of columns begins with the first and the last, each `width` bytes wide. */
export function columnsAsCells(bytes: Buffer, { body, end }: BinaryRecord, width: number): number {
  if (end < body + 2 * width) throw REFUSALS.damaged();
  const span = bytes.readUIntLE(body + width, width) - bytes.readUIntLE(body, width);
  return (Math.abs(span) + 1) / COLUMNS_PER_CELL;
}

function cellsInXlsRecord(stream: Buffer, record: BinaryRecord): number {
  const { type, body, end } = record;
  if (type === XLS.columns) return columnsAsCells(stream, record, 2);
  return type === XLS.severalNumbers ? (end - body - 6) / 6 : Number(XLS.cells.has(type));
}

/** In place, since sheets are found by their offsets. */
function disarm(stream: Buffer, { type, start, body, end }: BinaryRecord, version: number): void {
  const least = { [XLS.begin]: 4, [XLS.formula]: FORMULA_TOKENS_AT + 2 }[type] ?? 0;
  if (end - body < least) throw REFUSALS.damaged();
  if (!XLS_NEEDED.has(type)) stream.writeUInt16LE(XLS.unassigned, start);
  if (type === XLS.formula) stream.fill(0, body + FORMULA_TOKENS_AT, end);
  // Only the workbook's own version counts, but the parser would follow each sheet's.
  if (type === XLS.begin) stream.writeUInt16LE(version, body);
}

const [EXCEL_5, EXCEL_97] = [0x0500, 0x0600];
const XLS_VERSIONS = [EXCEL_5, EXCEL_97];

/** Formulas are kept from Excel 97 on. */
export function checkedXls(original: Buffer, formulas: boolean, marks: XlsMarks): Buffer {
  const stream = Buffer.from(original);
  const beginsSheet = (at: number): boolean =>
    at + 6 <= stream.length && stream.readUInt16LE(at) === XLS.begin;
  const version = beginsSheet(0) ? stream.readUInt16LE(4) : 0;
  if (!XLS_VERSIONS.includes(version)) throw REFUSALS.damaged();
  const check = formulas && version === EXCEL_97 ? xlsFormulaCheck() : undefined;
  let [at, depth, cells] = [0, 0, 0];
  while (depth > 0 || beginsSheet(at)) {
    const record = plainRecordAt(stream, at);
    if (record.type === XLS.password) throw REFUSALS.password();
    const [body, count] = [
      stream.subarray(record.body, record.end),
      cellsInXlsRecord(stream, record),
    ];
    if (depth === 0 && at > 0) marks.beginSheet();
    marks.see(record.type, body, count > 0 && record.type !== XLS.columns);
    if (!check?.(record.type, body)) disarm(stream, record, version);
    depth += Number(record.type === XLS.begin) - Number(record.type === XLS.end);
    cells += count;
    refuseIfTooManyCells(cells);
    at = record.end;
  }
  return stream.subarray(0, at);
}
