/** The standard workbook's tables: the traverse, the laboratory's weighings and the limits. */

import type { Fields } from '../../../schemas/fields/field.ts';
import { WEIGHING_FIELDS } from '../../../schemas/fields/lab.ts';
import { LIMIT_FIELDS, type LimitField } from '../../../schemas/fields/limit.ts';
import { POINT_FIELDS, type PointField } from '../../../schemas/fields/point.ts';
import { type Cell, isValue, type Sheet } from '../../open/grid.ts';
import { isBlank } from '../input.ts';
import { isUnitAlone } from '../meanings/label.ts';
import { isSummary } from '../run-names.ts';
import type { Sighting, Target } from '../sighting.ts';
import type { TraverseRow } from '../traverse.ts';
import { exactName, splitUnit, writtenAs } from './labels.ts';

interface Column {
  readonly name: string;
  readonly heading: Cell;
  readonly unitText?: string;
}

export interface Table {
  readonly kind: keyof typeof KINDS;
  readonly columns: readonly Column[];
  /** Headings that are none of ours. */
  readonly others: readonly Cell[];
}

const KEYS = { run: { label: 'Run' }, sample: { label: 'Sample' } };

const KINDS = {
  points: { fields: POINT_FIELDS, needs: ['point'], least: 3 },
  lab: { fields: { ...KEYS, ...WEIGHING_FIELDS }, needs: ['run', 'sample'], least: 3 },
  limits: { fields: LIMIT_FIELDS, needs: ['pollutant', 'limit', 'unit'], least: 3 },
};

/** The table that this row heads, with the units of the row under it. */
export function tableHeadedBy(row: readonly Cell[], sheet: Sheet): Table | undefined {
  if (row.length < 3 || row.some(isValue)) return undefined;
  for (const [kind, { fields, needs, least }] of Object.entries(KINDS)) {
    const columns = row.flatMap((heading): Column[] => {
      const name = exactName(fields as Fields, heading.text);
      const under = sheet.at(heading.row + 1, heading.column)?.text ?? '';
      const isUnitUnder = kind !== 'limits' && isUnitAlone(under);
      return name
        ? [
            {
              name,
              heading,
              unitText: splitUnit(heading.text).unitText ?? (isUnitUnder ? under : undefined),
            },
          ]
        : [];
    });
    const others = row.filter((cell) => !columns.some(({ heading }) => heading === cell));
    if (columns.length >= least && needs.every((need) => columns.some(({ name }) => name === need)))
      return { kind: kind as Table['kind'], columns, others };
  }
  return undefined;
}

export const sighted = ({ heading, unitText }: Column, target: Target, cell: Cell): Sighting => ({
  target,
  cell,
  label: heading.text,
  ...writtenAs(unitText),
});

export type CellIn = (name: string) => Cell | undefined;

export const cellsIn =
  ({ columns }: Table, row: number, sheet: Sheet): CellIn =>
  (wanted) => {
    const column = columns.find(({ name }) => name === wanted);
    return column && sheet.place(row, column.heading.column);
  };

export function pointRow({ columns }: Table, cellIn: CellIn): TraverseRow | undefined {
  const filled = columns.filter(({ name }) => name !== 'point' && !isBlank(cellIn(name) as Cell));
  const label = cellIn('point')?.text ?? '';
  if (!filled.some(({ name }) => isValue(cellIn(name) as Cell)) || isSummary(label))
    return undefined;
  const isBreak =
    !/\d/.test(label) && filled.every(({ name }) => name === 'meterReading' || name === 'time');
  const cells = columns.map((column) => [
    column.name,
    sighted(
      column,
      { kind: 'point', name: column.name as PointField },
      cellIn(column.name) as Cell,
    ),
  ]);
  return { ...Object.fromEntries(cells), bare: isBreak };
}

export function limitRow({ columns }: Table, cellIn: CellIn): Sighting[] {
  const given = ['pollutant', 'limit', 'unit'].filter((name) => cellIn(name)?.text);
  if (given.length < 2) return [];
  return columns.map((column) => {
    const cell = cellIn(column.name) as Cell;
    const name = column.name as LimitField;
    const units = LIMIT_FIELDS[name].unit === '%' ? (['%'] as const) : undefined;
    return {
      target: { kind: 'limit', name },
      cell,
      label: column.heading.text,
      units,
      order: cell.row,
    };
  });
}
