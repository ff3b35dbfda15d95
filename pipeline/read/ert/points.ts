/** ERT's point rows. Labels can slip against readings, so rows count in the order of the file. */

import type { PointField } from '../../../schemas/fields/point.ts';
import { holding, type Sighting, type Target } from '../sighting.ts';
import { pointsOf, type TraverseRow } from '../traverse.ts';
import type { ErtRecord } from './tables.ts';

const point = (name: PointField): Target => ({ kind: 'point', name });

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
  const bare = !['Velocity', 'StackTemp', 'OrificePresActual'].some((name) => record.number(name));
  return {
    ...Object.fromEntries(sightings.map((sighting) => [sighting.target.name, sighting])),
    bare,
  };
}

export function ertPoints(
  records: readonly ErtRecord[],
  stated: readonly Sighting[],
  hasCpmFilter: boolean,
): Sighting[] {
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
  return [...totals, ...pointsOf(rows, [...stated, ...totals])];
}
