/** Numbers as people type them. */

import { unitsSpelled } from '../../schemas/unit-spelling.ts';
import type { Unit } from '../../schemas/units.ts';

export interface Figure {
  readonly value: number;
  readonly decimals: number;
  /** Units written in the same cell, or shown by its format. */
  readonly units?: readonly Unit[];
  /** Written as less than this. */
  readonly nonDetect?: boolean;
  /** Its separator could be read either way, and this is how it was read. */
  readonly doubt?: string;
}

const NUMBER =
  /^([-+]?)\s?(\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:e([-+]?\d+))?\s*(.*)$/i;
const groupedBy = (mark: string): RegExp => new RegExp(`^[1-9]\\d{0,2}(?:[${mark}]\\d{3})+$`);
const [BY_COMMAS, BY_DOTS] = [groupedBy(','), groupedBy('.')];

/** Whether the text is a number whose comma can only be a decimal mark, such as 0,84. */
function needsDecimalComma(text: string): boolean {
  const digits = /^[-+−<]?\s?(\d[\d. ]*,\d+)\s?%?$/.exec(text)?.[1];
  return digits !== undefined && !BY_COMMAS.test(digits);
}

const needsDecimalPoint = (text: string): boolean => {
  const digits = /^[-+−<]?\s?([\d,]*\.\d+)\s?%?$/.exec(text)?.[1];
  return digits !== undefined && !BY_DOTS.test(digits);
};

/** The decimal marks that a workbook's typed numbers show it to use. */
export interface DecimalMarks {
  readonly decimalComma?: boolean;
  readonly decimalPoint?: boolean;
}

export const decimalMarksIn = (texts: readonly string[]): DecimalMarks => ({
  decimalComma: texts.some(needsDecimalComma),
  decimalPoint: texts.some(needsDecimalPoint),
});

function doubtAbout(
  digits: string,
  { decimalComma, decimalPoint }: DecimalMarks,
): string | undefined {
  if (!decimalComma) return undefined;
  if (decimalPoint && BY_COMMAS.test(digits))
    return 'a comma was read as a decimal mark, though elsewhere the workbook uses a point';
  if (!BY_DOTS.test(digits)) return undefined;
  return decimalPoint
    ? 'a point was read as a decimal mark, though elsewhere the workbook uses a comma'
    : 'a point was read as separating thousands, since the decimal mark is a comma';
}

function plainDigits(
  digits: string,
  { decimalComma, decimalPoint }: DecimalMarks,
): string | undefined {
  if (decimalComma && !decimalPoint && BY_DOTS.test(digits)) return digits.replaceAll('.', '');
  const mark =
    digits.lastIndexOf(',') > digits.lastIndexOf('.') && (decimalComma || !BY_COMMAS.test(digits))
      ? ','
      : '.';
  const [whole = '', fraction, ...more] = digits.split(mark);
  const isGrouped = (mark === ',' ? BY_DOTS : BY_COMMAS).test(whole);
  if (more.length > 0 || !/^\d*$/.test(fraction ?? '') || !(isGrouped || /^\d*$/.test(whole)))
    return undefined;
  return `${whole.replace(/[.,]/g, '')}.${fraction ?? ''}`;
}

const NON_DETECT =
  /^(?:(?:nd|bdl)\s*[(<]+|<=?|≤|(?:nd|bdl)\s)\s*(.*?)\)?$|^(.*?)\s*\(?\b(?:nd|bdl)\)?$/i;

/** Halves down to sixty-fourths, in which nozzles and ducts are sized. */
const FRACTION = /^(?:(\d{1,3})[ -])?(\d?[13579])[/⁄](2|4|8|16|32|64)(?![\d/])\s*(.*)$/;
const ONE_LETTER_FRACTION = /[¼½¾⅛⅜⅝⅞]/;
/** A fraction is exact, which a nozzle's usual three decimals come nearest to saying. */
const LEAST_FRACTION_DECIMALS = 3;

function parseFraction(typed: string): Figure | undefined {
  const text = typed.replace(ONE_LETTER_FRACTION, (letter) => ` ${letter.normalize('NFKC')}`);
  const [, whole = 0, above, below, rest] = FRACTION.exec(text.replace(/ +/g, ' ').trim()) ?? [];
  const part = Number(above) / Number(below);
  const units = rest ? unitsSpelled(rest) : undefined;
  if (!(part < 1) || units?.length === 0) return undefined;
  const decimals = Math.max(LEAST_FRACTION_DECIMALS, Math.log2(Number(below)));
  return { value: Number(whole) + part, decimals, units };
}

/** With no `^`, only a sign tells a power from further digits. */
const POWER_OF_TEN = /(?<=\d)\s?[x×*·]\s?10\s?(?:\^\s?\(?([-+]?\d+)\)?|([-+]\d+))/i;

const plainly = (text: string): string =>
  text
    .replace(/[−–]/g, '-')
    .replace(/^\(([\d.,]+)\)$/, '-$1')
    .replace(/^(?=10\^)/, '1×')
    .replace(POWER_OF_TEN, 'e$1$2');

export function parseNumber(typed: string, marks: DecimalMarks = {}): Figure | undefined {
  if (typed.length > 40) return undefined;
  const fraction = parseFraction(typed);
  if (fraction || !/\d/.test(typed)) return fraction;
  const [, below, flagged] = NON_DETECT.exec(typed) ?? [];
  const text = plainly(below ?? flagged ?? typed);
  const [, sign, spaced = '', exponent = '0', rest = ''] = NUMBER.exec(text) ?? [];
  const digits = spaced && plainDigits(spaced.replace(/[ '’]/g, ''), marks);
  const units = rest ? unitsSpelled(rest) : undefined;
  const value = Number(`${sign}${digits}e${exponent}`);
  if (!digits || units?.length === 0 || !Number.isFinite(value)) return undefined;
  const decimals = Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
  return {
    value,
    decimals,
    units,
    doubt: doubtAbout(spaced, marks),
    nonDetect: (below ?? flagged) !== undefined || undefined,
  };
}
