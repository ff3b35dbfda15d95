/** The benchmarks of reading a firm's own layout. */

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWhole } from '../pipeline/files.ts';
import { review } from '../pipeline/index.ts';
import { packagePath } from '../pipeline/paths.ts';
import type { StandardTest } from '../pipeline/report/spreadsheets/standard-workbook.ts';
import { sampleFirm } from '../samples/catalogue.ts';
import { calculate } from '../samples/firm/model/calculate.ts';
import { firmBlocks, firmTest, firmWorkbook } from '../samples/firm/workbook.ts';
import type { Row } from './measure.ts';
import { inTurns, MAIN, medians, node } from './measure.ts';

const ROUNDS = 11;
const WARMING_ROUNDS = 5;

const cellsIn = (test: StandardTest): number => calculate(firmBlocks(test)).length;

async function tenfold(path: string, test: StandardTest): Promise<string> {
  const times = cellsIn(test) / cellsIn(sampleFirm());
  if (times < 10) throw new Error(`${basename(path)} has only ${times} times the cells.`);
  await writeWhole(path, await firmWorkbook(test));
  return path;
}

/** A reading that gives up must not pass for a quick one. */
function inProcess(path: string): number {
  const bytes = readFileSync(path);
  const start = performance.now();
  const status = review(bytes).tests[0]?.proof?.status;
  if (status !== 'proved' && status !== 'exact') throw new Error(`${basename(path)} is ${status}.`);
  return (performance.now() - start) / 1000;
}

const asCommand = (path: string): number => node(MAIN, 'check', '--json', path);

function bothWays(row: Pick<Row, 'work' | 'beside' | 'target'>, own: string, other: string): Row[] {
  const pairOf = (time: (path: string) => number): [() => number, () => number] => [
    () => time(own),
    () => time(other),
  ];
  inTurns(WARMING_ROUNDS, ...pairOf(inProcess));
  return [
    { ...row, work: `${row.work}, \`check\``, ...medians(ROUNDS, ...pairOf(asCommand)) },
    { ...row, work: `${row.work}, in process`, ...medians(ROUNDS, ...pairOf(inProcess)) },
  ];
}

export async function firm(scratch: string): Promise<Row[]> {
  const usual = packagePath('samples', 'firm.xlsx');
  const standard = packagePath('samples', 'clean.xlsx');
  const runs = await tenfold(join(scratch, 'runs.xlsx'), firmTest(10, { runs: 35 }));
  const points = await tenfold(join(scratch, 'points.xlsx'), firmTest(10, { points: 432 }));
  const scaled = { beside: '3 runs of 24', target: 12 };
  return [
    ...bothWays({ work: "A firm's workbook", beside: 'standard', target: 2 }, usual, standard),
    ...bothWays({ ...scaled, work: 'Ten times the cells, in runs' }, runs, usual),
    ...bothWays({ ...scaled, work: 'Ten times the cells, in points' }, points, usual),
  ];
}
