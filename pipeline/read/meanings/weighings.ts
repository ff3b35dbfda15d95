/** The laboratory's figures: which sample or blank a caption names, and which of its weights. */

import {
  type BlankKind,
  type SampleKind,
  type WeighingField,
  WHOLE_BLANK,
} from '../../../schemas/fields/lab.ts';
import {
  AFTER,
  BEFORE,
  CHANGES,
  CONDENSABLE,
  GAINED,
  hasAny,
  isQualified,
  NOT_WEIGHED,
  OF_A_FRACTION,
  OF_A_TRAIN_BLANK,
  OTHER_MOMENTS,
  SAMPLE_TERMS,
  SUBTRACTED,
} from '../../../schemas/vocabulary/kinds.ts';
import type { Target } from '../sighting.ts';
import { nearest, type Scored, unitAmong, type Wordings } from './caption.ts';
import { BLANK_NAMES, SAMPLE_NAMES } from './dictionaries.ts';
import type { Label, WrittenUnit } from './label.ts';

/** The one sample that these words name. */
export function sampleNamed(words: readonly string[]): SampleKind | undefined {
  const has = (word: string): boolean => words.includes(word);
  const kinds = (Object.keys(SAMPLE_TERMS) as (keyof typeof SAMPLE_TERMS)[]).filter((kind) =>
    hasAny(words, SAMPLE_TERMS[kind]),
  );
  const [first] = kinds;
  const isSum = (other: SampleKind): boolean => kinds.slice(1).some((kind) => kind === other);
  if (has('water') && hasAny(words, OF_A_FRACTION) && first !== 'organic') return 'inorganic';
  if (first === 'inorganic') return isSum('organic') ? undefined : first;
  // "Filter / dish no." heads the block of any sample.
  const isEither = has('beaker') && (has('number') || has('id'));
  if (first === 'filter') return hasAny(words, CONDENSABLE) || isEither ? undefined : first;
  if (first !== 'acetoneRinse') return first;
  if (has('pm25') || has('pm10')) return has('pm10') ? 'pm10Rinse' : 'pm25Rinse';
  if (hasAny(words, CONDENSABLE)) return 'organic';
  return isSum('filter') && !has('holder') && !has('housing') ? undefined : first;
}

function weightNamed(words: readonly string[]): WeighingField | undefined {
  if (hasAny(words, CHANGES) || ['net', 'gain'].some((word) => words.includes(word))) return 'net';
  if (words.includes('tare')) return words.includes('gross') ? 'gross' : 'tare';
  if (hasAny(words, AFTER) || words.includes('previous')) return 'gross';
  if (hasAny(words, BEFORE)) return 'tare';
  return hasAny(words, GAINED) ? 'net' : undefined;
}

/** "Weighing 2" and "2nd weight" are gross, unless they stand under "Tare". */
function isNumberedWeighing({ words }: Label): boolean {
  const at = words.findIndex((word) => /^\d$/.test(word));
  const isOfWeight = [words[at - 1], words[at + 1]].some(
    (word) => word === 'weight' || word === 'w',
  );
  // "Filter 2 weight" is the second filter's.
  const isOfSample = sampleNamed(words.slice(Math.max(0, at - 1), at)) && !words.includes('1');
  const isAlone = words.every((word) => word.length === 1 || word === 'number');
  return words.includes('weighing') || (at >= 0 && (isAlone || (isOfWeight && !isOfSample)));
}

const isInMl = ({ units }: WrittenUnit): boolean => units.includes('ml');

function quantityOf(wordings: Wordings, isMoment: boolean): WeighingField | undefined {
  const { words, units, heading, sections } = wordings;
  const said = heading.map((label) => weightNamed(label.words)).findLast(Boolean);
  const own = said ?? weightNamed(words);
  if (isMoment)
    return own === 'tare' || own === 'net' || hasAny(words, OTHER_MOMENTS)
      ? undefined
      : 'weighedAt';
  const unit = (words.includes('volume') && units.find(isInMl)) || units[0];
  const isVolume = unit ? isInMl(unit) : words.includes('volume');
  if (isVolume) return 'volume';
  const above = weightNamed(sections[0]?.words ?? []);
  if (own || !wordings.near.some(isNumberedWeighing)) return own ?? above ?? 'net';
  return above === 'tare' ? above : 'gross';
}

function sampleOf(wordings: Wordings): { found: SampleKind; distance: number } | undefined {
  const { words, symbols } = wordings;
  const [bySymbol] = SAMPLE_NAMES.match({ words: [], symbols, around: [] });
  const named = nearest(wordings, sampleNamed);
  if (named && (named.distance === 0 || !bySymbol)) return named;
  if (bySymbol) return { found: bySymbol.key, distance: 1 };
  const isRinse =
    [...words, ...wordings.beside.flatMap((label) => label.words)].includes('beaker') ||
    (words.includes('front') && words.includes('tare'));
  return isRinse ? { found: 'acetoneRinse', distance: 2 } : undefined;
}

/** The words that say that it is a blank, and of what kind. */
function blankWords({ words, symbols, beside, sections }: Wordings): string[] | undefined {
  const own = [...words, ...beside.flatMap((label) => label.words)];
  const above = sections[0]?.words ?? [];
  const isTitled = above.includes('blank') && !above.includes('sample') && above.length <= 5;
  if (own.includes('blank') || isTitled) return [...own, ...(isTitled ? above : [])];
  const [bySymbol] = BLANK_NAMES.match({ words: [], symbols, around: [] });
  return bySymbol && [bySymbol.key === 'acetoneBlank' ? 'acetone' : 'recovery'];
}

/** Blanks of water, hexane and filters have no part in the results. */
function blankOf(words: readonly string[], sample?: SampleKind): BlankKind | undefined {
  if (words.includes('proof')) return 'proofBlank';
  if (sample === 'acetoneRinse') return 'acetoneBlank';
  if (sample === 'filter') return undefined;
  if (hasAny(words, OF_A_TRAIN_BLANK) && !words.includes('reagent')) return 'recoveryBlank';
  const isReagent = ['reagent', 'water', 'hexane', 'mecl2'].some((word) => words.includes(word));
  return !isReagent && (sample || hasAny(words, CONDENSABLE)) ? 'recoveryBlank' : undefined;
}

/** What was taken off a run for a blank, as opposed to the blank itself. */
function isDeduction({ words, heading, near, beside }: Wordings): boolean {
  const isColumnOfRun =
    heading.some((label) => label.words.includes('blank')) &&
    [...near, ...beside].some((label) => label.run && !heading.includes(label));
  const isWashBlank = words.includes('rinse') && words.includes('blank') && !heading.length;
  return hasAny(words, SUBTRACTED) || isColumnOfRun || isWashBlank;
}

function blankTarget(
  wordings: Wordings,
  name: WeighingField,
  sample: SampleKind | undefined,
  words: readonly string[],
): Target | undefined {
  const blank = blankOf(words, sample);
  if (!blank) return undefined;
  if (name === 'net' && isDeduction(wordings)) {
    return blank === 'acetoneBlank'
      ? { kind: 'run', name: 'acetoneCorrection' }
      : { kind: 'result', name: 'cpmBlank' };
  }
  const isFraction = sample === 'organic' || sample === 'inorganic';
  return { kind: 'weighing', name, sample: isFraction ? sample : WHOLE_BLANK[blank], blank };
}

const EACH_STEP_AWAY = 0.05;

/** What makes it likelier to be something else: a sum, a check of two weighings, or an id. */
function weaknessOf({ words }: Wordings, name: WeighingField, hasUnit: boolean): number {
  const isBare = !hasUnit && name === 'net' && !hasAny(words, GAINED);
  return (
    (isBare && !words.includes('weight') ? 0.3 : 0) +
    (hasAny(words, CHANGES) ? 0.4 : 0) +
    (words.includes('blankcorrected') || words.includes('corrected') ? 0.3 : 0)
  );
}

export function weighingsNamed(wordings: Wordings, isMoment: boolean): Scored[] {
  const { words } = wordings;
  const name = quantityOf(wordings, isMoment);
  const unit = isMoment ? {} : unitAmong(wordings, name === 'volume' ? 'ml' : 'mg');
  if (!name || !unit || hasAny(words, NOT_WEIGHED)) return [];
  const isId = !('units' in unit) && !weightNamed(words) && !words.includes('weight') && !isMoment;
  if (isQualified(words, isId ? [] : ['number', 'id', 'previous'])) return [];
  const named = sampleOf(wordings);
  const ofBlank = blankWords(wordings);
  // A train's blank, or a total, is not the sample that a title above it names.
  const isOwn = named && named.distance < 2;
  const isFraction = named?.found === 'organic' || named?.found === 'inorganic';
  const standsApart =
    words.includes('total') || (ofBlank && hasAny(words, OF_A_TRAIN_BLANK) && !isFraction);
  const sample = isOwn || !standsApart ? named?.found : undefined;
  const target: Target | undefined = ofBlank
    ? blankTarget(wordings, name, sample, ofBlank)
    : sample && { kind: 'weighing', name, sample };
  const score = 1 - (sample ? (named?.distance ?? 0) * EACH_STEP_AWAY : 0);
  return target
    ? [{ target, ...unit, score: score - weaknessOf(wordings, name, 'units' in unit) }]
    : [];
}
