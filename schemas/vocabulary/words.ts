/** Spells a text out in the dictionary's terms, whatever its language, abbreviations or typos. */
import { remembering } from '../remember.ts';
import { unique } from '../words.ts';
import { ENGLISH } from './english.ts';
import type { Language } from './language.ts';
import { SPANISH } from './spanish.ts';

const LANGUAGES: readonly Language[] = [SPANISH, ENGLISH];

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[δ∆△]/g, ' delta '],
  [/√|\^\s*\(?(?:0?[.,]5|1\/2)\)?|(?<![fb]\s?)1⁄2/g, ' root '],
  [/#|\bn\s?°/g, ' number '],
  [/@/g, ' at '],
  [/>/g, ' over '],
  [/[+&](?=\s*(?:cpm|cond|back|bh))/g, ' plus '],
  [/%/g, ' percent '],
];

/** Lower case, and no accents. */
export const plain = (text: string): string =>
  text.replace(/º/g, '°').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const singular = (word: string): string =>
  word.length > 3 && /[^sui]s$/.test(word) ? word.slice(0, -1) : word;

const formsIn = (list: string): string[] => list.split(',').map((form) => form.trim());

const TERMS_BY_FORM = new Map<string, readonly string[]>(
  LANGUAGES.flatMap(({ terms, fillers }) => [
    ...formsIn(fillers).map((form) => [form, []] as const),
    ...Object.entries(terms).flatMap(([term, forms]) =>
      formsIn(forms).map((form) => [form, term.split(' ')] as const),
    ),
  ]),
);

const LONGEST_PHRASE = 4;
const PHRASE_STARTS = new Set([...TERMS_BY_FORM.keys()].map((form) => form.split(' ')[0]));
const TERMS = new Set([...TERMS_BY_FORM.values()].flat());

/** Words that end in a digit and are no numbered thing, as "imp2" is. */
const FORMULA = /^(?:c?o2|n2|so[24]|nh[34]|pm(?:10|25)|d50|mecl2)$/;
const NUMBERED = /^(\p{L}+)(\d+)$/u;

function tokensOf(text: string): string[] {
  const spaced = plain(text.replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' '));
  const signed = SIGNS.reduce((result, [sign, word]) => result.replace(sign, word), spaced);
  return (signed.match(/[\p{L}\d]+(?:(?<=\d)\.\d+)?/gu) ?? []).flatMap((token) => {
    const [, word, digits] = NUMBERED.exec(token) ?? [];
    if (!word || !digits || TERMS_BY_FORM.has(token)) return [singular(token)];
    return FORMULA.test(token) ? [token] : [singular(word), digits];
  });
}

/** One letter added, dropped or changed, or two swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  const [x, y] = [a.slice(same), b.slice(same)];
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwap || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

/** Shorter words lie too close together for a slip to be told from another word. */
const SHORTEST_MISSPELT = 7;
const SHORTEST_CUT = 4;
/** They only look like the start of another word. */
const WHOLE_WORDS = new Set(['over', 'mole', 'down', 'extra', 'extract', 'product', 'change']);
const LONG_WORDS = [...TERMS, ...TERMS_BY_FORM.keys()].filter(
  (word) => word.length >= SHORTEST_MISSPELT && !word.includes(' '),
);

/** "Barom." and "inic." are cut short, and can be the start of only one term. */
function completed(word: string): readonly string[] | undefined {
  const longer =
    word.length < SHORTEST_CUT
      ? []
      : LONG_WORDS.filter((known) => known.startsWith(word) && known.length > word.length + 1);
  const meant = unique(longer.map((known) => TERMS_BY_FORM.get(known)?.join(' ') ?? known));
  return meant.length === 1 ? meant[0]?.split(' ').filter(Boolean) : undefined;
}

const termsOfWord = remembering((word: string): readonly string[] => {
  if (TERMS.has(word) || WHOLE_WORDS.has(word)) return [word];
  const isMeant = (known: string): boolean => known[0] === word[0] && isOneSlipFrom(word, known);
  const meant = word.length < SHORTEST_MISSPELT ? undefined : LONG_WORDS.find(isMeant);
  return meant ? (TERMS_BY_FORM.get(meant) ?? [meant]) : (completed(word) ?? [word]);
});

function phraseAt(tokens: readonly string[], at: number): [readonly string[], number] {
  const longest = PHRASE_STARTS.has(tokens[at]) ? LONGEST_PHRASE : 0;
  for (let length = Math.min(longest, tokens.length - at); length > 0; length -= 1) {
    const terms = TERMS_BY_FORM.get(tokens.slice(at, at + length).join(' '));
    if (terms) return [terms, length];
  }
  return [termsOfWord(tokens[at] ?? ''), 1];
}

/** A text's terms in order, with any repeats. */
export const termsOf = remembering((text: string): readonly string[] => {
  const tokens = tokensOf(text);
  const terms: string[] = [];
  for (let at = 0; at < tokens.length; ) {
    const [found, length] = phraseAt(tokens, at);
    terms.push(...found);
    at += length;
  }
  return terms;
});

/** They stand in many labels, and change the meaning of none. */
const IDLE = new Set(['run', 'percent', 'in']);

/** The distinct terms of a label that carry its meaning. */
export const wordsOf = remembering((text: string): readonly string[] =>
  unique(termsOf(text)).filter(
    (word, at, all) => !IDLE.has(word) || (word === 'in' && at >= all.length - 2),
  ),
);

/** Whether a language file spells anything out as this word. */
export const isTerm = (word: string): boolean => TERMS.has(word);

/** A symbol without its case and punctuation: `Vm(std)` and `VM_STD` are one. */
export const symbolOf = remembering((text: string): string =>
  plain(text)
    .replace(/[δ∆△]|delta/g, 'd')
    .replace(/[^\p{L}\d@√]/gu, ''),
);
