/** Reads the XML spreadsheet of Excel 2003, which many programs still write, often as `.xls`. */

import { translateFormulaToA1 } from '@borgar/fx';
import { columnName } from '../../schemas/cells.ts';
import { MINUTES_PER_DAY } from '../../schemas/clock.ts';
import { sum } from '../../schemas/numbers.ts';
import { BOUNDS, refuseIfTooManyCells } from './bounds.ts';
import { weightOf } from './formulas/budget.ts';
import type { DefinedName, RawCell } from './grid.ts';
import { type Mark, markInText, markOfFont, withFonts } from './marks/marks.ts';
import { countWhile } from './sorted.ts';
import { SERIAL_OF_1970 } from './typed-dates.ts';
import type { Workbook } from './workbook.ts';
import { type Attributes, parseXml, type XmlReader } from './xml.ts';

export const isExcelXml = (text: string): boolean =>
  /<(?:\w+:)?Workbook\b[^<>]*urn:schemas-microsoft-com:office:spreadsheet/.test(
    text.slice(0, 4096),
  );

interface Style {
  format?: string;
  mark?: Mark;
}

/** The formats that have a name in place of a code. */
const NAMED_FORMATS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'General Number': '',
    Fixed: '0.00',
    Standard: '0.00',
    Currency: '0.00',
    'Euro Currency': '0.00',
    Percent: '0.00%',
    Scientific: '0.00E+00',
    'General Date': 'yyyy-mm-dd hh:mm',
    'Long Date': 'yyyy-mm-dd',
    'Medium Date': 'yyyy-mm-dd',
    'Short Date': 'yyyy-mm-dd',
    'Long Time': 'hh:mm:ss',
    'Medium Time': 'hh:mm',
    'Short Time': 'hh:mm',
    'Yes/No': '',
    'True/False': '',
  }),
);

const MARCH_1900 = 61;

/** Excel counts a 29 February 1900, so a time alone falls on 31 December 1899; for others, the 30th. */
function serialOf(moment: string): number {
  const days =
    Date.parse(`${moment.replace(/Z$/, '')}Z`) / 60_000 / MINUTES_PER_DAY + SERIAL_OF_1970;
  return days >= 1 && days < MARCH_1900 ? days - 1 : days;
}

function contentOf(
  type = '',
  text: string,
  format = '',
): Pick<RawCell, 'value' | 'format' | 'fault'> {
  if (type === 'Error') return { value: text, fault: 'error' };
  if (type === 'Boolean') return { value: text === '1' };
  const isMoment = type === 'DateTime';
  const number = isMoment ? serialOf(text) : Number(text.trim() || Number.NaN);
  if ((!isMoment && type !== 'Number') || !Number.isFinite(number)) return { value: text };
  return { value: number, format: isMoment && !/[dhmsy]/i.test(format) ? 'yyyy-mm-dd' : format };
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);
const countIn = (text: string | undefined): number => Math.max(0, Math.floor(Number(text))) || 0;
const isOn = (text: string | undefined): boolean => text === '1';

/** A row or a column, which may stand for several. */
interface Line {
  readonly first: number;
  readonly last: number;
  readonly attributes: Attributes;
}

function lineAfter(before: Line | undefined, attributes: Attributes, more = attributes.Span): Line {
  const first = (countIn(attributes.Index) || (before?.last ?? -1) + 2) - 1;
  return { first, last: first + countIn(more), attributes };
}

class Reader implements XmlReader {
  readonly sheets: { name: string; hidden?: boolean; cells: RawCell[] }[] = [];
  readonly names: DefinedName[] = [];
  readonly #styles = new Map<string | undefined, Style>();
  readonly #path: string[] = [];
  #style: Style = {};
  #columns: Line[] = [];
  #row?: Line;
  #cell?: Line;
  #data?: { type?: string; text: string };
  #count = 0;
  #formulaBytes = 0;

  open(tag: string, prefixed: Attributes): void {
    const name = withoutPrefix(tag);
    const attributes = Object.fromEntries(
      Object.entries(prefixed).map(([key, value]) => [withoutPrefix(key), value]),
    );
    const parent = this.#path.at(-1);
    this.#path.push(name);
    refuseIfTooManyCells(++this.#count / BOUNDS.emptyPerFilled);
    if (name === 'Style' || parent === 'Style') this.#openStyle(name, attributes);
    else if (name === 'Worksheet') {
      this.sheets.push({ name: attributes.Name ?? `Sheet${this.sheets.length + 1}`, cells: [] });
      [this.#columns, this.#row] = [[], undefined];
    } else if (name === 'Column') this.#columns.push(lineAfter(this.#columns.at(-1), attributes));
    else if (name === 'Row')
      [this.#row, this.#cell] = [lineAfter(this.#row, attributes), undefined];
    else if (name === 'Cell')
      this.#cell = lineAfter(this.#cell, attributes, attributes.MergeAcross ?? '');
    else if (name === 'Data' && parent === 'Cell') this.#data = { type: attributes.Type, text: '' };
    else if (name === 'NamedRange') this.#addName(attributes);
  }

  text(text: string): void {
    const sheet = this.sheets.at(-1);
    if (sheet && this.#path.at(-1) === 'Visible') sheet.hidden = text.includes('Hidden');
    const at = this.#path.indexOf('Data');
    if (!this.#data || at < 0 || this.#path[at - 1] !== 'Cell') return;
    const tags = this.#path.slice(at + 1);
    const mark = tags.length > 0 ? markOfFont(tags.includes('S'), tags.includes('Sup')) : 'asCell';
    this.#data.text += this.#data.type === 'String' ? markInText(mark) + text : text;
  }

  close(): void {
    if (this.#path.pop() !== 'Cell') return;
    if (this.#row && this.#cell) this.#addCell(this.#row, this.#cell);
    this.#data = undefined;
  }

  #openStyle(name: string, { ID, Parent, Format, StrikeThrough, VerticalAlign }: Attributes): void {
    if (name === 'Style') {
      this.#style = { ...(Parent === undefined ? {} : this.#styles.get(Parent)) };
      this.#styles.set(ID, this.#style);
    } else if (name === 'NumberFormat')
      this.#style.format = NAMED_FORMATS.get(Format ?? '') ?? Format;
    else if (name === 'Font')
      this.#style.mark = markOfFont(isOn(StrikeThrough), VerticalAlign === 'Superscript');
  }

  /** Nothing beyond the bound, where only values are read. */
  #inA1(formula: string | undefined, at: string): string | undefined {
    this.#formulaBytes += weightOf(formula ?? '');
    if (!formula || this.#formulaBytes > BOUNDS.sharedFormulaBytes) return undefined;
    // LibreOffice writes its own notation here, which is kept, though it cannot be followed.
    try {
      return translateFormulaToA1(formula, at).replace(/^=/, '');
    } catch {
      return formula;
    }
  }

  #addName({ Name: name, RefersTo }: Attributes): void {
    const formula = this.#inA1(RefersTo, 'A1');
    const sheet = this.#path.includes('Worksheet') ? this.sheets.at(-1)?.name : undefined;
    if (name && formula) this.names.push({ name, formula, sheet });
  }

  #addCell(
    { first: row, attributes: ofRow }: Line,
    { first: column, last, attributes }: Line,
  ): void {
    const formula = this.#inA1(attributes.Formula, `${columnName(column)}${row + 1}`);
    if (!this.#data && !formula) return;
    const over = this.#columns[countWhile(this.#columns, (one) => one.last < column)];
    const ofColumn = over && over.first <= column ? over.attributes : {};
    const style = this.#styles.get(
      attributes.StyleID ?? ofRow.StyleID ?? ofColumn.StyleID ?? 'Default',
    );
    const content = this.#data
      ? contentOf(this.#data.type, this.#data.text, style?.format)
      : { value: `=${formula}`, fault: 'uncalculated' as const };
    const span = { rows: countIn(attributes.MergeDown) + 1, columns: last - column + 1 };
    const hidden = isOn(ofRow.Hidden) || isOn(ofColumn.Hidden);
    const cell = {
      row,
      column,
      ...content,
      formula,
      hidden,
      ...(span.rows * span.columns > 1 && { span }),
    };
    this.sheets.at(-1)?.cells.push(withFonts(cell, { own: style?.mark }));
  }
}

export function readExcelXml(xml: string): Workbook {
  const reader = new Reader();
  parseXml(xml.trimStart(), 'Excel', reader);
  const sheets = reader.sheets.map(({ name, hidden, cells }) => ({
    name,
    cells: hidden ? cells.map((cell) => ({ ...cell, hidden })) : cells,
  }));
  refuseIfTooManyCells(sum(sheets.map(({ cells }) => cells.length)));
  return { sheets, names: reader.names, date1904: false };
}
