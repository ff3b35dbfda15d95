/** Reads tables with labels along the top: a row for each run, or a single row of values. */

import { wordsOf } from '../../../schemas/vocabulary/vocabulary.ts';
import { isDefined } from '../../../schemas/words.ts';
import { type Cell, isValue } from '../../open/grid.ts';
import type { Meaning } from '../sighting.ts';
import {
  cellIn,
  type Heading,
  headingLabel,
  isRunHeading,
  readHeading,
  scoreOf,
  type Table,
  type TableScanner,
} from './header.ts';
import { isCertain, meaningsOf } from './label.ts';
import { sampleNamed } from './meanings.ts';
import { isSummary, markedRun, runId } from './run-names.ts';
import { meaningFor, type Scan } from './scan.ts';

interface Column {
  readonly heading: Heading;
  readonly meanings: readonly Meaning[];
}

function meaningsUnder(heading: Heading, { lexicon }: Scan): Meaning[] {
  const attempt = (accept: (meaning: Meaning) => boolean): Meaning[] | undefined =>
    readHeading(heading, (parts) => {
      const meanings = lexicon.meanings(parts);
      return meanings.some(accept) ? meanings : undefined;
    });
  return attempt(isCertain) ?? attempt(() => true) ?? [];
}

/** One row of values under their labels. A row that has a label of its own is not one. */
function isSingleRow({ firstRows: [row = []] }: Table, columns: readonly Column[]): boolean {
  const filled = columns.filter(({ heading, meanings }) => {
    const cell = cellIn(row, heading);
    return meanings.length > 0 && cell && isValue(cell);
  });
  const isLabel = (cell: Cell): boolean =>
    !isValue(cell) &&
    (meaningsOf([cell.text]).some(isCertain) ||
      meaningsOf([cell.text], 'label', filled[0]?.heading.parts).some(isCertain));
  return filled.length >= 2 && 2 * filled.length > row.length && !row.some(isLabel);
}

function readRow(
  cells: readonly Cell[],
  columns: readonly Column[],
  scan: Scan,
  run?: string,
): void {
  for (const { heading, meanings } of columns) {
    const cell = scan.sheet.place(cells[0]?.row ?? 0, heading.column);
    const meaning = meaningFor(meanings, cell);
    if (run !== undefined && markedRun(cell.text) === run) continue;
    if (meaning) scan.sight(meaning, cell, headingLabel(heading), run ?? scan.runs.runAt(cell));
    else scan.leaveUnread(headingLabel(heading), cell);
  }
}

/** A row for a blank, below those of the runs. */
function readBlankRow(name: Cell, columns: readonly Column[], scan: Scan): void {
  const blank = sampleNamed(wordsOf(name.text))?.blank;
  for (const { heading, meanings } of columns) {
    const cell = scan.sheet.at(name.row, heading.column);
    if (cell && cell !== name)
      scan.sightAsBlank(meanings[0], cell, `${headingLabel(heading)}, ${name.text}`, blank);
  }
}

export const runTable: TableScanner = (table, scan) => {
  const columns = table.headings
    .filter((heading) => !isRunHeading(heading))
    .map((heading) => ({ heading, meanings: meaningsUnder(heading, scan) }));
  const known = columns.flatMap(({ meanings }) => meanings.filter(isCertain).slice(0, 1));
  if (known.length === 0) return undefined;
  const runHeading = table.headings.find(isRunHeading);
  const runCellIn = (row: readonly Cell[]): Cell | undefined =>
    runHeading ? cellIn(row, runHeading) : row.find(({ text }) => markedRun(text));
  const runOf = (row: readonly Cell[]): string | undefined => {
    const cell = runCellIn(row);
    return cell && row.some((other) => other !== cell && isValue(other)) ? runId(cell) : undefined;
  };
  const readRuns = (): boolean => {
    for (const row of table.body()) {
      const runCell = runCellIn(row);
      const [name, run] = [runCell ?? row[0], runCell && runId(runCell)];
      if (!row.some(isValue)) break;
      if (row.some(({ text }) => isSummary(text))) scan.claim(row);
      else if (run !== undefined) readRow(row, columns, scan, run);
      else if (name && /\bblank\b/i.test(name.text)) readBlankRow(name, columns, scan);
      else break;
      scan.claim([name].filter(isDefined));
    }
    return true;
  };
  const [firstRow = []] = table.firstRows;
  const readSingle = (): boolean => {
    readRow(firstRow, columns, scan);
    return true;
  };
  if (runOf(firstRow) !== undefined) return { score: scoreOf(known), read: readRuns };
  return isSingleRow(table, columns) ? { score: scoreOf(known), read: readSingle } : undefined;
};
