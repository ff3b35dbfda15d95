/** Reads the forms of our own blank workbooks, by their labels. */

import type { Field } from '../../../schemas/fields/field.ts';
import { commonUnits, plausibleUnits } from '../../../schemas/fields/usual.ts';
import type { Scalar } from '../../../schemas/submission.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { type Unit, unitText } from '../../../schemas/units.ts';
import { listed } from '../../../schemas/words.ts';
import { Refusal } from '../../errors.ts';
import { type Cell, type Grid, isValue, lastColumnOf, type Sheet } from '../../open/grid.ts';
import { formulaFault, inputFrom, isBlank } from '../input.ts';
import { labelKey } from '../lessons.ts';
import { isSummary } from '../run-names.ts';
import { checked, fittingUnit } from '../strict-input.ts';

export type FormValues<Name extends string> = Partial<Record<Name, Scalar>>;

function headingOf({ text }: Cell): { key: string; unit?: string } {
  const [, label = text, inRound, inSquare] =
    /^(.*?)\s*(?:\((.+)\)|\[(.+)\])[\s:*]*$/.exec(text) ?? [];
  return { key: labelKey(label), unit: inRound ?? inSquare };
}

const refusalAt = (cell: Cell, field: Field, why: string): Refusal =>
  new Refusal(`${field.label} (${cell.name}) ${why}.`);

/** A form has no findings in which to own up to an assumption, so it makes none. */
function unitOf(cell: Cell, field: Field, typed: string | undefined): Unit {
  const own = field.unit ?? '1';
  if (!cell.figure || field.type !== 'number') return own;
  const written = cell.figure.units ?? (typed && own !== '1' ? unitsSpelled(typed) : undefined);
  if (written) return fittingUnit(written, field, own, cell.name);
  const plausible = plausibleUnits(field, [cell.figure.value]);
  const [unit = own, ...others] = plausible.length > 0 ? plausible : commonUnits(field);
  if (others.length === 0 && unit === own) return own;
  const names = listed([unit, ...others].map(unitText), 'or');
  throw refusalAt(cell, field, `has no unit, and could be in ${names}. Write its unit`);
}

function valueIn(
  cell: Cell,
  field: Field,
  unit: string | undefined,
  grid: Grid,
): Scalar | undefined {
  if (isBlank(cell) && !field.required) return undefined;
  const fault = formulaFault(cell);
  if (fault) throw refusalAt(cell, field, fault);
  if (cell.figure?.doubt && field.type === 'number')
    throw refusalAt(cell, field, `is ambiguous: ${cell.figure.doubt}. Type it as a number`);
  const read = inputFrom(cell, field, unitOf(cell, field, unit), grid.conventions);
  return checked(read.nonDetect ? cell.text : read.value, field, cell.name);
}

function valueBeside(grid: Grid, field: Field): Scalar | undefined {
  const places = grid.sheets.flatMap((sheet) =>
    sheet.rows
      .flat()
      .filter((label) => headingOf(label).key === labelKey(field.label))
      .map((label) => {
        const beside = (step: number): Cell => sheet.place(label.row, lastColumnOf(label) + step);
        return { cell: beside(1), unit: headingOf(label).unit ?? beside(2).text };
      }),
  );
  const filled = places.filter(({ cell }) => field.type === 'number' && isValue(cell));
  const [first, ...others] = (filled.length > 0 ? filled : places.slice(0, 1)).map(
    ({ cell, unit }) => ({ cell, value: valueIn(cell, field, unit, grid) }),
  );
  if (!first) return field.required ? checked(undefined, field) : undefined;
  const other = others.find(({ value }) => value !== first.value);
  if (!other) return first.value;
  throw new Refusal(
    `${field.label} is given differently in ${first.cell.name} and ${other.cell.name}. Keep one of them.`,
  );
}

/** Each label has its value to the right, and its unit in brackets or after the value. */
export function readBlock<Name extends string>(
  grid: Grid,
  fields: Record<Name, Field>,
): FormValues<Name> {
  const entries = Object.entries<Field>(fields).map(([name, field]) => [
    name,
    valueBeside(grid, field),
  ]);
  return Object.fromEntries(entries);
}

export interface FormRow<Name extends string> {
  readonly values: FormValues<Name>;
  readonly cell: string;
}

interface Column {
  readonly name: string;
  readonly field: Field;
  readonly heading: Cell;
}

/** Nothing unless the row heads this table. One that lacks a heading must not be passed over. */
function columnsIn(header: readonly Cell[], fields: Record<string, Field>): Column[] | undefined {
  const named = Object.entries(fields);
  const columns = named.flatMap(([name, field]) => {
    const heading = header.find((one) => headingOf(one).key === labelKey(field.label));
    return heading ? [{ name, field, heading }] : [];
  });
  const [lacking, ...more] = named.filter(([name]) => !columns.some((one) => one.name === name));
  if (!lacking) return columns;
  if (more.length > 0 || columns.length < 3 || header.length > named.length) return undefined;
  throw new Refusal(
    `The table at ${header[0]?.name} has no column “${lacking[1].label}”. Give it that heading.`,
  );
}

function rowsOn(
  sheet: Sheet,
  grid: Grid,
  fields: Record<string, Field>,
  measured: readonly string[],
): FormRow<string>[] {
  const top = sheet.rows.findIndex((row) => columnsIn(row, fields));
  const columns = columnsIn(sheet.rows[top] ?? [], fields);
  if (!columns) return [];
  return sheet.rows.slice(top + 1).flatMap(([first]) => {
    if (!first || isSummary(first.text)) return [];
    const cellIn = ({ heading }: Column): Cell => sheet.place(first.row, heading.column);
    if (columns.every((one) => !measured.includes(one.name) || isBlank(cellIn(one)))) return [];
    const values = columns.map((one) => [
      one.name,
      valueIn(cellIn(one), one.field, headingOf(one.heading).unit, grid),
    ]);
    return [{ values: Object.fromEntries(values), cell: first.name }];
  });
}

/** The rows under the header that names all the fields, but for those with nothing in `measured`. */
export function readTable<Name extends string>(
  grid: Grid,
  fields: Record<Name, Field>,
  measured: readonly NoInfer<Name>[],
): FormRow<Name>[] {
  const [rows = [], again] = grid.sheets
    .map((sheet) => rowsOn(sheet, grid, fields, measured))
    .filter(({ length }) => length > 0);
  if (!again) return rows;
  throw new Refusal(
    `The same table is filled in at ${rows[0]?.cell} and at ${again[0]?.cell}. Put its rows on one sheet.`,
  );
}
