/** What is struck through or raised in an `.xlsx`. */

import { parseCell } from '../../../schemas/cells.ts';
import { attributeOf, textOf } from '../markup.ts';
import {
  type Fonts,
  isTelling,
  type Mark,
  markInXml,
  markOfFont,
  type Places,
  placeOf,
} from './marks.ts';

type Parts = Map<string, Buffer>;

const STRIKE = /<(?:\w+:)?strike\b(?!\s+val=["'](?:0|false))/;
const RAISED = /<(?:\w+:)?vertAlign\s+val=["']superscript/;
const TEXT_PART = /^xl\/(sharedStrings|worksheets\/[^/]+)\.xml$/i;

const markOf = (font: string): Mark => markOfFont(STRIKE.test(font), RAISED.test(font));
const hasMarks = (data?: Buffer): boolean =>
  Boolean(data?.includes('strike') || data?.includes('superscript')) &&
  isTelling(markOf(textOf(data)));

const opening = (name: string): RegExp => new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*>`, 'g');
const tagsIn = (xml: string, name: string): string[] => xml.match(opening(name)) ?? [];
const section = (xml: string, name: string): string =>
  xml.split(new RegExp(`</?(?:\\w+:)?${name}\\b[^<>]*>`), 2)[1] ?? '';

/** The cell formats whose font matters, by their numbers. */
function markedFormats(styles: string): Map<string, Mark> {
  const fonts = section(styles, 'fonts').split(opening('font')).slice(1).map(markOf);
  const formats = new Map<string, Mark>();
  for (const [at, tag] of tagsIn(section(styles, 'cellXfs'), 'xf').entries()) {
    const mark = fonts[Number(attributeOf(tag, 'fontId'))];
    if (mark && isTelling(mark)) formats.set(String(at), mark);
  }
  return formats;
}

function placesIn(xml: string, formats: ReadonlyMap<string, Mark>): Places {
  const places = new Map<string, Fonts>();
  for (const [tag] of xml.matchAll(opening('c'))) {
    const own = tag.endsWith('/>') ? undefined : formats.get(attributeOf(tag, 's') ?? '0');
    const address = own && parseCell(`!${attributeOf(tag, 'r')}`);
    if (address) places.set(placeOf(address.row, address.column), { own });
  }
  return places;
}

/** The name of the part that each of the workbook's links leads to. */
export function linkTargets(links: Buffer | undefined): Map<string | undefined, string> {
  return new Map(
    tagsIn(textOf(links), 'Relationship').map((tag) => [
      attributeOf(tag, 'Id'),
      `xl/${attributeOf(tag, 'Target')?.replace(/^\/?(xl\/)?/, '')}`,
    ]),
  );
}

/** Each sheet's part, in the workbook's order. */
function sheetParts(parts: Parts): (Buffer | undefined)[] {
  const targets = linkTargets(parts.get('xl/_rels/workbook.xml.rels'));
  return tagsIn(textOf(parts.get('xl/workbook.xml')), 'sheet').map((tag) =>
    parts.get(targets.get(attributeOf(tag, 'id')) ?? ''),
  );
}

/** A run of text with no font of its own has its cell's. */
function withMarks(xml: string): string {
  let mark: Mark | undefined;
  return xml.replace(opening('(r|rPr|strike|vertAlign|t)'), (tag, name) => {
    if (name === 'r') mark = 'asCell';
    else if (name === 'rPr') mark = 'plain';
    else if (mark && mark !== 'struck' && isTelling(markOf(tag))) mark = markOf(tag);
    if (name !== 't' || !mark) return tag;
    const marked = tag.endsWith('/>') ? tag : tag + markInXml(mark);
    mark = undefined;
    return marked;
  });
}

/** Marks the texts in `parts`, and gives each sheet's marked cells. Nothing, if no font matters. */
export function markXlsx(parts: Parts): Places[] | undefined {
  const styles = parts.get('xl/styles.xml');
  const formats = markedFormats(hasMarks(styles) ? textOf(styles) : '');
  const texts = [...parts].filter(([name]) => TEXT_PART.test(name));
  if (formats.size === 0 && !texts.some(([, data]) => hasMarks(data))) return undefined;
  for (const [name, data] of texts) parts.set(name, Buffer.from(withMarks(textOf(data)), 'latin1'));
  return sheetParts(parts).map((part) => placesIn(textOf(part), formats));
}
