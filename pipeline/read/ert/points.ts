/** ERT's point rows. Labels can slip against readings, so rows count in the order of the file. */

import type { PointField } from '../../../schemas/fields/point.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { counted, unique } from '../../../schemas/words.ts';
import { holding, type Sighting, type Target } from '../sighting.ts';
import { pointsOf, type TraverseRow } from '../traverse.ts';
import { type ErtRecord, warning } from './tables.ts';

const point = (name: PointField): Target => ({ kind: 'point', name });

const READINGS = { Velocity: 'Δp', StackTemp: 'stack temperature', OrificePresActual: 'ΔH' };

const isBare = (record: ErtRecord): boolean =>
  !Object.keys(READINGS).some((column) => record.number(column));

/** Hotter than any CPM filter, and cooler than any heated one. */
const BETWEEN_FILTERS_DEG_F = 150;

function temperatures(record: ErtRecord, hasCpmFilter: boolean): Sighting[] {
  const first = (name: PointField, ...sources: string[]): Sighting[] =>
    sources.flatMap((source) => record.unlessZero(source, point(name))).slice(0, 1);
  // With two filters, ERT's "out" column may be the second one's.
  const isSecond = hasCpmFilter && (record.number('FilTempOut') ?? 0) < BETWEEN_FILTERS_DEG_F;
  return [
    ...first('meterInletTemp', 'DryGasInlet'),
    ...first('meterOutletTemp', 'DryGasOutlet'),
    ...first('probeTemp', 'ProbeTemp'),
    ...first('filterTemp', ...(isSecond ? [] : ['FilTempOut']), 'FilterTemp', 'FilTempIn'),
    ...first('cpmFilterTemp', ...(isSecond ? ['FilTempOut'] : [])),
    ...first('exitTemp', 'FinalExitTemp', 'ImpingTemp'),
    ...first('vacuum', 'PumpVac'),
  ];
}

function rowOf(record: ErtRecord, hasCpmFilter: boolean): TraverseRow {
  const [begin, end] = [record.number('BeginTime') ?? 0, record.number('EndTime') ?? 0];
  const times = end > begin ? record.sighting('EndTime', point('time')) : [];
  const sightings = [
    ...record.sighting('Point', point('point')),
    ...times.map((time) => ({
      ...time,
      label: 'End less begin time',
      cell: holding(time.cell, end - begin),
    })),
    ...record.sighting('GasMeter', point('meterReading')),
    ...record.sighting('Velocity', point('velocityHead')),
    ...record.sighting('OrificePresActual', point('orificeDrop')),
    ...record.sighting('StackTemp', point('stackTemp')),
    ...temperatures(record, hasCpmFilter),
  ];
  return {
    ...Object.fromEntries(sightings.map((sighting) => [sighting.target.name, sighting])),
    bare: isBare(record),
  };
}

/** Each point's clock is that at its start, so only a closing row tells when the run ended. */
function clockTimes(records: readonly ErtRecord[]): Sighting[] {
  const clocks = unique(records.map((record) => record.text('Clock')).filter(Boolean));
  // One time throughout is a default.
  if (clocks.length < 2) return [];
  const closing = records.slice(-1).find(isBare);
  return [
    ...(records[0]?.sighting('Clock', { kind: 'run', name: 'startTime' }) ?? []),
    ...(closing?.sighting('Clock', { kind: 'run', name: 'endTime' }) ?? []),
  ];
}

/** A zero among a point's other readings would lower the run's mean. */
export function zeroReadings(records: readonly ErtRecord[], run: string): ReadingNote[] {
  return Object.entries(READINGS).flatMap(([column, name]) => {
    const zeros = records.filter((record) => !isBare(record) && record.number(column) === 0);
    const cells = zeros.flatMap((record) => record.cells(column));
    const where = `${counted(zeros.length, 'point')} of run ${run}`;
    const text = `the ${name} is taken as zero at ${where}, which in ERT may mean “not entered”`;
    return zeros.length > 0 ? [warning(text, cells)] : [];
  });
}

export function ertPoints(records: readonly ErtRecord[], hasCpmFilter: boolean): Sighting[] {
  const rows = records
    .map((record) => rowOf(record, hasCpmFilter))
    .filter(({ bare, meterReading }) => !bare || meterReading?.cell.figure?.value);
  const metered = records.filter((record) => record.number('GasMeter') !== undefined);
  const longest = records.toSorted(
    (a, b) => (b.number('EndTime') ?? 0) - (a.number('EndTime') ?? 0),
  )[0];
  const totals = [
    ...(metered[0]?.sighting('GasMeter', { kind: 'run', name: 'initialMeterReading' }) ?? []),
    ...(metered
      .findLast((record) => record.number('GasMeter'))
      ?.sighting('GasMeter', { kind: 'run', name: 'finalMeterReading' }) ?? []),
    ...(longest?.unlessZero('EndTime', { kind: 'run', name: 'samplingTime' }) ?? []),
  ];
  return [...totals, ...clockTimes(records), ...pointsOf(rows, totals)];
}
