/**
 * Reads a web page of tables, which laboratories' systems save as `.xls`. As in a spreadsheet
 * program, it becomes one sheet: the tables one below another, with the text between them.
 */

import type { Handler, Parser as HtmlParser } from 'htmlparser2';
import { load } from '../paths.ts';
import { BOUNDS, refuseIfTooManyCells, tooLarge } from './bounds.ts';
import type { RawCell, RawSheet } from './grid.ts';
import { markInText, markOfFont, withFonts } from './marks/marks.ts';
import { REFUSALS } from './refusals.ts';
import { countMatches } from './text.ts';
import type { Attributes } from './xml.ts';

export const isWebPage = (text: string): boolean =>
  /<table[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text);

/** How an element's text looks, which those within it inherit. */
interface Look {
  readonly struck?: boolean;
  readonly raised?: boolean;
  readonly hidden?: boolean;
  /** It is no part of the page's text. */
  readonly silent?: boolean;
}

const STYLES_OF_TAGS: ReadonlyMap<string, string> = new Map([
  ...['s', 'strike', 'del'].map((tag) => [tag, 'text-decoration:line-through'] as const),
  ['sup', 'vertical-align:super'],
]);
const SILENT = new Set(['script', 'style', 'title', 'xml', 'comment']);
const BLOCK = /^(?:p|div|br|h[1-6]|li|caption)$/;
/** Old pages leave tags open, so they nest more deeply than XML does. */
const DEEPEST = 1000;
const WIDEST_SPAN = 1000;

/** The declarations for each class that a style sheet names. */
function classesIn(css: string): [name: string, style: string][] {
  return css.split('}').flatMap((rule) => {
    const [selectors = '', style = ''] = rule.split('{').slice(-2);
    return [...selectors.matchAll(/\.([\w-]+)/g)].map(([, name = '']): [string, string] => [
      name,
      style.slice(0, 2000),
    ]);
  });
}

function lookOf(tag: string, style: string, outer: Look): Look {
  return {
    struck: outer.struck || /line-through(?!\s*:\s*none)/i.test(style),
    raised: outer.raised || /vertical-align\s*:\s*super/i.test(style),
    hidden: outer.hidden || /display\s*:\s*none/i.test(style),
    silent: outer.silent || SILENT.has(tag),
  };
}

const spanIn = (text: string | undefined): number =>
  Math.min(WIDEST_SPAN, Math.max(1, Math.floor(Number(text)) || 1));

interface Draft extends Omit<RawCell, 'value'> {
  text: string;
  readonly isInTable: boolean;
}

class Reader implements Partial<Handler> {
  readonly cells: RawCell[] = [];
  readonly #classes = new Map<string, string>();
  readonly #open: { tag: string; look: Look }[] = [];
  /** For each column, the last row that a cell from above reaches. */
  #reached: number[] = [];
  #draft?: Draft;
  #row = -1;
  #column = 0;
  #count = 0;

  onopentag(tag: string, attributes: Attributes): void {
    const { class: names = '', style = '' } = attributes;
    const styles = names.split(/\s+/, 8).map((name) => this.#classes.get(name));
    const outer = this.#open.at(-1)?.look ?? {};
    const look = lookOf(tag, [STYLES_OF_TAGS.get(tag), ...styles, style].join(';'), outer);
    if (this.#open.push({ tag, look }) > DEEPEST)
      throw tooLarge('The page is nested too deeply', `${DEEPEST} levels`);
    if (tag === 'tr') this.#beginRow();
    else if (tag === 'td' || tag === 'th') this.#beginCell(attributes, look);
    else this.#separate(tag);
  }

  ontext(text: string): void {
    const { tag, look = {} } = this.#open.at(-1) ?? {};
    if (tag === 'style')
      for (const [name, style] of classesIn(text)) this.#classes.set(name, style);
    if (look.silent || (!this.#draft && text.trim() === '')) return;
    if (!this.#draft) this.#beginRow();
    this.#draft ??= { row: this.#row, column: 0, hidden: look.hidden, text: '', isInTable: false };
    this.#draft.text += markInText(markOfFont(Boolean(look.struck), Boolean(look.raised))) + text;
  }

  onclosetag(tag: string): void {
    this.#open.pop();
    if (tag === 'td' || tag === 'th') this.#finish();
    else this.#separate(tag);
  }

  onend(): void {
    this.#finish();
  }

  #separate(tag: string): void {
    if (tag === 'table') this.#reached = [];
    if (!BLOCK.test(tag) || !this.#draft) return;
    if (this.#draft.isInTable) this.#draft.text += ' ';
    else this.#finish();
  }

  #beginRow(): void {
    this.#finish();
    [this.#row, this.#column] = [this.#row + 1, 0];
  }

  #beginCell({ rowspan, colspan }: Attributes, { hidden }: Look): void {
    this.#finish();
    const [row, from] = [Math.max(0, this.#row), this.#column];
    while ((this.#reached[this.#column] ?? -1) >= row) this.#column += 1;
    const [column, span] = [this.#column, { rows: spanIn(rowspan), columns: spanIn(colspan) }];
    for (; this.#column < column + span.columns; this.#column += 1)
      this.#reached[this.#column] = row + span.rows - 1;
    this.#count += this.#column - from;
    refuseIfTooManyCells(this.#count / BOUNDS.emptyPerFilled);
    const merged = span.rows * span.columns > 1 ? span : undefined;
    this.#draft = { row, column, span: merged, hidden, text: '', isInTable: true };
  }

  #finish(): void {
    if (!this.#draft) return;
    const { text, isInTable: _, ...place } = this.#draft;
    // LibreOffice heads each sheet's table with its number and its name.
    const value = text.replace(/^\P{L}*Sheet \d+: /u, '');
    if (value) refuseIfTooManyCells(this.cells.push(withFonts({ ...place, value })));
    this.#draft = undefined;
  }
}

export function readWebPage(html: string): RawSheet[] {
  // A page may leave most tags open, but one that never ends its table has been cut short.
  const count = (pattern: RegExp): number => countMatches(html, pattern, BOUNDS.cells);
  if (count(/<\/table\s*>/gi) < count(/<table[\s>]/gi)) throw REFUSALS.damaged();
  const { Parser }: { Parser: typeof HtmlParser } = load('htmlparser2');
  const reader = new Reader();
  new Parser(reader).end(html);
  return [{ name: 'Page', cells: reader.cells }];
}
