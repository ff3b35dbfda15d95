/** Small workbooks for tests: a sheet is a list of rows, or lines of text with | between cells. */

import { utils, write } from '@e965/xlsx';
import { expect } from 'vitest';
import { gridOf } from '../../pipeline/open/grid.ts';
import { ingest, readOpened } from '../../pipeline/prove/prove.ts';
import { reviewReading } from '../../pipeline/review.ts';

const scalar = (text) => (/^-?[\d.]+$/.test(text) && Number.isFinite(+text) ? +text : text);

export function rowsOf(sheet) {
  if (Array.isArray(sheet)) return sheet;
  const lines = sheet.replace(/^\n/, '').split('\n');
  return lines.map((line) => line.split('|').map((text) => scalar(text.trim()) || zeroIn(text)));
}

const zeroIn = (text) => (text.trim() === '' ? undefined : 0);

export function gridFrom(sheets) {
  const raw = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    cells: rowsOf(sheet).flatMap((values, row) =>
      values.flatMap((value, column) => (value === undefined ? [] : [{ row, column, value }])),
    ),
  }));
  return { format: 'cells', ...gridOf(raw) };
}

export function bookOf(sheets) {
  const book = utils.book_new();
  for (const [name, sheet] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rowsOf(sheet)), name);
  return book;
}

export const bytesOf = (book, bookType = 'xlsx') => write(book, { type: 'buffer', bookType });

export const readSheets = (sheets, layouts = []) =>
  readOpened(gridFrom(sheets), layouts).submissions[0];
export const readBytes = (bytes) => ingest(bytes, 'file').submissions[0];

export const reviewSheets = (sheets) =>
  reviewReading({ file: { name: 'file', sha256: '' }, ...readOpened(gridFrom(sheets)) }).tests[0];

export const valuesOf = (inputs) =>
  Object.fromEntries(
    Object.entries(inputs).flatMap(([name, input]) =>
      input?.value === undefined ? [] : [[name, input.value]],
    ),
  );

export const columnOf = ({ points }, name) => points.map((point) => point[name]?.value);

/** Matches the same numbers, short of the last digits that a change of unit disturbs. */
export const near = (values, digits = 4) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'number' ? expect.closeTo(value, digits) : value,
    ]),
  );

export const findingsOf = ({ findings }, wanted) => findings.filter(({ rule }) => rule === wanted);

/** One whole run without points. Its values stand in B1 to B16. */
export const ONE_RUN = `
  Stack diameter      | 54     | in
  Barometric pressure | 29.5   | in Hg
  Static pressure     | -0.5   | in H2O
  Pitot coefficient   | 0.84
  Nozzle diameter     | 0.227  | in
  Meter factor        | 0.978
  O2                  | 7.6    | %
  CO2                 | 12.5   | %
  Sampling time       | 120    | min
  Meter volume        | 77.64  | ft³
  Mean Δp             | 0.83   | in H2O
  Mean ΔH             | 1.23   | in H2O
  Stack temperature   | 330    | °F
  Meter temperature   | 74.5   | °F
  Total water         | 1229.2 | g
  Filterable PM       | 24.6   | mg`;

export const ONE_RUN_FIELDS = {
  barometricPressure: 29.5,
  staticPressure: -0.5,
  pitotCoefficient: 0.84,
  nozzleDiameter: 0.227,
  meterFactor: 0.978,
  o2: 7.6,
  co2: 12.5,
  samplingTime: 120,
  meteredVolume: 77.64,
  meanVelocityHead: 0.83,
  meanOrificeDrop: 1.23,
  meanStackTemp: 330,
  meanMeterTemp: 74.5,
  totalWater: 1229.2,
};

const OUR_LABELS = {
  'Meter factor': 'Meter factor Y',
  'Stack temperature': 'Mean stack temperature',
  'Meter temperature': 'Mean meter temperature',
  'Total water': 'Total water collected',
};

/** Sheets made from ONE_RUN, under the standard workbook's own labels. Each cell keeps its place. */
export function asStandard(sheets) {
  const row = ([label, ...rest]) =>
    label === 'Filterable PM' ? ['Methods', '5'] : [OUR_LABELS[label] ?? label, ...rest];
  const own = Object.entries(sheets).map(([name, sheet]) => [name, rowsOf(sheet).map(row)]);
  return { ...Object.fromEntries(own), Lab: 'Run | Sample | Net (mg)\n1 | Filterable PM | 24.6' };
}
