/**
 * Takes the workbook out of an `.xls`, which is a small file system (MS-CFB). SheetJS would do
 * it, but follows a damaged chain of sectors round and round until the process dies.
 */

import { REFUSALS } from './refusals.ts';

const MINI_SECTOR = 64;
const MINI_STREAM_BELOW = 4096;
const DIRECTORY_ENTRY = 128;

/** Where the header keeps each figure. */
const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76 };

interface Entry {
  readonly name: string;
  readonly start: number;
  readonly size: number;
  /** Indexes of its neighbours in its folder, and of the first entry inside it. */
  readonly siblings: readonly number[];
  readonly child: number;
}

const integersIn = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readInt32LE(4 * at));

/** The numbers of a chain's sectors. A negative one ends it. */
function chain(start: number, next: (sector: number) => number | undefined): number[] {
  const seen = new Set<number>();
  for (let sector: number | undefined = start; sector === undefined || sector >= 0; ) {
    if (sector === undefined || seen.has(sector)) throw REFUSALS.damaged();
    seen.add(sector);
    sector = next(sector);
  }
  return [...seen];
}

class Sectors {
  readonly #bytes: Buffer;
  readonly #size: number;

  constructor(bytes: Buffer, size: number) {
    this.#bytes = bytes;
    this.#size = size;
  }

  at(sector: number): Buffer {
    if (sector * this.#size >= this.#bytes.length) throw REFUSALS.damaged();
    return this.#bytes.subarray(sector * this.#size, (sector + 1) * this.#size);
  }

  stream(start: number, table: readonly number[]): Buffer {
    return Buffer.concat(chain(start, (sector) => table[sector]).map(this.at, this));
  }
}

/** For each sector, the one that follows it. */
function allocationTable(header: Buffer, sectors: Sectors): number[] {
  const listIn = (sector: number): number[] => integersIn(sectors.at(sector));
  const more = chain(header.readInt32LE(HEADER.moreTables), (sector) => listIn(sector).at(-1));
  const places = new Set([
    ...integersIn(header.subarray(HEADER.tables)),
    ...more.flatMap((sector) => listIn(sector).slice(0, -1)),
  ]);
  return [...places].filter((sector) => sector >= 0).flatMap(listIn);
}

function entriesIn(directory: Buffer): Entry[] {
  return Array.from({ length: directory.length / DIRECTORY_ENTRY }, (_, index) => {
    const at = index * DIRECTORY_ENTRY;
    const integer = (offset: number): number => directory.readInt32LE(at + offset);
    const [name = ''] = directory.toString('utf16le', at, at + 64).split('\0');
    return {
      name: name.toLowerCase(),
      siblings: [integer(68), integer(72)],
      child: integer(76),
      start: integer(116),
      size: integer(120),
    };
  });
}

/** A workbook that is embedded in this one, or in a Word document, lies deeper. */
function topLevel(entries: readonly Entry[]): Entry[] {
  const found = new Set([entries[entries[0]?.child ?? -1]]);
  for (const entry of found) for (const index of entry?.siblings ?? []) found.add(entries[index]);
  return [...found].filter((entry) => entry !== undefined);
}

export function workbookStream(bytes: Buffer): Buffer {
  const header = bytes.subarray(0, 512);
  const size = 2 ** (header[HEADER.sectorShift] ?? 0);
  if (header.length < 512 || (size !== 512 && size !== 4096)) throw REFUSALS.damaged();
  const sectors = new Sectors(bytes.subarray(size), size);
  const table = allocationTable(header, sectors);
  const streamAt = (start = -1): Buffer => sectors.stream(start, table);
  const directory = streamAt(header.readInt32LE(HEADER.directory));
  if (directory.length % size !== 0) throw REFUSALS.damaged();
  const entries = entriesIn(directory);
  const top = topLevel(entries);
  const named = (wanted: string): Entry | undefined => top.find(({ name }) => name === wanted);
  if (named('encryptedpackage')) throw REFUSALS.password();
  const book = named('workbook') ?? named('book');
  if (!book) throw top.length > 0 ? REFUSALS.unknown() : REFUSALS.damaged();
  const stream =
    book.size >= MINI_STREAM_BELOW
      ? streamAt(book.start)
      : new Sectors(streamAt(entries[0]?.start), MINI_SECTOR).stream(
          book.start,
          integersIn(streamAt(header.readInt32LE(HEADER.miniTable))),
        );
  if (stream.length < book.size) throw REFUSALS.damaged();
  return stream.subarray(0, book.size);
}
