/** Every value of a sheet, with the words that caption it and the run that it belongs to. */

import { formOf } from '../../../schemas/pollutants.ts';
import { unitText } from '../../../schemas/units.ts';
import { groupBy, isDefined } from '../../../schemas/words.ts';
import { type Cell, lastColumnOf, Sheet } from '../../open/grid.ts';
import { labelKey } from '../lessons.ts';
import { type Caption, captionOf } from '../meanings/caption.ts';
import { isUnitAlone, labelOf } from '../meanings/label.ts';
import { isSummary, splitRun } from '../run-names.ts';
import { type Heading, Headings } from './headings.ts';
import { holdsData, mirroredIn, type Phrase, phrasesIn } from './phrases.ts';
import { partsIn, statementsIn } from './prose.ts';
import type { Runs } from './runs.ts';
import { namesSample, Subjects, subjectLeftOf } from './subjects.ts';
import { takesWords, textFieldsIn } from './text-fields.ts';

export interface Entry {
  readonly cell: Cell;
  readonly sheet: Sheet;
  readonly caption: Caption;
  /** The cells of the caption's label, and of the words beside it. */
  readonly names: readonly Cell[];
  readonly heading?: Heading;
  readonly run?: string;
  /** It is the only value after its label. */
  readonly isAlone?: boolean;
  /** It stands beside or under the runs' values, as their mean or their limit does. */
  readonly isOverRuns?: boolean;
  /** The same for the entries that say the same of each run. */
  readonly line: string;
}

type Placed = Omit<Entry, 'line'>;

const textsOf = (cells: readonly Cell[] = []): string[] => cells.map(({ text }) => text);

/** A caption as the report shows it. */
export function labelText({ caption, heading }: Pick<Entry, 'caption' | 'heading'>): string {
  const parts = [...caption.label, ...(heading?.isStray ? [] : caption.heading)];
  return parts
    .filter((text) => splitRun(text).rest !== '')
    .map((text) => text.replace(/\s*([:=]|\.{2,})$/, ''))
    .join(' ');
}

/** Values with their words underneath: the strip of cells begins with a value, and ends in words. */
function labelBelow(cell: Cell, sheet: Sheet): Cell[] {
  let top = cell;
  for (let up = 1; up < 12; up += 1) {
    const above = sheet.at(cell.row - up, cell.column);
    if (!above || (sheet.row(above.row).length === 1 && sheet.row(cell.row).length > 1)) break;
    top = above;
  }
  const [name, unit] = [1, 2].map((down) => sheet.at(cell.row + down, cell.column));
  if (!holdsData(top) || !name || holdsData(name)) return [];
  return unit && !holdsData(unit) && (isUnitAlone(unit.text) || isUnitAlone(name.text))
    ? [name, unit]
    : [name];
}

/** A unit after the last value holds for all that have none of their own. */
const unitOf = (value: Cell, { values, units }: Phrase): Cell | undefined =>
  units.get(value) ?? (units.size === 1 ? units.get(values.at(-1) as Cell) : undefined);

/** In a table that is turned, the units have a row of their own. */
function unitInColumn(
  { row, column }: Cell,
  { label: [name] }: Phrase,
  sheet: Sheet,
): Cell | undefined {
  const isOfUnits = (at: number): boolean =>
    labelOf(sheet.at(at, name?.column ?? -1)?.text ?? '').words.join() === 'unit';
  const at = [row + 1, row - 1].find(isOfUnits);
  return at === undefined ? undefined : sheet.at(at, column);
}

/** "0.057 g/dscm" says what kind of figure it is. */
function rateUnitIn({ figure }: Cell): string[] {
  const unit = figure?.units?.find((one) => (formOf(one) ?? 'mass') !== 'mass');
  return unit ? [unitText(unit)] : [];
}

function placedIn(
  phrase: Phrase,
  inherited: readonly Cell[],
  sheet: Sheet,
  headings: Headings,
  runs: Runs,
): Placed[] {
  const titles = textsOf(headings.titlesOver(phrase));
  const beside = [...phrase.beside, ...inherited];
  const isOfSample = namesSample([...phrase.label, ...beside]);
  const over = headings.over(phrase);
  return phrase.values.flatMap((cell, at) => {
    const below = phrase.label.length === 0 ? labelBelow(cell, sheet) : [];
    const heading = below.length > 0 ? undefined : over[at];
    const label = [
      ...phrase.label,
      ...below,
      unitOf(cell, phrase) ?? unitInColumn(cell, phrase, sheet),
    ].filter(isDefined);
    const caption = {
      label: [...textsOf(label), ...rateUnitIn(cell)],
      heading: textsOf(heading?.cells),
      beside: textsOf([...beside, ...(isOfSample ? [] : subjectLeftOf(heading, sheet))]),
      sections: [
        ...titles.filter((title) => !heading?.cells.some(({ text }) => text === title)),
        sheet.name,
      ],
    };
    const own = runs.whole ?? caption.label.map((text) => labelOf(text).run).find(isDefined);
    const merged = runs
      .spansAt(cell.row)
      .filter(({ first }) => first > cell.column && first <= lastColumnOf(cell));
    const entry = {
      cell,
      sheet,
      caption,
      names: [...label, ...beside.filter(({ column }) => column < cell.column)],
      heading,
      isAlone: phrase.values.length === 1,
    };
    return [own ?? runs.at(cell), ...merged.map(({ run }) => run)].map((run) => ({
      ...entry,
      run,
    }));
  });
}

/** "0.002 @ 15" is two values. */
function withPartsSplit(entry: Placed): Placed[] {
  const { caption } = entry;
  const parts = partsIn(entry.cell)?.map(({ cell, labelled }) => ({
    ...entry,
    cell,
    caption: { ...caption, label: labelled(caption.label) },
  }));
  return parts ?? [entry];
}

function sweep(sheet: Sheet, runs: Runs): Placed[] {
  const [headings, subjects, mirrored] = [
    new Headings(sheet),
    new Subjects(sheet),
    mirroredIn(sheet),
  ];
  return sheet.rows.flatMap((whole) => {
    const turned = whole.flatMap((cell) => mirrored.get(cell) ?? []);
    const taken = new Set(turned.flatMap(({ label, values }) => [...label, ...values]));
    const row = whole.filter((cell) => !taken.has(cell));
    const { phrases, free } = phrasesIn(row, sheet);
    const placed = [...phrases, ...turned].flatMap((phrase) =>
      placedIn(phrase, subjects.carriedTo(phrase), sheet, headings, runs),
    );
    headings.pass(whole, free);
    return placed;
  });
}

/** Marks what has no run where its neighbours each have one. */
function withOverRuns(entries: readonly Placed[]): Placed[] {
  const severalRuns = (keyOf: (entry: Placed) => unknown): Set<unknown> => {
    const groups = groupBy(
      entries.filter(({ run }) => run),
      keyOf,
    );
    const keys = [...groups].filter(([, group]) => group.some(({ run }) => run !== group[0]?.run));
    return new Set(keys.map(([key]) => key).filter(isDefined));
  };
  const rowOf = ({ names }: Placed): unknown => names[0];
  const columnOf = ({ heading }: Placed): unknown => heading?.cells.at(-1);
  const [rows, columns] = [severalRuns(rowOf), severalRuns(columnOf)];
  return entries.map((entry) => {
    const { label, heading } = entry.caption;
    const isUnder =
      columns.has(columnOf(entry)) && (label.some(isSummary) || !entry.heading?.isFar);
    const isOverRuns =
      !entry.run &&
      (rows.has(rowOf(entry)) || isUnder || (heading.some(isSummary) && label.length > 0));
    return isOverRuns ? { ...entry, isOverRuns } : entry;
  });
}

function withLines(entries: readonly Placed[], form: string): Entry[] {
  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const { label, heading } = entry.caption;
    const words = [...label, ...heading].map((text) =>
      labelKey(splitRun(text).rest).replace(/\d/g, ''),
    );
    const key = `${form}!${words.join('')}`;
    const count = (counts.get(`${entry.run} ${key}`) ?? 0) + 1;
    counts.set(`${entry.run} ${key}`, count);
    return { ...entry, line: `${key} ${count}` };
  });
}

export function entriesOf(whole: Sheet, runs: Runs): Entry[] {
  const texts = textFieldsIn(whole);
  const stated = whole.rows
    .flat()
    .flatMap((cell) => statementsIn(cell))
    .filter(({ label, cell }) => holdsData(cell) || takesWords({ text: label }));
  const taken = new Set(texts.flatMap(({ label, cell }) => [label, cell]));
  const spent = new Set(stated.map(({ cell }) => cell.name));
  const rest = whole.rows
    .flat()
    .filter((cell) => !taken.has(cell) && !(spent.has(cell.name) && !labelOf(cell.text).run));
  const direct = [...texts.map(({ label, cell }) => ({ label: label.text, cell })), ...stated].map(
    ({ label, cell }): Placed => ({
      cell,
      sheet: whole,
      caption: captionOf({ label: [label], sections: [whole.name] }),
      names: [],
      run: runs.at(cell),
    }),
  );
  const placed = [...withOverRuns(sweep(new Sheet(whole.name, rest), runs)), ...direct];
  const form =
    runs.whole === undefined ? whole.name : labelKey(splitRun(whole.name).rest).replace(/\d/g, '');
  return withLines(placed.flatMap(withPartsSplit), form);
}
