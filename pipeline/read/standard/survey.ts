/** Reads the standard workbook, or its labels on one sheet, with no search. */

import type { ReadingNote } from '../../../schemas/submission.ts';
import { groupBy } from '../../../schemas/words.ts';
import { type Cell, type Grid, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { titledMethods } from '../layout/titles.ts';
import { labelKey } from '../lessons.ts';
import { withoutLists } from '../lists.ts';
import { isUnitAlone } from '../meanings/label.ts';
import { markedRun, runOfSheet } from '../run-names.ts';
import { fieldOf, type Meaning, type Sighting, type Survey } from '../sighting.ts';
import { pointsOf, type TraverseRow } from '../traverse.ts';
import { inputNamed, resultNamed, splitUnit, writtenAs } from './labels.ts';
import { cellsIn, labRow, limitRow, pointRow, type Table, tableHeadedBy } from './tables.ts';

/** One sheet, read from the top down. */
class Form {
  readonly sightings: Sighting[] = [];
  readonly points: { run?: string; row: TraverseRow }[] = [];
  readonly unread: ReadingNote[] = [];
  /** How many of its rows and columns of values bear our labels, and how many bear others. */
  readonly count = { ours: 0, others: 0 };
  readonly #sheet: Sheet;
  #run: string | undefined;
  #table: Table | undefined;
  #labRun = '';
  #runColumns: readonly { run: string; column: number }[] = [];
  #unitColumn: number | undefined;
  #hintColumn: number | undefined;
  #isReported: boolean;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#run = runOfSheet(sheet.name);
    this.#isReported = labelKey(sheet.name) === 'reported';
    for (const row of sheet.rows) {
      const [first] = row;
      const isLabelled = first && inputNamed(first.text) && !(this.#table && row.length > 4);
      if (!this.#readHeader(row) && (isLabelled || !this.#readTableRow(row)))
        this.#readLabelled(row);
    }
  }

  #readHeader(row: readonly Cell[]): boolean {
    const table = tableHeadedBy(row, this.#sheet);
    const columnOf = (pattern: RegExp): number | undefined =>
      row.find(({ text }) => pattern.test(text))?.column;
    const runs = row.flatMap(({ text, column }) => {
      const run = markedRun(text);
      return run ? [{ run, column }] : [];
    });
    const isHeader =
      !row.some(isValue) &&
      !inputNamed(row[0]?.text ?? '') &&
      (runs.length > 0 || columnOf(/^value$/i) !== undefined);
    if (
      !table &&
      (!isHeader ||
        (this.#table?.kind === 'lab' && row.length > 1 && runs[0]?.column === row[0]?.column))
    )
      return false;
    const isTitle = !table && row.length === 1;
    [this.#table, this.#runColumns] = [table, isTitle || table ? [] : runs];
    [this.#unitColumn, this.#hintColumn] = [
      columnOf(/^units?$/i),
      columnOf(/^(hint|comment|note|remark)s?$/i),
    ];
    if (isTitle) this.#run = runs[0]?.run;
    this.#isReported ||= columnOf(/^quantity$/i) !== undefined;
    this.count.ours += table?.columns.length ?? 0;
    for (const heading of table?.others ?? [])
      this.#leaveUnread(heading, this.#sheet.at(heading.row + 1, heading.column));
    return true;
  }

  #readTableRow(row: readonly Cell[]): boolean {
    const table = this.#table;
    if (!table) return false;
    const cellIn = cellsIn(table, row[0]?.row ?? 0, this.#sheet);
    if (table.kind === 'points') {
      const point = pointRow(table, cellIn);
      if (point) this.points.push({ run: this.#run, row: point });
      return true;
    }
    if (table.kind === 'lab') this.#labRun = cellIn('run')?.text || this.#labRun;
    const found =
      table.kind === 'lab' ? labRow(table, cellIn, this.#labRun) : limitRow(table, cellIn);
    this.sightings.push(...(found ?? []));
    return found !== undefined;
  }

  #leaveUnread(label: Cell, value: Cell | undefined): void {
    if (!value?.figure) return;
    this.count.others += 1;
    this.unread.push({ kind: 'unread', text: label.text, cells: [value.name] });
  }

  #readLabelled(whole: readonly Cell[]): void {
    const [label, ...rest] = whole.filter(({ column }) => column !== this.#hintColumn);
    if (!label) return;
    const input = inputNamed(label.text);
    const takesUnit = !input || fieldOf(input)?.type === 'number';
    const unit = rest.find(
      (cell) =>
        takesUnit && !isValue(cell) && (cell.column === this.#unitColumn || isUnitAlone(cell.text)),
    );
    const others = rest.filter((cell) => cell !== unit);
    const unitText =
      splitUnit(label.text).unitText ??
      unit?.text ??
      (others[0]?.figure &&
      others.length === 2 &&
      !isValue(others[1] as Cell) &&
      this.#runColumns.length === 0
        ? others[1]?.text
        : undefined);
    const meaning: Meaning | undefined = input
      ? { target: input }
      : this.#isReported || this.#runColumns.length > 0
        ? resultNamed(label.text, unitText)
        : undefined;
    const isStandard = input !== undefined || this.#isReported;
    if (!meaning || !isStandard) this.#leaveUnread(label, others.find(isValue));
    if (!meaning || !isStandard) return;
    this.#table = undefined;
    const isInPlace =
      input && (input.kind !== 'run' || this.#runColumns.length === 0 || this.#isReported);
    this.count.ours += Number(Boolean(isInPlace || input));
    this.count.others += Number(this.#runColumns.length === 0 && others.filter(isValue).length > 1);
    const slots =
      this.#runColumns.length > 0
        ? this.#runColumns.map(({ run, column }) => ({
            run,
            cell: this.#sheet.place(label.row, column),
          }))
        : [
            {
              run: this.#run,
              cell: others[0] ?? this.#sheet.place(label.row, lastColumnOf(label) + 1),
            },
          ];
    for (const slot of slots) {
      const cell = slot.cell === unit ? { ...slot.cell, text: '' } : slot.cell;
      this.sightings.push({
        ...meaning,
        ...(takesUnit && writtenAs(unitText)),
        ...slot,
        cell,
        label: label.text,
        reportedOnly: this.#isReported,
      });
    }
  }
}

const FEWEST_LABELS = 8;
/** The share of a form's rows that may bear other labels than ours. */
const MOST_OTHERS = 0.15;
const STANDARD_SHEET = /^(test|limits|lab|otm59|reported|run.*)$/;

/** Nothing, where the workbook is a tester's own. */
export function surveyStandard(grid: Grid): Survey | undefined {
  const { sheets, notes } = withoutLists(grid.sheets);
  const all = sheets.map((sheet) => ({ sheet, form: new Form(sheet) }));
  const isOurs = ({ count }: Form): boolean => count.others <= MOST_OTHERS * count.ours;
  const named = all.filter(({ sheet }) => STANDARD_SHEET.test(labelKey(sheet.name)));
  const hasRunSheets = named.some(
    ({ sheet, form }) => runOfSheet(sheet.name) && form.count.ours >= FEWEST_LABELS,
  );
  const own = hasRunSheets
    ? all.filter((one) => named.includes(one) || (one.form.count.ours > 2 && isOurs(one.form)))
    : all;
  const forms = own.map(({ form }) => form);
  const [ours, others] = (['ours', 'others'] as const).map((key) =>
    forms.reduce((total, { count }) => total + count[key], 0),
  ) as [number, number];
  if (ours < FEWEST_LABELS || others > (hasRunSheets ? MOST_OTHERS * ours : 0)) return undefined;

  const stated = forms.flatMap(({ sightings }) => sightings);
  const points = [
    ...groupBy(
      forms.flatMap((form) => form.points),
      ({ run }) => run,
    ),
  ].flatMap(([run, rows]) =>
    pointsOf(
      rows.map(({ row }) => row),
      stated.filter((one) => one.run === run),
    ).map((one) => ({ ...one, run })),
  );
  return {
    sightings: [...stated, ...points],
    notes: [...notes, ...all.flatMap(({ form }) => form.unread)],
    titledMethods: titledMethods(sheets),
  };
}
