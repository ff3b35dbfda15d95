/** Takes a label apart into its name, its symbol and its unit, and finds what it stands for. */

import { remembering } from '../../../schemas/remember.ts';
import { unitFor, unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { basisOf, dimensionOf, type Unit, unitIn } from '../../../schemas/units.ts';
import { wordsOf } from '../../../schemas/vocabulary/vocabulary.ts';
import { slug } from '../../../schemas/words.ts';
import { pollutantNamed, splitReference } from '../../validate/limits.ts';
import { fieldOf, type Meaning, unitOf } from '../sighting.ts';
import { bySymbol, byWords, type Candidate, type Setting } from './meanings.ts';

interface Parse {
  readonly names: readonly string[];
  readonly unitText?: string;
}

const LONGEST_LABEL = 120;
const isUnit = (text: string): boolean => unitsSpelled(text).length > 0;

/** "Stack temp, ts (°F):" is three pieces. A symbol such as Vm(std) stays whole. */
const piecesOf = remembering((part: string): readonly string[] => {
  const text = part.replace(/[\s:=*]+$/, '');
  if (isUnit(text) || bySymbol(text, 'label').length > 0) return [text];
  const joined = text.replace(/(?<=\w)\((std|avg)\)|(?<=\bP)\((bar)\)/gi, '$1$2');
  return joined
    .split(/[()[\],;:=]|\s[-–—]\s/)
    .map((piece) => piece.trim())
    .filter(Boolean);
});

/** Ways to read the pieces, from the most likely: with a unit among them, then with none. */
function parsesOf(pieces: readonly string[]): Parse[] {
  const others = (at: number): string[] => pieces.toSpliced(at, 1);
  const whole = pieces.flatMap((piece, at) =>
    pieces.length > 1 && isUnit(piece) ? [{ names: others(at), unitText: piece }] : [],
  );
  const trailing = pieces.flatMap((piece, at) => {
    const words = piece.replace(/(?<=\S)(?=[°%"])/, ' ').split(' ');
    const endings = [3, 2, 1].filter(
      (length) => length < words.length && isUnit(words.slice(-length).join(' ')),
    );
    const leading =
      words[0] === '%' || /^%\S/.test(piece)
        ? [{ names: pieces.with(at, piece.slice(1)), unitText: '%' }]
        : [];
    return [
      ...endings.map((length) => ({
        names: pieces.with(at, words.slice(0, -length).join(' ')),
        unitText: words.slice(-length).join(' '),
      })),
      ...leading,
    ];
  });
  return [...whole.reverse(), ...trailing, { names: pieces }];
}

/** Words that make a value something other than what the rest of its label says. */
const QUALIFIERS = new Set(
  wordsOf(
    'max minimum min limit target required allowable desired ideal calculated estimated assumed preliminary previous pre post' +
      ' initial final blank corrected uncorrected standard saturated saturation range criteria equivalent theoretical difference wet',
  ),
);

export const isAside = (piece: string): boolean =>
  !wordsOf(piece).some((word) => QUALIFIERS.has(word));
const isSymbol = (piece: string): boolean =>
  (piece.length <= 9 && !/ |[a-z]{4}|[A-Z]{4}/.test(piece) && isAside(piece)) ||
  bySymbol(piece, 'label').length > 0;

/** An emission is only a guess until its words name a pollutant; an analyte's are settled later. */
export const isCertain = ({ target }: Candidate): boolean =>
  target.kind !== 'emission' || pollutantNamed(target.words, false) !== undefined;

function fitting(
  candidates: readonly Candidate[],
  units: readonly Unit[] | undefined,
): Candidate[] {
  if (!units || units.includes('1')) return [...candidates];
  const misfit = ({ target }: Candidate): number => {
    const own = unitOf(target) ?? '1';
    const unit = unitFor(units, own);
    if (!unit) return Number.POSITIVE_INFINITY;
    // "Ps" in inches of water is the static pressure, and "volume" in dscf the standard one.
    const isOwn =
      unit === own || unit === unitIn('si', own) || (own === 'inHg' && !unit.includes('H2O'));
    return (
      2 * Number(basisOf(unit) !== basisOf(own)) + Number(!isOwn && dimensionOf(own) === 'pressure')
    );
  };
  return candidates
    .filter((one) => Number.isFinite(misfit(one)))
    .sort((a, b) => misfit(a) - misfit(b));
}

type Search = (
  names: readonly string[],
  units: readonly Unit[] | undefined,
  setting: Setting,
) => Candidate[];

const named: Search = (names, units, setting) => byWords(wordsOf(names.join(' ')), units, setting);

const besideSymbol =
  (kept: readonly string[]): Search =>
  (names, units, setting) =>
    names.flatMap((name, at) =>
      names.length > kept.length + 1 && isSymbol(name) && !kept.includes(name)
        ? named(names.toSpliced(at, 1), units, setting)
        : [],
    );

/** A lone letter, such as A or I, is too little to go by beside words that are not known. */
const bySymbolAlone: Search = (names, _, setting) =>
  names.flatMap((name, at) => {
    const isTelling = name.length > 1 || names.length === 1 || /[yθγ]/i.test(name);
    return isTelling && names.toSpliced(at, 1).every(isAside) ? bySymbol(name, setting) : [];
  });

function search(parts: readonly string[], setting: Setting, context: readonly string[]): Meaning[] {
  const split = [...context, ...parts].map(splitReference);
  const surroundings = context.flatMap((part) => piecesOf(part)).filter((piece) => !isUnit(piece));
  const reference = split.find((one) => one.reference)?.reference;
  // A unit may stand both in a heading and in the row under it.
  const pieces = split.flatMap(({ rest }) => piecesOf(rest));
  const parses = parsesOf(
    pieces.filter((piece, at) => pieces.indexOf(piece) === at || !isUnit(piece)),
  );
  const guesses: Meaning[] = [];
  // Words taken from around a label count only if they are part of the name.
  const searches =
    surroundings.length > 0
      ? [named, besideSymbol(surroundings)]
      : [named, besideSymbol([]), bySymbolAlone];
  for (const find of searches) {
    for (const { names, unitText } of parses) {
      const units = unitText === undefined ? undefined : unitsSpelled(unitText);
      const found = fitting(find(names, units, setting), units).map((one) => ({
        ...one,
        units,
        unitText,
        reference,
      }));
      // Without its unit, a piece such as "(lb/hr)" must not be dropped as if it were a symbol.
      const dropsUnit = !units && find !== named && parses.length > 1 && names.some(isUnit);
      if (dropsUnit) continue;
      if (found.some(isCertain)) return found.filter(isCertain);
      guesses.push(...found);
    }
  }
  return guesses.slice(0, 1);
}

/** A field that is named beyond doubt, but with a unit that is not known or does not fit it. */
function withBadUnit(parts: readonly string[], setting: Setting): Meaning[] {
  const [name = '', ...rest] = parts.flatMap((part) => piecesOf(part));
  const [unitText] = rest;
  const exact = byWords(wordsOf(name), undefined, setting).filter(
    ({ target }) => slug(fieldOf(target)?.label ?? '') === slug(name),
  );
  if (rest.length !== 1 || !unitText || !isAside(unitText)) return [];
  return exact.slice(0, 1).map((one) => ({ ...one, units: [], unitText }));
}

const EQUIPMENT = /^(nozzle|filter|probe|beaker|thimble|(nozzle|stack|duct) id)[\s:]*$/i;

/**
 * What a label can stand for, the likeliest first. Its parts are the cells that it is made of, and
 * its context the headings over it.
 */
export const meaningsOf = remembering(
  (
    parts: readonly string[],
    setting: Setting = 'label',
    context: readonly string[] = [],
  ): Meaning[] => {
    const isProse = [...parts, ...context].join(' ').length > 2 * LONGEST_LABEL;
    const found = isProse ? [] : search(parts, setting, context);
    const badUnit = found.some(isCertain) || context.length > 0 ? [] : withBadUnit(parts, setting);
    const mayIdentify = context.length === 0 && EQUIPMENT.test(parts.join(' '));
    return [...badUnit, ...found].map((one) => ({ ...one, mayIdentify }));
  },
  (parts, setting = 'label', context = []) =>
    `${setting}\n${parts.join('\n')}\t${context.join('\n')}`,
);

/** A label's words apart from the unit that stands in brackets or in a cell of its own. */
export const withoutUnit = remembering(
  (parts: readonly string[]): { rest: string; unitText?: string } => {
    const pieces = parts.flatMap((part) => piecesOf(part));
    const at = pieces.length > 1 ? pieces.findLastIndex(isUnit) : -1;
    return at < 0
      ? { rest: pieces.join(' ') }
      : { rest: pieces.toSpliced(at, 1).join(' '), unitText: pieces[at] };
  },
  (parts) => parts.join('\n'),
);
