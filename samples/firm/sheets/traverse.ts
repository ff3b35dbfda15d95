/** A run's readings, point by point, through two ports. */

import type { StandardRun } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import type { PointField } from '../../../schemas/fields/point.ts';
import { sum } from '../../../schemas/numbers.ts';
import type { Block, Cell, Row } from '../model/blocks.ts';
import { entry, headings, text, worked } from '../model/blocks.ts';

interface Column {
  readonly name: PointField | 'root';
  readonly title: string;
  readonly unit: string;
  readonly decimals?: number;
  readonly averaged?: boolean;
}

const COLUMNS: readonly Column[] = [
  { name: 'time', title: 'Elapsed time', unit: 'min' },
  { name: 'meterReading', title: 'DGM reading', unit: 'cu ft', decimals: 3 },
  { name: 'velocityHead', title: 'Pitot ΔP', unit: 'in. H2O', decimals: 2 },
  { name: 'root', title: 'Sq rt ΔP', unit: '', decimals: 4, averaged: true },
  { name: 'orificeDrop', title: 'Orifice ΔH', unit: 'in. H2O', decimals: 2, averaged: true },
  { name: 'stackTemp', title: 'Stack', unit: '°F', averaged: true },
  { name: 'meterInletTemp', title: 'DGM in', unit: '°F', averaged: true },
  { name: 'meterOutletTemp', title: 'DGM out', unit: '°F', averaged: true },
  { name: 'probeTemp', title: 'Probe', unit: '°F' },
  { name: 'filterTemp', title: 'Hot box', unit: '°F' },
  { name: 'cpmFilterTemp', title: 'CPM filter', unit: '°F' },
  { name: 'exitTemp', title: 'Last imp.', unit: '°F' },
  { name: 'vacuum', title: 'Pump vac.', unit: 'in. Hg' },
];

function reading({ points }: StandardRun, at: number, { name, decimals = 0 }: Column): Cell {
  const own = `${name}.${at + 1}`;
  const point = points[at] ?? {};
  if (name === 'root') return worked(own, `SQRT({velocityHead.${at + 1}})`, decimals);
  if (name !== 'time' || point.time === undefined) return entry(own, point[name], decimals);
  return entry(own, sum(points.slice(0, at + 1).map(({ time }) => Number(time))));
}

function average({ name, decimals = 0, averaged }: Column, count: number): Cell | undefined {
  const range = (first: number, last: number): string => `{${name}.${first}:${name}.${last}}`;
  const formula = `AVERAGE(${range(1, count / 2)},${range(count / 2 + 1, count)})`;
  return averaged ? worked(name, formula, Math.max(decimals, 1)) : undefined;
}

export const PORT_CHANGE = 'Port change';

export function traverse(run: StandardRun): Pick<Block, 'head' | 'body'> {
  const rows = run.points.map(
    ({ point }, at): Row => [
      text(String(point)),
      ...COLUMNS.map((column) => reading(run, at, column)),
    ],
  );
  const titles = COLUMNS.map(
    ({ name, title }): Cell => ({ value: title, role: 'heading', labels: name }),
  );
  return {
    head: [[...headings('Point'), ...titles], headings('', ...COLUMNS.map(({ unit }) => unit))],
    body: [
      ...rows.slice(0, rows.length / 2),
      [text(PORT_CHANGE)],
      ...rows.slice(rows.length / 2),
      [text('Average'), ...COLUMNS.map((column) => average(column, rows.length))],
    ],
  };
}
