/** Reads delimited text as a workbook of one sheet. */

import type { parse as Parse } from 'csv-parse/sync';
import { unitsSpelled } from '../../schemas/unit-spelling.ts';
import { load } from '../paths.ts';
import { BOUNDS, refuseIfTooManyCells } from './bounds.ts';
import type { RawSheet } from './grid.ts';
import { REFUSALS } from './refusals.ts';
import { countMatches } from './text.ts';

/** The separator on the most lines. A comma comes last, since it may be a decimal mark. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"\r\n]*"/g, '')
    .split(/[\r\n]+/)
    .map((line) => (/[\t;|]/.test(line) ? line.replace(/(?<=\d),(?=\d)/g, '') : line));
  const linesWith = (separator: string): number =>
    lines.filter((line) => line.includes(separator)).length;
  return ['\t', ';', '|', ','].reduce((best, next) =>
    linesWith(next) > linesWith(best) ? next : best,
  );
}

const inPattern = (letter: string): string =>
  `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;

function checkSize(text: string, delimiter: string): void {
  const mark = inPattern(delimiter);
  const count = (pattern: string, most: number): number =>
    countMatches(text, new RegExp(pattern, 'g'), most);
  refuseIfTooManyCells(count(`[^${mark}\r\n]+`, BOUNDS.cells));
  refuseIfTooManyCells(count('\r\n?|\n', BOUNDS.cells));
  refuseIfTooManyCells(count(mark, BOUNDS.emptyPerFilled * BOUNDS.cells) / BOUNDS.emptyPerFilled);
}

/**
 * Quotes the ditto marks and the units such as `"Hg` that were written bare. Each would otherwise
 * open a quotation, and swallow the cells up to the next.
 */
function withBareMarksQuoted(text: string, delimiter: string): string {
  const mark = inPattern(delimiter);
  const [rest, end] = [`[^${mark}\r\n"]`, `(?= *(?:[${mark}\r\n]|$))`];
  const start = `(?<=(?:^|[${mark}\r\n]) {0,8})`;
  const quotation = new RegExp(`"[^"]*(?:""[^"]*){0,1000}"${end}`, 'y');
  let quotedUpTo = 0;
  return text.replace(new RegExp(`${start}"${rest}*`, 'g'), (head, at: number) => {
    if (at < quotedUpTo) return head;
    quotation.lastIndex = at;
    const [quoted] = quotation.exec(text) ?? [];
    const isWhole = text[at + head.length] !== '"';
    const swallows = !quoted || (/[\r\n]/.test(quoted) && quoted.includes(delimiter));
    const isUnit = swallows && unitsSpelled(head).length > 0;
    if (isWhole && (head.trim() === '"' || isUnit)) return `""${head}"`;
    quotedUpTo = at + (quoted?.length ?? 0);
    return head;
  });
}

export function readCsv(whole: string): RawSheet[] {
  const [hint = '', declared] = /^"?sep=(.)"?\r?\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = declared ?? separatorOf(text);
  checkSize(text, delimiter);
  const { parse }: { parse: typeof Parse } = load('csv-parse/sync');
  // The parser makes an error, and drops it, for each row whose length is not the first one's.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const rows = parse(withBareMarksQuoted(text, delimiter), {
      delimiter,
      ltrim: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
    });
    const cells = rows.flatMap((values, row) =>
      values.flatMap((value, column) => (value ? [{ row, column, value }] : [])),
    );
    return [{ name: 'CSV', cells }];
  } catch {
    throw REFUSALS.damaged();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
