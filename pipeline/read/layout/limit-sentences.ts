/**
 * The limits that a sentence states. No figure of the tester's proves a limit, so one that is not
 * plainly understood keeps the words that make it unclear, goes unread, and becomes a doubt.
 */

import { atReference, formOf } from '../../../schemas/pollutants.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { hasAny, LIMITS, OF_THE_PROCESS } from '../../../schemas/vocabulary/kinds.ts';
import { splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { NUMBER } from './prose.ts';

export interface StatedLimit {
  readonly figure: string;
  /** As a cell beside the figure would have said it: the pollutant, and then the unit. */
  readonly label: string[];
}

const FIGURE = String.raw`(?:${NUMBER})(?:[eE][-+]?\d+)?`;
const PER = String.raw`dry standard cubic \p{L}+|(?:million |MM ?|1,?000 ?)?[\p{L}\d³]+`;
const RATE = new RegExp(
  String.raw`(?<![\w.])(${FIGURE})\s*(\p{L}+\.?\s?(?:/|per)\s?(?:${PER}))`,
  'gu',
);
const OF_MASS = /^(?:lbs?|pounds?|gr|grains?|[mk]?g)\b/;

const isKnownRate = (unit: string): boolean => unitsSpelled(unit).some(formOf);

/** One rate of a sentence, with the words of its own clause. */
interface Rate {
  readonly figure: string;
  readonly unit: string;
  readonly before: string;
  readonly after: string;
  /** Its clause runs on to the next rate. */
  readonly leadsOn: boolean;
}

const CLAUSE_START = /^.*?(?:;|\.\s|\s(?:and|or|nor|y)\s|,\s)/;
const CLAUSE_END = /;|\.\s|\s(?:and|or|nor|y)\s(?!202|back|cond)|,\s(?!corr|incl|excl|at\b|@|a\b)/;

function ratesIn(text: string): Rate[] {
  const found = [...text.matchAll(RATE)].filter(
    ([, , unit = '']) => isKnownRate(unit) || OF_MASS.test(unit),
  );
  return found.map(({ 0: whole, 1: figure = '', 2: unit = '', index }, at) => {
    const [previous, next] = [found[at - 1], found[at + 1]];
    const lead = text.slice(previous ? previous.index + previous[0].length : 0, index);
    const tail = text.slice(index + whole.length, next?.index);
    const [after = ''] = tail.split(CLAUSE_END);
    const before = previous ? lead.replace(CLAUSE_START, '') : lead;
    return { figure, unit, before, after, leadsOn: next !== undefined && after === tail };
  });
}

const POLLUTANT = /^(pm\d*|cpm|filterable|condensable|total|front|back|gaseous|(in|ex)cluding)$/;
/** A source's code, such as BH-4, names no half of the train. */
const CODE = /\b(?!PM|CPM|[FT]PM)\p{Lu}{1,4}-?\d+\w?\b(?!\.\d)/gu;

function pollutantIn(text: string): string {
  const plain = text.replace(CODE, (code) => (wordsOf(code).includes('gaseous') ? code : ' '));
  const named = wordsOf(plain).filter((word) => POLLUTANT.test(word));
  const byMethods = /\bM?(5|17|201A?)\s*(\/|\+|&|and|y)\s*M?202\b/.test(text);
  const isUnsaid = named.length > 0 && named.every((word) => word.startsWith('pm'));
  return [...(byMethods && isUnsaid ? ['total'] : []), ...named].join(' ');
}

function pollutantOf({ before, after }: Rate): string {
  const own = pollutantIn(before);
  if (/filterable|total|cpm|condensable/.test(own)) return own;
  const inFull = pollutantIn(`${before} ${after}`);
  const outside = pollutantIn(`${before} ${after.split('(')[0]}`);
  return outside === own || /^(total )?pm\d*$/.test(outside) ? inFull : outside;
}

/** Whether its own words make the rate a limit or a result; nothing where they do not say. */
function isCalledLimit({ before, after, leadsOn }: Rate): boolean | undefined {
  const words = wordsOf(before);
  const isLed = hasAny(words, LIMITS) || words.includes('maximum');
  if (isLed || /(?:[≤<]=?|\bstandard\s?[:=]|\bstandard (?:is|of))\s*$/i.test(before)) return true;
  const next = wordsOf(after).slice(0, 4);
  if (!leadsOn && (next.includes('limit') || next[0] === 'maximum'))
    return !/\b(?:below|above|under|within|than|against|meets?|of the)\b/i.test(after);
  return words.includes('mean') ? false : undefined;
}

/** They give a limit a basis or a standing that we cannot judge by. */
const UNCLEAR = ['previous', 'wet', 'excess'];

function labelFor(rate: Rate, pollutant: string): string[] {
  const [before, after] = [wordsOf(rate.before), wordsOf(rate.after)];
  const unclear = UNCLEAR.filter((word) => (word === 'previous' ? before : after).includes(word));
  const { reference } = splitReference(rate.after);
  const unit = isKnownRate(rate.unit) ? rate.unit : rate.unit.replace(/\s?per\s?/, '/');
  return [[...unclear, pollutant, 'limit'].filter(Boolean).join(' '), atReference(unit, reference)];
}

/** "Filterable PM shall not exceed 0.03 gr/dscf at 7 % O2, nor 6.5 lb/hr." `beside` captions it. */
export function limitsIn(text: string, beside: string): StatedLimit[] {
  // What one rate is said to be holds for the next, unless that says otherwise.
  let pollutant = pollutantIn(beside);
  let isLimit = hasAny(wordsOf(beside), LIMITS) || /\bCFR\b|\bNSPS\b|\bNOM-/.test(text);
  return ratesIn(text).flatMap((rate) => {
    const own = pollutantOf(rate);
    pollutant = own || pollutant;
    isLimit = isCalledLimit(rate) ?? isLimit;
    const isOfProcess = own === '' && hasAny(wordsOf(rate.before), OF_THE_PROCESS);
    return isLimit && !isOfProcess ? { figure: rate.figure, label: labelFor(rate, pollutant) } : [];
  });
}
