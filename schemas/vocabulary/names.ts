/** Scores how well a label's words name the entries of a dictionary. */
import type { Named } from '../fields/field.ts';
import { groupBy, unique } from '../words.ts';
import { QUALIFIERS, SIDE_STEPS } from './kinds.ts';
import { isTerm, symbolOf, wordsOf } from './words.ts';

export interface Wording {
  /** Each of these must be accounted for. */
  readonly words: readonly string[];
  readonly symbols: readonly string[];
  /** Words of the headings and the unit, which may complete a name. */
  readonly around: readonly string[];
}

export interface Match<Key> {
  readonly key: Key;
  /** 1 for a name that accounts for every word. */
  readonly score: number;
}

/** What each imperfection takes off a score. */
const COST = {
  borrowedWord: 0.05,
  commonWord: 0.04,
  unknownWord: 0.12,
  wordOfAnotherName: 0.3,
  symbolOfAnother: 0.1,
  symbolAlone: 0.15,
  letterAlone: 0.3,
};
const SYMBOL_BESIDE_NAME = 0.1;

/** One place in a name, which one of its words fills. */
interface Slot {
  readonly words: readonly string[];
  readonly optional: boolean;
}

interface Entry<Key> {
  readonly key: Key;
  readonly label: string;
  readonly names: readonly (readonly Slot[])[];
  readonly words: ReadonlySet<string>;
  readonly symbols: ReadonlySet<string>;
}

const keyOf = (words: readonly string[]): string => words.toSorted().join(' ');

/** The required slots come first, so that they have the first pick of the words. */
function slotsOf(name: string): Slot[] {
  const slots = name.split(' ').map((part) => ({
    words: part
      .replace('?', '')
      .split('|')
      .flatMap((word) => (word === 'inlet' ? [word, 'in'] : wordsOf(word))),
    optional: part.endsWith('?'),
  }));
  return slots
    .filter(({ words }) => words.length > 0)
    .sort((a, b) => Number(a.optional) - Number(b.optional));
}

function entryOf<Key>(key: Key, { label, names = [], symbols }: Named): Entry<Key> {
  const asName = wordsOf(label).map((word) => ({ words: [word], optional: false }));
  const all = [asName, ...names.map(slotsOf)];
  return {
    key,
    label: keyOf(wordsOf(label)),
    names: all,
    words: new Set(all.flat().flatMap(({ words }) => words)),
    symbols: new Set(symbols?.split(' ').map(symbolOf)),
  };
}

/** The words left over once a name's slots are filled, or nothing if they cannot be. */
function fill(
  slots: readonly Slot[],
  { words, around }: Wording,
): { left: string[]; borrowed: number } | undefined {
  const left = [...words];
  let borrowed = 0;
  for (const slot of slots) {
    const at = left.findIndex((word) => slot.words.includes(word));
    if (at >= 0) left.splice(at, 1);
    else if (slot.optional) continue;
    else if (around.some((word) => slot.words.includes(word))) borrowed += 1;
    else return undefined;
  }
  const required = slots.filter(({ optional }) => !optional).length;
  return borrowed < required ? { left, borrowed } : undefined;
}

export class Vocabulary<Key extends string> {
  readonly #byWord: ReadonlyMap<string, { entry: Entry<Key> }[]>;
  readonly #bySymbol: ReadonlyMap<string, { entry: Entry<Key> }[]>;
  /** Words that some name cannot do without. */
  readonly #telling: ReadonlySet<string>;

  constructor(dictionary: Readonly<Record<Key, Named>>) {
    const entries = (Object.entries(dictionary) as [Key, Named][]).map(([key, named]) =>
      entryOf(key, named),
    );
    const index = (keysOf: (entry: Entry<Key>) => Iterable<string>) =>
      groupBy(
        entries.flatMap((entry) => [...keysOf(entry)].map((word) => ({ entry, word }))),
        ({ word }) => word,
      );
    this.#byWord = index(({ words }) => words);
    this.#bySymbol = index(({ symbols }) => symbols);
    const required = entries.flatMap(({ names }) => names.flat()).filter((slot) => !slot.optional);
    this.#telling = new Set(required.flatMap(({ words }) => words));
  }

  hasSymbol(symbol: string): boolean {
    return this.#bySymbol.has(symbol);
  }

  hasWord(word: string): boolean {
    return this.#byWord.has(word);
  }

  #costOf(word: string, entry: Entry<Key>): number {
    if (entry.symbols.has(word)) return 0;
    if (word === 'in') return COST.commonWord / 2;
    if ((QUALIFIERS.has(word) || SIDE_STEPS.has(word)) && !entry.words.has(word))
      return Number.POSITIVE_INFINITY;
    if (entry.words.has(word) || word === 'mean' || word.length === 1 || /^\d/.test(word))
      return COST.commonWord;
    if (this.#telling.has(word)) return COST.wordOfAnotherName;
    return this.#byWord.has(word) || isTerm(word) ? COST.commonWord : COST.unknownWord;
  }

  #scoreOf(entry: Entry<Key>, wording: Wording): number {
    const costOf = (words: readonly string[]): number =>
      words.reduce((total, word) => total + this.#costOf(word, entry), 0);
    const byName = Math.max(
      ...entry.names.map((slots) => {
        const filled = fill(slots, wording);
        if (!filled) return 0;
        // A heading completes a short label, but does not overrule a word that we do not know.
        const cost = costOf(filled.left);
        return (
          1 - cost - (filled.borrowed > 0 ? filled.borrowed * COST.borrowedWord + 2 * cost : 0)
        );
      }),
    );
    const symbol = [...wording.symbols, ...wording.words].find((one) => entry.symbols.has(one));
    if (symbol === undefined)
      return (
        byName - (wording.symbols.some((one) => this.hasSymbol(one)) ? COST.symbolOfAnother : 0)
      );
    const alone = symbol.length > 1 ? COST.symbolAlone : COST.letterAlone;
    return Math.max(
      byName > 0 ? byName + SYMBOL_BESIDE_NAME : 0,
      1 - alone - costOf(wording.words),
    );
  }

  /** The best first. Of two that fit alike, that with exactly this label comes first. */
  match(wording: Wording): Match<Key>[] {
    const label = keyOf(wording.words);
    const found = [...wording.words, ...wording.symbols].flatMap((word) => [
      ...(this.#byWord.get(word) ?? []),
      ...(this.#bySymbol.get(word) ?? []),
    ]);
    return unique(found.map(({ entry }) => entry))
      .sort((a, b) => Number(b.label === label) - Number(a.label === label))
      .map((entry) => ({ key: entry.key, score: this.#scoreOf(entry, wording) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  }

  /** The entries whose names account for every one of these words. */
  byWords(words: readonly string[]): Key[] {
    return this.match({ words, symbols: [], around: [] })
      .filter(({ score }) => score >= 1)
      .map(({ key }) => key);
  }
}
