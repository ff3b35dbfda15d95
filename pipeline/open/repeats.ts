/** Writes out what a person takes as repeated: a cell merged down its rows, and a ditto mark. */

import { unitsSpelled } from '../../schemas/unit-spelling.ts';
import { refuseIfTooManyCells } from './bounds.ts';
import { type Cell, cellOver, type Grid, isValue, type Sheet } from './grid.ts';

const QUOTES = /^[-–—]?\s?(?:["“”„″〃]|['’′]{2})(?:\s?["“”„″〃])*\s?[-–—]?$/;
const DITTO_WORDS = /^(?:do\.|ditto|[ií]dem\.?|(?:same )?as above)$/i;

/** In lower case only, since Do and DO are symbols. */
const DITTO_SIGNS = /^(?:do|,,|[↓⇓⬇])$/;

const isMark = ({ text }: Cell): boolean =>
  [QUOTES, DITTO_WORDS, DITTO_SIGNS].some((mark) => mark.test(text));

/** Under "in. Hg" a quotation mark is taken for inches, which suits whatever is measured in them. */
function isInchMark({ text }: Cell, above: Cell): boolean {
  const inches = unitsSpelled(text);
  return unitsSpelled(above.text).some((unit) => inches.includes(unit));
}

/** To a formula, the cell that repeats another still holds nothing. */
const UNSEEN_BY_FORMULAS = { formula: undefined, stored: undefined };

function withDittos(row: readonly Cell[], above: readonly Cell[]): Cell[] {
  return row.map((cell) => {
    const model = isMark(cell) && cellOver(above, cell.column);
    if (!model || isInchMark(cell, model)) return cell;
    const { name, column, span, hidden } = cell;
    return { ...model, ...UNSEEN_BY_FORMULAS, name, row: cell.row, column, span, hidden };
  });
}

const lastRowOf = ({ row, span }: Cell): number => row + (span?.rows ?? 1) - 1;

/**
 * Each copy keeps the name of the cell that was written in. Words are repeated only among rows of
 * data, since a heading that is merged over two rows is one heading.
 */
function mergedInto(row: readonly Cell[], reaching: readonly Cell[]): Cell[] {
  const at = row[0]?.row ?? 0;
  const isData = row.some(isValue) || reaching.some(isValue);
  const taken = new Set(row.map(({ column }) => column));
  return reaching
    .filter(({ column }) => isData && !taken.has(column))
    .map((cell) => ({ ...cell, ...UNSEEN_BY_FORMULAS, row: at }));
}

function writtenOut(sheet: Sheet, count: (cells: number) => void): Sheet {
  const rows: Cell[][] = [];
  let reaching: Cell[] = [];
  for (const written of sheet.rows) {
    const own = withDittos(written, rows.at(-1) ?? []);
    reaching = reaching.filter((cell) => lastRowOf(cell) >= (own[0]?.row ?? 0));
    count(reaching.length);
    const row = [...own, ...mergedInto(own, reaching)].sort((a, b) => a.column - b.column);
    if (row.some(isValue))
      reaching = reaching.concat(own.filter((cell) => lastRowOf(cell) > cell.row));
    rows.push(row);
  }
  return sheet.holding(rows.flat());
}

const hasRepeats = ({ rows }: Sheet): boolean =>
  rows.some((row) => row.some((cell) => lastRowOf(cell) > cell.row || isMark(cell)));

export function withRepeats(grid: Grid): Grid {
  let copies = 0;
  const count = (cells: number): void => {
    copies += cells;
    refuseIfTooManyCells(copies);
  };
  const sheets = grid.sheets.map((sheet) => (hasRepeats(sheet) ? writtenOut(sheet, count) : sheet));
  return { ...grid, sheets };
}
