/** Comparisons, truths and texts. */

import {
  BLANK,
  ERROR,
  type Functions,
  type Item,
  isError,
  isNumber,
  itemsOf,
  itemwise,
  numberOf,
  order,
  textOf,
} from '../values.ts';

export const RELATIONS: Readonly<Record<string, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const LONGEST_TEXT = 500;

const unlessError =
  (work: (...items: Item[]) => Item['value']): Functions[string] =>
  (args) =>
    itemwise(args, (...items) => (items.some(isError) ? ERROR : { value: work(...items) }));

const asking =
  (holds: (item: Item) => boolean): Functions[string] =>
  (args) =>
    itemwise(args, (item = BLANK) => ({ value: holds(item) }));

const ofTruths =
  (work: (truths: boolean[]) => boolean): Functions[string] =>
  (args) => {
    const items = args.flatMap(itemsOf);
    const truths = items.filter(({ value }) => value !== undefined && typeof value !== 'string');
    return items.some(isError) ? ERROR : { value: work(truths.map(({ value }) => Boolean(value))) };
  };

const joined = unlessError((...items) => items.map(textOf).join('').slice(0, LONGEST_TEXT));

const COMPARISONS: Functions = Object.fromEntries(
  Object.entries(RELATIONS).map(([name, holds]) => [
    name,
    unlessError((a = BLANK, b = BLANK) => holds(order(a, b))),
  ]),
);

export const LOGIC: Functions = {
  ...COMPARISONS,
  AND: ofTruths((truths) => truths.every(Boolean)),
  OR: ofTruths((truths) => truths.some(Boolean)),
  NOT: unlessError((item) => numberOf(item) === 0),
  TRUE: () => ({ value: true }),
  FALSE: () => ({ value: false }),
  NA: () => ERROR,
  ISNUMBER: asking(isNumber),
  ISBLANK: asking(({ value }) => value === undefined),
  ISTEXT: asking(({ value }) => typeof value === 'string'),
  ISERROR: asking(isError),
  ISERR: asking(isError),
  ISNA: asking(isError),
  N: (args) => itemwise(args, (item = BLANK) => (isNumber(item) ? item : { value: 0 })),
  '&': joined,
  CONCATENATE: joined,
  CONCAT: joined,
  LEN: unlessError((item) => textOf(item).length),
  TRIM: unlessError((item) => textOf(item).trim()),
  UPPER: unlessError((item) => textOf(item).toUpperCase()),
  LOWER: unlessError((item) => textOf(item).toLowerCase()),
  LEFT: unlessError((item, count) => textOf(item).slice(0, count ? numberOf(count) : 1)),
  RIGHT: unlessError((item, count) => textOf(item).slice(-(count ? numberOf(count) : 1))),
};
