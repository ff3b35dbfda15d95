/**
 * What is struck through or raised. The parser drops fonts, so they are looked up beforehand, and
 * the parts of a text are marked with letters that Unicode keeps for a program's own use.
 */

import type { RawCell, RawSheet } from '../grid.ts';
import { inSuperscript } from '../superscripts.ts';

/** Each holds until the next. */
const LETTERS = { struck: '\ufdd0', plain: '\ufdd1', asCell: '\ufdd2', raised: '\ufdd3' } as const;
const MARK = /[\ufdd0-\ufdd3]/;
const PART = /([\ufdd0-\ufdd3]?)([^\ufdd0-\ufdd3]+)/g;

export type Mark = keyof typeof LETTERS;
const MARKS = new Map<string, Mark>(
  Object.entries(LETTERS).map(([mark, letter]) => [letter, mark as Mark]),
);

export const markInText = (mark: Mark): string => LETTERS[mark];
export const markInXml = (mark: Mark): string => Buffer.from(LETTERS[mark]).toString('latin1');

export function markOfFont(isStruck: boolean, isRaised: boolean): Mark {
  if (isStruck) return 'struck';
  return isRaised ? 'raised' : 'plain';
}

/** A change of font within a text, at the letter of this index. */
export interface Change {
  readonly from: number;
  readonly mark: Mark;
}

export interface Fonts {
  readonly own?: Mark;
  /** In order. Absent where the text bears its marks already. */
  readonly changes?: readonly Change[];
}

/** The cells of one sheet whose fonts matter, each by its `placeOf`. */
export type Places = ReadonlyMap<string, Fonts>;

export const placeOf = (row: number, column: number): string => `${row} ${column}`;

export const isTelling = (mark?: Mark): boolean => mark === 'struck' || mark === 'raised';

function withChanges(text: string, changes: readonly Change[]): string {
  const parts = changes.map(
    ({ from, mark }, at) => LETTERS[mark] + text.slice(from, changes[at + 1]?.from),
  );
  return text.slice(0, changes[0]?.from) + parts.join('');
}

/** What joined a struck part to the rest, as in "Pass / Fail", or an arrow to the new value. */
const LOOSE_END = /^\s*(?:[/|;→⇒]|[-=]*>|(?:,|or)\s)|(?:[/|;,←]|\sor)\s*$/g;

function inParts(cell: RawCell, text: string, own: Mark): RawCell {
  const kept: string[] = [];
  const struck: string[] = [];
  for (const [, letter = '', part = ''] of text.matchAll(PART)) {
    const written = MARKS.get(letter) ?? 'asCell';
    const mark = written === 'asCell' ? own : written;
    // What stands on either side of a struck word must not run together.
    if (mark === 'struck') kept.push(part.replace(/\S+/g, ''));
    else kept.push(mark === 'raised' ? inSuperscript(part) : part);
    struck.push(mark === 'struck' ? part : ' ');
  }
  const withdrawn = struck.join('').trim() || undefined;
  const value = withdrawn ? kept.join('').trim().replace(LOOSE_END, '') : kept.join('');
  return { ...cell, value, struck: withdrawn };
}

export function withFonts(cell: RawCell, { own = 'plain', changes = [] }: Fonts = {}): RawCell {
  const { value } = cell;
  if (typeof value === 'string' && (changes.length > 0 || MARK.test(value)))
    return inParts(cell, withChanges(value, changes), own);
  if (own === 'struck') return { ...cell, struck: true };
  // A footnote mark in a cell of its own. Anything longer is raised only to sit higher in its row.
  const isFootnote = own === 'raised' && /^\(?\w\)?$/.test(String(value));
  return isFootnote ? { ...cell, value: inSuperscript(String(value)) } : cell;
}

/** Text with no fonts is struck by a stroke that Unicode lays over each letter. */
const STROKED = /(?:\P{M}(?:\u0335|\u0336))+/gu;

export function withStrokes(cell: RawCell): RawCell {
  const { value } = cell;
  if (typeof value !== 'string' || cell.struck || value.search(STROKED) < 0) return cell;
  const marked = value.replace(
    STROKED,
    (part) => LETTERS.struck + part.replace(/\p{M}/gu, '') + LETTERS.plain,
  );
  return inParts(cell, marked, 'plain');
}

/** `places` has an entry for each sheet, or is absent where no font matters. */
export function withMarks(
  sheets: readonly RawSheet[],
  places?: readonly Places[],
): readonly RawSheet[] {
  if (!places) return sheets;
  return sheets.map(({ name, cells }, at) => ({
    name,
    cells: cells.map((cell) => withFonts(cell, places[at]?.get(placeOf(cell.row, cell.column)))),
  }));
}
