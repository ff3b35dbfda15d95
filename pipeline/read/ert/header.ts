/** A run's header row, in which a zero is sometimes a value and sometimes "not entered". */

import type { RunField } from '../../../schemas/fields/run.ts';
import { compare, sum } from '../../../schemas/numbers.ts';
import { holding, type Sighting } from '../sighting.ts';
import { type ErtRecord, type Found, joined, warning } from './tables.ts';

type Columns = Readonly<Record<string, RunField>>;

const EVEN_IF_ZERO: Columns = {
  RunDate: 'runDate',
  PgHDR: 'staticPressure',
  LeakRtPre: 'preTestLeakRate',
  LeakRtPost: 'postTestLeakRate',
};
const UNLESS_ZERO: Columns = {
  PbHDR: 'barometricPressure',
  YHDR: 'meterFactor',
  'DH@HDR': 'orificeCalibration',
  CpHDR: 'pitotCoefficient',
  DnHDR: 'nozzleDiameter',
  VacCkPre: 'preTestLeakVacuum',
  VacCkPost: 'postTestLeakVacuum',
  FdHDR: 'fd',
  FcHDR: 'fc',
};

const field = (header: ErtRecord, column: string, name: RunField): Sighting[] =>
  header.sighting(column, { kind: 'run', name });

/** Below this the gas is not air, and so is unlikely to be free of CO2. Ours. */
const LEAST_O2_OF_AIR_PERCENT = 19;

function gases(header: ErtRecord, run: string): Partial<Found> {
  if (!header.isFilled('PercO2HDR') && !header.isFilled('PercCO2HDR')) return {};
  const sightings = [...field(header, 'PercO2HDR', 'o2'), ...field(header, 'PercCO2HDR', 'co2')];
  const isAir = (header.number('PercO2HDR') ?? 0) >= LEAST_O2_OF_AIR_PERCENT;
  const notes = sightings
    .filter(({ cell }) => !isAir && cell.figure?.value === 0)
    .map(({ target, cell }) => {
      const text = `the ${target.name.toUpperCase()} of run ${run} is taken as zero, which in ERT may mean “not entered”`;
      return warning(text, [cell.name]);
    });
  return { sightings, notes };
}

type Vessel = readonly [before: string, after: string];

const IMPINGERS = [1, 2, 3, 4, 5, 6].map((at): Vessel => [`Impinit${at}`, `Impfin${at}`]);
const SILICA: Vessel = ['Silicainit', 'Silicafin'];

/** ERT keeps the total to the nearest millilitre. */
const WATER_ROUNDING_G = 1;

/** An impinger may start dry, but silica gel has a weight, and no vessel ends with none. */
function isHalfEntered(header: ErtRecord, vessel: Vessel): boolean {
  const [before, after] = vessel.map((column) => header.number(column));
  return !after || (vessel === SILICA && !before);
}

/** The stated total, or else the vessels' gains. */
function water(header: ErtRecord, run: string): Partial<Found> {
  const stated = header.unlessZero('VlcHDR', { kind: 'run', name: 'totalWater' });
  const vessels = [...IMPINGERS, SILICA].filter((one) => one.some((at) => header.isFilled(at)));
  const cells = header.cells(...vessels.flat());
  const [last] = vessels.flatMap(([, after]) => field(header, after, 'totalWater'));
  if (!last || vessels.some((vessel) => isHalfEntered(header, vessel)))
    return { sightings: stated };
  const weight = (column: string): number => header.number(column) ?? 0;
  const gain = sum(vessels.map(([before, after]) => weight(after) - weight(before)));
  const cell = holding(last.cell, gain);
  const alsoCells = cells.filter((name) => name !== cell.name);
  if (stated.length === 0)
    return { sightings: [{ ...last, label: 'Impinger and silica gains', cell, alsoCells }] };
  // Some of the vessels alone may well hold less than the total.
  const isWhole = vessels.length > 1 && vessels.includes(SILICA);
  const excess = gain - weight('VlcHDR');
  if (compare(isWhole ? Math.abs(excess) : excess, WATER_ROUNDING_G) <= 0)
    return { sightings: stated };
  const text = `the water of run ${run} is taken as the stated ${header.text('VlcHDR')} g, though its vessels gained ${cell.text} g`;
  return { sightings: stated, notes: [warning(text, [...header.cells('VlcHDR'), ...cells])] };
}

/** Readings are often rounded to the hundredth. Ours. */
const METER_ROUNDING_FT3 = 0.02;

/** `FinalDGM` is the volume of the mid-run leak checks, counted from an `InitDGM` of zero. */
function leakCheckVolume(header: ErtRecord, run: string, gap?: Sighting): Partial<Found> {
  const [stated] = header.unlessZero('FinalDGM', { kind: 'run', name: 'leakCheckVolume' });
  if (!stated?.cell.figure) return { sightings: [stated ?? gap ?? []].flat() };
  const cells = header.cells('FinalDGM', 'InitDGM');
  const start = header.number('InitDGM') ?? 0;
  const volume = stated.cell.figure.value - start;
  const cell = start ? holding(stated.cell, volume) : stated.cell;
  const taken = `the leak checks of run ${run} are taken to have drawn ${cell.text} ft³`;
  const sightings = [{ ...stated, cell, alsoCells: start ? header.cells('InitDGM') : undefined }];
  const shown = gap?.cell.figure?.value;
  if (gap && compare(Math.abs(Number(shown) - volume), METER_ROUNDING_FT3) > 0) {
    const text = `${taken}, though the meter readings break by ${shown} ft³`;
    return { sightings, notes: [warning(text, [...cells, gap.cell.name])] };
  }
  const isUnconfirmed = start !== 0 && !gap;
  const notes = isUnconfirmed ? [warning(`${taken}, FinalDGM less InitDGM`, cells)] : [];
  return { sightings, notes };
}

/** A failure in mid-run counts like one after it, but a pass there does not stand for the last. */
const pitotCheck = (header: ErtRecord): Sighting[] =>
  field(header, header.fails('PitotCkMid') ? 'PitotCkMid' : 'PitotCkPost', 'pitotLeakCheck');

/** `gap` is the break in the run's meter readings, if they have one. */
export function ertHeader(header: ErtRecord, run: string, gap?: Sighting): Found {
  const sightings = [
    ...Object.entries(EVEN_IF_ZERO).flatMap(([column, name]) => field(header, column, name)),
    ...Object.entries(UNLESS_ZERO).flatMap(([column, name]) =>
      header.unlessZero(column, { kind: 'run', name }),
    ),
    ...pitotCheck(header),
  ];
  return joined([
    { sightings },
    gases(header, run),
    water(header, run),
    leakCheckVolume(header, run, gap),
  ]);
}
