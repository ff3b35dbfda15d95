/** Reads any spreadsheet format through SheetJS, and keeps what it would otherwise blur. */

import {
  type CellObject,
  read,
  set_cptable,
  utils,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import { sum } from '../../schemas/numbers.ts';
import { messageOf } from '../errors.ts';
import { load } from '../paths.ts';
import { refuseIfTooManyCells } from './bounds.ts';
import type { Calculation } from './formulas/stale.ts';
import { type DefinedName, isErrorText, type RawCell, type RawSheet } from './grid.ts';
import { REFUSALS } from './refusals.ts';

export interface Workbook {
  readonly sheets: readonly RawSheet[];
  readonly names: readonly DefinedName[];
  readonly date1904: boolean;
  readonly calculation?: Calculation;
}

const ERROR_TEXT = '#VALUE!';

/** An `.ods` cell that takes its format from its column comes with none, but with what it shows. */
function formatShown({ v, w = '' }: CellObject): string | undefined {
  if (typeof v !== 'number') return undefined;
  const [, fraction = '', percent = ''] = /(?:[.,](\d{1,20}))?\s?(%?)$/.exec(w) ?? [];
  const digits = (text: string): string => text.replace(/\D/g, '');
  // In "1,200" the last digits are no decimals.
  const isFraction = digits((percent ? 100 * v : v).toFixed(fraction.length)) === digits(w);
  return `0.${'0'.repeat(isFraction ? fraction.length : 0)}${percent}`;
}

function rawCell(cell: CellObject): Omit<RawCell, 'row' | 'column'> | undefined {
  // Some programs store an error in an `.ods` as a zero, and only show it as an error.
  if (cell.t === 'e' || (cell.f && isErrorText(cell.w ?? '')))
    return { value: cell.w ?? ERROR_TEXT, fault: 'error' };
  // A formula with no stored result comes as a stub that carries a false zero.
  if (cell.t === 'z' || cell.v === undefined)
    return cell.f ? { value: `=${cell.f}`, fault: 'uncalculated' } : undefined;
  const format = typeof cell.z === 'string' ? cell.z : formatShown(cell);
  return { value: cell.v instanceof Date ? cell.v.toISOString() : cell.v, format };
}

function rawSheet(name: string, sheet: WorkSheet, hidden: boolean): RawSheet {
  const spans = new Map(
    (sheet['!merges'] ?? []).map(({ s, e }) => [
      utils.encode_cell(s),
      { rows: e.r - s.r + 1, columns: e.c - s.c + 1 },
    ]),
  );
  const cells: RawCell[] = [];
  // By its keys, since the range that a sheet declares can be too small or vast.
  for (const address in sheet) {
    const cell = address.startsWith('!') ? undefined : rawCell(sheet[address]);
    if (!cell) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    const isHidden = hidden || sheet['!rows']?.[row]?.hidden || sheet['!cols']?.[column]?.hidden;
    const { value, format, fault } = cell;
    const [span, formula] = [spans.get(address), sheet[address].f || undefined];
    cells.push({ row, column, value, format, fault, span, hidden: isHidden, formula });
  }
  return { name, cells };
}

function namesIn({ Workbook, SheetNames }: WorkBook): DefinedName[] {
  return (Workbook?.Names ?? [])
    .filter(({ Name, Ref }) => Name && Ref && !Name.startsWith('_xl'))
    .map(({ Name, Ref, Sheet = -1 }) => ({ name: Name, formula: Ref, sheet: SheetNames[Sheet] }));
}

/** SheetJS reports what it cannot make of an `.ods` number format on the console. */
function quietly<T>(work: () => T): T {
  const { error } = console;
  console.error = () => {};
  try {
    return work();
  } finally {
    console.error = error;
  }
}

function parse(bytes: Buffer, cellFormula: boolean): WorkBook {
  try {
    // Styles are parsed because only then are hidden rows and columns reported.
    return quietly(() =>
      read(bytes, {
        cellFormula,
        cellNF: true,
        cellStyles: true,
        cellHTML: false,
        nodim: true,
        sheetStubs: true,
      }),
    );
  } catch (error) {
    if (/password|encrypt/i.test(messageOf(error))) throw REFUSALS.password();
    throw /cannot find workbook|unsupported/i.test(messageOf(error))
      ? REFUSALS.unknown()
      : REFUSALS.damaged();
  }
}

/** Ask for `formulas` only once they have been checked. */
export function readWorkbook(bytes: Buffer, { formulas = false } = {}): Workbook {
  // Only the formats that are not zipped use code pages, whose tables are slow to load.
  if (bytes.toString('latin1', 0, 2) !== 'PK') set_cptable(load('@e965/xlsx/dist/cpexcel'));
  const book = parse(bytes, formulas);
  const sheets = book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name];
    // The parser passes over a sheet that it cannot read, which would lose a run in silence.
    if (!sheet) throw REFUSALS.damaged();
    return rawSheet(name, sheet, Boolean(book.Workbook?.Sheets?.[at]?.Hidden));
  });
  refuseIfTooManyCells(sum(sheets.map(({ cells }) => cells.length)));
  return { sheets, names: namesIn(book), date1904: Boolean(book.Workbook?.WBProps?.date1904) };
}
