/** A file as cells, each already understood as a number, a moment or text. */

import { cellName } from '../../schemas/cells.ts';
import { decimalsOf } from '../../schemas/numbers.ts';
import { remembering } from '../../schemas/remember.ts';
import type { Scalar } from '../../schemas/submission.ts';
import { groupBy, isDefined, unique } from '../../schemas/words.ts';
import { numberFormat } from './number-format.ts';
import { countWhile } from './sorted.ts';
import { withoutFootnotes } from './superscripts.ts';
import { dayComesFirst, fromElapsed, fromSerial, type Moment, parseMoment } from './typed-dates.ts';
import { type DecimalMarks, decimalMarksIn, type Figure, parseNumber } from './typed-numbers.ts';

export interface RawCell {
  readonly row: number;
  readonly column: number;
  readonly value: Scalar;
  readonly format?: string;
  readonly fault?: 'error' | 'uncalculated';
  readonly span?: { readonly rows: number; readonly columns: number };
  readonly hidden?: boolean;
  /** Without its `=`. */
  readonly formula?: string;
  /** The whole cell is struck through; or this text is, and `value` is what is left. */
  readonly struck?: true | string;
}

export interface RawSheet {
  readonly name: string;
  readonly cells: readonly RawCell[];
}

export interface Cell extends Omit<RawCell, 'value' | 'struck'> {
  /** `Run 2!B16` */
  readonly name: string;
  /** Empty only in a cell that stands for a place where nothing was written. */
  readonly text: string;
  readonly figure?: Figure;
  readonly moment?: Moment;
  /** The value as formulas see it: 0.05 where `figure` is 5 %. A fault has none. */
  readonly stored?: Scalar;
  /** The part that is struck through, which `text` leaves out. */
  readonly struck?: string;
  /** The footnote marks that `text` leaves out. */
  readonly footnote?: string;
  /** Its formula's stored result cannot be relied on. */
  readonly stale?: Stale;
}

/** Both as they would be shown. */
export interface Stale {
  /** Absent where no result is stored. */
  readonly holds?: string;
  /** Absent where the formula cannot be followed. */
  readonly gives?: string;
}

export type Content = Pick<Cell, 'text' | 'figure' | 'moment' | 'fault' | 'footnote' | 'stale'>;

export interface Conventions extends DecimalMarks {
  readonly dayFirst?: boolean;
  readonly date1904?: boolean;
}

/** Longer text is a paragraph, never a label or a value. */
const LONGEST_TEXT = 500;

export const isErrorText = (text: string): boolean =>
  /^#(VALUE!|DIV\/0!|REF!|NAME\?|NUM!|NULL!|N\/A|SPILL!|CALC!)$|^Err:\d+$/.test(text);

/** Digits and brackets as an East Asian keyboard types them. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;

/** Saving text in a code page turns each letter that it lacks into a question mark. */
const LOST_LETTERS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\p{L}\d])[?\ufffdv][?\ufffd](?=p(?!\p{L}))/giu, '√Δ'],
  [/(?<![\p{L}\d])[?\ufffd](?=[ph](?!\p{L}))/giu, 'Δ'],
  [/(?<!\p{L})[?\ufffd](?=[CF](?!\p{L}))/gu, '°'],
  [/(?<=H)[?\ufffd](?=O(?!\p{L}))|(?<=\bC?O)[?\ufffd]/gu, '2'],
];

const withLostLetters = (text: string): string =>
  /[?\ufffd]/.test(text)
    ? LOST_LETTERS.reduce((mended, [lost, letter]) => mended.replace(lost, letter), text)
    : text;

const spaced = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(FULL_WIDTH, (letter) => letter.normalize('NFKC'))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

const tidy = remembering((whole: string): Pick<Content, 'text' | 'footnote'> => {
  const { text, footnotes } = withoutFootnotes(whole);
  return { text: withLostLetters(spaced(text)), footnote: footnotes.join(', ') || undefined };
});

function numberCell(value: number, code: string, { date1904 = false }: Conventions): Content {
  const format = numberFormat(code);
  if (format.isMoment) {
    const { date, time, minutes } = format.isElapsed
      ? fromElapsed(value)
      : fromSerial(value, date1904);
    const moment = format.hasTime || value % 1 !== 0 ? { date, time, minutes } : { date };
    return {
      text: [moment.date, moment.time].filter(isDefined).join(' ') || String(value),
      moment,
    };
  }
  const shown = format.isPercent ? Number(digitsOf(value * 100)) : value;
  const decimals = Math.max(format.decimals, decimalsOf(shown));
  return {
    text: `${digitsOf(shown)}${format.isPercent ? '%' : ''}`,
    figure: {
      value: shown,
      decimals,
      units: format.units,
      ...(format.isBelow && { nonDetect: true }),
    },
  };
}

/** The 15 figures that a spreadsheet keeps. */
function digitsOf(value: number): string {
  const text = String(value);
  return text.length <= 15 ? text : String(Number(value.toPrecision(15)));
}

export function understand(value: Scalar, format = '', conventions: Conventions = {}): Content {
  if (typeof value === 'boolean') return { text: value ? 'Yes' : 'No' };
  if (typeof value === 'number' && Number.isFinite(value))
    return numberCell(value, format, conventions);
  const { text: tidied, footnote } = tidy(String(value).slice(0, LONGEST_TEXT));
  const text = tidied.replace(/^="(.*)"$|^'(?=[-\d.])/, '$1');
  if (isErrorText(text)) return { text, fault: 'error' };
  const figure = parseNumber(text, conventions);
  if (figure) return { text, figure, footnote };
  return { text, moment: parseMoment(text, conventions.dayFirst), footnote };
}

export class Sheet {
  readonly name: string;
  /** The rows that hold anything, from the top, each from the left. */
  readonly rows: readonly (readonly Cell[])[];
  readonly #byRow: ReadonlyMap<number, readonly Cell[]>;
  /** The cells that are struck through whole, by their names. */
  readonly #struck: ReadonlyMap<string, Cell>;

  constructor(name: string, cells: readonly Cell[], struck: ReadonlyMap<string, Cell> = new Map()) {
    this.name = name;
    this.#struck = struck;
    this.#byRow = groupBy(
      cells.toSorted((a, b) => a.row - b.row || a.column - b.column),
      ({ row }) => row,
    );
    this.rows = [...this.#byRow.values()];
  }

  /** The same sheet with other cells. */
  holding(cells: readonly Cell[]): Sheet {
    return new Sheet(this.name, cells, this.#struck);
  }

  row(row: number): readonly Cell[] {
    return this.#byRow.get(row) ?? [];
  }

  /** The rows from this index of `rows` on, without the cost of a copy. */
  *rowsFrom(index: number): Generator<readonly Cell[]> {
    for (let at = index; at < this.rows.length; at += 1) yield this.rows[at] ?? [];
  }

  /** The cell there, or the merged cell to its left that reaches over it. */
  at(row: number, column: number): Cell | undefined {
    return cellOver(this.row(row), column);
  }

  /** The cell there, or an empty one that has its name, and whatever was struck out of it. */
  place(row: number, column: number): Cell {
    const cell = this.at(row, column);
    if (cell) return cell;
    const name = cellName({ sheet: this.name, row, column });
    return { row, column, name, text: '', struck: this.#struck.get(name)?.struck };
  }
}

/** The last cell of a row that begins in this column or before it. */
const lastUpTo = (row: readonly Cell[], column: number): Cell | undefined =>
  row[countWhile(row, (cell) => cell.column <= column) - 1];

/** The cell of a row that begins in this column or reaches over it. */
export function cellOver(row: readonly Cell[], column: number): Cell | undefined {
  const cell = lastUpTo(row, column);
  return cell && column <= lastColumnOf(cell) ? cell : undefined;
}

export const lastColumnOf = ({ column, span }: Cell): number => column + (span?.columns ?? 1) - 1;

/** Whether the cell holds data, as opposed to words. */
export const isValue = ({ figure, moment, fault }: Cell): boolean =>
  Boolean(figure ?? moment ?? fault);

export interface DefinedName {
  readonly name: string;
  /** What it stands for, without the `=`. */
  readonly formula: string;
  /** The one sheet on which it holds, if not on all. */
  readonly sheet?: string;
}

/** A cell, or a part of one, that is struck through. */
export interface Withdrawn {
  readonly name: string;
  readonly text: string;
}

export interface Grid {
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  readonly withdrawn: readonly Withdrawn[];
  readonly conventions: Conventions;
}

function cellFrom(sheet: string, raw: RawCell, conventions: Conventions): Cell {
  const { row, column, value, span, format, formula } = raw;
  const hidden =
    raw.hidden || (format !== undefined && numberFormat(format).isInvisible) || undefined;
  const content: Content = raw.fault
    ? { text: String(value), fault: raw.fault }
    : understand(value, format, conventions);
  const { figure, moment, fault, footnote } = content;
  const [text, struck] =
    raw.struck === true
      ? ['', content.text]
      : [content.text, raw.struck && understand(raw.struck).text];
  const stored = fault ? undefined : value;
  // Written out, so that all cells have one shape, which the scanners read much faster.
  const name = cellName({ sheet, row, column });
  return {
    row,
    column,
    name,
    span,
    hidden,
    text,
    figure,
    moment,
    fault,
    format,
    formula,
    stored,
    struck,
    footnote,
  };
}

/** Short texts with a digit in them, which may show how the workbook writes numbers and dates. */
function typedIn(sheets: readonly RawSheet[]): string[] {
  const typed = new Set<string>();
  for (const { cells } of sheets)
    for (const { value } of cells)
      if (typeof value === 'string' && value.length < 48 && /\d/.test(value))
        typed.add(tidy(value).text);
  return [...typed];
}

/** `known` is what the format settles; the rest is told from what was typed. */
export function gridOf(
  raw: readonly RawSheet[],
  known: Conventions = {},
  names: readonly DefinedName[] = [],
): Grid {
  const typed = typedIn(raw);
  const orders = unique(typed.map(dayComesFirst).filter(isDefined));
  const conventions = {
    ...decimalMarksIn(typed),
    dayFirst: orders.length === 1 ? orders[0] : undefined,
    ...known,
  };
  const withdrawn: Withdrawn[] = [];
  const sheets = raw.map(({ name, cells }) => {
    const understood = cells.map((cell) => cellFrom(name, cell, conventions));
    for (const { name, struck } of understood) if (struck) withdrawn.push({ name, text: struck });
    const gone = understood.filter(({ text, struck }) => text === '' && struck);
    return new Sheet(
      name,
      understood.filter(({ text }) => text !== ''),
      new Map(gone.map((cell) => [cell.name, cell])),
    );
  });
  return { sheets, names, withdrawn, conventions };
}
