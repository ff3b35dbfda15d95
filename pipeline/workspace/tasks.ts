/** The work that a workspace hands to its worker threads. */

import type { Layout } from '../../schemas/layout.ts';
import type { Profile } from '../../schemas/profile.ts';
import type { Context } from '../check/briefing.ts';
import { messageOf, Refusal } from '../errors.ts';
import { readSubmission } from '../files.ts';
import { sha256 } from '../hash.ts';
import type { WantedExcerpt } from '../open/excerpt.ts';
import { excerptOf } from '../open/excerpt.ts';
import type { Opened } from '../open/open.ts';
import { openFile } from '../open/open.ts';
import { ingest } from '../prove/prove.ts';
import type { Pointing } from '../read/teach.ts';
import { taught } from '../read/teach.ts';
import { calculationWorkbook } from '../report/spreadsheets/calculation-workbook.ts';
import { markedCopy } from '../report/spreadsheets/marked-copy.ts';
import { reviewReading } from '../review.ts';
import type { Digest } from './digest.ts';
import { digestOf, pack, unpack } from './digest.ts';

export interface Original {
  readonly path: string;
  readonly name: string;
  readonly sha256: string;
}

export interface Reviewed {
  readonly packed: Uint8Array;
  readonly digest: Digest;
}

/** The submission is evidence, so a copy that has changed is never used. */
function bytesOfOriginal({ path, sha256: expected }: Original): Buffer {
  const bytes = readSubmission(path);
  if (sha256(bytes) === expected) return bytes;
  throw new Refusal(`${path} is not the file that was submitted. Restore it from a backup.`);
}

const gridOfOriginal = (original: Original): Opened => openFile(bytesOfOriginal(original));

const TASKS = {
  review(job: { original: Original; layouts: readonly Layout[]; context: Context }): Reviewed {
    const reading = ingest(bytesOfOriginal(job.original), job.original.name, job.layouts);
    const review = reviewReading(reading, job.context);
    return { packed: pack(review), digest: digestOf(review) };
  },
  async render({ packed, profile }: { packed: Uint8Array; profile: Profile }) {
    const { renderHtml } = await import('../report/report.ts');
    const review = unpack(packed);
    return {
      json: `${JSON.stringify(review)}\n`,
      html: renderHtml(review, { profile }),
      forPrint: renderHtml(review, { profile, forPrint: true }),
    };
  },
  excerpt: (job: { original: Original; wanted: WantedExcerpt }) =>
    excerptOf(gridOfOriginal(job.original), job.wanted),
  teach: (job: { original: Original; layout: Layout; pointing: Pointing }) =>
    taught(gridOfOriginal(job.original), job.layout, job.pointing),
  calculation: ({ packed }: { packed: Uint8Array }) => calculationWorkbook(unpack(packed)),
  markedCopy: (job: { original: Original; packed: Uint8Array }) =>
    markedCopy(unpack(job.packed), gridOfOriginal(job.original)),
};

export type Tasks = typeof TASKS;

/** An error loses its class and its code on the way between threads, so it is sent as data. */
export type Outcome =
  | { result: unknown }
  | { refusal: string; cutShort: boolean }
  | { failure: string; details: { code?: string; path?: string; stack?: string } };

export default async function perform({
  name,
  job,
}: {
  name: keyof Tasks;
  job: never;
}): Promise<Outcome> {
  try {
    return { result: await TASKS[name](job) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message, cutShort: error.cutShort };
    const { code, path, stack } = error as NodeJS.ErrnoException;
    return { failure: messageOf(error), details: { code, path, stack } };
  }
}
