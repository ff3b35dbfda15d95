/** Reviews one file for `check`, in the main thread or in a worker. */

import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Layout } from '../../schemas/layout.ts';
import type { Profile } from '../../schemas/profile.ts';
import type { Review } from '../../schemas/review.ts';
import { problemWith } from '../errors.ts';
import { readSubmission, writeWhole } from '../files.ts';
import { openFile } from '../open/open.ts';
import { ingest } from '../prove/prove.ts';
import { reviewReading } from '../review.ts';

export interface CheckJob {
  readonly path: string;
  readonly profile?: Profile;
  readonly layouts: readonly Layout[];
  readonly json?: boolean;
  /** Where its reports go. */
  readonly folder?: string;
  readonly pdf: boolean;
  readonly spreadsheets?: boolean;
}

export interface CheckResult {
  readonly exitCode: 0 | 1 | 2;
  readonly output?: string;
  readonly problem?: string;
  readonly forPrint?: string;
}

async function writeReports(
  review: Review,
  bytes: Buffer,
  folder: string,
  job: CheckJob,
): Promise<string | undefined> {
  const { renderHtml } = await import('../report/report.ts');
  await writeWhole(join(folder, 'review.json'), `${JSON.stringify(review)}\n`);
  await writeWhole(join(folder, 'review.html'), renderHtml(review, job));
  // An earlier PDF would contradict the new page.
  await rm(join(folder, 'review.pdf'), { force: true });
  if (job.spreadsheets) {
    const { calculationWorkbook } = await import('../report/spreadsheets/calculation-workbook.ts');
    const { markedCopy } = await import('../report/spreadsheets/marked-copy.ts');
    await writeWhole(join(folder, 'calculation.xlsx'), await calculationWorkbook(review));
    await writeWhole(join(folder, 'marked-up.xlsx'), await markedCopy(review, openFile(bytes)));
  }
  return job.pdf ? renderHtml(review, { ...job, forPrint: true }) : undefined;
}

export default async function checkOne(job: CheckJob): Promise<CheckResult> {
  const { path, profile, layouts, json, folder } = job;
  try {
    const bytes = readSubmission(path);
    const review = reviewReading(ingest(bytes, basename(path), layouts), { profile });
    const hasErrors = review.tests.some(({ findings }) =>
      findings.some(({ severity }) => severity === 'error'),
    );
    return {
      exitCode: hasErrors ? 1 : 0,
      output: json
        ? JSON.stringify(review)
        : (await import('../report/plain-text.ts')).plainText(review),
      forPrint: folder && (await writeReports(review, bytes, folder, job)),
    };
  } catch (error) {
    return { exitCode: 2, problem: problemWith(path, error) };
  }
}
