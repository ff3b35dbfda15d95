/** Writing files so that a kill or a full disk leaves either the old file or the whole new one. */

import { readFileSync, statSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors.ts';
import { BOUNDS, refuseIfTooLarge } from './open/bounds.ts';

/** On Windows a virus scanner holds a new file for a moment. */
const RENAME_WAITS_MS = [50, 200, 600];

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const waitMs of RENAME_WAITS_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error;
      await sleep(waitMs);
    }
  }
  await rename(from, to);
}

/** The partial file has a fixed name, so a retry takes away what a kill left behind. */
export async function writeWhole(
  path: string,
  content: string | Uint8Array,
  { durable = false } = {},
): Promise<void> {
  const partial = join(dirname(path), `.${basename(path)}.partial`);
  await mkdir(dirname(path), { recursive: true });
  try {
    const file = await open(partial, 'w');
    try {
      await file.writeFile(content);
      if (durable) await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw Object.assign(error as Error, { dest: path });
  }
}

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that every system accepts, and that names no other folder. */
export function safeName(name: string, longestStem = 80): string {
  const plain = (name.split(/[\\/]/).at(-1) ?? '')
    .toWellFormed()
    .replace(/[<>:"|?*\p{Cc}\p{Cf}]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '');
  const extension = /\.\w{1,8}$/.exec(plain)?.[0] ?? '';
  const letters = [...plain.slice(0, plain.length - extension.length)];
  while (Buffer.byteLength(letters.join('')) > longestStem)
    letters.length = Math.min(letters.length, longestStem) - 1;
  const short = `${letters.join('').trimEnd() || 'file'}${extension}`;
  return RESERVED_ON_WINDOWS.test(short) ? `_${short}` : short;
}

export const stemOf = (path: string): string => basename(path, extname(path));

/** `name`, or else `name-2`, `name-3`…, with the number before the extension. */
export function freeName(
  name: string,
  isTaken: (candidate: string) => boolean,
  extension = extname(name),
): string {
  const stem = name.slice(0, name.length - extension.length);
  let candidate = name;
  for (let count = 2; isTaken(candidate); count += 1) candidate = `${stem}-${count}${extension}`;
  return candidate;
}

/** Refuses a file that is too large before reading any of it. */
export function readSubmission(path: string): Buffer {
  refuseIfTooLarge(statSync(path).size, BOUNDS.packageBytes);
  return readFileSync(path);
}
