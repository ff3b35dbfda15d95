/** Which run each place on a sheet belongs to. */

import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { isFamiliar, isUnitAlone, labelOf } from '../meanings/label.ts';
import { markedRun, runOfSheet } from '../run-names.ts';

interface Span {
  readonly run: string;
  readonly first: number;
  readonly last: number;
}

interface Marker {
  readonly cell: Cell;
  readonly run: string;
}

/** A remark that mentions a run is longer than a title. */
const MOST_WORDS = 9;

function markersIn(row: readonly Cell[]): Marker[] {
  return row.flatMap((cell) => {
    if (isValue(cell)) return [];
    const { run, words } = labelOf(cell.text);
    const isRemark =
      words.length > MOST_WORDS ||
      words[0] === 'note' ||
      /\p{Ll}\.$|\d\. \p{Lu}/u.test(cell.text) ||
      // "After run 1" says when a blank was taken.
      (words.includes('post') && (words.length === 1 || words.includes('blank')));
    // A form's code may end in its revision, such as R03.
    const isCode =
      row.length === 1 && /\d{3}.*\br-?\d+$|\brev/i.test(cell.text) && !/run|test/i.test(cell.text);
    return run && !isRemark && !isCode ? [{ cell, run }] : [];
  });
}

/** Each heading reaches to the next, and the last is as wide as the one before it. */
function spansOf(markers: readonly Marker[]): Span[] {
  const starts = markers.filter(({ run }, at) => run !== markers[at - 1]?.run);
  return starts.map(({ cell, run }, at) => {
    const [before, next] = [starts[at - 1]?.cell, starts[at + 1]?.cell];
    const width = next ? next.column - cell.column : cell.column - (before?.column ?? 0);
    return { run, first: cell.column, last: Math.max(cell.column + width - 1, lastColumnOf(cell)) };
  });
}

/** Whether the marker names its own row, as opposed to the form that it stands in. */
function isKey({ cell }: Marker, row: readonly Cell[]): boolean {
  const after = row.filter(({ column }) => column > cell.column);
  const [next] = after;
  if (!next || (!next.figure && [cell, ...after].some(({ text }) => text.endsWith(':'))))
    return false;
  if (next.moment && !markedRun(cell.text)) return true;
  // A title may share its row with a label and its value.
  const isApart = !isValue(next) && next.column > lastColumnOf(cell) + 1;
  return after.filter(({ figure }) => figure).length > (isApart ? 1 : 0);
}

/** A row of other headings over runs that are one column wide. */
function endsSpans(row: readonly Cell[], spans: readonly Span[]): boolean {
  if (spans.some(({ first, last }) => last > first) || row.some(isValue)) return false;
  const over = row.filter(({ column }) => spans.some(({ first }) => first === column));
  const names = over.filter(({ text }) => !isUnitAlone(text) && labelOf(text).words.length > 0);
  return (
    unique(names.map(({ text }) => text)).filter((text) => isFamiliar(text) && !/\d/.test(text))
      .length > 1
  );
}

const firstTextOf = (sheet: Sheet, row: number): string | undefined => sheet.row(row)[0]?.text;

/** How many rows of a stacked form stand above its run's name. */
function rowsAbove(sheet: Sheet, [first, second]: readonly Marker[]): number {
  if (!first || !second) return 0;
  const [top, next] = [first.cell.row, second.cell.row];
  let rows = 0;
  while (
    rows < Math.min(top, next - top - 1) &&
    firstTextOf(sheet, top - rows - 1) === firstTextOf(sheet, next - rows - 1)
  )
    rows += 1;
  return rows;
}

interface RowRuns {
  readonly spans: readonly Span[];
  /** The run that the row's own name gives. */
  readonly key?: string;
  /** The run of the form that the row lies in. */
  readonly form?: string;
}

export class Runs {
  readonly #rows = new Map<number, RowRuns>();
  /** The run of a sheet that holds only one. */
  readonly whole: string | undefined;

  constructor(sheet: Sheet, byLikeness?: string) {
    const marked = sheet.rows.map((row) => ({ row, markers: markersIn(row) }));
    const isSingle = ({ markers }: (typeof marked)[number]): boolean =>
      unique(markers.map(({ run }) => run)).length === 1;
    const titles = marked
      .filter(isSingle)
      .flatMap(({ row, markers }) => markers.slice(0, 1).filter((one) => !isKey(one, row)));
    const named = unique(marked.flatMap(({ markers }) => markers.map(({ run }) => run)));
    const isOne = named.length <= 1;
    const stated = titles[0]?.run ?? (byLikeness && named[0]);
    this.whole = runOfSheet(sheet.name) ?? (isOne ? (stated ?? byLikeness) : undefined);
    if (this.whole === undefined) this.#follow(marked, titles, rowsAbove(sheet, titles));
  }

  #follow(
    marked: readonly { row: readonly Cell[]; markers: readonly Marker[] }[],
    titles: readonly Marker[],
    lead: number,
  ): void {
    let [spans, key, form]: [Span[], Marker?, string?] = [[]];
    let next = 0;
    for (const { row, markers } of marked) {
      const at = row[0]?.row ?? 0;
      for (; (titles[next]?.cell.row ?? Number.POSITIVE_INFINITY) - lead <= at; next += 1)
        [spans, key, form] = [[], undefined, titles[next]?.run];
      const [first] = markers;
      if (unique(markers.map(({ run }) => run)).length > 1)
        [spans, key, form] = [spansOf(markers), undefined, undefined];
      else if (first && isKey(first, row)) key = first;
      else if (key && (row[0]?.column ?? 0) <= key.cell.column) key = undefined;
      if (!first && endsSpans(row, spans)) spans = [];
      this.#rows.set(at, { spans, key: key?.run, form });
    }
  }

  /** The runs that stand side by side in this row. */
  spansAt(row: number): readonly Span[] {
    return this.#rows.get(row)?.spans ?? [];
  }

  at({ row, column }: Pick<Cell, 'row' | 'column'>): string | undefined {
    const { spans = [], key, form } = this.#rows.get(row) ?? {};
    const span = spans.find(({ first, last }) => first <= column && column <= last);
    return this.whole ?? key ?? span?.run ?? form;
  }
}

const SHARE_ALIKE = 0.7;
const FEWEST_LABELS = 8;

function isAlike(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  const shared = [...a].filter((text) => b.has(text)).length;
  return shared >= FEWEST_LABELS && shared >= SHARE_ALIKE * Math.max(a.size, b.size);
}

/** Sheets that are copies of one form are runs, by the numbers in their names or else in order. */
export function runsByLikeness(sheets: readonly Sheet[]): Map<Sheet, string> {
  const labels = sheets.map((sheet) => {
    const texts = sheet.rows.flat().filter((cell) => !isValue(cell));
    return { sheet, texts: new Set(texts.map(({ text }) => text.replace(/\d/g, ''))) };
  });
  const groups = groupBy(labels, (one) => labels.find(({ texts }) => isAlike(texts, one.texts)));
  const entries = [...groups].flatMap(([model, group]) => {
    if (!model || group.length < 2) return [];
    const numbers = group.map(({ sheet }) => /(\d{1,2})\D*$/.exec(sheet.name)?.[1]);
    const areTold = unique(numbers.filter(isDefined)).length === group.length;
    return group.map(
      ({ sheet }, at) => [sheet, `${areTold ? Number(numbers[at]) : at + 1}`] as const,
    );
  });
  return new Map(entries);
}
