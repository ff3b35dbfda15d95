/** `npm run bench [-- PART...]`: two kinds of work side by side, as ratios of their medians. */

import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { significant } from '../schemas/numbers.ts';
import { json, pdf, scale, size } from './check.ts';
import { capacity, desk } from './desk.ts';
import { firm } from './firm.ts';
import type { Row } from './measure.ts';
import { writeBatch } from './workbooks.ts';

type Part = (scratch: string, batch: string) => Row[] | Promise<Row[]>;

const PARTS: Record<string, Part> = { capacity, json, pdf, scale, size, firm, desk };

function lineOf({ work, beside, ours, theirs, unit, target }: Row): string {
  const figure = (value: number): string => `${significant(value, 3)} ${unit}`;
  const ratio = `${(ours / theirs).toFixed(2)}×${ours / theirs > target ? ', missed' : ''}`;
  return `| ${work} | ${figure(ours)} | ${beside}: ${figure(theirs)} | ${ratio} | ${target}× |`;
}

const asked = process.argv.slice(2);
const parts = Object.entries(PARTS).filter(([name]) => asked.length === 0 || asked.includes(name));
if (parts.length < asked.length) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

const scratch = mkdtempSync(join(tmpdir(), 'stackreview-bench-'));
try {
  console.log(`${availableParallelism()} cores, ${cpus()[0]?.model}, Node ${process.version}`);
  const batch = join(scratch, 'batch');
  await writeBatch(batch, 500);
  for (const [, part] of parts)
    for (const row of await part(scratch, batch)) console.log(lineOf(row));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
