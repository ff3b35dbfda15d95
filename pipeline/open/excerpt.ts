/** Part of a submitted sheet, small enough to show on a page. */

import { cellName, columnName, parseCell } from '../../schemas/cells.ts';
import { isDefined, unique } from '../../schemas/words.ts';
import type { Cell, Grid } from './grid.ts';
import { Sheet } from './grid.ts';

export interface WantedExcerpt {
  readonly sheet?: string;
  /** A cell that must be in view. */
  readonly around?: string;
  readonly fromRow?: number;
  /** Cells to show even though they are empty. */
  readonly marked: readonly string[];
}

export interface Excerpt {
  readonly sheets: readonly string[];
  readonly sheet: string;
  readonly columns: readonly string[];
  readonly rows: readonly { number: number; cells: Pick<Cell, 'name' | 'text' | 'hidden'>[] }[];
  /** Where the excerpts before and after this one begin. */
  readonly earlier?: number;
  readonly later?: number;
}

const MOST_ROWS = 150;
const MOST_COLUMNS = 120;

export function excerptOf({ sheets }: Grid, wanted: WantedExcerpt): Excerpt {
  const around = parseCell(wanted.around ?? '');
  const sheet =
    sheets.find(({ name }) => name === (wanted.sheet ?? around?.sheet)) ??
    sheets[0] ??
    new Sheet('', []);
  const marked = wanted.marked
    .map(parseCell)
    .filter(isDefined)
    .filter((address) => address.sheet === sheet.name);
  const places = [...sheet.rows.flat(), ...marked];
  const ascending = (numbers: number[]): number[] => unique(numbers).sort((a, b) => a - b);
  const rows = ascending(places.map(({ row }) => row));
  const focus = around?.sheet === sheet.name ? rows.indexOf(around.row) : 0;
  const first = wanted.fromRow ?? Math.max(0, focus - (focus % MOST_ROWS));
  const shown = rows.slice(first, first + MOST_ROWS);
  const columns = ascending(
    places.filter(({ row }) => shown.includes(row)).map(({ column }) => column),
  ).slice(0, MOST_COLUMNS);
  const cellAt = (row: number, column: number): Excerpt['rows'][number]['cells'][number] => {
    const cell = sheet.row(row).find((one) => one.column === column);
    return {
      name: cellName({ sheet: sheet.name, row, column }),
      text: cell?.text ?? '',
      hidden: cell?.hidden,
    };
  };
  return {
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    columns: columns.map(columnName),
    rows: shown.map((row) => ({
      number: row + 1,
      cells: columns.map((column) => cellAt(row, column)),
    })),
    earlier: first > 0 ? Math.max(0, first - MOST_ROWS) : undefined,
    later: first + MOST_ROWS < rows.length ? first + MOST_ROWS : undefined,
  };
}
