/**
 * Writes out the formulas that cells of an `.xlsx` share. The parser would shift what only looks
 * like an address, as in `'R1 Field'!B2`, and would do so without any bound.
 */

import { translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import { BOUNDS } from './bounds.ts';
import { weightOf } from './formulas/budget.ts';
import { attributeOf, escaped, unescaped } from './markup.ts';

const CELL_WITH_FORMULA =
  /(<(?:\w+:)?c\s[^<>]*>\s*)<((?:\w+:)?f)(\s[^<>]*)(?:(?<=\/)>|>([^<]*)<\/\2>)/g;

/** Keeps a formula that is not written out from passing for a typed value. */
const UNREAD = '#NAME?';

function orUnread(translate: () => string): string {
  try {
    return translate();
  } catch {
    return UNREAD;
  }
}

/** For the sheets of one workbook, each in turn. */
export function sharedFormulaWriter(): (xml: string) => string {
  let left: number = BOUNDS.sharedFormulaBytes;
  return (xml) => {
    if (!/t=["']shared/.test(xml)) return xml;
    const relative = new Map<string | undefined, string>();
    return xml.replace(CELL_WITH_FORMULA, (whole, cell, tag, attributes, own) => {
      if (attributeOf(attributes, 't') !== 'shared') return whole;
      const [group, address = ''] = [attributeOf(attributes, 'si'), attributeOf(cell, 'r')];
      const pattern: string = own || (relative.get(group) ?? UNREAD);
      if (left >= 0) left -= weightOf(pattern);
      const translated = (translate: (formula: string, at: string) => string): string =>
        left < 0 ? UNREAD : orUnread(() => escaped(translate(unescaped(pattern), address)));
      if (own) relative.set(group, translated(translateFormulaToR1C1));
      return `${cell}<${tag}>${own || translated(translateFormulaToA1)}</${tag}>`;
    });
  };
}
