/** Spells out a label's abbreviations and symbols, and matches it against the dictionary's names. */
import type { Named } from '../fields/field.ts';
import { remembering } from '../remember.ts';
import { groupBy, unique } from '../words.ts';

const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/[δ∆△]|\bdelta\s*/g, ' delta'],
  [/\b(?:delta[\s_-]*|d)h\s*(?:@|at\b)/g, ' deltahat '],
  [/\bdelta[\s_-]*([ph])(?:avg)?\b/g, ' delta$1 '],
  [/√|\bsq(?:uare|r)?\.?\s*(?:roots?|rt)\b|\^\s*(?:0?\.5|1\/2)|1⁄2/g, ' root '],
  [/(?:>|\b(?:greater|larger) than)\s*(?:pm[\s_-]*)?10\b(?:\s*[uμ]m\b)?/g, ' coarse '],
  [
    /(?:pm[\s_-]*)?(?:2\.5\s*(?:[-–]|to)\s*(?:pm[\s_-]*)?10|10\s*(?:[-–]|to)\s*(?:pm[\s_-]*)?2\.5)\b(?:\s*[uμ]m\b)?/g,
    ' midsize ',
  ],
  [/(?:>|\b(?:greater|larger) than)\s*(?:pm[\s_-]*)?2\.5\b(?:\s*[uμ]m\b)?/g, ' midsize '],
  [/\bpm[\s_-]*2[.,]?5\b/g, ' pm25 '],
  [/\bpm[\s_-]*10\b/g, ' pm10 '],
  [/\bparticulates?(?:\s+matter)?\b/g, ' pm '],
  [
    /\b(pm|catch|collected|condensed|water|mass|weight|gain|residue|pressure|temperature)\s+in\s+(?=[a-z]{3})/g,
    '$1 ',
  ],
  [/\bby\s+vol(?:ume)?\b|\bas\s+measured\b|^#\d\s(?=\p{L})|(?<=acetone.*)\bnet of blank\b/gu, ' '],
  [/\bt\s+(?=stack|meter|probe|filter)/g, ' temperature '],
  [/\bcarbon\s+dioxide\b/g, ' co2 '],
  [/\b(pre|post)test\b/g, '$1'],
  [/\brun\s*(?:time|length)\b/g, ' duration '],
  [/\bat\s+(?:the\s+)?(?:(?:sampl\w+|measurement|test)\s+)?(?:site|location|ports?)\b/g, ' site '],
  [/\b(?:type[\s-]*s|s[\s-]*type)\b/g, ' '],
  [/\bnon[\s-]*extractable\b/g, ' inorganic '],
  [/\bf\s*1[/⁄]2|\bf\.h\./g, ' front '],
  [/\bb\s*1[/⁄]2|\bb\.h\./g, ' back '],
  [/\blc\b/g, ' leak check '],
  [/\bdry\s+basis\b/g, ' dry '],
  [/\bwet\s+basis\b/g, ' wet '],
  [/\bi\.d\./g, ' id '],
  [/#/g, ' number '],
];

/** The word that each group is spelled out as, then its other forms. */
const SYNONYMS = `
  absolute abs; actual act; ambient amb; atmospheric atm atmos; back bh; barometric bar baro barom;
  calibration cal calib calibrated; check chk ck; coefficient coef coeff; collected coll;
  concentration conc loading; condensable condensible; correction corr; deltah dh; deltap dp;
  diameter dia diam; differential diff; duration dur; final end ending stop finish ended fin;
  front fh; gauge gage; impinger imp impgr; inlet in; inside inner internal; inorganic inorg;
  initial init start starting begin beginning started; isokinetic iso isokinetics isokineticity;
  leak leakage lk; maximum max; mean avg average ave; meter dgm mtr console; molecular mol mw;
  nozzle noz nozz; number no num nbr; o2 oxygen; organic org extractable; orifice orif;
  outlet out; point pt; pressure press pres; reading rdg; root sqrt; sample sampling sampled samp;
  silica sg sil; desiccant drierite; stack stk flue exhaust effluent; standard std stp;
  static stat; sulfate sulphate; temperature temp tmp; total tot; traverse trav; vacuum vac;
  vapor vapour; velocity vel; volume vol; wash washing washes; water h2o; weight wt wgt mass;
  1 first 1st; 2 second 2nd; 3 third 3rd; 4 fourth 4th`;

const SPELLED_OUT = new Map(
  SYNONYMS.split(';').flatMap((group) => {
    const [word = '', ...forms] = group.trim().split(' ');
    return forms.map((form) => [form, word] as const);
  }),
);

/** Words that never tell one value from another. */
const FILLERS = new Set(
  'of the at for from to and by per as on across test run percent value data used measured'.split(
    ' ',
  ),
);

const singular = (word: string): string =>
  word.length > 3 && /[^sui]s$/.test(word) ? word.slice(0, -1) : word;

function spellOut(word: string): string {
  return SPELLED_OUT.get(word) ?? SPELLED_OUT.get(singular(word)) ?? singular(word);
}

const plain = (text: string): string => text.normalize('NFKC').toLowerCase();

/** The distinct words of a label that carry its meaning. */
export const wordsOf = remembering((label: string): readonly string[] => {
  const text = PHRASES.reduce((result, [from, to]) => result.replace(from, to), plain(label));
  const words = (text.match(/[\p{L}\d]+/gu) ?? []).map(spellOut);
  return [...new Set(words)].filter((word) => !FILLERS.has(word));
});

/** A symbol without its case and punctuation: `Vm(std)` and `VM_STD` are one. */
const symbolOf = remembering((text: string): string =>
  plain(text)
    .replace(/[δ∆△]|delta/g, 'd')
    .replace(/[^\p{L}\d@√]/gu, ''),
);

/** One place in a name, which one of its words fills. */
interface Slot {
  readonly words: readonly string[];
  readonly optional: boolean;
}

function slotsOf(name: string): Slot[] {
  const slots = name.split(' ').map((part) => ({
    words: part.replace('?', '').split('|').map(spellOut),
    optional: part.endsWith('?'),
  }));
  return slots.filter(({ words }) => !words.every((word) => FILLERS.has(word)));
}

/** Whether each word can take a slot of its own, with no required slot left empty. */
function fills(words: readonly string[], slots: readonly Slot[]): boolean {
  const [word, ...rest] = words;
  if (word === undefined) return slots.every(({ optional }) => optional);
  return slots.some((slot, at) => slot.words.includes(word) && fills(rest, slots.toSpliced(at, 1)));
}

const keyOf = (words: readonly string[]): string => words.toSorted().join(' ');

/** Finds the entries of a dictionary that a label names. */
export class Vocabulary<Key extends string> {
  readonly #entries: { key: Key; label: string; names: Slot[][] }[];
  readonly #words: ReadonlySet<string>;
  readonly #bySymbol: ReadonlyMap<string, { key: Key }[]>;

  constructor(dictionary: Readonly<Record<Key, Named>>) {
    const entries = Object.entries(dictionary) as [Key, Named][];
    this.#entries = entries.map(([key, named]) => ({
      key,
      label: keyOf(wordsOf(named.label)),
      names: named.names?.map(slotsOf) ?? [],
    }));
    this.#words = new Set(
      this.#entries.flatMap(({ label, names }) => [
        ...label.split(' '),
        ...names.flat().flatMap(({ words }) => words),
      ]),
    );
    this.#bySymbol = groupBy(
      entries.flatMap(([key, { symbols }]) =>
        unique(symbols?.split(' ').map(symbolOf) ?? []).map((symbol) => ({ key, symbol })),
      ),
      ({ symbol }) => symbol,
    );
  }

  /** Entries with exactly this label come first. */
  byWords(words: readonly string[]): Key[] {
    if (words.length === 0 || !words.every((word) => this.#words.has(word))) return [];
    const label = keyOf(words);
    const exact = this.#entries.filter((entry) => entry.label === label);
    const loose = this.#entries.filter(({ names }) => names.some((slots) => fills(words, slots)));
    return [...new Set([...exact, ...loose])].map(({ key }) => key);
  }

  bySymbol(text: string): Key[] {
    return this.#bySymbol.get(symbolOf(text))?.map(({ key }) => key) ?? [];
  }

  readonly find = remembering((text: string): readonly Key[] => {
    const named = this.byWords(wordsOf(text));
    return named.length > 0 ? named : this.bySymbol(text);
  });
}
