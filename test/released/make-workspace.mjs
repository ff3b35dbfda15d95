/**
 * Writes `workspace.zip` by working at the desk of the first release, on synthetic tests:
 * `node test/released/make-workspace.mjs FOLDER`, where FOLDER is a built checkout of be7a290.
 */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import AdmZip from 'adm-zip';
import excel from 'exceljs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const released = (path) => import(pathToFileURL(resolve(process.argv[2], 'dist', `${path}.js`)));
const { openDesk } = await released('pipeline/desk/desk');
const { standardWorkbook } = await released('pipeline/report/spreadsheets/standard-workbook');
const { Clerk } = await released('pipeline/workspace/clerk');
const { queueRows } = await released('pipeline/workspace/queue');
const { openWorkspace } = await released('pipeline/workspace/workspace');
const { cleanTest } = await released('samples/synthetic/clean-test');

const dir = mkdtempSync(join(tmpdir(), 'workspace-'));
const workspace = await openWorkspace({ dir, create: true, browser: join(dir, 'no-browser') });
const clerk = new Clerk(workspace, { taken() {}, published() {}, stopped: console.error });
const desk = await openDesk(workspace, clerk, { host: '127.0.0.1', port: 0 });

function testAt(facility, seed) {
  const test = cleanTest(seed, { methods: '5/202', system: 'english', points: 12 });
  test.fields.facility = `${facility} (synthetic)`;
  return test;
}

/** Brings a workbook in, and fills in the desk's forms one after another. */
async function work(file, bytes, forms) {
  writeFileSync(join(dir, 'inbox', file), bytes);
  await clerk.sweep();
  for (const [form, fields] of forms) {
    const rows = await queueRows(workspace.db, {});
    const { id, version } = rows.find((row) => row.file === file);
    const signed = { reviewer: 'Reviewer A', reason: 'Checked against the field sheet', version };
    const body = new URLSearchParams({ ...signed, ...fields });
    const answer = await fetch(`${desk.url}reviews/${id}/${form}`, { method: 'POST', body });
    if (!answer.ok) throw new Error(`${file}, ${form}: ${await answer.text()}`);
  }
}

const leaking = testAt('Example Foundry', 1);
leaking.runs[1].fields.postTestLeakRate = 0.031;
await work('entries.xlsx', await standardWorkbook(leaking), [
  ['decide', { finding: 'sampling-leak-rate.run-2', as: 'accepted' }],
  ['limit', { position: 1, pollutant: 'Filterable PM', limit: '0.050', unit: 'gr/dscf' }],
  ['correct', { path: 'runs/3/purgeTime', value: '75' }],
  ['finding', { severity: 'note', text: 'The load was 92 %', action: 'None.' }],
  ['answer', { question: 'notice', answer: 'yes' }],
  ['exclude', { run: '1' }],
  ['undo', { entry: 6 }],
]);

// That release saved and listed both of these, and used neither.
await work('corrected.xlsx', await standardWorkbook(testAt('Example Kiln', 2)), [
  ['correct', { path: 'runs/1/meteredVolume', value: '70' }],
  ['correct', { path: 'runs/2/meanVelocityHead', value: '0.9' }],
]);

await work('issued.xlsx', await standardWorkbook(testAt('Example Dryer', 3)), [
  ['issue', { determination: 'accepted', withoutPdf: 'yes' }],
]);

async function inHouseWords(test) {
  const book = await new excel.Workbook().xlsx.load(await standardWorkbook(test));
  const words = { 'Nozzle diameter': 'Snout bore', Δp: 'Puff' };
  for (const sheet of book.worksheets)
    sheet.eachRow((row) =>
      row.eachCell((cell) => {
        const known = Object.keys(words).find((word) => cell.text.startsWith(word));
        if (known) cell.value = cell.text.replace(known, words[known]);
      }),
    );
  const cellOf = (word) => {
    const rows = book.getWorksheet('Run 1').getRows(1, 99);
    const cells = rows.flatMap((row) => [1, 2, 3, 4, 5, 6].map((at) => row.getCell(at)));
    return cells.find(({ text }) => text.startsWith(word));
  };
  const [snout, puff] = [cellOf('Snout'), cellOf('Puff')];
  return {
    bytes: Buffer.from(await book.xlsx.writeBuffer()),
    nozzle: `Run 1!B${snout.row}`,
    head: `Run 1!${puff.address[0]}${puff.row + 2}`,
  };
}

const { bytes, nozzle, head } = await inHouseWords(testAt('Example Mill', 4));
await work('taught.xlsx', bytes, [
  ['teach', { field: 'run.nozzleDiameter', cell: nozzle }],
  ['teach', { field: 'point.velocityHead', cell: head }],
]);

await work('firm.xlsx', readFileSync(here('../../samples/firm.xlsx')), [
  ['correct', { path: 'runs/1/purgeTime', value: '75' }],
  ['limit', { position: 1, pollutant: 'CPM', limit: '9.0', unit: 'lb/hr' }],
  ['exclude', { run: '3' }],
]);

await desk.close();
await clerk.close();
await workspace.close();

// The firm's next workbook waits in the inbox.
writeFileSync(
  join(dir, 'inbox', 'next.xlsx'),
  (await inHouseWords(testAt('Example Quarry', 5))).bytes,
);
const zip = new AdmZip();
zip.addLocalFolder(dir, '', (path) => !/review\.(json|html)$/.test(path));
zip.writeZip(here('workspace.zip'));
rmSync(dir, { recursive: true });
