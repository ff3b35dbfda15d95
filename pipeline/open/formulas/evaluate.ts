/** Works one formula out from the stored values of the cells that it refers to. */

import type { Sheet } from '../grid.ts';
import type { Book } from './book.ts';
import { UNFOLLOWED } from './budget.ts';
import { AGGREGATES } from './functions/aggregates.ts';
import { ARITHMETIC } from './functions/arithmetic.ts';
import { CONVERSION } from './functions/convert.ts';
import { LOGIC } from './functions/logic.ts';
import { LOOKUPS } from './functions/lookups.ts';
import { treeOf } from './parse.ts';
import type { Tree } from './tree.ts';
import {
  asTable,
  BLANK,
  ERROR,
  type Item,
  isError,
  isSingle,
  itemOf,
  itemwise,
  numberOf,
  tableAt,
  textOf,
  type Value,
} from './values.ts';

const FUNCTIONS = new Map(
  Object.entries({ ...ARITHMETIC, ...AGGREGATES, ...LOGIC, ...LOOKUPS, ...CONVERSION }),
);

/** An argument that is worked out only if it is needed. */
type Lazy = () => Value;
const blank: Lazy = () => BLANK;

function branch<T>(test: Item, yes: T, no: T): T | undefined {
  const truth = numberOf(test);
  if (Number.isNaN(truth)) return undefined;
  return truth === 0 ? no : yes;
}

function choice([test = blank, yes = blank, no = () => ({ value: false })]: Lazy[]): Value {
  const tested = test();
  if (isSingle(tested)) return branch(itemOf(tested), yes, no)?.() ?? ERROR;
  return itemwise([tested, yes(), no()], (item, a, b) => branch(item, a, b) ?? ERROR);
}

function fallback([first = blank, otherwise = blank]: Lazy[]): Value {
  const tried = first();
  if (isSingle(tried)) return isError(itemOf(tried)) ? otherwise() : tried;
  return itemwise([tried, otherwise()], (item, other) => (isError(item) ? other : item));
}

const CHOICES = new Map<string, (args: Lazy[]) => Value>([
  ['IF', choice],
  ['IFERROR', fallback],
  ['IFNA', fallback],
  ['CHOOSE', ([at = blank, ...options]) => options[Math.trunc(numberOf(at())) - 1]?.() ?? ERROR],
]);

function indirect([text]: readonly Value[], book: Book, sheet: Sheet): Value {
  const target = treeOf(textOf(text), book, sheet);
  if (target.kind !== 'area') throw UNFOLLOWED;
  return tableAt(target.area, book);
}

/** A table that was worked out, unlike one on a sheet, has cost as much as it is large. */
function charged(value: Value, book: Book): Value {
  const { area, height, width } = asTable(value);
  book.budget.spend(area ? 1 : 4 * height * width);
  return value;
}

export function evaluated(tree: Tree, book: Book, sheet: Sheet): Value {
  book.budget.spend(1);
  if (tree.kind === 'unknown') throw UNFOLLOWED;
  if (tree.kind === 'constant') return { value: tree.value };
  if (tree.kind === 'area') return tableAt(tree.area, book);
  const lazy = tree.args.map((arg) => () => evaluated(arg, book, sheet));
  const chosen = CHOICES.get(tree.name)?.(lazy);
  if (chosen) return charged(chosen, book);
  const args = lazy.map((arg) => arg());
  if (tree.name === 'INDIRECT') return indirect(args, book, sheet);
  const work = FUNCTIONS.get(tree.name);
  if (!work) throw UNFOLLOWED;
  return charged(work(args, book), book);
}
