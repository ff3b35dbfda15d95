/** Reads EPA's 1991 spreadsheet for Method 202: one run, in the cells that its guide lists. */

import { parseCell } from '../../schemas/cells.ts';
import { type SampleKind, sampleLabel } from '../../schemas/fields/lab.ts';
import type { PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import { SULFATE_CORRECTIONS } from '../../schemas/fields/run-by-method.ts';
import type { ReadingNote } from '../../schemas/submission.ts';
import type { Unit } from '../../schemas/units.ts';
import type { Cell, Grid, Sheet } from '../open/grid.ts';
import { fieldOf, type Sighting, type Survey, type Target } from './sighting.ts';
import { pointsOf, type TraverseRow } from './traverse.ts';

type Place = readonly [cell: string, target: Target, english?: Unit, metric?: Unit];

const run = (name: RunField): Target => ({ kind: 'run', name });
const net = (sample: SampleKind): Target => ({ kind: 'weighing', name: 'net', sample });

const PLACES: readonly Place[] = [
  ['C4', run('runDate')],
  ['C5', { kind: 'test', name: 'facility' }],
  ['G9', run('barometricPressure'), 'inHg', 'mmHg'],
  ['G10', run('staticPressure'), 'inH2O', 'mmH2O'],
  ['G11', { kind: 'test', name: 'statedArea' }, 'ft2', 'm2'],
  ['G12', run('nozzleDiameter'), 'in', 'mm'],
  ['G13', run('pitotCoefficient')],
  ['G14', run('meterFactor')],
  ['G15', run('initialMeterReading'), 'ft3', 'L'],
  ['G16', run('finalMeterReading'), 'ft3', 'L'],
  ['G17', run('samplingTime'), 'min'],
  ['O8', run('statedDryMolWeight'), 'lb/lbmol', 'g/mol'],
  ['O9', net('acetoneRinse'), 'mg'],
  ['O10', net('filter'), 'mg'],
  ['O11', run('impingerGain'), 'ml'],
  ['O12', run('silicaGain'), 'g'],
  ['X5', run('solventBlank'), 'mg'],
  ['X6', run('waterBlank'), 'mg'],
  ['X7', net('organic'), 'mg'],
  ['X8', net('inorganic'), 'mg'],
  ['X9', run('impingerSampleVolume'), 'ml'],
  ['X10', run('aliquotVolume'), 'ml'],
  ['X11', run('sulfateConcentration'), 'mg/ml'],
  ['X12', run('chlorideConcentration'), 'mg/ml'],
  ['X13', run('titrantNormality'), 'N'],
  ['X15', run('titrantVolume'), 'ml'],
];

/** Options that the sheet takes as 1 or 2. */
const OPTIONS: readonly (readonly [cell: string, name: RunField, one: string, two: string])[] = [
  ['X17', 'chlorideCorrection', 'Yes', 'No'],
  ['X18', 'sulfateCorrection', SULFATE_CORRECTIONS.ammonium, SULFATE_CORRECTIONS.ammoniumAndWater],
  ['X19', 'titrationUsed', 'Yes', 'No'],
];

/** Columns A to H. Column E repeats the static pressure, which G10 gives. */
const COLUMNS: readonly (readonly [PointField, Unit, Unit] | undefined)[] = [
  ['time', 'min', 'min'],
  ['velocityHead', 'inH2O', 'mmH2O'],
  ['orificeDrop', 'inH2O', 'mmH2O'],
  ['meterTemp', 'degF', 'degC'],
  undefined,
  ['stackTemp', 'degF', 'degC'],
  ['vacuum', 'inHg', 'mmHg'],
  ['filterTemp', 'degF', 'degC'],
];

const LAST_FIXED_ROW = 17;

function cellAt(sheet: Sheet, name: string): Cell {
  const { row = 0, column = 0 } = parseCell(`!${name}`) ?? {};
  return sheet.place(row, column);
}

export const lotusSheetIn = ({ sheets }: Grid): Sheet | undefined =>
  sheets.find(
    (sheet) =>
      /^(english|metric|e|m|si)$/i.test(cellAt(sheet, 'G8').text) &&
      ['G9', 'G13', 'G14'].some((name) => cellAt(sheet, name).figure),
  );

/** The guide does not say where the table starts, so it is known by its numbers. */
function traverseRows(
  sheet: Sheet,
  sight: (cell: Cell, target: Target, english: Unit, metric: Unit) => Sighting,
): TraverseRow[] {
  const isPoint = (cells: readonly Cell[]): boolean =>
    (cells[0]?.row ?? 0) > LAST_FIXED_ROW &&
    !cells.some(({ column, text }) => column === 0 && /[a-z]/i.test(text)) &&
    cells.filter(({ column, figure }) => column < COLUMNS.length && figure?.value).length >= 3;
  return sheet.rows.filter(isPoint).map(([first]) => {
    const entries = COLUMNS.flatMap((column, at) => {
      if (!column) return [];
      const [name, english, metric] = column;
      return [
        [name, sight(sheet.place(first?.row ?? 0, at), { kind: 'point', name }, english, metric)],
      ];
    });
    return Object.fromEntries(entries);
  });
}

export function surveyLotus(sheet: Sheet): Survey {
  const at = (name: string): Cell => cellAt(sheet, name);
  const isMetric = !/^e/i.test(at('G8').text);
  const id = at('C6').text.replace(/^(run\s*|')/i, '') || '1';
  const sight = (cell: Cell, target: Target, english?: Unit, metric = english): Sighting => {
    const unit = isMetric ? metric : english;
    const label =
      target.kind === 'weighing' ? sampleLabel(target.sample) : (fieldOf(target)?.label ?? '');
    return { cell, target, label, run: id, units: unit && [unit] };
  };
  const worded = (cell: Cell, text: string): Cell => ({ ...cell, text, figure: undefined });
  const option = ([name, field, ...choices]: (typeof OPTIONS)[number]): Sighting =>
    sight(
      worded(
        at(name),
        choices[Number(at(name).text) - 1] ?? `option ${at(name).text || 'not chosen'}`,
      ),
      run(field),
    );
  const stated = [
    ...PLACES.map(([name, target, ...units]) => sight(at(name), target, ...units)),
    ...OPTIONS.map(option),
    // The sheet holds a zero here when nothing was titrated.
    ...(at('X19').text === '1' ? [sight(at('X14'), run('titratedVolume'), 'ml')] : []),
    sight(worded(at('G8'), '5/202-1991'), { kind: 'test', name: 'methods' }),
  ];
  const leak =
    'the sheet asks for a leak correction, but it has no known cell for the leak rate, so none is made';
  const notes: ReadingNote[] =
    at('G18').text === '1' ? [{ kind: 'assumed', text: leak, cells: [at('G18').name] }] : [];
  return {
    sightings: [...stated, ...pointsOf(traverseRows(sheet, sight), stated)],
    notes,
    timeIsStated: true,
  };
}

export const LOTUS_FORMAT = 'Method 202 spreadsheet of 1991';
