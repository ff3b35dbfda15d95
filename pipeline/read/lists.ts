/** Sets aside sheets that are lists, such as a facility index, where a search for labels takes minutes. */

import { fixed } from '../../schemas/numbers.ts';
import type { ReadingNote } from '../../schemas/submission.ts';
import { BOUNDS, tooLarge } from '../open/bounds.ts';
import { isValue, type Sheet } from '../open/grid.ts';

/** Rows with the same words count once, since what they mean is remembered. */
function newTextsIn({ rows }: Sheet, seen: Set<string>): number {
  let count = 0;
  for (const row of rows) {
    const texts = row.filter((cell) => !isValue(cell)).map(({ text }) => text);
    const key = texts.join('\n');
    if (!seen.has(key)) count += texts.length;
    seen.add(key);
  }
  return count;
}

const isList = (sheet: Sheet): boolean =>
  sheet.rows.some(({ length }) => length > BOUNDS.cellsInRow) ||
  newTextsIn(sheet, new Set()) > BOUNDS.textsOnSheet;

const noteOn = ({ name, rows }: Sheet): ReadingNote => ({
  kind: 'assumed',
  text: `the sheet “${name}” is too large to be a form, and is not read`,
  cells: rows[0]?.slice(0, 1).map((cell) => cell.name) ?? [],
});

export function withoutLists(all: readonly Sheet[]): { sheets: Sheet[]; notes: ReadingNote[] } {
  const lists = all.filter(isList);
  const sheets = all.filter((sheet) => !lists.includes(sheet));
  if (lists.length > 0 && sheets.every(({ rows }) => rows.length === 0)) {
    const most = `${fixed(BOUNDS.textsOnSheet, 0)} texts, and ${BOUNDS.cellsInRow} cells in a row`;
    throw tooLarge('The sheet is too large to search for labels', most);
  }
  const seen = new Set<string>();
  if (sheets.reduce((count, sheet) => count + newTextsIn(sheet, seen), 0) > BOUNDS.texts)
    throw tooLarge('The file has too many texts to search for labels', fixed(BOUNDS.texts, 0));
  return { sheets, notes: lists.map(noteOn) };
}
