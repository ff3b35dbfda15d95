/** Reads ERT's flat XML as a workbook: a sheet for each table, and a row for each element. */

import type Sax from 'sax';
import { Refusal } from '../errors.ts';
import { load } from '../paths.ts';
import { BOUNDS, refuseIfTooManyCells, tooLarge } from './bounds.ts';
import type { RawCell, RawSheet } from './grid.ts';
import { REFUSALS } from './refusals.ts';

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
  const sax: typeof Sax = load('sax');
  // The parser knows XML's five entities and character references, and never reads a DTD's.
  const parser = sax.parser(true, { strictEntities: true } as Sax.SAXOptions);
  const tables = new Map<string, { name: string; table: Table }>();
  let [depth, count, text, table] = [0, 0, '', new Table()];
  parser.ondoctype = () => {
    throw new Refusal(
      'The XML declares a DOCTYPE, which ERT never writes. Ask for the file as ERT exported it.',
    );
  };
  parser.onerror = () => {
    throw REFUSALS.damaged();
  };
  parser.onopentag = ({ name }) => {
    [depth, count, text] = [depth + 1, count + 1, ''];
    refuseIfTooManyCells(count);
    if (depth > BOUNDS.xmlDepth)
      throw tooLarge('The XML is nested too deeply', `${BOUNDS.xmlDepth} levels`);
    if (depth !== TABLE_DEPTH) return;
    const entry = tables.get(name.toLowerCase()) ?? { name, table: new Table() };
    tables.set(name.toLowerCase(), entry);
    table = entry.table;
    table.row += 1;
  };
  parser.ontext = (chunk) => {
    text += chunk;
  };
  parser.oncdata = parser.ontext;
  parser.onclosetag = (name) => {
    if (depth === FIELD_DEPTH) table.add(name, text);
    depth -= 1;
  };
  parser.write(xml).close();
  return [...tables.values()].map(({ name, table: { cells } }) => ({ name, cells }));
}
