/**
 * Takes one file from the inbox. The order is what makes a kill harmless: archive, then database,
 * then out of the inbox. A file that is found again is known by its hash.
 */

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { asRefusal, codeOf, explain, Refusal } from '../errors.ts';
import { renamePatiently } from '../files.ts';
import { BOUNDS, refuseIfTooLarge } from '../open/bounds.ts';
import { admit, archiveNameFor, firstReview } from './admit.ts';
import type { ReviewRow } from './database/tables.ts';
import type { Digest } from './digest.ts';
import type { Arrival } from './inbox.ts';
import { arrivalAt, isSame, type Stillness } from './inbox.ts';
import { reject } from './rejected.ts';
import type { Settings } from './settings.ts';
import { originalOf } from './store.ts';
import type { Original } from './tasks.ts';
import type { Workspace } from './workspace.ts';

export type Taken =
  | { readonly outcome: 'reviewed' | 'duplicate'; readonly row: ReviewRow }
  /** A file that waits or has failed stays in the inbox. */
  | { readonly outcome: 'rejected' | 'waiting' | 'failed'; readonly reason: string }
  | { readonly outcome: 'gone' };

export const PATIENCE_MS = 120_000;
const STILL_COPYING: Taken = {
  outcome: 'waiting',
  reason:
    'It may still be being copied. It is left in the inbox until it is whole, or has been unchanged for two minutes.',
};

interface Staged extends Original {
  /** A copy stops at the end of a block, and a finished text file at the end of a line. */
  readonly endsOnLine: boolean;
}

/** Copies the file beside the archive, so that what is reviewed is exactly what is kept. */
async function stage(from: string, path: string): Promise<Staged> {
  const hash = createHash('sha256');
  const copy = await open(path, 'w');
  let lastByte: number | undefined;
  try {
    for await (const chunk of createReadStream(from)) {
      hash.update(chunk);
      lastByte = chunk.findLast((byte: number) => byte !== 0) ?? lastByte;
      await copy.writeFile(chunk);
    }
    await copy.sync();
  } finally {
    await copy.close();
  }
  return {
    path,
    name: basename(from),
    sha256: hash.digest('hex'),
    endsOnLine: lastByte === 0x0a || lastByte === 0x0d,
  };
}

const COPY_BLOCK_BYTES = 512;

/** Half a CSV file still reads as one, so its end and its content must tell. */
function mayBePartial({ size }: Arrival, { endsOnLine }: Staged, digest: Digest): boolean {
  return (
    digest.reading.format === 'CSV' &&
    !endsOnLine &&
    (digest.incomplete || size % COPY_BLOCK_BYTES === 0)
  );
}

async function leaveInbox(arrival: Arrival): Promise<void> {
  if (isSame(arrival, await arrivalAt(arrival.path))) await rm(arrival.path);
}

async function takeStaged(
  workspace: Workspace,
  arrival: Arrival,
  staged: Staged,
  settings: Settings,
  isSettled: boolean,
): Promise<Taken> {
  const { db, folders } = workspace;
  const known = await db
    .selectFrom('reviews')
    .selectAll()
    .where('sha256', '=', staged.sha256)
    .executeTakeFirst();
  if (known) {
    await renamePatiently(staged.path, originalOf(folders, known).path);
    await leaveInbox(arrival);
    return { outcome: 'duplicate', row: known };
  }
  const first = await firstReview(workspace, staged, settings).catch((error) => {
    throw codeOf(error) ? error : asRefusal(error);
  });
  if (!isSettled && mayBePartial(arrival, staged, first.digest)) return STILL_COPYING;
  await renamePatiently(staged.path, join(folders.archive, archiveNameFor(staged)));
  const row = await workspace.locked('edit', () => admit(db, staged, first, settings));
  await leaveInbox(arrival);
  return { outcome: 'reviewed', row };
}

async function take(
  workspace: Workspace,
  path: string,
  settings: Settings,
  stillness: Stillness,
): Promise<Taken> {
  const arrival = await arrivalAt(path);
  if (!arrival) return { outcome: 'gone' };
  const isSettled = stillness.unchangedForMs(arrival) >= PATIENCE_MS;
  const hasChanged = async (): Promise<boolean> => !isSame(arrival, await arrivalAt(path));
  const incoming = join(workspace.folders.archive, '.incoming');
  try {
    refuseIfTooLarge(arrival.size, BOUNDS.packageBytes);
    const staged = await stage(path, incoming);
    return (await hasChanged())
      ? STILL_COPYING
      : await takeStaged(workspace, arrival, staged, settings, isSettled);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const mayGrow =
      error.cutShort || (/\.(csv|tsv)$/i.test(path) && arrival.size % COPY_BLOCK_BYTES === 0);
    if ((mayGrow && !isSettled) || (await hasChanged())) return STILL_COPYING;
    await reject(workspace.folders, path, error.message);
    return { outcome: 'rejected', reason: error.message };
  } finally {
    await rm(incoming, { force: true });
  }
}

export async function takeFromInbox(
  workspace: Workspace,
  path: string,
  settings: Settings,
  stillness: Stillness,
): Promise<Taken> {
  try {
    return await workspace.locked('intake', () => take(workspace, path, settings, stillness));
  } catch (error) {
    const isLocked = codeOf(error) === 'EBUSY' || codeOf(error) === 'EPERM';
    return {
      outcome: isLocked ? 'waiting' : 'failed',
      reason: `${explain(error)}. It stays in the inbox, and is tried again.`,
    };
  }
}
