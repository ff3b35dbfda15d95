/** Takes one cell's text apart into a name, symbols, units, a run and a reference gas. */

import type { Reference } from '../../../schemas/pollutants.ts';
import { remembering } from '../../../schemas/remember.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import type { Unit } from '../../../schemas/units.ts';
import { DEPENDENT } from '../../../schemas/vocabulary/kinds.ts';
import { splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { symbolOf, wordsOf } from '../../../schemas/vocabulary/words.ts';
import { splitRun } from '../run-names.ts';
import { isKnownSymbol, isKnownWord } from './dictionaries.ts';

export interface WrittenUnit {
  readonly text: string;
  /** What it can mean; nothing for a unit that we do not know. */
  readonly units: readonly Unit[];
  /** False where it may as well be a word, as in "Meter in". */
  readonly isSure: boolean;
}

export interface Label {
  readonly words: readonly string[];
  readonly symbols: readonly string[];
  readonly units: readonly WrittenUnit[];
  readonly run?: string;
  readonly reference?: Reference;
}

const isUnit = (text: string): boolean => unitsSpelled(text).length > 0;
const written = (text: string, isSure = true): WrittenUnit => ({
  text,
  units: unitsSpelled(text),
  isSure,
});

/** Such as tons/yr or gr/acf, which must not pass for words. */
function isOtherUnit(text: string): boolean {
  const sides = text.split('/').map((side) => side.trim());
  return (
    !wordsOf(sides.at(-1) ?? '').includes('point') &&
    sides.length > 1 &&
    sides.every((side) => /^\S{1,7}( \w{1,5})?$/.test(side)) &&
    sides.some((side) => side !== 'in' && /^[a-z]|^[A-Z]{2,}$/.test(side) && isUnit(side))
  );
}

const mayBeWord = (text: string): boolean =>
  /^\p{L}+\.?$/u.test(text) &&
  (text.length === 1 ||
    text === 'Pg' ||
    /^(in|min|of|sec|none)\.?$/i.test(text) ||
    wordsOf(text).some(isKnownWord));

const QUANTITY =
  /\d+(?:[.,]\d+)?\s*(?:(?:[°º]|deg\.?\s?)\s?[FCR]|K|(?:in\.?|mm|")\s?Hg|kPa|atm)\b/g;
const CUT_SIZE = /(?<![\w.])(2\.5|10)\s?(?:[µμu]m|microns?)\b|[<≤]=?\s?(2\.5|10)(?=\)|$)/gi;
const BRACKETS = /[([]((?:[^()[\]]|\([^()]*\))*)[)\]](\s?(?:\^\S+|½))?/g;
const LONGEST_UNIT = 4;

/** Takes out the units that stand in brackets. */
function outOfBrackets(text: string, units: WrittenUnit[]): string {
  return text.replace(BRACKETS, (whole, inner: string, power = '') => {
    if (isUnit(`${inner}${power}`)) {
      units.push(written(`${inner}${power}`, !/^[A-EG-JL-QS-Z]$/.test(inner) || inner === 'C'));
      return ' ';
    }
    const pieces = inner.split(/[,;@]/).map((piece) => piece.trim());
    const found = pieces.filter((piece) => isUnit(piece) || isOtherUnit(piece));
    units.push(...found.map((piece) => written(piece)));
    return found.length > 0 ? ` ${pieces.filter((one) => !found.includes(one)).join(' ')} ` : whole;
  });
}

/** Takes out a unit at the end or the start, and any that has a slash. */
function outOfWords(text: string, units: WrittenUnit[]): string {
  const tokens = text
    .replace(/(?<=\p{L})(?=[°%"])|(?<=^%)|(?<=\p{L},)/gu, ' ')
    .split(/\s+/)
    .filter(Boolean);
  for (let length = Math.min(LONGEST_UNIT, tokens.length); length > 0; length -= 1) {
    const ending = tokens.slice(-length).join(' ');
    if (!isUnit(ending) || /^[-–—]+$/.test(ending)) continue;
    const isSure = !mayBeWord(ending) || Boolean(tokens.at(-length - 1)?.endsWith(','));
    units.push(written(ending, isSure));
    if (isSure) tokens.length -= length;
    break;
  }
  const isLoose = (token: string, at: number): boolean =>
    token.includes('/')
      ? isUnit(token) || isOtherUnit(token)
      : at === 0 && token !== '-' && !mayBeWord(token) && isUnit(token);
  units.push(...tokens.filter(isLoose).map((token) => written(token)));
  return tokens.filter((token, at) => !isLoose(token, at)).join(' ');
}

/** A letter or two with a subscript, however it is set: Vm(std), Vm std, P_bar. */
const SUBSCRIPTED = /(?<![\p{L}\d])\p{L}{1,3}(?:\s?[(_ ,-]\s?\p{L}{1,6}\)?)(?![\p{L}\d])/gu;
const looksLikeSymbol = (text: string): boolean =>
  /^[^\s]{1,8}$/.test(text) && !/\p{Ll}{4}|\d{2}/u.test(text) && !wordsOf(text).some(isKnownWord);

function nameAndSymbols(text: string): Pick<Label, 'words' | 'symbols'> {
  if (isKnownSymbol(symbolOf(text)))
    return { symbols: [symbolOf(text)], words: wordsOf(text).filter(isKnownWord) };
  const symbols: string[] = [];
  const joined = text.replace(SUBSCRIPTED, (whole) => {
    if (!isKnownSymbol(symbolOf(whole))) return whole;
    symbols.push(symbolOf(whole));
    return ' ';
  });
  const pieces = joined.split(/[()[\],;:=]|\s[-–—]\s/).map((piece) => piece.trim());
  const isSymbol = (piece: string): boolean => pieces.length > 1 && looksLikeSymbol(piece);
  symbols.push(...pieces.filter(isSymbol).map(symbolOf));
  return { symbols, words: wordsOf(pieces.filter((piece) => !isSymbol(piece)).join(' ')) };
}

/** Longer text is a sentence, which is searched for other things. */
const LONGEST_LABEL = 140;

export const labelOf = remembering((whole: string): Label => {
  if (whole.length > LONGEST_LABEL) return { words: [], symbols: [], units: [] };
  const { run, rest: unnumbered } = splitRun(whole);
  const { reference, rest } = splitReference(unnumbered);
  const text = rest
    .replace(QUANTITY, ' standard ')
    .replace(CUT_SIZE, 'PM$1$2')
    .replace(/\.{2,}|_{2,}|\s\.$/g, ' ')
    .replace(/^[\s*]+|(\s(at|@)|[\s:=*?])+$/gi, '');
  const bare = text.replace(/^\[(.*)\]$/, '$1');
  // A minimum's heading is written with a capital.
  if (isUnit(bare) && (!mayBeWord(bare) || bare === 'min'))
    return { words: [], symbols: [], units: [written(bare)], run, reference };
  const units: WrittenUnit[] = [];
  const name = outOfWords(outOfBrackets(text, units), units);
  return { ...nameAndSymbols(name), units, run, reference };
});

/** Whether the text is a unit and nothing else. */
export function isUnitAlone(text: string): boolean {
  const { words, symbols, units } = labelOf(text);
  if (units.length === 0 || text === 'Pg') return false;
  // What a rate is per may be said after it: "lb/ton of clinker".
  const isPerProduct =
    /^\S+\/\S+\s/.test(text) &&
    words.length <= 3 &&
    !words.some((word) => /pm|filterable|condensable|limit/.test(word));
  return (
    isUnit(text) ||
    isPerProduct ||
    (symbols.length === 0 && words.every((word) => /^(dry|wet)$/.test(word)))
  );
}

/** Whether the text is a symbol and nothing else, known to us or not. */
export const isSymbolAlone = (text: string): boolean =>
  isKnownSymbol(symbolOf(text)) || (looksLikeSymbol(text) && !labelOf(text).run);

/** Whether we know anything that the text says. */
export function isFamiliar(text: string): boolean {
  const { words, symbols, units, run } = labelOf(text);
  const hasWord = words.some((word) => word.length > 1 && isKnownWord(word));
  return hasWord || units.length > 0 || run !== undefined || symbols.some(isKnownSymbol);
}

/** "Tare", "Gross 2" and "at vacuum" do not say of what. */
export function isDependent(cells: readonly { text: string }[]): boolean {
  const words = cells
    .filter(({ text }) => !isUnitAlone(text))
    .flatMap(({ text }) => labelOf(text).words);
  return (
    words.some((word) => word.length > 1) &&
    words.every((word) => word.length === 1 || DEPENDENT.has(word))
  );
}
