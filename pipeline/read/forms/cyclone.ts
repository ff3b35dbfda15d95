/** A cyclone's wind tunnel records, from their workbook. */

import type {
  CalibrationRun,
  CycloneRecords,
  CycloneUse,
} from '../../../schemas/fields/cyclone.ts';
import {
  CALIBRATION_FIELDS,
  CUT_FIELDS,
  CYCLONE_FIELDS,
  EFFICIENCY_FIELDS,
} from '../../../schemas/fields/cyclone.ts';
import { required } from '../../../schemas/fields/setup.ts';
import { Refusal } from '../../errors.ts';
import type { Grid } from '../../open/grid.ts';
import { openFile } from '../../open/open.ts';
import type { FormRow } from './form.ts';
import { readBlock, readTable } from './form.ts';
import { refuseImpossibleGas } from './setup-201.ts';

const CATCHES = ['cyclone', 'exitTube', 'filter'] as const;

function withCatch<Row extends FormRow<(typeof CATCHES)[number]>>(row: Row): Row {
  if (CATCHES.some((part) => row.values[part])) return row;
  throw new Refusal(`Every catch in the row of ${row.cell} is zero, so it gives no efficiency.`);
}

function readCalibration(grid: Grid): CycloneRecords['calibration'] {
  const runs = readTable(grid, CALIBRATION_FIELDS, ['flow']).map(
    ({ values }) => values as CalibrationRun,
  );
  if (runs.length === 0) return undefined;
  const { title: _, ...ofUse } = CYCLONE_FIELDS;
  const needed = Object.entries(ofUse).map(([name, field]) => [name, required(field)]);
  const use = readBlock(grid, Object.fromEntries(needed)) as CycloneUse;
  refuseImpossibleGas(use);
  return { use, runs };
}

export function readCycloneRecords(bytes: Buffer): CycloneRecords {
  const grid = openFile(bytes);
  const records = {
    title: readBlock(grid, { title: CYCLONE_FIELDS.title }).title,
    cutRuns: readTable(grid, CUT_FIELDS, CATCHES).map((row) => withCatch(row).values),
    efficiencyRuns: readTable(grid, EFFICIENCY_FIELDS, CATCHES).map((row) => ({
      ...withCatch(row).values,
      cell: row.cell,
    })),
    calibration: readCalibration(grid),
  } as CycloneRecords;
  if (records.cutRuns.length + records.efficiencyRuns.length > 0 || records.calibration)
    return records;
  throw new Refusal(
    'The file holds no wind tunnel runs. Fill in the workbook from "stackreview template FILE --for cyclone".',
  );
}
