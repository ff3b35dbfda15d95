/** What was said about a cell goes once the reviewer has replaced all that was read from it. */

import {
  type Doubt,
  type Input,
  isCorrected,
  type ReadingNote,
  type Submission,
  sectionsOf,
} from '../../schemas/submission.ts';
import { isDefined } from '../../schemas/words.ts';

const cellsOf = ({ cell, alsoCells = [], defect }: Input): string[] =>
  [cell, ...alsoCells, ...(defect?.otherCells ?? [])].filter(isDefined);

function cellsRead(submission: Submission): string[] {
  return sectionsOf(submission)
    .flatMap(({ inputs }) => Object.values(inputs))
    .filter(isDefined)
    .filter((input) => !isCorrected(input))
    .flatMap(cellsOf);
}

function withoutCells(note: ReadingNote, replaced: ReadonlySet<string>): ReadingNote[] {
  const cells = note.cells.filter((cell) => !replaced.has(cell));
  return cells.length === 0 && note.cells.length > 0 ? [] : [{ ...note, cells }];
}

function withoutPaths(doubt: Doubt, displaced: readonly string[]): Doubt[] {
  const withholds = doubt.withholds.filter((path) => !displaced.includes(path));
  return withholds.length === 0 && doubt.withholds.length > 0 ? [] : [{ ...doubt, withholds }];
}

export function withoutStaleWarnings(
  amended: Submission,
  submitted: Submission,
  displaced: readonly string[],
): Submission {
  const stillRead = new Set(cellsRead(amended));
  const replaced = new Set(cellsRead(submitted).filter((cell) => !stillRead.has(cell)));
  const { notes, search } = amended;
  return {
    ...amended,
    notes: notes.flatMap((note) => withoutCells(note, replaced)),
    search: search && {
      ...search,
      doubts: search.doubts.flatMap((doubt) => withoutPaths(doubt, displaced)),
      unsure: search.unsure?.filter(({ cell }) => !replaced.has(cell)),
    },
  };
}
