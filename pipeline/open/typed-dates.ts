/** Dates and times as spreadsheets store them and as people type them. */
import { MINUTES_PER_DAY, MONTHS, minutesAt, momentAt } from '../../schemas/clock.ts';

export interface Moment {
  /** 2026-08-05 */
  readonly date?: string;
  /** 07:05 */
  readonly time?: string;
  /** The time as minutes, with its seconds: a point may last 0:02:30. */
  readonly minutes?: number;
  /** Day and month could be swapped. */
  readonly ambiguous?: boolean;
}

export const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

const minutesOf = (days: number): number => Math.round(days * MINUTES_PER_DAY * 60) / 60;

export function fromSerial(serial: number, date1904: boolean): Moment {
  if (serial < 0 || serial > LAST_SERIAL - DAYS_FROM_1900_TO_1904) return {};
  const days = serial + (date1904 ? DAYS_FROM_1900_TO_1904 : 0) - SERIAL_OF_1970;
  const [date, time] = momentAt(Math.round(days * MINUTES_PER_DAY)).split('T');
  return { date: serial >= 2 ? date : undefined, time, minutes: minutesOf(serial % 1) };
}

/** A format such as `[h]:mm` counts on past 24 hours. */
export const fromElapsed = (days: number): Moment => ({
  time: fromSerial(days % 1, false).time,
  minutes: minutesOf(days),
});

const two = (number: number): string => String(number).padStart(2, '0');

export function clockTime(hour: number, minute: number, half = ''): string | undefined {
  if (hour > 24 || minute > 59) return undefined;
  const afternoon = half.toLowerCase() === 'p' ? 12 : 0;
  return `${two(half ? (hour % 12) + afternoon : hour % 24)}:${two(minute)}`;
}

function calendarDate(typedYear: number, month: number, day: number): string | undefined {
  const century = typedYear < 70 ? 2000 : 1900;
  const date = `${typedYear < 100 ? typedYear + century : typedYear}-${two(month)}-${two(day)}`;
  const minutes = minutesAt(date);
  return Number.isFinite(minutes) && momentAt(minutes).startsWith(date) ? date : undefined;
}

/** A zone after the time is dropped: the clock at the stack is what counts. */
const TIME =
  /(?:^|[\sT,]+)(\d{1,2}):(\d{2})(?::(\d{2})(?:\.\d+)?(?:[-+]\d\d:?\d\d)?)?\s*(?:([ap])\.?m\.?)?Z?$/i;
const NUMERIC_DATE = /^(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})$/;

function namedMonthDate(text: string): string | undefined {
  const words =
    text
      .toLowerCase()
      .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)/g, '')
      .match(/[a-z]+|\d+/g) ?? [];
  const name = words.find((word) => /^[a-z]{3,}$/.test(word)) ?? '?';
  const month = MONTHS.findIndex((full) => full.toLowerCase().startsWith(name)) + 1;
  const [first = 0, second = 0] = words.filter((word) => word !== name).map(Number);
  if (words.length !== 3 || month === 0) return undefined;
  return first > 31 ? calendarDate(first, month, second) : calendarDate(second, month, first);
}

/** Whether a typed date shows that the day comes first, or that the month does. */
export function dayComesFirst(text: string): boolean | undefined {
  const [, first = '', , second] = NUMERIC_DATE.exec(text.replace(TIME, '')) ?? [];
  if (first.length === 0 || first.length > 2) return undefined;
  if (Number(first) > 12) return true;
  return Number(second) > 12 ? false : undefined;
}

function parseDate(text: string, dayFirst: boolean | undefined): Moment {
  const [, first = '', separator, ...rest] = NUMERIC_DATE.exec(text) ?? [];
  if (!separator) return { date: namedMonthDate(text) };
  const [a = 0, b = 0, c = 0] = [first, ...rest].map(Number);
  if (first.length === 4) return { date: calendarDate(a, b, c) };
  const order = dayComesFirst(text) ?? dayFirst;
  const date = (order ?? separator === '.') ? calendarDate(c, b, a) : calendarDate(c, a, b);
  return { date, ambiguous: order === undefined && a !== b };
}

/** A duration of a day or more, as `[h]:mm:ss` shows it. */
function parseElapsed(text: string): Moment | undefined {
  const [, hours, minutes, seconds] = (/^(\d{2,4}):([0-5]\d):([0-5]\d)$/.exec(text) ?? []).map(
    Number,
  );
  if (hours === undefined || hours < 24) return undefined;
  return fromElapsed((60 * hours + (minutes ?? 0) + (seconds ?? 0) / 60) / MINUTES_PER_DAY);
}

export function parseMoment(text: string, dayFirst?: boolean): Moment | undefined {
  if (text.length > 48 || !/\d.*\d/.test(text)) return undefined;
  const elapsed = parseElapsed(text);
  if (elapsed) return elapsed;
  const [timeText = '', hour, minute, second = 0, half] = TIME.exec(text) ?? [];
  const time = timeText ? clockTime(Number(hour), Number(minute), half) : undefined;
  const dateText = text.slice(0, text.length - timeText.length);
  const day = dateText ? parseDate(dateText, dayFirst) : {};
  const minutes = time ? minutesAt(`1970-01-01T${time}`) + Number(second) / 60 : undefined;
  return (dateText ? day.date : time) ? { ...day, time, minutes } : undefined;
}
