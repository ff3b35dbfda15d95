/** Turns a cell into an input of its field's type and unit. What does not fit stays as text. */

import type { Field } from '../../schemas/fields/field.ts';
import { RUN_FIELDS } from '../../schemas/fields/run.ts';
import { decimalsOf } from '../../schemas/numbers.ts';
import type { Input, Scalar } from '../../schemas/submission.ts';
import { unitFor } from '../../schemas/unit-spelling.ts';
import { convert, dimensionOf, type Unit } from '../../schemas/units.ts';
import { wordsOf } from '../../schemas/vocabulary/words.ts';
import { type Cell, type Content, type Conventions, understand } from '../open/grid.ts';
import { clockTime, fromSerial, type Moment, parseMoment } from '../open/typed-dates.ts';
import { type Figure, parseNumber } from '../open/typed-numbers.ts';

const NOTHING = /^([-–—]*|n\/?a|n\/?r|not (recorded|applicable|measured|done)|\?)$/i;
const YES =
  /^(y|yes|true|pass(ed)?|ok(ay)?|good|acceptable|satisfactory|s[ií]|pasa|bien|cumple|aprobad[oa]|conforme|x|✓|✔|1)$/i;
const NO = /^(n|no|false|fail(ed)?|no cumple|falla|none|0)$/i;

export const isBlank = ({ text }: Cell): boolean => NOTHING.test(text);
export const isNo = ({ text }: Cell): boolean => NO.test(text);
export const isYesOrNo = ({ text }: Cell): boolean => YES.test(text) || NO.test(text);

/** A spreadsheet makes 4 January of a typed 1/4. */
function fractionBehind(date: string): Figure | undefined {
  const typed = date.split('-').slice(1).map(Number).join('/');
  const fraction = parseNumber(typed);
  const doubt = `the date ${date} is taken for a nozzle of ${typed} in., which a spreadsheet turns into that date`;
  return fraction && { ...fraction, units: ['in'], doubt };
}

/** The number in a cell. A time such as 1:30 is a duration, and "0.002 @ 10" a leak check. */
export function figureIn({ figure, moment, text }: Content, field: Field): Figure | undefined {
  if (figure) return figure;
  if (field === RUN_FIELDS.nozzleDiameter && moment?.date) return fractionBehind(moment.date);
  const minutes = moment?.date ? undefined : moment?.minutes;
  if (field.unit && minutes !== undefined && dimensionOf(field.unit) === 'time')
    return { value: minutes, decimals: Math.min(2, decimalsOf(minutes)), units: ['min'] };
  return field.unit === 'cfm' && text.includes('@')
    ? parseNumber(text.slice(0, text.indexOf('@')).trim())
    : undefined;
}

function momentIn(
  { moment, figure }: Content,
  field: Field,
  { date1904 = false }: Conventions,
): Moment {
  if (moment || !figure) return moment ?? {};
  const { value } = figure;
  if (field.type === 'time' && Number.isInteger(value))
    return { time: clockTime(Math.floor(value / 100), value % 100) };
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)$/.exec(String(value)) ?? [];
  if (year) return parseMoment(`${year}-${month}-${day}`) ?? {};
  // A serial number that has lost its format; anything smaller is not a date of a stack test.
  return value < 1 || value > 20_000 ? fromSerial(value, date1904) : {};
}

function textIn({ text }: Content, { choices }: Field): string {
  const key = (words: string): string => wordsOf(words).join(' ');
  return choices?.find((choice) => key(choice) === key(text) && key(text) !== '') ?? text;
}

function plainValue(content: Content, field: Field, conventions: Conventions): Scalar {
  const { text } = content;
  if (field.type === 'text') return textIn(content, field);
  if (field.type === 'boolean') return YES.test(text) || (NO.test(text) ? false : text);
  if (field.type === 'number') return text;
  const { date, time } = momentIn(content, field, conventions);
  const values = { date, time, dateTime: date && time ? `${date}T${time}` : date };
  return values[field.type] ?? text;
}

/** Why a formula's cell gives no value, to complete "The leak rate …". */
export function formulaFault({ text, fault, stale }: Content): string | undefined {
  if (fault === 'error') return `is the error ${text}`;
  if (!fault && !stale) return undefined;
  const { holds, gives } = stale ?? {};
  const outcome = gives === undefined ? '' : `; it gives ${gives}`;
  if (holds === undefined) return `is a formula with no stored result${outcome}`;
  const trouble =
    gives === undefined ? 'was saved before the workbook was calculated' : 'is out of date';
  return `is a formula whose stored result, ${holds}, ${trouble}${outcome}`;
}

export function inputFrom(
  content: Content,
  field: Field,
  unit: Unit,
  conventions: Conventions = {},
): Omit<Input, 'label'> {
  const fault = formulaFault(content);
  if (fault) return { defect: { kind: 'formula', text: fault } };
  if (NOTHING.test(content.text)) return {};
  const figure = field.type === 'number' ? figureIn(content, field) : undefined;
  if (!figure) return { value: plainValue(content, field, conventions) };
  const { value, decimals, nonDetect } = figure;
  return {
    value: convert(value, unit, field.unit ?? '1'),
    printed: { value, decimals, unit },
    ...(nonDetect && { nonDetect }),
  };
}

/** An input that a reviewer or the agency typed. */
export function typedInput(field: Field, text: string, unit = field.unit ?? '1'): Input {
  const content = understand(text);
  const written = unitFor(content.figure?.units ?? [], unit);
  return { label: field.label, ...inputFrom(content, field, written ?? unit) };
}
