/** Checks the records of an `.xls` that its formulas and names need. */

import { REFUSALS } from './refusals.ts';
import { type RecordCheck, TokenCheck } from './tokens.ts';

const TYPE = {
  formula: 0x0006,
  sheetList: 0x0017,
  name: 0x0018,
  outsideName: 0x0023,
  book: 0x01ae,
  array: 0x0221,
  shared: 0x04bc,
};
const NEEDED: ReadonlySet<number> = new Set(Object.values(TYPE));

/** The workbook itself, and the add-ins. */
const OWN_BOOKS = [0x0401, 0x3a01];

function checkName(body: Buffer, tokens: TokenCheck): void {
  const start = 15 + body.readUInt8(3) * (body.readUInt8(14) ? 2 : 1);
  const end = start + body.readUInt16LE(4);
  if (end > body.length) throw REFUSALS.damaged();
  body.writeUInt16LE(tokens.plainOrUnread(body.subarray(start, end)), 4);
}

export function xlsFormulaCheck(): RecordCheck {
  const tokens = new TokenCheck('xls');
  let sheetLists = 0;
  return (type, body) => {
    if (type === TYPE.formula) tokens.cell(body.subarray(20));
    else if (type === TYPE.shared) tokens.shared(body.subarray(8), false);
    else if (type === TYPE.array) tokens.shared(body.subarray(12), true);
    else if (type === TYPE.name) checkName(body, tokens);
    else if (type === TYPE.sheetList) return ++sheetLists === 1;
    // The parser would pass another workbook's sheet off as this one's of the same name.
    else if (type === TYPE.book && !OWN_BOOKS.includes(body.readUInt16LE(2))) body.fill(0, 4);
    return NEEDED.has(type);
  };
}
