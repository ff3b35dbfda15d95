/** The standard workbook's tables: the traverse, the laboratory's weighings and the limits. */

import type { Fields } from '../../../schemas/fields/field.ts';
import {
  BLANKS,
  type BlankKind,
  SAMPLES,
  WEIGHING_FIELDS,
  type WeighingField,
  WHOLE_BLANK,
} from '../../../schemas/fields/lab.ts';
import { LIMIT_FIELDS, type LimitField } from '../../../schemas/fields/limit.ts';
import { POINT_FIELDS, type PointField } from '../../../schemas/fields/point.ts';
import { pollutantNamed } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { type Cell, isValue, type Sheet } from '../../open/grid.ts';
import { isBlank } from '../input.ts';
import { isUnitAlone } from '../meanings/label.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import { isSummary, markedRun, withoutVoidMark } from '../run-names.ts';
import { type Sighting, TABLE_ROWS, type Target } from '../sighting.ts';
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

const sighted = ({ heading, unitText }: Column, target: Target, cell: Cell): Sighting => ({
  target,
  cell,
  label: heading.text,
  ...writtenAs(unitText),
});

type CellIn = (name: string) => Cell | undefined;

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

/** Whose sample a row is. A name that is not one of ours is an analyte's. */
function ownerOf(
  runText: string,
  sampleText: string,
): { run?: string; sample: string; blank?: BlankKind } | undefined {
  const words = wordsOf(sampleText);
  const known = exactName(SAMPLES, sampleText) ?? sampleNamed(words);
  const blank = exactName(BLANKS, runText);
  if (blank)
    return {
      blank,
      sample: blank === 'acetoneBlank' ? 'acetoneRinse' : (known ?? WHOLE_BLANK[blank]),
    };
  const id = withoutVoidMark(runText);
  const run = markedRun(id) ?? (/^(?=.*\d|.$)[\w/.-]{1,20}$/.test(id) ? id : undefined);
  return run && sampleText && !isSummary(sampleText.replace(/total p/i, ''))
    ? { run, sample: known ?? pollutantNamed(words, true) ?? sampleText }
    : undefined;
}

export function labRow(
  { columns }: Table,
  cellIn: CellIn,
  runText: string,
): Sighting[] | undefined {
  const owner = ownerOf(runText, cellIn('sample')?.text ?? '');
  if (!owner) return undefined;
  const { run, ...sample } = owner;
  const isFilled = (name: string): boolean => !isBlank(cellIn(name) ?? ({ text: '' } as Cell));
  const isWeighing = isFilled('gross') || isFilled('tare');
  // An empty cell is kept only where the row needs it, so that a finding can point at it.
  const needed = isWeighing ? ['gross', 'tare'] : ['net'];
  return columns
    .filter(({ name }) => name in WEIGHING_FIELDS && (isFilled(name) || needed.includes(name)))
    .map((column) => {
      const cell = cellIn(column.name) as Cell;
      const target = { kind: 'weighing', name: column.name as WeighingField, ...sample } as const;
      return {
        ...sighted(column, target, cell),
        run,
        order: TABLE_ROWS * (isWeighing ? cell.row + 1 : 1),
      };
    });
}
