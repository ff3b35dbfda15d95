/** Labels whose values are words: the facility, the methods, the crew. */

import { type Cell, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { captionOf } from '../meanings/caption.ts';
import { isFamiliar, isUnitAlone, labelOf } from '../meanings/label.ts';
import { FIRM_SCORE, meaningsOf, PLAIN_SCORE } from '../meanings/meanings.ts';
import { fieldOf } from '../sighting.ts';
import { holdsData } from './phrases.ts';

const LONGEST_LABEL = 40;
const HEADER_ROWS = 5;

export function takesWords({ text }: Pick<Cell, 'text'>, least = FIRM_SCORE): boolean {
  if (text.length > LONGEST_LABEL || /\d/.test(text)) return false;
  const [best] = meaningsOf(captionOf({ label: [text] }));
  return best !== undefined && best.score >= least && fieldOf(best.target)?.type === 'text';
}

/** "Plant name" is a label, and "Smith Mill" a name, though a mill is a facility too. */
const isPlainLabel = (cell: Cell): boolean => takesWords(cell, PLAIN_SCORE);

/** A number or a date that is mistyped, such as "O.227", is kept so that we can ask about it. */
function isMistyped(label: Cell, next: Cell): boolean {
  if (!/\d/.test(next.text) || next.text.length > 16 || !/^.?[\d.]/.test(next.text)) return false;
  const [best] = meaningsOf(captionOf({ label: [label.text] }));
  return (
    best?.target.kind === 'run' &&
    best.score >= 1 &&
    !isFamiliar(next.text) &&
    labelOf(label.text).words.length > 1
  );
}

/** The cells of its row that lie in one block with this one: no two empty columns part them. */
function blockAround(cell: Cell, sheet: Sheet, row = cell.row): Cell[] {
  const blocks: Cell[][] = [];
  for (const one of sheet.row(row)) {
    const last = blocks.at(-1)?.at(-1);
    if (last && one.column <= lastColumnOf(last) + 2) blocks.at(-1)?.push(one);
    else blocks.push([one]);
  }
  return blocks.find((block) => block.some(({ column }) => column === cell.column)) ?? [];
}

/** A form's column of hints says what to fill in, and is no value where that is left empty. */
const isHint = ({ column }: Cell, sheet: Sheet): boolean =>
  sheet.rows
    .slice(0, HEADER_ROWS)
    .some((row) => row.some((cell) => cell.column === column && /^hints?$/i.test(cell.text)));

/** The words that follow a label, unless they are a label themselves or head a column. */
function wordsAfter(label: Cell, row: readonly Cell[], sheet: Sheet): Cell | undefined {
  const [next, after] = row.filter(({ column, text }) => column > label.column && text !== ':');
  if (!next || next.column > lastColumnOf(label) + 3 || holdsData(next)) return undefined;
  const namesValue = after && holdsData(after) && after.column <= lastColumnOf(next) + 2;
  if (next.text.endsWith(':') || isUnitAlone(next.text) || namesValue) return undefined;
  if (isHint(next, sheet)) return undefined;
  if (label.text.endsWith(':') || isMistyped(label, next)) return next;
  if (!takesWords(label) || isPlainLabel(next)) return undefined;
  const block = blockAround(next, sheet);
  const overFigures = block.filter((cell) => sheet.at(cell.row + 1, cell.column)?.figure);
  const isHeader = !block.some(holdsData) && overFigures.length >= Math.max(2, block.length / 2);
  return isHeader ? undefined : next;
}

function wordsUnder(label: Cell, sheet: Sheet): Cell | undefined {
  const below = sheet.at(label.row + 1, label.column);
  if (!below || holdsData(below) || below.text.endsWith(':') || isPlainLabel(below))
    return undefined;
  const hasFigures = (down: number): boolean =>
    blockAround(label, sheet, label.row + down).some(({ figure }) => figure);
  const isTable = hasFigures(1) && hasFigures(2);
  return blockAround(label, sheet).some(holdsData) || isTable ? undefined : below;
}

export function textFieldsIn(sheet: Sheet): { label: Cell; cell: Cell }[] {
  const taken = new Set<Cell>();
  return sheet.rows.flatMap((row) =>
    row.flatMap((label) => {
      if (taken.has(label) || holdsData(label) || /^run \S+:$/.test(label.text)) return [];
      const next = row.find(({ column }) => column > label.column);
      const isHeading = next && !holdsData(next) && takesWords(label) && isPlainLabel(next);
      const cell = isHeading ? wordsUnder(label, sheet) : wordsAfter(label, row, sheet);
      if (cell) taken.add(cell);
      return cell ? [{ label, cell }] : [];
    }),
  );
}
