/** A made-up firm's own workbook for a Method 5/202 test. Every figure in it is synthetic. */

import type {
  LabRow,
  StandardRun,
  StandardTest,
} from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { BLANKS } from '../../schemas/fields/lab.ts';
import { cleanTest, type Wishes } from '../synthetic/clean-test.ts';
import { rounded } from '../synthetic/random.ts';
import type { Block } from './model/blocks.ts';
import { calculate } from './model/calculate.ts';
import { xlsxOf } from './model/xlsx.ts';
import { fieldBlocks } from './sheets/field.ts';
import { gravimetryBlocks } from './sheets/gravimetry.ts';
import { jobBlocks } from './sheets/job.ts';
import { summaryBlock } from './sheets/summary.ts';

const IDENTITY = {
  facility: 'Example Veneer Works (synthetic)',
  emissionUnit: 'Boiler 3',
  testingCompany: 'Example Air Testing (synthetic)',
};

/** Well under the cap, and enough that a reading which loses the blank gives another mass. */
const ACETONE_RESIDUE_G = 0.0005;

const withResidue = (row: LabRow): LabRow =>
  row.run === BLANKS.acetoneBlank.label
    ? { ...row, gross: rounded(Number(row.gross) + ACETONE_RESIDUE_G, 4) }
    : row;

/** The raw data of a clean test. The workbook works out its own results. */
export function firmTest(seed: number, size: Pick<Wishes, 'runs' | 'points'> = {}): StandardTest {
  const test = cleanTest(seed, { methods: '5/202', system: 'english', points: 24, ...size });
  const fields = { ...test.fields, ...IDENTITY };
  return { ...test, fields, lab: test.lab.map(withResidue), reported: [] };
}

/** The firm's template has a form to spare. */
const spareForm = ({ runs }: StandardTest): StandardRun => ({
  id: String(runs.length + 1),
  fields: {},
  points: runs[0]?.points.map(({ point }) => ({ point })) ?? [],
});

export function firmBlocks(test: StandardTest): Block[] {
  const ids = test.runs.map(({ id }) => id);
  return [
    ...jobBlocks(test),
    summaryBlock(ids),
    ...[...test.runs, spareForm(test)].flatMap(fieldBlocks),
    ...gravimetryBlocks(test.lab, ids),
  ];
}

export const firmWorkbook = (test: StandardTest): Promise<Buffer> =>
  xlsxOf(calculate(firmBlocks(test)));
