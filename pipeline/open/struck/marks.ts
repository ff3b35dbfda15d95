/**
 * The parser drops fonts. So struck cells are found beforehand, and the parts of a text are marked
 * in its XML, with letters that Unicode keeps for a program's own use.
 */

import type { RawCell, RawSheet } from '../grid.ts';

/** Each holds until the next. */
const LETTERS = { struck: '\ufdd0', plain: '\ufdd1', asCell: '\ufdd2' } as const;
const MARK = /[\ufdd0-\ufdd2]/;
const PART = /([\ufdd0-\ufdd2]?)([^\ufdd0-\ufdd2]+)/g;

export type Mark = keyof typeof LETTERS;

export const markInXml = (mark: Mark): string => Buffer.from(LETTERS[mark]).toString('latin1');

/** The cells of one sheet whose own font is struck, each by its `placeOf`. */
export type Places = ReadonlySet<string>;

export const placeOf = (row: number, column: number): string => `${row} ${column}`;

function inParts(cell: RawCell, text: string, isCellStruck: boolean): RawCell {
  const kept: string[] = [];
  const struck: string[] = [];
  for (const [, mark, part = ''] of text.matchAll(PART)) {
    const isStruck = mark === LETTERS.struck || (isCellStruck && mark !== LETTERS.plain);
    // What stands on either side of a struck word must not run together.
    kept.push(isStruck ? part.replace(/\S+/g, '') : part);
    struck.push(isStruck ? part : ' ');
  }
  return { ...cell, value: kept.join(''), struck: struck.join('').trim() || undefined };
}

function judgedSheet({ name, cells }: RawSheet, places: Places = new Set()): RawSheet {
  const judged = (cell: RawCell): RawCell => {
    const { row, column, value } = cell;
    const isStruck = places.has(placeOf(row, column));
    if (typeof value === 'string' && MARK.test(value)) return inParts(cell, value, isStruck);
    return isStruck ? { ...cell, struck: true } : cell;
  };
  return { name, cells: cells.map(judged) };
}

/** `places` has an entry for each sheet, or is absent where nothing is struck. */
export const withStruck = (
  sheets: readonly RawSheet[],
  places?: readonly Places[],
): readonly RawSheet[] =>
  places ? sheets.map((sheet, at) => judgedSheet(sheet, places[at])) : sheets;
