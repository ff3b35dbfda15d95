/** Changes to cells that the standard workbook cannot be filled in with. */

import type { RawCell, RawSheet } from '../../../pipeline/open/grid.ts';

const inSheet =
  (name: string, change: (cells: readonly RawCell[]) => RawCell[]) => (sheets: RawSheet[]) =>
    sheets.map((sheet) => (sheet.name === name ? { name, cells: change(sheet.cells) } : sheet));

const COLUMNS = { value: 1, unit: 2 };

export const beside = (
  sheet: string,
  label: string,
  part: keyof typeof COLUMNS,
  change: Partial<RawCell>,
) =>
  inSheet(sheet, (cells) => {
    const row = cells.find(({ value }) => value === label)?.row;
    return cells.map((cell) =>
      cell.row === row && cell.column === COLUMNS[part] ? { ...cell, ...change } : cell,
    );
  });

export const withRow = (sheet: string, ...values: RawCell['value'][]) =>
  inSheet(sheet, (cells) => {
    const row = 1 + Math.max(...cells.map((cell) => cell.row));
    return [...cells, ...values.map((value, column) => ({ row, column, value }))];
  });
