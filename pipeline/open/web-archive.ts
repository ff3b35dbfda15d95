/** Reads a "single file web page" (MHTML), in which each sheet is a part of one MIME message. */

import { sum } from '../../schemas/numbers.ts';
import { refuseIfTooManyCells, tooLarge } from './bounds.ts';
import type { RawSheet } from './grid.ts';
import { withoutEntities } from './markup.ts';
import { REFUSALS } from './refusals.ts';
import { decodeText } from './text.ts';
import { isWebPage, readWebPage } from './web-page.ts';

const boundaryOf = (text: string): string | undefined =>
  /^Content-Type:\s*multipart\/related;[^<]{0,200}?boundary="?([^"\s;]+)/im.exec(
    text.slice(0, 1024),
  )?.[1];

export const isWebArchive = (text: string): boolean => boundaryOf(text) !== undefined;

const unquoted = (body: string): string =>
  body
    .replace(/=\r?\n/g, '')
    .replace(/=([0-9A-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

function decoded(head: string, body: string): string | undefined {
  const encoding = /^Content-Transfer-Encoding:\s*(\S+)/im.exec(head)?.[1]?.toLowerCase();
  if (encoding === 'base64') return decodeText(Buffer.from(body, 'base64'));
  return encoding === 'quoted-printable' ? decodeText(Buffer.from(unquoted(body), 'latin1')) : body;
}

/** A page as it is, a style sheet as an element, and nothing for a picture. */
function textOf(part: string): string {
  const end = part.search(/\r?\n\r?\n/);
  const head = part.slice(0, end);
  const type = /^Content-Type:\s*text\/(html|css)/im.exec(head)?.[1]?.toLowerCase();
  const text = (type && decoded(head, part.slice(end))) ?? '';
  return type === 'css' ? `<style>${text}</style>` : text;
}

/** The styles are parsed again for every sheet. */
const MOST_STYLE_LETTERS = 30_000_000;
const MOST_PARTS = 200;

export function readWebArchive(message: string): RawSheet[] {
  const boundary = `--${boundaryOf(message)}`;
  const parts = message.split(boundary, MOST_PARTS).slice(1);
  if (!parts.pop()?.startsWith('--')) throw REFUSALS.damaged();
  const texts = parts.map(textOf);
  // Excel's first part lists the sheets, and one more only draws their tabs.
  const listing = /<x:ExcelWorksheet>\s*<x:Name>([^<]*)/gi;
  const names = [...(texts[0] ?? '').matchAll(listing)].map(([, name]) => name);
  const styles = texts.filter((text) => text.startsWith('<style>')).join('');
  const pages = texts.filter(
    (text) => isWebPage(text) && !/<frameset\b|target="?frSheet/i.test(text),
  );
  if (styles.length * pages.length > MOST_STYLE_LETTERS)
    throw tooLarge('The page has too many styles', '30 MB over all its sheets');
  const sheets: RawSheet[] = [];
  for (const [at, page] of pages.entries()) {
    const name = withoutEntities(names[at] ?? `Page ${at + 1}`);
    sheets.push({ name, cells: readWebPage(styles + page)[0]?.cells ?? [] });
    refuseIfTooManyCells(sum(sheets.map(({ cells }) => cells.length)));
  }
  return sheets;
}
