/**
 * Checks the tokens in which an `.xls` or an `.xlsb` keeps a formula (MS-XLS §2.5.198). The parser
 * trusts every count in them, so it is shown only those that are whole and of a plain kind.
 */

import { BOUNDS } from './bounds.ts';
import { REFUSALS } from './refusals.ts';

export type Dialect = 'xls' | 'xlsb';

/** Checks the content of a record in place, and tells whether formulas need it. */
export type RecordCheck = (type: number, body: Buffer) => boolean;

const TOKEN = { shared: 0x01, firstOperator: 0x03, text: 0x17, attribute: 0x19 };
const CHOOSE = 0x04;
/** `#NAME?`, which keeps a formula that is not shown from passing for a typed value. */
const UNREAD = Buffer.from('1c1d', 'hex');

/** The bytes after a token's own, and how many rows it names: an `.xlsb` takes two more for each. */
const SIZES: Readonly<Record<number, readonly [bytes: number, rows?: number]>> = {
  28: [1], // error
  29: [1], // truth
  30: [2], // integer
  31: [8], // number
  33: [2], // function
  34: [3], // function of any number of arguments
  35: [4], // name
  36: [4, 1], // cell
  37: [8, 2], // area
  41: [2], // start of a computed area
  42: [4, 1], // deleted cell
  43: [8, 2], // deleted area
  44: [4, 1], // cell, in a shared formula
  45: [8, 2], // area, in a shared formula
  57: [6], // name from outside
  58: [6, 1], // cell on a named sheet
  59: [10, 2], // area on a named sheet
  60: [6, 1], // deleted cell on a named sheet
  61: [10, 2], // deleted area on a named sheet
};

/** Infinite for a token that is not plain. */
function sizeAt(tokens: Buffer, at: number, dialect: Dialect): number {
  const byte = (offset: number): number => tokens[at + offset] ?? 0;
  // The upper bits tell only how the result is used.
  const id = byte(0) < 0x20 ? byte(0) : (byte(0) & 0x1f) | 0x20;
  if (id >= TOKEN.firstOperator && id < TOKEN.text) return 1;
  if (id === TOKEN.attribute) return byte(1) === CHOOSE ? 6 + 2 * (byte(2) + 256 * byte(3)) : 4;
  if (id === TOKEN.text && dialect === 'xls') return 3 + byte(1) * (byte(2) ? 2 : 1);
  if (id === TOKEN.text) return 3 + 2 * (byte(1) + 256 * byte(2));
  const [bytes = Number.POSITIVE_INFINITY, rows = 0] = SIZES[id] ?? [];
  return 1 + bytes + (dialect === 'xlsb' ? 2 * rows : 0);
}

function isPlain(tokens: Buffer, dialect: Dialect): boolean {
  let at = 0;
  while (at < tokens.length) at += sizeAt(tokens, at, dialect);
  return at === tokens.length;
}

/** Mends the formulas of one file in place, or throws if they are better all left unread. */
export class TokenCheck {
  readonly #dialect: Dialect;
  readonly #countWidth: number;
  #sharers = 0;
  #longestShared = 0;
  #arrays = 0;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
    this.#countWidth = dialect === 'xls' ? 2 : 4;
  }

  /** A cell's formula: the count of its bytes, its tokens, and the rest of its record. */
  cell(formula: Buffer): void {
    const tokens = this.#tokensOf(formula);
    if (tokens[0] === TOKEN.shared && tokens.length === 5) this.#sharers += 1;
    else this.name(formula);
    this.#refuseIfCostly();
  }

  shared(formula: Buffer, isArray: boolean): void {
    this.name(formula);
    this.#longestShared = Math.max(this.#longestShared, this.#tokensOf(formula).length);
    this.#arrays += Number(isArray);
    this.#refuseIfCostly();
  }

  name(formula: Buffer): void {
    const tokens = this.#tokensOf(formula);
    const kept = this.plainOrUnread(tokens);
    formula.writeUIntLE(kept, 0, this.#countWidth);
    formula.fill(0, this.#countWidth + kept);
  }

  /** How many of the bytes are tokens still. */
  plainOrUnread(tokens: Buffer): number {
    if (isPlain(tokens, this.#dialect)) return tokens.length;
    if (tokens.length < UNREAD.length) throw REFUSALS.damaged();
    return UNREAD.copy(tokens);
  }

  #tokensOf(formula: Buffer): Buffer {
    const width = this.#countWidth;
    const end = width + (formula.length < width ? 0 : formula.readUIntLE(0, width));
    if (end > formula.length) throw REFUSALS.damaged();
    return formula.subarray(width, end);
  }

  /** For each cell that shares a formula, the parser searches the arrays and writes it out. */
  #refuseIfCostly(): void {
    const cost = this.#sharers * (this.#longestShared + this.#arrays);
    if (cost > BOUNDS.sharedFormulaBytes) throw REFUSALS.damaged();
  }
}

/** A binary workbook whose formulas cannot be read still has its values. */
export function withFormulasIfSound<T>(read: (formulas: boolean) => T): T {
  try {
    return read(true);
  } catch {
    return read(false);
  }
}
