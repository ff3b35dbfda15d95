/** Spells out the numbers that name runs, impingers and points, so that all names are words. */

import { NUMBERED_THINGS } from '../../../schemas/vocabulary/kinds.ts';
import { termsOf } from '../../../schemas/vocabulary/words.ts';
import { unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, Sheet } from '../../open/grid.ts';
import { isKnownWord } from '../meanings/dictionaries.ts';
import { isUnitAlone, labelOf } from '../meanings/label.ts';
import { isRunLabel, splitRun } from '../run-names.ts';

/** Runs are named for what they sample too: PM-1, Sample 2. */
const OF_A_TRAIN = ['pm', 'cpm', 'sample', 'train', 'number', 'total', 'filterable', 'method'];
const OF_A_NUMBER = ['number', 'id', 'sample'];

/** What is counted under or beside this text: the "run" of "Test Run No.". */
function thingOf(cell: Cell | undefined): string | undefined {
  if (!cell || isValue(cell) || cell.text.length > 30 || /^(p[eo]r\b|\/)/i.test(cell.text))
    return undefined;
  if (isRunLabel(cell.text)) return 'run';
  const all = termsOf(cell.text);
  const terms = all.filter((term) => !OF_A_NUMBER.includes(term));
  if (terms.length === 0)
    return all.join() === 'number' || /^item/i.test(cell.text) ? '#' : undefined;
  const isPlural = /\p{L}{3}s\b/u.test(cell.text) || /^(number|no\.?) of/i.test(cell.text);
  return terms.every((term) => NUMBERED_THINGS.has(term)) && !isPlural ? terms.at(-1) : undefined;
}

const countIn = ({ figure, text }: Cell): number | undefined =>
  figure && /^\d{1,2}$/.test(text) ? figure.value : undefined;

/** "2", "2A", "PM-2", "C2" */
const isRunId = ({ text, moment }: Cell): boolean =>
  !moment && !splitRun(text).run && splitRun(`Run ${text}`).rest === '';

const spelled = (cell: Cell, thing: string): Cell => ({
  ...cell,
  text: `${thing} ${thing === 'run' ? cell.text.replace(/^\D+\s|(?<=\d)(st|nd|rd|th)$/, '') : cell.text}`,
  figure: undefined,
});

const stemOf = ({ text }: Cell): string => text.replace(/\d(st|nd|rd|th)?$/i, '');
const numberOf = ({ text }: Cell): number => Number(/(?<!\d|\d\.)\d{1,2}(?=\D{0,2}$)/.exec(text));

/** The cells of a row that count 1, 2, 3 or C1, C2, C3. */
function countingIn(row: readonly Cell[]): Cell[] {
  const first = row.find((cell) => cell.text.length <= 12 && numberOf(cell) === 1 && !cell.moment);
  const alike = first ? row.filter((cell) => stemOf(cell) === stemOf(first)) : [];
  // The runs may be repeated under each of several headings.
  const period = Math.max(...alike.map(numberOf));
  const counts = period > 1 && alike.every((cell, at) => numberOf(cell) === (at % period) + 1);
  // Another block may stand further along the row, behind a label of its own.
  const rest = row.filter((cell) => !alike.includes(cell));
  const isApart = (cell: Cell, at: number): boolean =>
    cell.column > (alike.at(-1)?.column ?? 0) &&
    (rest[at - 1]?.column ?? 0) > (alike.at(-1)?.column ?? 0);
  return counts && rest.every((cell, at) => !isValue(cell) || isApart(cell, at)) ? alike : [];
}

const MOST_RUNS_ACROSS = 6;

/** What a counting row counts, by the words to its left or above it. With none, runs. */
function countedBy([first, ...others]: readonly Cell[], sheet: Sheet): string | undefined {
  const isOfThing = (word: string): boolean => isKnownWord(word) && !OF_A_TRAIN.includes(word);
  if (!first || labelOf(first.text).run) return undefined;
  // A code of several parts names the source and the place too: BH4-OUT-1.
  const isCode = /^(\w+-){2,}\d+$/.test(first.text);
  if (!isCode && labelOf(stemOf(first)).words.some(isOfThing)) return undefined;
  const left = sheet.row(first.row).filter(({ column }) => column < first.column);
  const thing = [...left, sheet.at(first.row - 1, first.column)].map(thingOf).find(Boolean);
  const isFew = others.every((cell) => numberOf(cell) <= MOST_RUNS_ACROSS);
  const repeats = others.some((cell) => numberOf(cell) === 1);
  if (repeats && isFew && (thing ?? 'point') === 'point' && !first.figure) return 'run';
  if (thing) return thing;
  const words = left.flatMap(({ text }) => labelOf(text).words).filter(isKnownWord);
  const isHeader = words.every((word) => word === 'unit');
  if (isHeader && isFew) return 'run';
  return first.figure && others.length > 1 ? '#' : undefined;
}

function* across(row: readonly Cell[], sheet: Sheet): Generator<[Cell, Cell | undefined]> {
  const counting = countingIn(row);
  const thing = countedBy(counting, sheet);
  // The next port's points count afresh, under a letter that may be a symbol too: Y1, Y2.
  const isPoint = ({ text }: Cell): boolean => thing === 'point' && /^\p{L}-?\d{1,2}$/u.test(text);
  const counted = unique([...counting, ...row.filter(isPoint)]);
  if (thing) yield* counted.map((cell): [Cell, Cell] => [cell, spelled(cell, thing)]);
  for (const [at, label] of row.entries()) {
    if (thingOf(label) !== 'run') continue;
    const after = row.slice(at + 1).filter(({ text }) => !isUnitAlone(text) && text !== '=');
    const end = after.findIndex((cell) => !isRunId(cell));
    const [first, ...others] = end < 0 ? after : after.slice(0, end);
    if (!first || (others.length === 0 && first.column > lastColumnOf(label) + 3)) continue;
    if (others.length > 0) {
      yield* [first, ...others].map((cell): [Cell, Cell] => [cell, spelled(cell, 'run')]);
    } else {
      // The colon marks it as the title of a form, and not the name of its row.
      yield [label, { ...label, text: `run ${first.text}:` }];
      yield [first, undefined];
    }
  }
}

const FIRST_RUN_AT_MOST = 12;
const LONGEST_GAP = 4;

function* down(label: Cell, thing: string, sheet: Sheet): Generator<[Cell, Cell]> {
  let [gap, count, hasBegun] = [0, 0, thing === 'run' || thing === 'point'];
  for (let row = label.row + 1; gap < LONGEST_GAP; row += 1) {
    const cell = sheet.at(row, label.column);
    gap = sheet.row(row).length > 0 ? 0 : gap + 1;
    if (!cell || cell.column !== label.column) continue;
    // Under "Impinger" there may as well be its temperatures.
    hasBegun ||= countIn(cell) === 1;
    const isPoint = thing === 'point' && /^\d[.-]\d{1,2}$/.test(cell.text);
    const isKey =
      thing === 'run'
        ? isRunId(cell) && (cell.figure?.value ?? 0) <= count + FIRST_RUN_AT_MOST
        : isPoint || (hasBegun && countIn(cell) !== undefined);
    if (isKey) yield [cell, spelled(cell, thing)];
    else if (cell.figure || thingOf(cell) || (count > 0 && isUnitAlone(cell.text))) return;
    count += Number(isKey);
  }
}

export function withNumberingSpelled(sheet: Sheet): Sheet {
  const changes = new Map<Cell, Cell | undefined>(
    sheet.rows.flatMap((row) => [...across(row, sheet)]),
  );
  for (const label of sheet.rows.flat()) {
    const thing = changes.has(label) ? undefined : thingOf(label);
    const next = sheet.at(label.row, lastColumnOf(label) + 1);
    if (!thing || (next && (changes.has(next) || next.figure))) continue;
    for (const [cell, text] of down(label, thing, sheet)) changes.set(cell, text);
  }
  if (changes.size === 0) return sheet;
  const cells = sheet.rows
    .flat()
    .flatMap((cell) => (changes.has(cell) ? (changes.get(cell) ?? []) : cell));
  return new Sheet(sheet.name, cells);
}

/** Where runs are called "Test 1", "T1 filter" is the first one's. */
function byInitial(cell: Cell, initials: string): Cell {
  const [, letter = '?', number, rest] =
    /^(\p{L})-?(\d)[\s_-]+(\p{L}{2}.*)$/u.exec(cell.text) ?? [];
  return initials.includes(letter.toLowerCase())
    ? { ...cell, text: `run ${number} ${rest}` }
    : cell;
}

/** An id such as PM-2, once known for a run's, names that run wherever it stands. */
export function withIdsSpelled(sheet: Sheet, ids: readonly string[], initials: string): Sheet {
  const idIn = ({ text }: Cell): string | undefined =>
    labelOf(text).run
      ? undefined
      : ids.find((id) =>
          new RegExp(`(?<![a-z\\d])${id.replace(/\W/g, '\\W?')}(?!\\.?\\d)`, 'i').test(text),
        );
  const cells = sheet.rows.flat().map((cell) => {
    const id = isValue(cell) ? undefined : idIn(cell);
    if (!id) return byInitial(cell, initials);
    const rest = cell.text.replace(new RegExp(id.replace(/\W/g, '\\W?'), 'i'), '').trim();
    return { ...cell, text: rest ? `run ${/\d+\D?$/.exec(id)} ${rest}` : `run ${id}` };
  });
  return new Sheet(sheet.name, cells);
}
