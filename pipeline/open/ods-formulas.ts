/** An `.ods` spells references its own way, `[$'Run 1'.A1:.B2]`, which the parser half translates. */

import type { DefinedName } from './grid.ts';
import { attributeOf, escaped, unescaped } from './markup.ts';

const SHEET = String.raw`('(?:[^']|'')*'|[^.:'[\]]*)`;
const PLACE = String.raw`\$?${SHEET}\.([$\w]+)`;
const REFERENCE = new RegExp(`^${PLACE}(?::${PLACE})?$`);

/** Longer than any that Excel would take. */
const LONGEST = 16_384;

const bare = (sheet: string): string => sheet.replace(/^'|'$/g, '');

function reference(text: string): string {
  const [, sheet, first, lastSheet, last] = REFERENCE.exec(text) ?? [];
  if (!first) return '#REF!';
  const range = (last ? `${first}:${last}` : first).replaceAll('$', '');
  if (!sheet) return range;
  const through = lastSheet && lastSheet !== sheet ? `:${bare(lastSheet)}` : '';
  return `'${bare(sheet)}${through}'!${range}`;
}

const TEXT_OR_REFERENCE = /"[^"]*"|\[([^[\]]*)\]/g;

const translated = (formula: string): string =>
  formula.length > LONGEST
    ? '#NAME?'
    : formula.replace(TEXT_OR_REFERENCE, (text, inside) => (inside ? reference(inside) : text));

export const withPlainReferences = (xml: string): string =>
  xml.replace(/(?<= table:formula=")[^"<]*/g, (formula) => escaped(translated(unescaped(formula))));

const TAG = /<table:(?:table|named-range|named-expression)\s[^<>]*>|<\/table:table>/g;

/** A name that is defined inside a table holds on that sheet alone. */
export function odsNames(xml: string): DefinedName[] {
  if (!xml.includes('<table:named-')) return [];
  const names: DefinedName[] = [];
  let sheet: string | undefined;
  for (const [tag] of xml.matchAll(TAG)) {
    const text = (attribute: string): string => unescaped(attributeOf(tag, attribute) ?? '');
    const [name, range] = [text('name'), text('cell-range-address')];
    const formula = range ? `[${range}]` : text('expression').replace(/^(of:)?=/, '');
    if (!tag.startsWith('<table:named-')) sheet = name || undefined;
    else names.push({ name, formula: translated(formula).replaceAll(';', ','), sheet });
  }
  return names;
}
