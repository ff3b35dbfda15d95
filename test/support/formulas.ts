/** Small workbooks with formulas. A formula is a text that begins with `=`. */

import { Formulas } from '../../pipeline/open/formulas/formulas.ts';
import { gridOf } from '../../pipeline/open/grid.ts';
import { parseCell } from '../../schemas/cells.ts';

/** A cell is a value, a formula with a stored 1, or `[formula, stored, format]`. */
function rawCell(address, content) {
  const { row, column } = parseCell(`!${address}`);
  const [first, stored = 1, format] = Array.isArray(content) ? content : [content];
  return String(first).startsWith('=')
    ? { row, column, value: stored, format, formula: first.slice(1) }
    : { row, column, value: first };
}

export function withFormulas(sheets, names = []) {
  const raw = Object.entries(sheets).map(([name, cells]) => ({
    name,
    cells: Object.entries(cells).map(([address, content]) => rawCell(address, content)),
  }));
  const grid = gridOf(raw, {}, names);
  const formulas = new Formulas(grid);
  const at = (name) => formulas.cell(name.includes('!') ? name : `${raw[0].name}!${name}`);
  return { grid, formulas, at };
}

export const namesOf = (cells) => [...cells].map(({ name }) => name.replace(/^S!/, ''));
