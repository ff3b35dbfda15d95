/** Checks the records of an `.xlsb` that its formulas and names need. */

import { REFUSALS } from './refusals.ts';
import { type RecordCheck, TokenCheck } from './tokens.ts';

const TYPE = {
  text: 0x08,
  number: 0x09,
  truth: 0x0a,
  error: 0x0b,
  name: 0x27,
  outsideBook: 0x163,
  ownBook: 0x165,
  ownSheet: 0x166,
  sheetList: 0x16a,
  array: 0x1aa,
  shared: 0x1ab,
  addIn: 0x29b,
};
const NEEDED: ReadonlySet<number> = new Set(Object.values(TYPE));

const afterText = (body: Buffer, at: number): number => at + 4 + 2 * body.readUInt32LE(at);

export function xlsbFormulaCheck(): RecordCheck {
  const tokens = new TokenCheck('xlsb');
  let sheetLists = 0;
  return (type, body) => {
    if (type === TYPE.number) tokens.cell(body.subarray(18));
    else if (type === TYPE.text) tokens.cell(body.subarray(afterText(body, 8) + 2));
    else if (type === TYPE.truth || type === TYPE.error) tokens.cell(body.subarray(11));
    else if (type === TYPE.shared) tokens.shared(body.subarray(16), false);
    else if (type === TYPE.array) tokens.shared(body.subarray(17), true);
    else if (type === TYPE.name) checkName(body.subarray(afterText(body, 9)), tokens);
    else if (type === TYPE.outsideBook) body.writeUInt32LE(0);
    else if (type === TYPE.sheetList)
      return ++sheetLists === 1 && body.length === 4 + 12 * body.readUInt32LE(0);
    return NEEDED.has(type);
  };
}

/** Two counts follow the tokens, which must lie within the record to be zeroed. */
function checkName(formula: Buffer, tokens: TokenCheck): void {
  if (formula.length < 12 + formula.readUInt32LE(0)) throw REFUSALS.damaged();
  tokens.name(formula);
}
