/** Finds which run each part of a sheet belongs to. */

import { isDefined } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { countWhile } from '../../open/sorted.ts';
import { isRunLabel, markedRun, runId, runOfSheet, splitRun } from './run-names.ts';

const SENTENCE = /\b(was|were|had|has|is|after|before|during|due)\b/i;
const LABEL_HEADING = /^(parameter|description|item|quantity|variable|symbol|unit)s?$/i;

/** Stands for a run where a column of blanks is set beside those of the runs. */
export const BLANK_COLUMN = 'blank column';

export interface RunColumn {
  readonly run: string;
  readonly first: number;
  readonly last: number;
}

interface Banner {
  readonly run: string;
  readonly cell: Cell;
}

/** The ids that follow a label such as "Run no." in its row. */
function idsAfterLabel(row: readonly Cell[]): Banner[][] {
  return row.flatMap((label, at) => {
    if (!isRunLabel(label.text)) return [];
    const following = row.slice(at + 1).filter(({ text }) => !/^(units?|symbol|-+)$/i.test(text));
    const end = following.findIndex((cell) => runId(cell) === undefined);
    const ids = following
      .slice(0, end < 0 ? undefined : end)
      .map((cell) => ({ run: runId(cell) ?? '', cell }));
    return ids.length > 0
      ? [ids.length > 1 ? ids : ids.map(({ run }) => ({ run, cell: label }))]
      : [];
  });
}

/** Headings such as M5-1, M5-2, M5-3. */
function numberedSeries(row: readonly Cell[]): Banner[] {
  const series = row.filter(
    ({ text, moment }) => !moment && /^[\w/-]{2,14}-(r|run)?\d$/i.test(text),
  );
  const isSeries =
    series.length > 1 &&
    series.every(({ text }, at) => text === `${series[0]?.text.slice(0, -1)}${at + 1}`);
  return isSeries ? series.map((cell) => ({ run: cell.text, cell })) : [];
}

/** Headings 1, 2, 3 beside "Parameter", or under "Run". */
function bareSeries(row: readonly Cell[], above: readonly Cell[]): Banner[] {
  const numbers = row.filter(isValue);
  const counts = numbers.length > 1 && numbers.every(({ text }, at) => text === String(at + 1));
  const isOfRuns =
    LABEL_HEADING.test(row[0]?.text ?? '') ||
    (above.length <= 3 && above.some(({ text }) => /^(test )?runs?( no\.?| number)?$/i.test(text)));
  return counts && isOfRuns ? numbers.map((cell) => ({ run: cell.text, cell })) : [];
}

/** A title such as "Field data, run 2". */
function titlesIn(row: readonly Cell[]): Banner[] {
  if (row.length > 2 || row.some(isValue)) return [];
  return row.flatMap((cell) => {
    const run = cell.text.length < 80 && !SENTENCE.test(cell.text) && splitRun(cell.text).run;
    return run ? [{ run, cell }] : [];
  });
}

export class RunMap {
  /** Rows that head columns of runs. */
  readonly #headings: { row: number; columns: RunColumn[] }[] = [];
  readonly #banners: Banner[] = [];
  /** The run of each row, in a list of labels and values that has a column of runs. */
  readonly #listed = new Map<number, string>();
  readonly #sheet: Sheet;
  readonly #named: string | undefined;
  readonly #hasSeveral: boolean;
  /** Cells that only say which run is meant. */
  readonly cells = new Set<Cell>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#named = runOfSheet(sheet.name);
    sheet.rows.forEach((row, index) => {
      if (this.#listed.has(row[0]?.row ?? 0)) return;
      this.#scan(row, index);
      this.#list(row, index);
    });
    this.#hasSeveral = this.#banners.some(({ run }) => run !== this.#banners[0]?.run);
  }

  #list(header: readonly Cell[], index: number): void {
    const heading = header.find(({ text }) => isRunLabel(text));
    if (!heading || header.some(isValue) || !header.some(({ text }) => /^value$/i.test(text)))
      return;
    for (const [first] of this.#sheet.rowsFrom(index + 1)) {
      const cell = first && this.#sheet.at(first.row, heading.column);
      const run = cell && runId(cell);
      if (cell && !run && !/^all$/i.test(cell.text)) return;
      if (cell) this.cells.add(cell);
      if (run) this.#listed.set(cell.row, run);
    }
  }

  #headsValues(cell: Cell, index: number): boolean {
    const rows = this.#sheet.rows.slice(index + 1, index + 9);
    const under = rows
      .map(([first]) => this.#sheet.at(first?.row ?? 0, cell.column))
      .filter(isDefined);
    const hasLabels = rows.some(([first]) => first && first.column < cell.column);
    return hasLabels && 2 * under.filter(isValue).length >= under.length;
  }

  #scan(row: readonly Cell[], index: number): void {
    // Beside "Blank taken after run", "Run 2" is a value.
    if (/\bafter( run)?\W*$/i.test(row[0]?.text ?? '') && markedRun(row[1]?.text ?? '')) return;
    const labelled = idsAfterLabel(row);
    const marked = row
      .filter((cell) => !isValue(cell) && markedRun(cell.text))
      .map((cell) => ({ run: markedRun(cell.text) ?? '', cell }));
    const bare =
      this.#named === undefined ? bareSeries(row, this.#sheet.rows[index - 1] ?? []) : [];
    const series =
      [...labelled, bare].find((ids) => ids.length > 1) ??
      (marked.length > 0 && labelled.length === 0 ? marked : numberedSeries(row));
    const isHeading =
      series.some(({ cell }) => this.#headsValues(cell, index)) ||
      (series.length > 1 && labelled.length > 0);
    const blank = row.find(({ text }) => /^(field |train |reagent )?blanks?$/i.test(text));
    if (isHeading)
      this.#head(
        blank && series.length > 1 ? [...series, { run: BLANK_COLUMN, cell: blank }] : series,
        row,
      );
    // A run's name at the start of a row of values belongs to that row alone.
    const leadsValues =
      series.length === 1 && labelled.length === 0 && row.filter(isValue).length > 1;
    if ((isHeading && series.length > 1) || leadsValues) return;
    const banners =
      [labelled.flat(), series, titlesIn(row)].find((found) => found.length > 0) ?? [];
    this.#banners.push(...banners);
    for (const { cell } of labelled.flat())
      this.cells.add(cell).add(row[row.indexOf(cell) + 1] ?? cell);
  }

  #head(series: readonly Banner[], row: readonly Cell[]): void {
    const columns = series.map(({ run, cell }) => {
      // An unmerged heading reaches over sub-columns, up to the next heading.
      const next = row[row.indexOf(cell) + 1];
      const width = (series[1]?.cell.column ?? 0) - (series[0]?.cell.column ?? 0);
      return {
        run,
        first: cell.column,
        last: Math.max(
          lastColumnOf(cell),
          Math.min(cell.column + width, next?.column ?? Number.POSITIVE_INFINITY) - 1,
        ),
      };
    });
    this.#headings.push({ row: row[0]?.row ?? 0, columns });
    for (const { cell } of series) this.cells.add(cell);
  }

  /** The columns of runs that a row stands under. */
  headingOver(row: number): { row: number; columns: RunColumn[] } | undefined {
    const heading = this.#headings[countWhile(this.#headings, (one) => one.row < row) - 1];
    const banner = this.#banners[countWhile(this.#banners, ({ cell }) => cell.row <= row) - 1];
    return heading && banner && banner.cell.row > heading.row ? undefined : heading;
  }

  /** A block can begin a few rows above the cell that names its run. */
  #startOf({ cell }: Banner): number {
    const reach = (from: number, most: number): number => {
      let rows = 0;
      while (rows < most && this.#sheet.row(from - rows - 1).length > 0) rows += 1;
      return rows;
    };
    const lead = isRunLabel(cell.text) ? reach(this.#banners[0]?.cell.row ?? 0, 8) : 0;
    return cell.row - reach(cell.row, lead);
  }

  runAt({ row, column }: Pick<Cell, 'row' | 'column'>): string | undefined {
    if (this.#listed.has(row)) return this.#listed.get(row);
    if (this.#named !== undefined || !this.#hasSeveral) return this.#named ?? this.#banners[0]?.run;
    const end = countWhile(this.#banners, (banner) => this.#startOf(banner) <= row);
    const latestRow = this.#banners[end - 1]?.cell.row ?? 0;
    const beside = this.#banners.slice(
      countWhile(this.#banners, ({ cell }) => cell.row < latestRow),
      end,
    );
    return (beside.findLast(({ cell }) => cell.column <= column) ?? beside[0])?.run;
  }
}
