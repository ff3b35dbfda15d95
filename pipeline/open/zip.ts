/** Opens a zip within the bounds, and unpacks only the parts that are asked for. */

import Zip from 'adm-zip';
import { sum } from '../../schemas/numbers.ts';
import { Refusal } from '../errors.ts';
import { BOUNDS, refuseIfTooLarge, tooLarge } from './bounds.ts';
import { REFUSALS } from './refusals.ts';

export interface Archive {
  readonly names: readonly string[];
  unpack(wanted: (name: string) => boolean): Map<string, Buffer>;
}

function unlessDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error : REFUSALS.damaged();
  }
}

/** Some programs on Windows write a path as Windows does. */
const nameOf = ({ entryName }: Zip.IZipEntry): string =>
  entryName.replaceAll('\\', '/').replace(/^\//, '');

export function openZip(bytes: Buffer): Archive {
  const entries = unlessDamaged(() => {
    const zip = new Zip(bytes);
    if (zip.getEntryCount() > BOUNDS.zipEntries)
      throw tooLarge('The zip has too many entries', String(BOUNDS.zipEntries));
    return zip.getEntries().filter(({ isDirectory }) => !isDirectory);
  });
  const unpack = (wanted: (name: string) => boolean): Map<string, Buffer> => {
    const picked = entries.filter((entry) => wanted(nameOf(entry)));
    if (picked.some(({ header }) => header.encrypted)) throw REFUSALS.password();
    // The library stops at the size that an entry declares, or else copies its stored bytes.
    refuseIfTooLarge(
      sum(picked.map(({ header }) => Math.max(header.size, header.compressedSize))),
      BOUNDS.parsedBytes,
      'Unpacked, its data is',
    );
    return unlessDamaged(() => new Map(picked.map((entry) => [nameOf(entry), entry.getData()])));
  };
  return { names: entries.map(nameOf), unpack };
}

/** A zip of parts that have been checked, which is all that the workbook parser gets to see. */
export function repack(parts: ReadonlyMap<string, Buffer>): Buffer {
  const zip = new Zip();
  const STORED = 0;
  for (const [name, data] of parts) zip.addFile(name, data).header.method = STORED;
  return zip.toBuffer();
}
