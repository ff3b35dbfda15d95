/** Readings along the traverse, with the band that the method allows. */

import type { PointField } from '../../../schemas/fields/point.ts';
import { POINT_FIELDS } from '../../../schemas/fields/point.ts';
import { brief, withUnit } from '../../../schemas/numbers.ts';
import type { Band, ReviewedRun, ReviewedTest } from '../../../schemas/review.ts';
import type { Unit } from '../../../schemas/units.ts';
import { convert, unitIn, unitText } from '../../../schemas/units.ts';
import { isDefined } from '../../../schemas/words.ts';
import type { LineChart, Plot, Series } from './line-chart.ts';
import { lineChart } from './line-chart.ts';

const CHARTED: readonly PointField[] = [
  'velocityHead',
  'stackTemp',
  'probeTemp',
  'headTemp',
  'filterTemp',
  'cpmFilterTemp',
  'exitTemp',
];
const MOST_TICKS = 8;

function bandIn({ least, most }: Band, unit: Unit): Plot['band'] {
  const [low, high] = [least, most].map((edge) =>
    edge === undefined ? edge : convert(edge, 'degF', unit),
  );
  const range = [low, high]
    .filter(isDefined)
    .map((edge) => brief(edge))
    .join(' to ');
  return {
    least: low,
    most: high,
    label: `Allowed: ${low === undefined ? 'below ' : ''}${withUnit(range, { unit })}`,
  };
}

function ticksOf({ runs }: ReviewedTest): Plot['xTicks'] {
  const names = runs
    .map(({ traverse }) => traverse.points)
    .reduce((a, b) => (b.length > a.length ? b : a), []);
  const step = Math.ceil(names.length / MOST_TICKS);
  return names.flatMap((name, at) =>
    at % step === 0 ? [{ value: at + 1, text: name.slice(0, 6) }] : [],
  );
}

function seriesOf({ id, traverse }: ReviewedRun, field: PointField, unit: Unit): Series[] {
  const column = traverse.columns.find((one) => one.field === field);
  if (!column?.values.some((value) => value !== null)) return [];
  const points = column.values.map(
    (value, at) => [at + 1, value === null ? null : convert(value, column.unit, unit)] as const,
  );
  return [{ label: `Run ${id}`, points }];
}

export function traverseCharts(test: ReviewedTest): LineChart[] {
  return CHARTED.flatMap((field) => {
    const { label, unit: own = '1' } = POINT_FIELDS[field];
    const unit = unitIn(test.unitSystem, own);
    const series = test.runs.flatMap((run) => seriesOf(run, field, unit));
    if (series.length === 0) return [];
    const band = test.bands.find((one) => one.field === field);
    const title = `${label} (${unitText(unit)})`;
    return [
      lineChart({
        title,
        xLabel: 'Traverse point',
        series,
        xTicks: ticksOf(test),
        band: band && bandIn(band, unit),
      }),
    ];
  });
}
