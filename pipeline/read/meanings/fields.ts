/** The fields and results that a caption names, by the dictionary's names for them. */

import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import { basisOf, dimensionOf, type Unit } from '../../../schemas/units.ts';
import { GENERIC, isQualified, QUALIFIERS, TOPICS } from '../../../schemas/vocabulary/kinds.ts';
import type { Match, Vocabulary, Wording } from '../../../schemas/vocabulary/names.ts';
import { fieldOf, type Target, unitOf } from '../sighting.ts';
import { type Scored, unitAmong, type Wordings } from './caption.ts';
import { FIELD_NAMES, POINT_NAMES } from './dictionaries.ts';
import type { Label } from './label.ts';

/** "Stack (°F)" is the stack's temperature. */
const SAID_BY_DIMENSION: Readonly<Record<string, string>> = {
  temperature: 'temperature',
  pressure: 'pressure',
  gasVolume: 'volume',
  flow: 'flow',
  velocity: 'velocity',
  area: 'area',
  time: 'time minute',
  length: 'diameter',
  molarMass: 'molecular',
  fFactor: 'factor',
  angle: 'angle',
};

const saidBy = (unit: Unit): string[] => [
  ...(SAID_BY_DIMENSION[dimensionOf(unit)]?.split(' ') ?? []),
  ...(basisOf(unit) ? ['standard'] : []),
];

const TITLE_IGNORED = 0.35;
const PART_ALONE = 0.15;
const OTHER_BASIS = 0.35;
const OTHER_LIQUID = 0.3;

/** "Ps" in inches of water is the static pressure, and a "volume" in dscf the standard one. */
function misfitOf(units: readonly Unit[], own: Unit): number {
  const unit = unitFor(units, own) ?? own;
  if (basisOf(unit) !== basisOf(own)) return OTHER_BASIS;
  const isOtherLiquid = unit.includes('Hg') ? own.includes('H2O') : own.includes('Hg');
  return /Hg|H2O/.test(unit) && isOtherLiquid ? OTHER_LIQUID : 0;
}

/** A "Duration" under "Nitrogen purge" is the purge's. */
function withTopic({ words, beside, sections: [title] }: Wordings): readonly string[] {
  if (words.length === 0 || !words.every((word) => GENERIC.has(word))) return words;
  const above = [...beside, ...(title && title.words.length <= 4 ? [title] : [])];
  const topic = above.flatMap((label) => label.words).find((word) => TOPICS.has(word));
  return topic ? [...words, topic] : words;
}

/** All the near words together; or one cell's alone, where the others do not contradict it. */
function matchesIn<Key extends string>(names: Vocabulary<Key>, all: Wordings): Match<Key>[] {
  const { near, symbols, units, beside, sections } = all;
  const words = withTopic(all);
  const around = [
    ...units.flatMap((one) => one.units.flatMap(saidBy)),
    ...[...beside, ...sections.slice(0, 2)].flatMap((label) => label.words),
  ];
  const named = near.filter((label) => label.words.length > 0);
  const alone = (label: Label): Match<Key>[] => {
    const others = words.filter((word) => !label.words.includes(word));
    if (others.some((word) => QUALIFIERS.has(word) || TOPICS.has(word))) return [];
    const wording: Wording = { words: label.words, symbols, around: [...around, ...others] };
    return names.match(wording).map(({ key, score }) => ({ key, score: score - PART_ALONE }));
  };
  const together = names.match({ words, symbols, around });
  // The title may be that of an earlier block.
  const untitled = words === all.words ? [] : names.match({ words: all.words, symbols, around });
  return [
    ...together,
    ...untitled.map(({ key, score }) => ({ key, score: score - TITLE_IGNORED })),
    ...(named.length > 1 ? named.flatMap(alone) : []),
  ];
}

function scoredAs(target: Target, score: number, wordings: Wordings): Scored[] {
  const own = unitOf(target);
  const unit = own ? unitAmong(wordings, own) : {};
  if (!unit) return [];
  const misfit = own && unit.units ? misfitOf(unit.units, own) : 0;
  // A field with no other names is a rare record, which a stray word or two do not make.
  const field = fieldOf(target);
  return field && !field.names && !field.symbols && score < 0.95
    ? []
    : [{ target, ...unit, score: score - misfit }];
}

function kindOf(name: string): 'test' | 'run' | 'result' {
  if (Object.hasOwn(TEST_FIELDS, name)) return 'test';
  return Object.hasOwn(RUN_FIELDS, name) ? 'run' : 'result';
}

/** Few things are given in these units, so each is worth a trial whatever the label. */
const NAMED_BY_UNIT: Readonly<Record<string, readonly Unit[]>> = {
  samplingTime: ['min'],
  vmStd: ['dscf', 'dscm'],
  velocity: ['ft/s', 'ft/min', 'm/s'],
  flowDryStd: ['dscfm', 'dscfh', 'dscm/min', 'dscm/hr', 'dscm/s'],
  flowActual: ['acfm'],
  processRate: ['ton/hr', 'Mg/hr'],
  fd: ['dscf/MMBtu', 'dscm/J'],
};
const BY_UNIT_ALONE = 0.6;

function namedByUnit({ words, units }: Wordings): Match<string>[] {
  const named = Object.entries(NAMED_BY_UNIT).filter(([, own]) =>
    units.some((one) => one.units.some((unit) => own.includes(unit))),
  );
  return isQualified(words) ? [] : named.map(([key]) => ({ key, score: BY_UNIT_ALONE }));
}

export const fieldsNamed = (wordings: Wordings): Scored[] =>
  [...matchesIn(FIELD_NAMES, wordings), ...namedByUnit(wordings)].flatMap(({ key, score }) =>
    scoredAs({ kind: kindOf(key), name: key } as Target, score, wordings),
  );

/** "Minutes per point", given once for a whole traverse. */
export function pointTimeNamed(wordings: Wordings): Scored[] {
  const { words } = wordings;
  const isOfTime =
    ['time', 'minute', 'min', 'dwell', 'duration'].some((word) => words.includes(word)) ||
    unitAmong(wordings, 'min')?.units;
  const isPerPoint =
    words.includes('dwell') || (words.includes('point') && !words.some((word) => /^\d/.test(word)));
  return isOfTime && isPerPoint ? scoredAs({ kind: 'point', name: 'time' }, 1.05, wordings) : [];
}

export function columnsNamed(wordings: Wordings): Scored[] {
  const isOnlyMinutes = wordings.words.length === 0 && unitAmong(wordings, 'min')?.units;
  const byUnit = isOnlyMinutes ? [{ key: 'time', score: 1 } as const] : [];
  return [...matchesIn(POINT_NAMES, wordings), ...byUnit].flatMap(({ key, score }) =>
    scoredAs({ kind: 'point', name: key }, score, wordings),
  );
}
