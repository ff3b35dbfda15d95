/** Values that are written inside a text, and not in cells of their own. */

import { remembering } from '../../../schemas/remember.ts';
import { TOPICS } from '../../../schemas/vocabulary/kinds.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { type Cell, type Content, isValue, understand } from '../../open/grid.ts';

export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+)(?:[.,]\d+)?|\.\d+`;

/** A part of a cell, which keeps the cell's name. */
export const partOf = (cell: Cell, text: string): Cell => ({
  ...cell,
  figure: undefined,
  moment: undefined,
  ...contentOf(text.trim()),
});

const contentOf = remembering(
  (text: string): Content =>
    understand(text, '', { decimalComma: /^\D*(0,|\d+,\d{1,2}(?!\d))/.test(text) }),
);

const LEAK_CHECK = new RegExp(
  String.raw`^(<?\s?(?:${NUMBER})[^@]{0,10}?)\s*(?:@|\bat\b|\ba\b|/(?=\s?\d))\s*-?((?:${NUMBER}).{0,12}?)(?:\s*(?:vac\w*|[-,(].*|ok|pass\w*))?$`,
  'i',
);

/** One of the two values in a cell. */
export interface Part {
  readonly cell: Cell;
  /** Its label, given the whole cell's. */
  readonly labelled: (label: readonly string[]) => string[];
}

/** The rate and the vacuum of a text such as `0.002 cfm @ 15" Hg`. */
function leakCheckIn(cell: Cell): Part[] | undefined {
  const [, rate, vacuum] = (!isValue(cell) && LEAK_CHECK.exec(cell.text)) || [];
  const parts = rate && vacuum ? [partOf(cell, rate), partOf(cell, vacuum)] : [];
  const [first, second] = parts;
  if (!first?.figure || !second?.figure || !/[.,]|^0/.test(rate ?? '')) return undefined;
  return [
    { cell: first, labelled: (label) => [...label, 'leak rate'] },
    { cell: second, labelled: (label) => [...label, 'leak vacuum'] },
  ];
}

const CLOCK = String.raw`\d{1,2}:\d\d(?:\s?[ap]m)?`;
const PERIOD = new RegExp(String.raw`^(${CLOCK})\s*(?:[-–—/]|to|a)\s*(${CLOCK})$`, 'i');

/** The start and the end of a text such as `09:04 - 11:11`. */
function periodIn(cell: Cell): Part[] | undefined {
  const [, start, end] = PERIOD.exec(cell.text) ?? [];
  if (!start || !end) return undefined;
  // A purge has its period too.
  const topics = (label: readonly string[]): string[] =>
    label.flatMap((text) => wordsOf(text)).filter((word) => TOPICS.has(word));
  return [
    { cell: partOf(cell, start), labelled: (label) => [...topics(label), 'start time'] },
    { cell: partOf(cell, end), labelled: (label) => [...topics(label), 'end time'] },
  ];
}

export const partsIn = (cell: Cell): Part[] | undefined => leakCheckIn(cell) ?? periodIn(cell);

const BETWEEN_STATEMENTS = /\s*[;|•·]\s*|,\s+(?=[^,:=]{1,30}[:=])/;
const STATEMENT = /^(\P{N}[^:=]{0,60}?)\s*(?::(?!\d\d\b)|:\s|=)\s*(\S.*)$/u;
/** Where the next label begins, in "Plant: Mill 2 Date: 5/1/26". */
const NEXT_LABEL = /\s(?=(?:(?:Test|Run|Job|Project)\s)?\p{L}[\p{L}.#]*\s?[:=]\s)/u;

const CREDIT = /^((?:prepared|tested|performed) by|prepared for):?\s(\p{Lu}.*)$/iu;

/** The labels and values of "Pbar = 29.74 in. Hg; Y = 0.98". */
export function statementsIn(cell: Cell): { label: string; cell: Cell }[] {
  const [, label, name] = CREDIT.exec(cell.text) ?? [];
  if (label && name) return [{ label, cell: partOf(cell, name) }];
  if (isValue(cell) || !/[:=]\s*\S/.test(cell.text)) return [];
  const statements: { label: string; cell: Cell }[] = [];
  const pieces = cell.text.split(BETWEEN_STATEMENTS);
  for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
    const [, label, rest] = STATEMENT.exec(piece) ?? [];
    if (!label || !rest) continue;
    const end = rest.search(NEXT_LABEL);
    if (end > 0) pieces.unshift(rest.slice(end + 1));
    statements.push({
      label,
      cell: partOf(cell, (end > 0 ? rest.slice(0, end) : rest).replace(/(?<=\d)\.$/, '')),
    });
  }
  return statements;
}
