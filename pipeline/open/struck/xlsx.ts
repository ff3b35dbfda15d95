/** What is struck through in an `.xlsx`. */

import { parseCell } from '../../../schemas/cells.ts';
import { attributeOf } from '../markup.ts';
import { type Mark, markInXml, type Places, placeOf } from './marks.ts';

type Parts = Map<string, Buffer>;

const STRIKE = /<(?:\w+:)?strike\b(?!\s+val=["'](?:0|false))/;
const TEXT_PART = /^xl\/(sharedStrings|worksheets\/[^/]+)\.xml$/i;

const textOf = (data?: Buffer): string => data?.toString('latin1') ?? '';
const hasStrike = (data?: Buffer): boolean =>
  Boolean(data?.includes('strike')) && STRIKE.test(textOf(data));

const opening = (name: string): RegExp => new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*>`, 'g');
const tagsIn = (xml: string, name: string): string[] => xml.match(opening(name)) ?? [];
const section = (xml: string, name: string): string =>
  xml.split(new RegExp(`</?(?:\\w+:)?${name}\\b[^<>]*>`), 2)[1] ?? '';

/** The numbers of the cell formats whose font is struck. */
function struckFormats(styles: string): Set<string> {
  const fonts = section(styles, 'fonts').split(opening('font')).slice(1);
  const isStruck = fonts.map((font) => STRIKE.test(font));
  const formats = tagsIn(section(styles, 'cellXfs'), 'xf');
  return new Set(
    formats.flatMap((tag, at) => (isStruck[Number(attributeOf(tag, 'fontId'))] ? String(at) : [])),
  );
}

function placesIn(xml: string, formats: ReadonlySet<string>): Places {
  const places = new Set<string>();
  for (const [tag] of xml.matchAll(opening('c'))) {
    if (tag.endsWith('/>') || !formats.has(attributeOf(tag, 's') ?? '0')) continue;
    const address = parseCell(`!${attributeOf(tag, 'r')}`);
    if (address) places.add(placeOf(address.row, address.column));
  }
  return places;
}

/** The name of each sheet's part, in the workbook's order. */
function sheetParts(parts: Parts): string[] {
  const links = tagsIn(textOf(parts.get('xl/_rels/workbook.xml.rels')), 'Relationship');
  const targets = new Map(links.map((tag) => [attributeOf(tag, 'Id'), attributeOf(tag, 'Target')]));
  return tagsIn(textOf(parts.get('xl/workbook.xml')), 'sheet').map(
    (tag) => `xl/${targets.get(attributeOf(tag, 'id'))?.replace(/^\/?(xl\/)?/, '')}`,
  );
}

/** A run of text with no font of its own has its cell's. */
function withMarks(xml: string): string {
  let mark: Mark | undefined;
  return xml.replace(opening('(r|rPr|strike|t)'), (tag, name) => {
    if (name === 'r') mark = 'asCell';
    else if (name === 'rPr') mark = 'plain';
    else if (name === 'strike' && mark && STRIKE.test(tag)) mark = 'struck';
    if (name !== 't' || !mark) return tag;
    const marked = tag.endsWith('/>') ? tag : tag + markInXml(mark);
    mark = undefined;
    return marked;
  });
}

/** Marks the texts in `parts`, and gives each sheet's struck cells. Nothing, if nothing is struck. */
export function markXlsx(parts: Parts): Places[] | undefined {
  const styles = parts.get('xl/styles.xml');
  const formats = hasStrike(styles) ? struckFormats(textOf(styles)) : new Set<string>();
  const texts = [...parts].filter(([name]) => TEXT_PART.test(name));
  if (formats.size === 0 && !texts.some(([, data]) => hasStrike(data))) return undefined;
  for (const [name, data] of texts) parts.set(name, Buffer.from(withMarks(textOf(data)), 'latin1'));
  return sheetParts(parts).map((name) => placesIn(textOf(parts.get(name)), formats));
}
