/** The pollutant, and the reference gas, that a label or a limit names. */
import { POLLUTANTS, type Pollutant, type Reference } from '../pollutants.ts';
import { Vocabulary } from './names.ts';

const POLLUTANT_NAMES = new Vocabulary(POLLUTANTS);
const UNQUALIFIED: Record<string, Pollutant> = {
  pm: 'filterablePM',
  pm10: 'filterablePM10',
  pm25: 'filterablePM25',
};

/** A bare "PM" is the filterable fraction only where no condensable PM was measured. */
export function pollutantNamed(words: readonly string[], hasCpm: boolean): Pollutant | undefined {
  const bare = words.join(' ');
  return (
    POLLUTANT_NAMES.byWords(words)[0] ??
    (!hasCpm && Object.hasOwn(UNQUALIFIED, bare) ? UNQUALIFIED[bare] : undefined)
  );
}

const CORRECTED_TO = String.raw`@|\bat\b|\b(?:corr\w*\.?|adj\w*\.?|ref\w*\.?)(?:\s+(?:to|al?))?|\bto\b|\bal?\b`;
const REFERENCE = new RegExp(
  String.raw`(?:,|\()?\s*(?:${CORRECTED_TO})?\s*(\d+(?:[.,]\d+)?)\s*(?:%|percent|pct|(?<=(?:@|at)\s?\d+\s?))\s*(?:de\s+)?(CO[2₂]|O[2₂]|ox[yií]geno?|carbon dioxide)\)?`,
  'i',
);

/** Takes "@ 7% O2" out of a label or a unit. */
export function splitReference(text: string): { rest: string; reference?: Reference } {
  const [whole, percent, gas] = REFERENCE.exec(text) ?? [];
  if (!whole) return { rest: text };
  const inBrackets = whole.endsWith(')') && !whole.includes('(') ? ')' : '';
  return {
    rest: text.replace(whole, inBrackets),
    reference: {
      gas: /^c/i.test(gas ?? '') ? 'CO2' : 'O2',
      percent: Number(percent?.replace(',', '.')),
    },
  };
}
