/** What a set of words can stand for, by the field dictionary. */
import {
  BLANKS,
  type BlankKind,
  SAMPLES,
  type SampleKind,
  WHOLE_BLANK,
} from '../../../schemas/fields/lab.ts';
import { POINT_FIELDS } from '../../../schemas/fields/point.ts';
import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { formOf, POLLUTANTS } from '../../../schemas/pollutants.ts';
import { RESULTS } from '../../../schemas/results.ts';
import type { Unit } from '../../../schemas/units.ts';
import { Vocabulary, wordsOf } from '../../../schemas/vocabulary/vocabulary.ts';
import { isDefined } from '../../../schemas/words.ts';
import type { Meaning, WaterStage } from '../sighting.ts';

export type Candidate = Pick<Meaning, 'target' | 'order'>;

const TEST_NAMES = new Vocabulary(TEST_FIELDS);
const RUN_NAMES = new Vocabulary(RUN_FIELDS);
const RESULT_NAMES = new Vocabulary(RESULTS);
const POINT_NAMES = new Vocabulary(POINT_FIELDS);
const SAMPLE_NAMES = new Vocabulary(SAMPLES);
const BLANK_NAMES = new Vocabulary(BLANKS);
const POLLUTANT_SYMBOLS = new Vocabulary(POLLUTANTS);

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));
const isNumeral = (word: string): boolean => /^\d$/.test(word);
const without = (words: readonly string[], dropped: ReadonlySet<string>): string[] =>
  words.filter((word) => !dropped.has(word) && !isNumeral(word));

const BEFORE = setOf('tare initial pre before');
const AFTER = setOf('gross final post after weighing');
const OF_A_SAMPLE = setOf(
  'net gain catch residue residual weight volume mean collected recovered difference container number',
);

function stageOf(words: readonly string[]): WaterStage {
  if (words.some((word) => BEFORE.has(word))) return 'initial';
  return words.some((word) => AFTER.has(word)) ? 'final' : 'gain';
}

/** The sample or blank that words name, once those about weighing it are set aside. */
export function sampleNamed(
  all: readonly string[],
): { sample: SampleKind; blank?: BlankKind } | undefined {
  const words = without(without(without(all, OF_A_SAMPLE), BEFORE), AFTER);
  if (!words.includes('blank')) {
    const [sample] = SAMPLE_NAMES.byWords(words);
    return sample && { sample };
  }
  const [whole] = BLANK_NAMES.byWords(words);
  if (whole) return { sample: WHOLE_BLANK[whole], blank: whole };
  const ofBlank = setOf('blank field train recovery proof');
  const [sample] = SAMPLE_NAMES.byWords(without(words, ofBlank));
  const blank = words.includes('proof') ? 'proofBlank' : 'recoveryBlank';
  return sample === 'organic' || sample === 'inorganic' ? { sample, blank } : undefined;
}

/** Which blank is meant where one is only called the blank of this sample. */
export function blankFor(sample: string | undefined): BlankKind | undefined {
  if (sample === 'acetoneRinse') return 'acetoneBlank';
  return sample === 'organic' || sample === 'inorganic' ? 'recoveryBlank' : undefined;
}

function weighingNamed(words: readonly string[], units: readonly Unit[] = []): Candidate[] {
  const named = sampleNamed(words);
  const stage = stageOf(words);
  const numeral = Number(words.findLast(isNumeral) ?? 0);
  const isVolume = words.includes('volume') || units.includes('ml');
  // "Filter no." and "Beaker #" are followed by an identifier, not a mass.
  const isId = (words.includes('number') || words.includes('container')) && units.length === 0;
  if (!named || isId) return [];
  const name = isVolume
    ? 'volume'
    : ({ initial: 'tare', final: 'gross', gain: 'net' } as const)[stage];
  return [
    {
      target: { kind: 'weighing', name, ...named },
      order: name === 'tare' || name === 'gross' ? numeral : 0,
    },
  ];
}

const VESSELS = setOf('impinger knockout dropout condenser backup trap silica desiccant gel');
const OF_A_VESSEL = setOf(
  'number weight volume net gain catch collected difference water liquid moisture train content total knock drop outlet empty cold',
);

function vesselNamed(words: readonly string[]): Candidate[] {
  const named = words.filter((word) => VESSELS.has(word));
  const unexplained = [VESSELS, OF_A_VESSEL, BEFORE, AFTER].reduce(without, [...words]);
  if (named.length === 0 || unexplained.length > 0) return [];
  const silica = named.some((word) => ['silica', 'desiccant', 'gel'].includes(word));
  const vessel = [
    ...named.filter((word) => word !== 'impinger' && !silica),
    ...words.filter(isNumeral),
  ].join(' ');
  return [{ target: { kind: 'water', name: stageOf(words), vessel, silica } }];
}

const LIMIT_WORDS = setOf('limit allowable permit permitted');
const OF_AN_EMISSION = setOf(
  'weight catch net collected concentration emission rate factor result mean adjusted otm 59 grain',
);

function emissionNamed(words: readonly string[], units: readonly Unit[] | undefined): Candidate[] {
  const byWord = (['concentration', 'rate'] as const).find((form) => words.includes(form));
  const byName =
    byWord ?? (words.includes('weight') || words.includes('catch') ? 'mass' : undefined);
  const form = units ? units.map(formOf).find(isDefined) : byName;
  if (!form || units?.includes('ml')) return [];
  const name = words.some((word) => LIMIT_WORDS.has(word)) ? 'limit' : 'result';
  const isAdjusted = words.includes('adjusted') || words.includes('otm');
  return [
    {
      target: {
        kind: 'emission',
        name,
        form,
        adjusted: isAdjusted,
        words: without(without(words, OF_AN_EMISSION), LIMIT_WORDS),
      },
    },
  ];
}

export type Setting = 'label' | 'point';

function fieldsFound(
  find: <Key extends string>(names: Vocabulary<Key>) => Key[],
  setting: Setting,
): Candidate[] {
  if (setting === 'point')
    return find(POINT_NAMES).map((name) => ({ target: { kind: 'point', name } }));
  return [
    ...find(TEST_NAMES).map((name) => ({ target: { kind: 'test', name } as const })),
    ...find(RUN_NAMES).map((name) => ({ target: { kind: 'run', name } as const })),
    ...find(RESULT_NAMES).map((name) => ({ target: { kind: 'result', name } as const })),
  ];
}

export function byWords(
  words: readonly string[],
  units: readonly Unit[] | undefined,
  setting: Setting,
): Candidate[] {
  const fields = fieldsFound((names) => names.byWords(words), setting);
  if (setting === 'point') return fields;
  return [
    ...fields,
    ...weighingNamed(words, units),
    ...vesselNamed(words),
    ...emissionNamed(words, units),
  ];
}

export function bySymbol(symbol: string, setting: Setting): Candidate[] {
  const fields = fieldsFound((names) => names.bySymbol(symbol), setting);
  if (setting === 'point') return fields;
  const net = { kind: 'weighing', name: 'net' } as const;
  return [
    ...fields,
    ...SAMPLE_NAMES.bySymbol(symbol).map((sample) => ({ target: { ...net, sample } })),
    ...BLANK_NAMES.bySymbol(symbol).map((blank) => ({
      target: { ...net, sample: WHOLE_BLANK[blank], blank },
    })),
    ...POLLUTANT_SYMBOLS.bySymbol(symbol).flatMap((name) =>
      emissionNamed(wordsOf(POLLUTANTS[name].label), ['mg']),
    ),
  ];
}
