/** The weights and volumes of the impingers and the silica gel. */

import {
  AFTER,
  BEFORE,
  CHANGES,
  GAINED,
  hasAny,
  isQualified,
  NOT_CAUGHT,
  NOT_WEIGHED,
  VESSELS,
  WATERS,
} from '../../../schemas/vocabulary/kinds.ts';
import type { Vessel, WaterStage } from '../sighting.ts';
import { nearest, type Scored, unitAmong, type Wordings } from './caption.ts';
import { FIELD_NAMES } from './dictionaries.ts';

function stageNamed(words: readonly string[]): WaterStage | undefined {
  const [before, after] = [
    hasAny(words, BEFORE) || words.at(-1) === 'i',
    hasAny(words, AFTER) || words.at(-1) === 'f',
  ];
  if (words.includes('net') || words.includes('gain') || (before && after)) return 'gain';
  if (before || after) return before ? 'initial' : 'final';
  return hasAny(words, GAINED) || hasAny(words, CHANGES) ? 'gain' : undefined;
}

const isOfWater = (words: readonly string[]): true | undefined =>
  hasAny(words, VESSELS) || hasAny(words, WATERS) || words.includes('silica') || undefined;

function vesselOf(own: readonly string[], above: readonly string[]): Vessel {
  const isNamed = hasAny(own, VESSELS) || own.includes('silica');
  const words = isNamed || own.includes('total') ? own : [...own, ...above];
  const isNumbered = own.some((word) => /^\d$/.test(word));
  const isBoth = words.includes('silica') && hasAny(words, VESSELS);
  if (own.includes('total')) {
    if (isBoth || !isNamed) return 'all';
    return own.includes('silica') ? 'silica' : 'impingers';
  }
  if (own.includes('silica'))
    return isBoth && !isNumbered && hasAny(own, WATERS) ? 'all' : 'silica';
  if (words.includes('silica') && !isBoth) return 'silica';
  return isNamed || isNumbered ? 'impinger' : 'unsaid';
}

const BY_SYMBOL: Readonly<Record<string, Vessel>> = {
  totalWater: 'all',
  impingerGain: 'impingers',
  silicaGain: 'silica',
};

export function waterNamed(wordings: Wordings): Scored[] {
  const { words, symbols, beside, heading, sections } = wordings;
  const unit = unitAmong(wordings, 'g');
  const isId = !unit?.units && !stageNamed(words);
  if (!unit || unit.units?.includes('mg') || hasAny(words, NOT_CAUGHT)) return [];
  if (hasAny(words, NOT_WEIGHED)) return [];
  if (isQualified(words, isId ? [] : ['number'])) return [];
  const symbol = FIELD_NAMES.match({ words: [], symbols: [...symbols, ...words], around: [] })
    .map(({ key }) => BY_SYMBOL[key])
    .find(Boolean);
  const distance = nearest(wordings, isOfWater)?.distance ?? (symbol ? 1 : undefined);
  const above = sections[0]?.words ?? [];
  const stage =
    heading.map((label) => stageNamed(label.words)).findLast(Boolean) ??
    stageNamed(words) ??
    (distance === 0 ? stageNamed(above) : undefined);
  if (distance === undefined || (!stage && !unit.units && !symbol && distance > 0)) return [];
  const named = vesselOf([...words, ...beside.flatMap((label) => label.words)], above);
  const vessel =
    symbol && (named === 'unsaid' || symbol === 'all') && !heading.length ? symbol : named;
  const score = 1 - 0.1 * distance - (isId && !symbol ? 0.4 : 0);
  return [{ target: { kind: 'water', name: stage ?? 'gain', vessel }, ...unit, score }];
}
