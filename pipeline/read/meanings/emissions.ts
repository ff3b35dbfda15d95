/** The tester's masses, concentrations and rates, and the limits on them. */

import {
  FORMS,
  type Form,
  POLLUTANTS,
  type Pollutant,
  type Reference,
} from '../../../schemas/pollutants.ts';
import {
  CONDENSABLE,
  CORRECTED_TO,
  FILTERABLE,
  hasAny,
  isQualified,
  LIMITS,
  OF_THE_PROCESS,
  PARTICULATE,
} from '../../../schemas/vocabulary/kinds.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { isDefined } from '../../../schemas/words.ts';
import { nearest, type Scored, type Setting, unitAmong, type Wordings } from './caption.ts';
import { isKnownWord, POLLUTANT_NAMES } from './dictionaries.ts';
import { sampleNamed } from './weighings.ts';

type Fraction = 'filterable' | 'condensable' | 'total' | 'other';

function fractionNamed(words: readonly string[]): Fraction | undefined {
  const [front, back] = [hasAny(words, FILTERABLE), hasAny(words, CONDENSABLE)];
  const isPart = words.includes('organic') !== words.includes('inorganic');
  if (isPart || (words.includes('gaseous') && !words.includes('pm'))) return 'other';
  if (back && words.includes('excluding')) return 'filterable';
  // "PM including condensables", or "total PM10 (filt. and CPM)"
  const isSized = words.includes('pm10') || words.includes('pm25');
  if (back && (words.includes('including') || (isSized && words.includes('total')))) return 'total';
  if (front !== back) return front ? 'filterable' : 'condensable';
  return front || words.includes('total') ? 'total' : undefined;
}

/** A title must be plainly about PM, since "BH-3" is a baghouse and not a back half. */
const fractionTitled = (words: readonly string[]): Fraction | undefined =>
  words.filter((word) => !isKnownWord(word)).length > 1 ||
  (words.includes('back') && !words.includes('half'))
    ? undefined
    : fractionNamed(words);

/** A "total" may be that of the filter and rinse alone; a bare "PM" may be any fraction. */
const MEANT: Record<Fraction | 'unsaid', readonly string[]> = {
  filterable: ['filterablePM'],
  condensable: ['cpm'],
  total: ['totalPM', 'filterablePM', 'cpm'],
  unsaid: ['filterablePM', 'totalPM', 'cpm'],
  other: [],
};

/** A block's title gives its rows their size, unless it is the title of several sizes. */
function sizeNamed(own: readonly string[], title: readonly string[]): string | undefined {
  const sizesIn = (words: readonly string[]): string[] =>
    ['pm25', 'pm10'].filter((size) => words.includes(size));
  const [titled, other] = fractionTitled(title) ? sizesIn(title) : [];
  return sizesIn(own)[0] ?? (other ? undefined : titled);
}

function pollutantsOf(wordings: Wordings): { names: Pollutant[]; isNamed: boolean } {
  const { words, symbols, beside } = wordings;
  const [bySymbol] = POLLUTANT_NAMES.match({ words: [], symbols, around: [] });
  const own = [...words, ...beside.flatMap((label) => label.words)];
  const { found, distance = 0 } = fractionNamed(words)
    ? { found: fractionNamed(words) }
    : (nearest(wordings, fractionTitled) ?? {});
  const size = own.includes('pm') ? undefined : sizeNamed(own, wordings.sections[0]?.words ?? []);
  const others = distance > 1 && found !== 'other' ? MEANT.unsaid : [];
  const names = [...(found || !bySymbol ? [] : [bySymbol.key]), ...MEANT[found ?? 'unsaid']];
  const sized = (name: string): string[] =>
    size && name !== 'cpm' ? [name.replace('PM', size.toUpperCase()), name] : [name];
  return {
    names: [...new Set([...names, ...others].flatMap(sized))] as Pollutant[],
    isNamed: found !== undefined,
  };
}

function formOf(wordings: Wordings): ({ form: Form } & Partial<Scored>) | undefined {
  const { words, symbols, sections } = wordings;
  for (const [form, wanted] of Object.entries(FORMS) as [Form, (typeof FORMS)[Form]][]) {
    const unit = unitAmong(wordings, wanted);
    const isOfProcess = unit?.units?.some((one) => one === 'ton/hr' || one === 'Mg/hr');
    if (unit?.units && form !== 'mass' && !isOfProcess) return { form, ...unit };
  }
  const unit = unitAmong(wordings, 'mg');
  const isOfPm =
    fractionNamed(words) !== undefined ||
    hasAny(words, PARTICULATE) ||
    POLLUTANT_NAMES.match({ words: [], symbols, around: [] }).length > 0 ||
    (words.includes('blankcorrected') && hasAny(sections[0]?.words ?? [], PARTICULATE));
  const isMass = unit?.units ? !unit.units.includes('ml') : unit && words.includes('catch');
  return isOfPm && isMass && !sampleNamed(words) ? { form: 'mass', ...unit } : undefined;
}

const NOT_A_RESULT = [
  'blank',
  'tare',
  'gross',
  'initial',
  'final',
  'moisture',
  'impinger',
  'silica',
];
const NEXT_LIKELIEST = 0.05;
/** A "maximum" is a limit, unless it is the highest of the runs' results. */
export const MAXIMUM_SCORE = 0.9;

function limitNamed(
  wordings: Wordings,
  base: Partial<Scored> & { form: Form },
  score = 1,
): Scored[] {
  const { form, ...rest } = base;
  const { names, isNamed } = pollutantsOf(wordings);
  // We have no result in wet gas, or at an excess of air, to hold against such a limit.
  const isOtherBasis =
    form === 'concentration' && wordings.words.some((word) => /^(wet|excess)$/.test(word));
  if (form === 'mass' || !names[0] || isOtherBasis) return [];
  const size = /PM(10|25)$/.exec(names[0])?.[0].toLowerCase() ?? 'pm';
  const words = isNamed ? wordsOf(POLLUTANTS[names[0]].label) : [size];
  const target = { kind: 'emission', name: 'limit', form, words, adjusted: false } as const;
  return [{ ...rest, target, score }];
}

export function emissionsNamed(wordings: Wordings, { isOfRun, isAlone }: Setting): Scored[] {
  const { near, words, heading, beside, sections } = wordings;
  const found = formOf(wordings);
  const inPlace = ['limit', 'allowable', 'maximum', 'reference', 'number', 'id'];
  const isOther = [...OF_THE_PROCESS, ...NOT_A_RESULT].some((word) => words.includes(word));
  const isOnPm = hasAny(words, LIMITS) && (found?.form !== 'rate' || hasAny(words, PARTICULATE));
  if (!found || isQualified(words, inPlace) || (isOther && !isOnPm)) return [];
  const referenceIn = (labels: typeof near): Reference | undefined =>
    labels.map((label) => label.reference).find(isDefined);
  const reference = referenceIn([...near, ...beside]);
  const titled = [...beside, ...sections.slice(0, 1)].some((one) => hasAny(one.words, LIMITS));
  const isOwnResult = isOfRun || ['mean', 'actual'].some((word) => words.includes(word));
  // "The standard" is a limit, unless it is the state of the gas.
  const isOfGas = ['condition', 'dry', 'cubic', 'concentration', 'volume'].some((word) =>
    words.includes(word),
  );
  const isStandard =
    !isOfRun &&
    words.includes('standard') &&
    (isAlone ? !isOfGas : heading.some((label) => label.words.join() === 'standard'));
  if (hasAny(words, LIMITS) || isStandard || (titled && !isOwnResult))
    return limitNamed(wordings, { ...found, reference });
  if (words.includes('maximum'))
    return isOfRun ? [] : limitNamed(wordings, { ...found, reference }, MAXIMUM_SCORE);
  const { form, ...unit } = found;
  const adjusted = words.includes('adjusted') || words.includes('otm');
  const references = [...new Set([reference, reference ?? referenceIn(sections.slice(0, 1))])];
  const unknown = words.filter((word) => word.length > 3 && !isKnownWord(word)).length;
  const score = 0.97 - Math.min(0.4, unknown * (hasAny(words, PARTICULATE) ? 0.08 : 0.3));
  return pollutantsOf(wordings).names.flatMap((name, at) =>
    references.map((one) => ({
      ...unit,
      target: {
        kind: 'emission',
        name: 'result',
        form,
        adjusted,
        words: wordsOf(POLLUTANTS[name].label),
      },
      reference: one,
      score: score - at * NEXT_LIKELIEST,
    })),
  );
}

/** The O2 or CO2 that concentrations are corrected to, in a cell of its own. */
export function referenceNamed(wordings: Wordings): Scored[] {
  const { words } = wordings;
  const [isO2, isCo2] = [words.includes('o2'), words.includes('co2')];
  const isNamed = hasAny(words, CORRECTED_TO) && isO2 !== isCo2 && !words.includes('factor');
  const target = { kind: 'limit', name: isO2 ? 'referenceO2' : 'referenceCo2' } as const;
  return isNamed && unitAmong(wordings, '%') ? [{ target, score: 1.2 }] : [];
}
