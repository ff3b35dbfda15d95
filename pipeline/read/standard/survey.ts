/** Reads the standard workbook, or its labels on one sheet, with no search. */

import { saysNotDetected } from '../../../schemas/fields/lab.ts';
import { sum } from '../../../schemas/numbers.ts';
import { remembering } from '../../../schemas/remember.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { groupBy } from '../../../schemas/words.ts';
import { type Cell, type Grid, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { titledMethods } from '../layout/titles.ts';
import { labelKey } from '../lessons.ts';
import { withoutLists } from '../lists.ts';
import { isUnitAlone } from '../meanings/label.ts';
import { markedRun, runOfSheet } from '../run-names.ts';
import { fieldOf, type Sighting, type Survey } from '../sighting.ts';
import { pointsOf, type TraverseRow } from '../traverse.ts';
import { type LabKeys, labKeys, labRow, strayMasses } from './lab-rows.ts';
import { inputNamed, inputReworded, resultNamed, splitUnit, writtenAs } from './labels.ts';
import { noteOn, type Stray, unreadNote } from './strays.ts';
import { type CellIn, cellsIn, limitRow, pointRow, type Table, tableHeadedBy } from './tables.ts';

/** One sheet, read from the top down. */
class Form {
  readonly sightings: Sighting[] = [];
  readonly points: { run?: string; row: TraverseRow }[] = [];
  readonly strays: Stray[] = [];
  readonly notes: ReadingNote[] = [];
  /** How many of its rows and columns of values bear our labels, and how many bear others. */
  readonly count = { ours: 0, others: 0 };
  readonly #sheet: Sheet;
  #run: string | undefined;
  #table: Table | undefined;
  #labKeys: LabKeys = { run: '', sample: '' };
  #runColumns: readonly { run: string; column: number }[] = [];
  #unitColumn: number | undefined;
  #hintColumn: number | undefined;
  /** Those of a form's columns that the tester added, whose words are no values. */
  #addedColumns: readonly number[] = [];
  readonly #otherColumns = new Set<number>();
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
    // A run's name in the labels' column is a title, whatever remark follows it.
    const isAlone = runs.length === 1 && runs[0]?.column === 0 && !columnOf(/^(value|units?)$/i);
    const isTitle = !table && (row.length === 1 || isAlone);
    [this.#table, this.#runColumns] = [table, isTitle || table ? [] : runs];
    [this.#unitColumn, this.#hintColumn] = [
      columnOf(/^units?$/i),
      columnOf(/^(hint|comment|note|remark)s?$/i),
    ];
    const isForm = !table && runs.length === 0;
    const added = row.slice(1).filter(({ text }) => isForm && !/^(value|units?)$/i.test(text));
    this.#addedColumns = added.map(({ column }) => column);
    if (isTitle) this.#run = runs[0]?.run;
    this.#isReported ||= columnOf(/^quantity$/i) !== undefined;
    this.#otherColumns.clear();
    this.count.ours += table?.columns.length ?? 0;
    return true;
  }

  #readTableRow(row: readonly Cell[]): boolean {
    const table = this.#table;
    if (!table) return false;
    const cellIn = cellsIn(table, row[0]?.row ?? 0, this.#sheet);
    if (table.kind === 'lab' && !this.#readLabRow(table, cellIn)) return false;
    if (table.kind === 'limits') this.sightings.push(...limitRow(table, cellIn));
    const point = table.kind === 'points' && pointRow(table, cellIn);
    if (point) this.points.push({ run: this.#run, row: point });
    this.#leaveOtherColumns(table, row);
    return true;
  }

  #readLabRow(table: Table, cellIn: CellIn): boolean {
    this.#labKeys = labKeys(cellIn, this.#labKeys);
    const found = labRow(table, cellIn, this.#labKeys);
    const cells = found ? [] : strayMasses(cellIn, this.#labKeys).map(({ name }) => name);
    const text = 'a mass is left out, since its row does not say which run and sample it is of';
    if (cells.length > 0) this.notes.push({ kind: 'doubt', text, cells });
    this.sightings.push(...(found ?? []));
    return found !== undefined || cells.length > 0;
  }

  /** A column that is none of ours is told by its first number. */
  #leaveOtherColumns({ kind, columns, others }: Table, row: readonly Cell[]): void {
    for (const cell of row) {
      const { column, figure } = cell;
      const isOurs = columns.some(({ heading }) => heading.column === column);
      if (!figure || isOurs || this.#otherColumns.has(column)) continue;
      this.#otherColumns.add(column);
      const label = others.find((heading) => heading.column === column)?.text ?? '';
      this.#leaveUnread({ label, cell, table: kind, unitText: splitUnit(label).unitText });
    }
  }

  #leaveUnread(stray: Stray): void {
    if (stray.label) this.count.others += 1;
    this.strays.push({ ...stray, run: this.#run });
  }

  /** The unit in a label's brackets, in the column for units, or in a cell after the value. */
  #unitAmong(cells: readonly Cell[]): Cell | undefined {
    const words = cells.filter((cell) => !isValue(cell) && !saysNotDetected(cell.text));
    const follows = cells.length === 2 && cells[0]?.figure && this.#runColumns.length === 0;
    const isUnit = ({ column, text }: Cell): boolean =>
      column === this.#unitColumn || isUnitAlone(text);
    return words.find(isUnit) ?? (follows ? words[0] : undefined);
  }

  #slotsOf(label: Cell, values: readonly Cell[]): { run?: string; cell: Cell }[] {
    const at = (column: number): Cell => this.#sheet.place(label.row, column);
    if (this.#runColumns.length > 0)
      return this.#runColumns.map(({ run, column }) => ({ run, cell: at(column) }));
    this.count.others += Number(values.filter(isValue).length > 1);
    return [{ run: this.#run, cell: values[0] ?? { ...at(lastColumnOf(label) + 1), text: '' } }];
  }

  #readLabelled(whole: readonly Cell[]): void {
    const [label, ...rest] = whole.filter(
      (cell, at) =>
        cell.column !== this.#hintColumn &&
        (at === 0 ||
          isValue(cell) ||
          isUnitAlone(cell.text) ||
          !this.#addedColumns.includes(cell.column)),
    );
    if (!label) return;
    const exact = inputNamed(label.text);
    const input =
      exact ?? (!this.#isReported && rest.some(isValue) ? inputReworded(label.text) : undefined);
    const takesUnit = !input || fieldOf(input)?.type === 'number';
    const unit = takesUnit ? this.#unitAmong(rest) : undefined;
    // What replaces a struck value stands beside it, whatever that column is meant for.
    const isStruck = this.#sheet.place(label.row, lastColumnOf(label) + 1).struck !== undefined;
    const values = rest.filter(
      (cell) => cell !== unit && (isStruck || cell.column !== this.#unitColumn),
    );
    const unitText = takesUnit ? (splitUnit(label.text).unitText ?? unit?.text) : undefined;
    const result = this.#isReported && !input ? resultNamed(label.text, unitText) : undefined;
    const meaning = input ? { target: input } : result;
    if (!meaning) {
      const cell = [...values, label].find(isValue);
      if (cell?.figure)
        this.#leaveUnread({ label: cell === label ? '' : label.text, cell, unitText });
      return;
    }
    this.#table = undefined;
    if (input) this.count[exact ? 'ours' : 'others'] += 1;
    const common = {
      ...meaning,
      ...writtenAs(unitText),
      label: label.text,
      reportedOnly: this.#isReported,
    };
    for (const slot of this.#slotsOf(label, values)) this.sightings.push({ ...common, ...slot });
  }
}

const FEWEST_LABELS = 8;
/** The share of a form's rows that may bear other labels than ours. */
const MOST_OTHERS = 0.15;
const STANDARD_SHEET = /^(test|limits|lab|otm59|reported|run.*)$/;

/** The form of each sheet, and those that are ours. Nothing, where the workbook is a tester's own. */
function formsIn(sheets: readonly Sheet[]): { all: Form[]; forms: Form[] } | undefined {
  // The first foreign label often decides, so a sheet is read only when it is asked for.
  const formOf = remembering((sheet: Sheet) => new Form(sheet));
  const named = sheets.filter(({ name }) => STANDARD_SHEET.test(labelKey(name)));
  const hasRunSheets = named.some(
    (sheet) => runOfSheet(sheet.name) && formOf(sheet).count.ours >= FEWEST_LABELS,
  );
  if (!hasRunSheets && sheets.some((sheet) => formOf(sheet).count.others > 0)) return undefined;
  const isOurs = ({ ours, others }: Form['count'], fewest: number): boolean =>
    ours >= fewest && others <= MOST_OTHERS * ours;
  const forms = sheets
    .filter((sheet) => !hasRunSheets || named.includes(sheet) || isOurs(formOf(sheet).count, 3))
    .map((sheet) => formOf(sheet));
  const total = (key: keyof Form['count']): number => sum(forms.map(({ count }) => count[key]));
  return isOurs({ ours: total('ours'), others: total('others') }, FEWEST_LABELS)
    ? { all: sheets.map((sheet) => formOf(sheet)), forms }
    : undefined;
}

export function surveyStandard(grid: Grid): Survey | undefined {
  const { sheets, notes } = withoutLists(grid.sheets);
  const { all, forms } = formsIn(sheets) ?? {};
  if (!all || !forms) return undefined;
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
  const sightings = [...stated, ...points];
  const notesOf = (form: Form): ReadingNote[] =>
    forms.includes(form)
      ? [...form.notes, ...form.strays.flatMap((stray) => noteOn(stray, sightings))]
      : form.strays.flatMap(unreadNote);
  return {
    sightings,
    notes: [...notes, ...all.flatMap(notesOf)],
    titledMethods: titledMethods(sheets),
  };
}
