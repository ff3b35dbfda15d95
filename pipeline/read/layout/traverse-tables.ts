/** Finds the tables whose columns are a traverse's, be their points down the rows or across. */

import type { PointField } from '../../../schemas/fields/point.ts';
import { NUMBERED_THINGS } from '../../../schemas/vocabulary/kinds.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import type { Lexicon } from '../lessons.ts';
import { isKnownWord } from '../meanings/dictionaries.ts';
import { labelOf } from '../meanings/label.ts';
import { ACROSS, type Axis, DOWN } from './axes.ts';
import type { Entry } from './entries.ts';
import type { Evidence } from './evidence.ts';
import { bestOfEach, type Column, columnOf } from './traverse-columns.ts';

export interface Table {
  readonly axis: Axis;
  readonly run?: string;
  readonly columns: readonly Column[];
  /** Those of all its columns, understood or not. */
  readonly entries: readonly Entry[];
}

/** One port's table may stand beside another's, under the same headings. */
function sideBySide(columns: readonly Column[]): Column[][] {
  const groups: Column[][] = [[]];
  const isHead = ({ name }: Column): boolean => name === 'velocityHead';
  columns.forEach((column, at) => {
    const group = groups.at(-1) ?? [];
    const repeats = group.some(({ label }) => label === column.label);
    if (repeats && group.some(isHead) && columns.slice(at).some(isHead)) groups.push([column]);
    else group.push(column);
  });
  return groups;
}

const READINGS: readonly PointField[] = [
  'velocityHead',
  'orificeDrop',
  'stackTemp',
  'meterReading',
];

/** Whether the entry's point is named in words, as no point is. */
const isWordy = (entry: Entry, axis: Axis): boolean =>
  (axis === DOWN ? entry.caption.label : entry.caption.heading).some((text) =>
    labelOf(text).words.some(
      (word) => word.length > 2 && isKnownWord(word) && !NUMBERED_THINGS.has(word),
    ),
  );

/** The column that names most of a series' points. Tables side by side each have their own. */
function keyColumnOf(series: readonly Entry[]): number {
  const counts = groupBy(series, ({ names }) => names[0]?.column ?? -1);
  return [...counts].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? -1;
}

/** The series of one header, by the tables that they make. A list's values are no series. */
function seriesIn(entries: readonly Entry[], axis: Axis): Entry[][][] {
  const all = [
    ...groupBy(
      entries,
      (entry) =>
        `${axis.seriesOf(entry.cell)} ${axis === DOWN ? entry.caption.heading : entry.names[0]?.name}`,
    ).values(),
  ];
  const ofPoints = all.filter(
    (series) => 2 * series.filter((entry) => isWordy(entry, axis)).length <= series.length,
  );
  if (axis === ACROSS) return [ofPoints.filter(({ length }) => length >= axis.fewestPoints)];
  const tables = groupBy(ofPoints, keyColumnOf);
  return [...tables].map(([key, table]) =>
    table.map((series) =>
      series.filter(({ names: [name] }) => !name || name.column <= Math.max(key, 0) + 1),
    ),
  );
}

/** `entries` are one sheet's. */
export function tablesIn(
  entries: readonly Entry[],
  axis: Axis,
  lexicon: Lexicon,
  evidence: Evidence,
): Table[] {
  const headed = entries.filter((entry) => axis.tableOf(entry) !== undefined);
  const isReading = ({ name, entries: own }: Column): boolean =>
    READINGS.includes(name) && own.length >= axis.fewestPoints;
  return [...groupBy(headed, (entry) => `${entry.run} ${axis.tableOf(entry)}`).values()]
    .flatMap((own) => seriesIn(own, axis))
    .flatMap((series) => {
      const columns = series
        .flatMap((one) => columnOf(one, axis, lexicon, evidence))
        .sort((a, b) => a.series - b.series);
      // The train's temperatures may have a table of their own.
      const temperatures = unique(
        columns
          .filter(({ name, isLoose }) => name.endsWith('Temp') && !isLoose)
          .map(({ name }) => name),
      );
      if (!columns.some(isReading) && temperatures.length < 2) return [];
      const { entries: read = [] } = columns.find(isReading) ?? columns[0] ?? {};
      const last = read.findLast(({ cell }) => evidence.feeds(cell)) ?? read[0];
      const run = last && (last.run ?? evidence.runOf(last.cell));
      return sideBySide(columns).map((group) => ({
        axis,
        run,
        columns: bestOfEach(group),
        entries: series.flat(),
      }));
    });
}
