/** Makes points of a traverse table's rows, however its times and meter readings run. */
import { MINUTES_PER_DAY } from '../../schemas/clock.ts';
import { POINT_FIELDS, type PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import { mean, sum } from '../../schemas/numbers.ts';
import { isDefined, unique } from '../../schemas/words.ts';
import { BOUNDS, tooLarge } from '../open/bounds.ts';
import { figureIn } from './input.ts';
import { holding, type Sighting, type Target } from './sighting.ts';

export type TraverseRow = Partial<Record<PointField, Sighting>> & {
  /** It holds only a meter reading or a time: the start, a port change or the end. */
  readonly bare?: boolean;
};

const numberIn = (sighting: Sighting | undefined): number | undefined =>
  sighting?.cell.figure?.value;

function retargeted(sighting: Sighting, target: Target, cell = sighting.cell): Sighting {
  return { ...sighting, target, cell };
}

function minutesIn({ time }: TraverseRow): number | undefined {
  return time && figureIn(time.cell, POINT_FIELDS.time)?.value;
}

/** Times that keep rising are a running total or a clock, though they may restart at a port. */
function isRunningTime(rows: readonly TraverseRow[]): boolean {
  const times = rows.map(minutesIn).filter(isDefined);
  const isClock = rows.some(({ time }) => time?.cell.moment);
  const follows = (time: number, before = Number.NaN): boolean =>
    time > before || (isClock && before - time > MINUTES_PER_DAY / 2);
  const rises = times.filter((time, at) => follows(time, times[at - 1])).length;
  const saysSo = isClock || rows.some(({ time }) => /elapsed|cumul/i.test(time?.label ?? ''));
  if (times.length < 2) return false;
  return (
    rises >= 0.8 * (times.length - 1) && (saysSo || Math.max(...times) >= 2 * Math.min(...times))
  );
}

/** The time in the next or the last row, passing over bare rows that give none. */
function timeBeside(
  rows: readonly TraverseRow[],
  at: number,
  step: 1 | -1,
  atEdge?: number,
): number | undefined {
  let index = at + step;
  while (rows[index]?.bare && minutesIn(rows[index] ?? {}) === undefined) index += step;
  const row = rows[index];
  return row ? minutesIn(row) : atEdge;
}

/** No traverse stays two hours at each of its points. */
const LEAST_HOURS_AS_MINUTES = 120;

/** Where "5:00" at each point cannot be hours and minutes, it is minutes and seconds. */
function withMinutesAndSeconds(rows: readonly TraverseRow[]): TraverseRow[] {
  const points = rows.filter(({ bare }) => !bare);
  const isTooLong = ({ time }: TraverseRow): boolean =>
    !time?.cell.moment?.date && (time?.cell.moment?.minutes ?? 0) >= LEAST_HOURS_AS_MINUTES;
  // A clock seldom shows the same time twice.
  const repeats = unique(points.map(minutesIn)).length <= points.length / 2;
  if (!repeats || !points.every(isTooLong)) return [...rows];
  const remark = 'the times at the points are read as minutes and seconds';
  return rows.map((row) => {
    if (!row.time || row.bare) return row;
    const cell = holding(row.time.cell, Number(minutesIn(row)) / 60);
    return { ...row, time: { ...row.time, cell, units: ['min'], remark } };
  });
}

/** The minutes at each point, from a running time. A clock that passes midnight is followed. */
function withPointTimes(rows: readonly TraverseRow[], readAtStart: boolean): TraverseRow[] {
  if (!isRunningTime(rows)) return withMinutesAndSeconds(rows);
  const isClock =
    rows.some(({ time }) => time?.cell.moment) && (rows.map(minutesIn).find(isDefined) ?? 0) > 30;
  const forwards = !rows[0]?.bare && (minutesIn(rows[0] ?? {}) === 0 || (isClock && readAtStart));
  const minutesAtPoint = (at: number): number | undefined => {
    const here = minutesIn(rows[at] ?? {});
    const [start, to] = forwards
      ? [here, timeBeside(rows, at, 1)]
      : [timeBeside(rows, at, -1, isClock ? undefined : 0), here];
    if (start === undefined || to === undefined) return undefined;
    if (to > start) return to - start;
    if (isClock) return to - start + MINUTES_PER_DAY;
    return forwards ? undefined : to;
  };
  const minutes = rows.map((row, at) => (row.bare ? undefined : minutesAtPoint(at)));
  // A clock also runs while ports are changed, so it gives the times only where they are even.
  const usable = !isClock || unique(minutes.filter((_, at) => !rows[at]?.bare)).length === 1;
  return rows.map(({ time, ...row }, at) => {
    const value = minutes[at];
    if (!time || !usable) return row;
    const cell =
      value === undefined
        ? { ...time.cell, text: '', figure: undefined, moment: undefined }
        : holding(time.cell, value);
    return { ...row, time: { ...time, cell, units: time.cell.moment ? ['min'] : time.units } };
  });
}

/** Gives each point the reading at its end, and the one at its start where that does not follow. */
function withReadings(rows: readonly TraverseRow[], readAtStart: boolean): TraverseRow[] {
  const asStart = (sighting?: Sighting): Sighting | undefined =>
    sighting && retargeted(sighting, { kind: 'point', name: 'meterStart' });
  return rows.map((row, at) => {
    const before = rows[at - 1];
    if (row.meterStart) return row;
    if (!readAtStart)
      return { ...row, meterStart: before?.bare ? asStart(before.meterReading) : undefined };
    return {
      ...row,
      meterStart: at === 0 || before?.bare ? asStart(row.meterReading) : undefined,
      meterReading: rows[at + 1]?.meterReading,
    };
  });
}

/** Gas that was metered between one point's end and the next one's start. */
function gapBetween(points: readonly TraverseRow[]): Sighting[] {
  const gaps = points.flatMap(({ meterStart }, at) => {
    const [end, start] = [numberIn(points[at - 1]?.meterReading), numberIn(meterStart)];
    return meterStart && end !== undefined && start !== undefined && start > end
      ? [{ meterStart, volume: start - end }]
      : [];
  });
  const [first, ...others] = gaps.map(({ meterStart }) => meterStart);
  if (!first) return [];
  const total = retargeted(
    first,
    { kind: 'run', name: 'leakCheckVolume' },
    holding(first.cell, sum(gaps.map(({ volume }) => volume))),
  );
  return [
    {
      ...total,
      label: `Break in “${first.label}”`,
      alsoCells: others.map(({ cell }) => cell.name),
    },
  ];
}

/** A last row with no label, over which the meter did not advance, and that holds the mean. */
function endsInAverages(rows: readonly TraverseRow[]): boolean {
  const [points, last] = [rows.slice(0, -1).filter(({ bare }) => !bare), rows.at(-1)];
  const isLabelled = ({ point }: TraverseRow): boolean => Boolean(point?.cell.text);
  if (!last || last.bare || isLabelled(last) || points.length < 3 || !points.every(isLabelled))
    return false;
  const isMean = (name: PointField): boolean => {
    const average = mean(points.map((point) => numberIn(point[name])).filter(isDefined));
    return Math.abs((numberIn(last[name]) ?? Number.NaN) / average - 1) < 0.02;
  };
  const advanced =
    (numberIn(last.meterReading) ?? 0) > (numberIn(points.at(-1)?.meterReading) ?? 0);
  return !advanced && isMean('stackTemp') && (isMean('velocityHead') || isMean('orificeDrop'));
}

/** `stated` is what else was sighted for the run, which can settle how the readings run. */
export function pointsOf(all: readonly TraverseRow[], stated: readonly Sighting[]): Sighting[] {
  if (all.length > BOUNDS.pointsPerRun)
    throw tooLarge(`A run has ${all.length} points`, String(BOUNDS.pointsPerRun));
  const rows = endsInAverages(all) ? all.slice(0, -1) : all;
  const statedAs = (name: RunField): Sighting | undefined =>
    stated.find(({ target, cell }) => target.name === name && cell.figure);
  const [first, last] = [rows[0], rows.at(-1)];
  const initial = numberIn(statedAs('initialMeterReading'));
  const closes = Boolean(
    last?.bare && numberIn(last.meterReading) !== numberIn(rows.at(-2)?.meterReading),
  );
  const final = numberIn(statedAs('finalMeterReading'));
  const goesOn = closes || (final !== undefined && final > (numberIn(last?.meterReading) ?? final));
  const readAtStart =
    !first?.bare &&
    !first?.meterStart &&
    (initial === undefined ? goesOn : initial === numberIn(first?.meterReading));
  const closing = readAtStart && !closes ? statedAs('finalMeterReading') : undefined;
  const closed = closing
    ? [
        ...rows,
        { bare: true, meterReading: retargeted(closing, { kind: 'point', name: 'meterReading' }) },
      ]
    : rows;
  const points = withReadings(withPointTimes(closed, readAtStart), readAtStart).filter(
    ({ bare }) => !bare,
  );
  const sightings = points.flatMap(({ bare: _, ...point }, order) =>
    Object.values(point).flatMap((sighting) => (sighting ? [{ ...sighting, order }] : [])),
  );
  // A stated zero does not explain a break in the readings.
  return [...sightings, ...(numberIn(statedAs('leakCheckVolume')) ? [] : gapBetween(points))];
}
