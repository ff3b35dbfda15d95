/** Functions of many cells: sums, means, extremes and counts. */

import { sum } from '../../../../schemas/numbers.ts';
import { inGroupsOf } from '../../../../schemas/words.ts';
import { UNFOLLOWED } from '../budget.ts';
import {
  BLANK,
  ERROR,
  type Functions,
  type Item,
  isError,
  isNumber,
  itemOf,
  itemsOf,
  itemwise,
  numberOf,
  order,
  type Value,
  worked,
} from '../values.ts';
import { RELATIONS } from './logic.ts';

type Aggregate = (numbers: readonly Item[]) => Item;

const weighted = (numbers: readonly Item[], weight: number): Item =>
  worked(
    weight * sum(numbers.map(numberOf)),
    numbers.map((item) => [item, weight]),
  );

const total: Aggregate = (numbers) => weighted(numbers, 1);
const average: Aggregate = (numbers) => weighted(numbers, 1 / numbers.length);
const ascending = (numbers: readonly Item[]): Item[] =>
  numbers.toSorted((a, b) => Number(a.value) - Number(b.value));
const lowest: Aggregate = (numbers) => total(ascending(numbers).slice(0, 1));
const highest: Aggregate = (numbers) => total(ascending(numbers).slice(-1));
const median: Aggregate = (numbers) =>
  average(ascending(numbers).slice((numbers.length - 1) >> 1, (numbers.length >> 1) + 1));

const product: Aggregate = (numbers) =>
  numbers.reduce(
    (a, b) =>
      worked(numberOf(a) * numberOf(b), [
        [a, numberOf(b)],
        [b, numberOf(a)],
      ]),
    { value: 1 },
  );

const deviation: Aggregate = (numbers) => {
  const [middle, freedom] = [numberOf(average(numbers)), numbers.length - 1];
  const value = Math.sqrt(sum(numbers.map((item) => (numberOf(item) - middle) ** 2)) / freedom);
  return worked(
    value,
    numbers.map((item) => [item, (numberOf(item) - middle) / (freedom * value)]),
  );
};

/** Texts and blanks in a range are passed over. */
const over =
  (aggregate: Aggregate) =>
  (args: readonly Value[]): Item => {
    const items = args.flatMap(itemsOf);
    return items.some(isError) ? ERROR : aggregate(items.filter(isNumber));
  };

const counting =
  (holds: (item: Item) => boolean) =>
  (args: readonly Value[]): Item => ({ value: args.flatMap(itemsOf).filter(holds).length });

/** A criterion is a value, or a text such as `>0`. */
function meets(criterion: Value | undefined): (item: Item) => boolean {
  const { value = 0 } = itemOf(criterion);
  if (typeof value !== 'string') return (item) => item.value === value;
  if (/[*?]/.test(value)) throw UNFOLLOWED;
  const [, relation = '=', text = ''] = /^(<>|[<>]=?|=)?(.*)$/s.exec(value) ?? [];
  const bound = { value: text === '' || Number.isNaN(Number(text)) ? text : Number(text) };
  return (item) =>
    typeof (item.value ?? '') === typeof bound.value
      ? Boolean(RELATIONS[relation]?.(order(item, bound)))
      : relation === '<>';
}

/** `pairs` are ranges and their criteria by turns. */
function chosen(values: Value, pairs: readonly Value[]): Value {
  const conditions = inGroupsOf(2, pairs);
  const tests = conditions.map(([, criterion]) => meets(criterion));
  return itemwise([values, ...conditions.map(([range = BLANK]) => range)], (item, ...tested) =>
    tested.every((each, at) => tests[at]?.(each)) ? item : BLANK,
  );
}

const overIf =
  (aggregate: Aggregate): Functions[string] =>
  ([range = BLANK, criterion = BLANK, values = range]) =>
    over(aggregate)([chosen(values, [range, criterion])]);

const overIfs =
  (aggregate: Aggregate): Functions[string] =>
  ([values = BLANK, ...pairs]) =>
    over(aggregate)([chosen(values, pairs)]);

const countIfs: Functions[string] = (pairs) => over(total)([chosen({ value: 1 }, pairs)]);

const productOfAll = (...items: Item[]): Item =>
  items.every(isNumber) ? product(items) : (items.find(isError) ?? BLANK);

export const AGGREGATES: Functions = {
  SUM: over(total),
  AVERAGE: over(average),
  MIN: over(lowest),
  MAX: over(highest),
  MEDIAN: over(median),
  PRODUCT: over(product),
  STDEV: over(deviation),
  'STDEV.S': over(deviation),
  SUMPRODUCT: (args) => over(total)([itemwise(args, productOfAll)]),
  SUMIF: overIf(total),
  AVERAGEIF: overIf(average),
  SUMIFS: overIfs(total),
  AVERAGEIFS: overIfs(average),
  MINIFS: overIfs(lowest),
  MAXIFS: overIfs(highest),
  COUNT: counting(isNumber),
  COUNTA: counting(({ value }) => value !== undefined),
  COUNTBLANK: ([range = BLANK], book) => countIfs([range, { value: '' }], book),
  COUNTIF: countIfs,
  COUNTIFS: countIfs,
};
