/** Limits and standard conditions that are stated in a sentence or a title. */

import { formOf } from '../../../schemas/pollutants.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { convert, type Unit } from '../../../schemas/units.ts';
import { hasAny, LIMITS } from '../../../schemas/vocabulary/kinds.ts';
import { splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import type { Cell, Sheet } from '../../open/grid.ts';
import { captionOf } from '../meanings/caption.ts';
import { isFamiliar } from '../meanings/label.ts';
import type { Entry } from './entries.ts';
import { NUMBER, partOf } from './prose.ts';

const RATE = new RegExp(
  String.raw`(?<![\w.])(${NUMBER})\s*(\p{L}+\.?\s?(?:/|per)\s?(?:dry standard cubic \p{L}+|(?:million |MM ?)?[\p{L}\d³]+))`,
  'gu',
);
const TEMPERATURE = new RegExp(
  String.raw`(?<![\w.])(${NUMBER})\s*((?:[°º]|deg(?:rees)?\.?)?\s?[FCRK])\b`,
);
const PRESSURE = new RegExp(
  String.raw`(?<![\w.])(${NUMBER})\s*((?:in(?:ches|\.)?|"|mm|pulg\.?)\s?Hg|kPa|atm|mbar|hPa)`,
  'i',
);

const stated = (
  sheet: Sheet,
  cell: Cell,
  figure: string,
  label: string[],
  beside: string[] = [],
): Entry => ({
  cell: partOf(cell, figure),
  sheet,
  caption: captionOf({ label, beside, sections: [sheet.name] }),
  names: [],
  line: `${cell.name} ${figure}`,
});

const POLLUTANT_WORDS =
  /^(pm\d*|cpm|filterable|condensable|total|front|back|gaseous|(in|ex)cluding)$/;
/** A source's code, such as BH-4, names no half of the train. */
const CODE = /\b(?!PM|CPM|[FT]PM)\p{Lu}{1,4}-?\d+\w?\b(?!\.\d)/gu;
const pollutantIn = (text: string): string =>
  wordsOf(text.replace(CODE, (code) => (wordsOf(code).includes('gaseous') ? code : ' ')))
    .filter((word) => POLLUTANT_WORDS.test(word))
    .join(' ');
const asUnit = (text: string): string =>
  text
    .replace(/dry standard cubic f\p{L}+/u, 'dscf')
    .replace(/dry standard cubic m\p{L}+/u, 'dscm');

/** "Filterable PM shall not exceed 0.03 gr/dscf at 7 % O2, nor 6.5 lb/hr." */
function limitsIn(cell: Cell, sheet: Sheet, before: string): Entry[] {
  const found = [...cell.text.matchAll(RATE)].filter(([, , unit = '']) =>
    unitsSpelled(asUnit(unit)).some(formOf),
  );
  let pollutant = pollutantIn(before);
  let isLimit = hasAny(wordsOf(before), LIMITS) || /\bCFR\b|\bNSPS\b|\bNOM-/.test(cell.text);
  return found.flatMap(({ 0: whole, 1: figure = '', 2: unit = '', index }, at) => {
    const previous = found[at - 1];
    const lead = cell.text.slice(previous ? previous.index + previous[0].length : 0, index);
    const tail = cell.text.slice(index + whole.length, found[at + 1]?.index);
    const [clause = ''] = tail.split(/;|\.\s|\s(?:and|or|y)\s|,\s(?!corr|incl|excl|at\b|@|a\b)/);
    const own = previous ? lead.replace(/^.*?(?:;|\.\s|\s(?:and|or|y)\s|,\s)/, '') : lead;
    const saysLimit =
      hasAny(wordsOf(own), LIMITS) || wordsOf(own).includes('maximum') || /[≤<]=?\s*$/.test(own);
    // "The mean, 3.1 lb/hr, is below the limit of 6 lb/hr" gives one limit.
    if (saysLimit || wordsOf(own).some((word) => word === 'mean')) isLimit = saysLimit;
    const after = pollutantIn(clause.split(/\(/)[0] ?? '') || pollutantIn(clause);
    const isNamedAfter = after !== '' && !/filterable|total|cpm|condensable/.test(pollutantIn(own));
    pollutant = (isNamedAfter ? `${pollutantIn(own)} ${after}` : pollutantIn(own)) || pollutant;
    const { reference } = splitReference(clause);
    const corrected = reference ? ` at ${reference.percent} % ${reference.gas}` : '';
    const isCalledSo = isLimit || /^\s*(\p{L}+\s+){0,3}(limit|l[ií]mite)/iu.test(clause);
    return isCalledSo
      ? [stated(sheet, cell, figure, [`${pollutant} limit`, `${asUnit(unit)}${corrected}`])]
      : [];
  });
}

const within = (figure: string, unit: string, wanted: Unit, low: number, high: number): boolean => {
  const written = unitsSpelled(unit).find((one) => (wanted === 'degF') === /^(deg|K)/.test(one));
  const value = written && convert(Number(figure.replace(',', '.')), written, wanted);
  return value !== undefined && value >= low && value <= high;
};

/** "Standard conditions: 25 °C and 101.325 kPa", or "at 68 °F, 29.92 in. Hg". */
function conditionsIn(cell: Cell, sheet: Sheet, before: string): Entry[] {
  const [, degrees = '', scale = ''] = TEMPERATURE.exec(cell.text) ?? [];
  if (!degrees || !within(degrees, scale, 'degF', 31, 78)) return [];
  const [, pressure = '', unit = ''] = PRESSURE.exec(cell.text) ?? [];
  const isAtmosphere = pressure !== '' && within(pressure, unit, 'inHg', 29.88, 29.94);
  const words = wordsOf(`${before} ${cell.text}`);
  const isCalledSo =
    words.includes('standard') ||
    words.includes('reference') ||
    /[NR]m[3³]|m[3³]N|dscm/.test(cell.text);
  if (!isAtmosphere && (!isCalledSo || words.includes('calibration'))) return [];
  return [stated(sheet, cell, degrees, ['Standard temperature', `(${scale})`])];
}

export function sentencesIn(sheet: Sheet): Entry[] {
  return sheet.rows.flatMap((row, at) =>
    row.flatMap((cell, place) => {
      if (cell.moment || !/\d\s*[\p{L}°º]/u.test(cell.text)) return [];
      const above = sheet.rows[at - 1];
      const near =
        place > 0 ? row.slice(Math.max(0, place - 2), place) : above?.length === 1 ? above : [];
      const before = near
        .filter((one) => !one.figure && isFamiliar(one.text))
        .map(({ text }) => text)
        .join(' ');
      return [
        ...(cell.figure ? [] : limitsIn(cell, sheet, before)),
        ...conditionsIn(cell, sheet, before),
      ];
    }),
  );
}
