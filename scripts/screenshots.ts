/** Takes the pictures in `docs/images/` from the samples: `npm run screenshots`. */

import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import excel from 'exceljs';
import type { Page } from 'puppeteer-core';
import { openDesk } from '../pipeline/desk/desk.ts';
import { writeWhole } from '../pipeline/files.ts';
import { review } from '../pipeline/index.ts';
import { packagePath } from '../pipeline/paths.ts';
import { launch } from '../pipeline/report/pdf/launch.ts';
import { renderHtml } from '../pipeline/report/report.ts';
import { Clerk } from '../pipeline/workspace/clerk.ts';
import { queueRows } from '../pipeline/workspace/queue.ts';
import { openWorkspace } from '../pipeline/workspace/workspace.ts';

const dir = mkdtempSync(join(tmpdir(), 'workspace-'));
const images = packagePath('docs', 'images');
const workspace = await openWorkspace({ dir, create: true });
const clerk = new Clerk(workspace, { taken() {}, published() {}, stopped: console.error });
const session = await launch({});

async function capture(page: Page, name: string, height: number): Promise<void> {
  await page.setViewport({ width: 1100, height });
  await writeWhole(join(images, `${name}.png`), await page.screenshot());
}

/** The firm's sample as bare values, with its nozzle under a word that we do not know. */
async function doubtfulWorkbook(): Promise<Uint8Array> {
  const book = await new excel.Workbook().xlsx.readFile(packagePath('samples', 'firm.xlsx'));
  const disguise = (cell: excel.Cell): void => {
    if (cell.formula) cell.value = cell.result;
    else if (/nozzle/i.test(String(cell.value))) cell.value = 'Snout';
  };
  for (const sheet of book.worksheets) sheet.eachRow((row) => row.eachCell(disguise));
  return new Uint8Array(await book.xlsx.writeBuffer());
}

try {
  for (const name of ['clean', 'metric', 'otm-59', 'method-201a', 'faulty']) {
    cpSync(packagePath('samples', `${name}.xlsx`), join(workspace.folders.inbox, `${name}.xlsx`));
    await clerk.sweep();
  }
  const desk = await openDesk(workspace, clerk, { host: '127.0.0.1', port: 0 });
  const [faulty] = await queueRows(workspace.db, {}, 1);
  const leak = 'sampling-leak-rate.run-2';
  const page = await session.browser.newPage();
  await page.goto(desk.url);
  // The inbox's path is this machine's, and means nothing to a reader.
  await page.evaluate("document.querySelector('.drop p').remove()");
  await capture(page, 'queue', 560);
  for (const [name, path, height] of [
    ['findings', '#findings-0', 620],
    ['sheet', `/sheet?finding=${leak}`, 900],
  ] as const) {
    await page.setViewport({ width: 1100, height });
    await page.goto(`${desk.url}reviews/${faulty?.id}${path}`);
    await capture(page, name, height);
  }
  const clean = (await queueRows(workspace.db, {})).find(({ file }) => file === 'clean.xlsx');
  await page.goto(`${desk.url}reviews/${clean?.id}/issue`);
  await capture(page, 'issue', 840);
  await writeWhole(join(workspace.folders.inbox, 'firm.xlsx'), await doubtfulWorkbook());
  await clerk.sweep();
  const [doubtful] = await queueRows(workspace.db, {}, 1);
  await page.goto(`${desk.url}reviews/${doubtful?.id}`);
  await capture(page, 'doubt', 800);
  await page.goto('about:blank');
  await page.setContent(
    renderHtml(
      review(readFileSync(packagePath('samples', 'faulty.xlsx')), { name: 'faulty.xlsx' }),
    ),
  );
  await capture(page, 'report', 850);
  await desk.close();
} finally {
  await clerk.close();
  await Promise.all([session.end(), workspace.close()]);
  rmSync(dir, { recursive: true, force: true });
}
