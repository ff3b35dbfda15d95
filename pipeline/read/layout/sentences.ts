/** Limits and standard conditions that are stated in a sentence or a title. */

import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { convert, type Unit } from '../../../schemas/units.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import type { Cell, Sheet } from '../../open/grid.ts';
import { captionOf } from '../meanings/caption.ts';
import { isFamiliar } from '../meanings/label.ts';
import type { Entry } from './entries.ts';
import { limitsIn } from './limit-sentences.ts';
import { NUMBER, partOf } from './prose.ts';

const TEMPERATURE = new RegExp(
  String.raw`(?<![\w.])(${NUMBER})\s*((?:[°º]|deg(?:rees)?\.?)?\s?[FCRK])\b`,
);
const PRESSURE = new RegExp(
  String.raw`(?<![\w.])(${NUMBER})\s*((?:in(?:ches|\.)?|"|mm|pulg\.?)\s?Hg|kPa|atm|mbar|hPa)`,
  'i',
);

const stated = (sheet: Sheet, cell: Cell, figure: string, label: string[]): Entry => ({
  cell: partOf(cell, figure),
  sheet,
  caption: captionOf({ label, sections: [sheet.name] }),
  names: [],
  line: `${cell.name} ${figure}`,
});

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
      const limits = cell.figure ? [] : limitsIn(cell.text, before);
      return [
        ...limits.map(({ figure, label }) => stated(sheet, cell, figure, label)),
        ...conditionsIn(cell, sheet, before),
      ];
    }),
  );
}
