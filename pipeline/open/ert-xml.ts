/** Reads ERT's flat XML as a workbook: a sheet for each table, and a row for each element. */

import { refuseIfTooManyCells } from './bounds.ts';
import type { RawCell, RawSheet } from './grid.ts';
import { parseXml } from './xml.ts';

export const isErtXml = (text: string): boolean => /<dataroot\b/i.test(text.slice(0, 4096));

/** Access writes `DH@HDR` as `DH_x0040_HDR`. */
const unescaped = (name: string): string =>
  name.replace(/_x([0-9a-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

class Table {
  readonly cells: RawCell[] = [];
  readonly #columns = new Map<string, number>();
  row = 0;

  add(name: string, value: string): void {
    const column = this.#columns.get(name.toLowerCase()) ?? this.#columns.size;
    if (column === this.#columns.size) {
      this.#columns.set(name.toLowerCase(), column);
      this.cells.push({ row: 0, column, value: unescaped(name) });
    }
    this.cells.push({ row: this.row, column, value });
  }
}

const [TABLE_DEPTH, FIELD_DEPTH] = [2, 3];

export function readErtXml(xml: string): RawSheet[] {
  const tables = new Map<string, { name: string; table: Table }>();
  let [count, text, table] = [0, '', new Table()];
  parseXml(xml, 'ERT', {
    open: (name, _, depth) => {
      text = '';
      refuseIfTooManyCells(++count);
      if (depth !== TABLE_DEPTH) return;
      const entry = tables.get(name.toLowerCase()) ?? { name, table: new Table() };
      tables.set(name.toLowerCase(), entry);
      table = entry.table;
      table.row += 1;
    },
    text: (chunk) => {
      text += chunk;
    },
    close: (name, depth) => {
      if (depth === FIELD_DEPTH) table.add(name, text);
    },
  });
  return [...tables.values()].map(({ name, table: { cells } }) => ({ name, cells }));
}
