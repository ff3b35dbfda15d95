/** `setup-201` and `qualify-cyclone`. */

import { rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { qualify } from '../compute/cyclone-qualification.ts';
import { setupCells } from '../compute/method-201-setup.ts';
import { explain } from '../errors.ts';
import { readSubmission, writeWhole } from '../files.ts';
import { sha256 } from '../hash.ts';
import { readCycloneRecords } from '../read/forms/cyclone.ts';
import { readSetup } from '../read/forms/setup-201.ts';
import { cycloneHtml, cycloneText } from '../report/cyclone-report.ts';
import { printOnce } from '../report/pdf/printer.ts';
import { setupHtml, setupText, setupWorkbook } from '../report/setup-sheet.ts';
import { complain, say, sayJson } from './terminal.ts';

interface Options {
  readonly json?: boolean;
  readonly out?: string;
  readonly browser?: string;
}

interface Delivery {
  readonly name: string;
  readonly data: object;
  readonly text: string;
  readonly html: () => string;
}

async function deliver(
  { name, data, text, html }: Delivery,
  { json, out, browser }: Options,
): Promise<void> {
  await (json ? sayJson(JSON.stringify(data)) : say(text));
  if (!out) return;
  await writeWhole(join(out, `${name}.json`), `${JSON.stringify(data)}\n`);
  await writeWhole(join(out, `${name}.html`), html());
  await rm(join(out, `${name}.pdf`), { force: true });
  const pdf = await printOnce(html(), { browser, warn: complain }).catch((error) =>
    complain(explain(error)),
  );
  if (pdf) await writeWhole(join(out, `${name}.pdf`), pdf);
  if (!json) say(`\nThe files are in ${resolve(out)}`);
}

export async function setUp(path: string, options: Options): Promise<void> {
  const setup = readSetup(readSubmission(path));
  const cells = setupCells(setup);
  if (options.out)
    await writeWhole(join(options.out, 'setup.xlsx'), await setupWorkbook(setup, cells));
  await deliver(
    {
      name: 'setup',
      data: { cells },
      text: setupText(setup, cells),
      html: () => setupHtml(setup, cells),
    },
    options,
  );
}

export async function qualifyCyclone(path: string, options: Options): Promise<void> {
  const bytes = readSubmission(path);
  const data = qualify(readCycloneRecords(bytes));
  const file = { name: basename(path), sha256: sha256(bytes) };
  await deliver(
    { name: 'cyclone', data, text: cycloneText(data), html: () => cycloneHtml(data, file) },
    options,
  );
  if (data.criteria.some(({ outcome }) => outcome === 'finding')) process.exitCode = 1;
}
