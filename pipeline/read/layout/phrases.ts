/** Divides a row into phrases: values, each with the words that stand before and after it. */

import { groupBy, unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { isBlank, isYesOrNo } from '../input.ts';
import { isDependent, isFamiliar, isSymbolAlone, isUnitAlone, labelOf } from '../meanings/label.ts';
import { partsIn } from './prose.ts';

export interface Phrase {
  /** The name, with its symbol, its description and a unit that holds for all the values. */
  readonly label: Cell[];
  /** Earlier words of the same row of a table. */
  readonly beside: Cell[];
  readonly values: Cell[];
  /** Units that follow single values. */
  readonly units: Map<Cell, Cell>;
}

const isMark = (cell: Cell): boolean =>
  isBlank(cell) || /^([@x×/+→|]|at|[-=:_.*]+)$/i.test(cell.text);

export const holdsData = (cell: Cell): boolean =>
  isValue(cell) ||
  (cell.text.length > 1 && isYesOrNo(cell) && !/^no\.?$|^none$/i.test(cell.text)) ||
  partsIn(cell) !== undefined;

/** A serial number, which names nothing that we know. */
const isCode = ({ text }: Cell): boolean =>
  /\d/.test(text) && !/\s/.test(text) && !isFamiliar(text);

const isUnitCell = ({ text }: Cell): boolean => isUnitAlone(text);

/** A text among units is one too, though we do not know it. */
function isAmongUnits({ row, column }: Cell, sheet: Sheet): boolean {
  const near = [-2, -1, 1, 2].flatMap((down) => sheet.at(row + down, column) ?? []);
  const units = near.filter(isUnitCell).length;
  return units >= 2 && units >= near.length - 1;
}

/** The last name of these words, with the symbol and unit that belong to it. */
function split(words: readonly Cell[], sheet: Sheet): Pick<Phrase, 'label' | 'beside'> {
  const isAttached = (cell: Cell): boolean =>
    isUnitCell(cell) || isSymbolAlone(cell.text) || isCode(cell) || isAmongUnits(cell, sheet);
  let start = Math.max(
    0,
    words.findLastIndex((cell) => !isAttached(cell)),
  );
  const before = words[start - 1];
  if (before && isSymbolAlone(before.text) && (start === 1 || isFamiliar(before.text))) start -= 1;
  const own = words.slice(start);
  // "Cp | Y | 0.98" is an empty Cp and then Y, if the first is finished by a colon.
  const finished = own.findLastIndex(
    (cell, at) => cell.text.endsWith(':') && own.slice(at + 1).some((next) => !isUnitCell(next)),
  );
  const cut = start + finished + 1;
  return { label: words.slice(cut), beside: words.slice(0, cut).reverse() };
}

const touches = (left: Cell | undefined, right: Cell, gap = 0): boolean =>
  left !== undefined && right.column <= lastColumnOf(left) + 1 + gap;

/** Words with no gap between them and the last, which belong to one table. */
function unbroken(words: readonly Cell[]): Cell[] {
  const gap = words.findLastIndex((cell, at) => at > 0 && !touches(words[at - 1], cell, 2));
  const isLabelOf = words.slice(gap).every((cell) => isUnitCell(cell) || isSymbolAlone(cell.text));
  return words.slice(gap < 0 || isLabelOf ? 0 : gap);
}

/** How many of the words before a value are the headings or the title of a table to its left. */
function headingsAmong(words: readonly Cell[], sheet: Sheet): number {
  const name = words.findLastIndex((cell) => !isUnitCell(cell));
  const end = words[name]?.column ?? 0;
  const isOverData = ({ row, column }: Cell): boolean => {
    const under = (down: number): Cell[] =>
      sheet.row(row + down).filter((cell) => cell.column >= column && cell.column < end - 1);
    // Units, and a starting row that is mostly empty, may lie between.
    const next = [1, 2, 3]
      .map((down) => sheet.at(row + down, column))
      .find((cell) => cell && !isUnitAlone(cell.text));
    return [next, ...under(1)].some((cell) => cell && holdsData(cell));
  };
  // A code that adjoins the name is its row's key, whatever stands under it.
  const isApart = name > 0 && !touches(words[name - 1], words[name] as Cell);
  const isHeading = (cell: Cell): boolean => (isApart || !isCode(cell)) && isOverData(cell);
  return words.slice(0, Math.max(0, name)).findLastIndex(isHeading) + 1;
}

/** A point's name, before its readings, where one table follows another without a gap. */
const opensRow = ({ row, column }: Cell, sheet: Sheet): boolean =>
  [1, 2, 3, 4].every((step) => sheet.at(row, column + step) !== undefined);

interface Parsed {
  readonly phrases: Phrase[];
  /** Words between the phrases that belong to none. */
  readonly free: Cell[];
  readonly trailing: Cell[];
}

function phraseAfter(words: readonly Cell[], value: Cell, sheet: Sheet, open?: Phrase): Phrase {
  const { label, beside } = split(words, sheet);
  const goesOn = open && words[0] && touches(open.values.at(-1), words[0]) && !open.units.size;
  const earlier =
    goesOn && (open.values.length > 1 || isDependent(label)) ? [...open.label, ...open.beside] : [];
  return { label, beside: [...beside, ...earlier], values: [value], units: new Map() };
}

function leftLabelled(row: readonly Cell[], sheet: Sheet): Parsed {
  const [phrases, free]: [Phrase[], Cell[]] = [[], []];
  let words: Cell[] = [];
  for (const cell of row.filter((one) => holdsData(one) || !isMark(one))) {
    const open = phrases.at(-1);
    const last = words.length === 0 ? open?.values.at(-1) : undefined;
    if (!holdsData(cell)) {
      if (open && last && isUnitCell(cell) && !open.units.has(last) && touches(last, cell, 1))
        open.units.set(last, cell);
      else if (!last || !isCode(cell) || !touches(last, cell) || opensRow(cell, sheet))
        words.push(cell);
    } else if (open && last) open.values.push(cell);
    else {
      const own = unbroken(words.slice(headingsAmong(words, sheet)));
      free.push(...words.filter((word) => !own.includes(word)));
      phrases.push(phraseAfter(own, cell, sheet, open));
      words = [];
    }
  }
  return { phrases, free, trailing: words };
}

/** A row whose values each stand to the left of their words. */
function isMirrored(row: readonly Cell[], { phrases, trailing }: Parsed): boolean {
  const [first] = phrases;
  return (
    first?.values[0] === row[0] &&
    trailing.some(({ text }) => !isUnitAlone(text)) &&
    phrases.every(({ values }) => values.length === first?.values.length)
  );
}

/** Words after the last value describe it, unless they head a column of their own. */
function describes(trailing: readonly Cell[], phrase: Phrase, sheet: Sheet): boolean {
  const [first] = trailing;
  const last = phrase.values.at(-1);
  if (!first || !last || trailing.length > 3 || first.text.endsWith(':')) return false;
  const heads = trailing.some(({ row, column }) => sheet.at(row + 1, column)?.figure);
  return !heads && touches(phrase.units.get(last) ?? last, first, 1);
}

/** A name in words needs no description, and what follows it is a remark. */
const isTerse = ({ label }: Phrase): boolean =>
  label.every(({ text }) => text.length <= 4 || isSymbolAlone(text) || isUnitAlone(text));

/** A value with a gap to its left, and its unit and name to its right. */
function labelledOnRight(row: readonly Cell[], at: number, last?: Phrase): Phrase | undefined {
  const [before, value, ...rest] = [row[at - 1], ...row.slice(at, at + 4)];
  const unit =
    rest[0] && rest[1] && !holdsData(rest[1]) && (isUnitCell(rest[0]) || touches(rest[0], rest[1]))
      ? rest.shift()
      : undefined;
  const [name, next] = rest;
  if (!value || !name || !holdsData(value) || holdsData(name) || isUnitCell(name)) return undefined;
  // A word to its left is its label, unless the row has already shown itself to be mirrored.
  const isLabelled = before && (touches(before, value) || (!holdsData(before) && !last));
  const namesNext = next && holdsData(next) && touches(name, next, 1);
  if (isLabelled || namesNext || !touches(unit ?? value, name, 1)) return undefined;
  return { label: unit ? [name, unit] : [name], beside: [], values: [value], units: new Map() };
}

const FEWEST_MIRRORED = 3;

/** The phrases of the columns whose values stand to the left of their names, by their values. */
export function mirroredIn({ rows }: Sheet): Map<Cell, Phrase> {
  const found = rows.flatMap((row) =>
    row.reduce<Phrase[]>(
      (own, _, at) => own.concat(labelledOnRight(row, at, own.at(-1)) ?? []),
      [],
    ),
  );
  const isNamed = ({ label }: Phrase): boolean => isFamiliar(label[0]?.text ?? '');
  const columns = [...groupBy(found, ({ values }) => values[0]?.column).values()].filter(
    (own) =>
      own.filter(isNamed).length >= FEWEST_MIRRORED &&
      unique(own.map(({ label }) => label[0]?.text)).length > own.length / 2,
  );
  return new Map(columns.flat().map((phrase) => [phrase.values[0] as Cell, phrase]));
}

/** The row's phrases, and the words that belong to none. */
export function phrasesIn(row: readonly Cell[], sheet: Sheet): { phrases: Phrase[]; free: Cell[] } {
  const parsed = leftLabelled(row, sheet);
  const { phrases, free, trailing } = parsed;
  if (isMirrored(row, parsed)) {
    const wordsAfter = (at: number): Cell[] => {
      const next = phrases[at + 1];
      return next ? [...next.beside.toReversed(), ...next.label] : trailing;
    };
    return {
      phrases: phrases.map((one, at) => ({ ...one, label: wordsAfter(at), beside: [] })),
      free: [],
    };
  }
  const last = phrases.at(-1);
  if (!last || !describes(trailing, last, sheet)) return { phrases, free: [...free, ...trailing] };
  const isWanted = ({ text }: Cell): boolean =>
    isTerse(last) ||
    isSymbolAlone(text) ||
    isUnitAlone(text) ||
    labelOf(text).reference !== undefined;
  const wanted = trailing.filter(isWanted);
  last.label.push(...wanted);
  last.beside.push(...trailing.filter((cell) => !wanted.includes(cell)));
  return { phrases, free };
}
