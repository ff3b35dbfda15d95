/** What a file may hold. Real submissions stay far below these; `docs/reading.md` lists them. */

import { fixed } from '../../schemas/numbers.ts';
import { Refusal } from '../errors.ts';

const MB = 1024 * 1024;

export const BOUNDS = {
  /** An ERT package carries its attachments, which are never unpacked. */
  packageBytes: 400 * MB,
  /** Any file that is parsed whole, and the parts of a zip that are, once unpacked. */
  parsedBytes: 32 * MB,
  zipEntries: 5000,
  cells: 300_000,
  /** Text formats spell their empty cells out, so these have a wider bound. */
  emptyPerFilled: 10,
  /** Shared texts, formats, merged ranges and names, which cost the parser as much as cells. */
  definitions: 500_000,
  /** Formulas that cells share, once written out for each. Beyond it, only values are read. */
  sharedFormulaBytes: 4 * MB,
  /** Cells of words that are searched for labels. A sheet past its own bounds is left unread. */
  texts: 10_000,
  textsOnSheet: 3000,
  cellsInRow: 256,
  xmlDepth: 32,
  runs: 100,
  pointsPerRun: 2000,
  /** The heap of a thread that reviews files. */
  heapMb: 1024,
} as const;

/** Hidden columns count too, at less than a cell: people hide all 16,000 that they do not use. */
export const COLUMNS_PER_CELL = 4;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;

export function tooLarge(what: string, most: string): Refusal {
  return new Refusal(
    `${what}, and the limit is ${most}. Ask the tester for a file that holds only this test's data.`,
  );
}

export function refuseIfTooManyCells(count: number): void {
  if (count > BOUNDS.cells) throw tooLarge('The file has too many cells', fixed(BOUNDS.cells, 0));
}

export function refuseIfTooLarge(bytes: number, most: number, what = 'The file is'): void {
  if (bytes > most) throw tooLarge(`${what} too large (${megabytes(bytes)})`, megabytes(most));
}
