/** `template` and `profile`: files for a person to fill in. */

import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { methodIds } from '../../schemas/methods.ts';
import type { UnitSystem } from '../../schemas/units.ts';
import { Refusal } from '../errors.ts';
import { writeWhole } from '../files.ts';
import { blankCyclone, cycloneForm } from '../report/cyclone-report.ts';
import { setupForm } from '../report/setup-sheet.ts';
import { formWorkbook } from '../report/spreadsheets/form-workbook.ts';
import { blankTest, standardSheets } from '../report/spreadsheets/standard-workbook.ts';
import { commentedProfile } from '../settings/profile-file.ts';
import { say } from './terminal.ts';

interface TemplateOptions {
  readonly for: 'test' | 'setup-201' | 'cyclone';
  readonly units: UnitSystem;
  readonly methods?: string;
  readonly runs: number;
}

/** A file that is there may have been filled in already. */
async function writeNew(path: string, content: string | Uint8Array): Promise<void> {
  if (existsSync(path) && statSync(path).size > 0)
    throw new Refusal(`${path} exists already. Give another name, or delete it first.`);
  await writeWhole(path, content);
  say(`Wrote ${resolve(path)}`);
}

export async function writeTemplate(
  path: string,
  { for: purpose, units: system, methods, runs }: TemplateOptions,
): Promise<void> {
  if (extname(path).toLowerCase() !== '.xlsx')
    throw new Refusal('Give the workbook a name that ends in .xlsx.');
  if (methods !== undefined && methodIds(methods).length === 0)
    throw new Refusal(`"${methods}" names no method. Write it as 5/202.`);
  const forms = {
    test: () => standardSheets(blankTest({ system, methods, runs })),
    'setup-201': () => setupForm(),
    cyclone: () => cycloneForm(blankCyclone()),
  };
  await writeNew(path, await formWorkbook(forms[purpose](), system));
}

export const writeProfile = (path: string): Promise<void> => writeNew(path, commentedProfile());
