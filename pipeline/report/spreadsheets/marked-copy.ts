/** The submitted cells, with each finding as a coloured cell and a note, for the tester. */

import type { Workbook, Worksheet } from 'exceljs';
import { asRanges, parseCell } from '../../../schemas/cells.ts';
import type { Review, Severity } from '../../../schemas/review.ts';
import type { Scalar } from '../../../schemas/submission.ts';
import { capitalised, groupBy, someOf } from '../../../schemas/words.ts';
import { bySeverity } from '../../check/check.ts';
import { isAccepted } from '../../determine/validity.ts';
import type { Cell, Grid, Sheet } from '../../open/grid.ts';
import { findingsOnTest } from '../sections/summary.ts';
import { addList, addSheet, bytesOf, fill, newBook } from './book.ts';

const COLOURS: Record<Severity, string> = { error: 'F6B3B3', warning: 'FFE08A', note: 'D5E3F5' };
const LIST_WIDTHS = { Severity: 10, Rule: 28, Run: 6, Finding: 110, Cells: 30 };

/** A number is written as one only where nothing else was in its cell. */
const contentOf = ({ text, figure }: Cell): Scalar =>
  figure && Number(text) === figure.value ? figure.value : text;

function copyOf(book: Workbook, { name, rows }: Sheet): Worksheet {
  const cells = rows.flat();
  const copy = addSheet(book, name, []);
  for (const [column, own] of groupBy(cells, (cell) => cell.column)) {
    copy.getColumn(column + 1).width = own.reduce(
      (width, { text }) => Math.max(width, Math.min(text.length + 2, 36)),
      9,
    );
  }
  for (const cell of cells) {
    const own = copy.getCell(cell.row + 1, cell.column + 1);
    own.value = contentOf(cell);
    const decimals = typeof own.value === 'number' ? Math.min(cell.figure?.decimals ?? 0, 20) : 0;
    if (decimals > 0) own.numFmt = `0.${'0'.repeat(decimals)}`;
  }
  return copy;
}

export function markedCopy(review: Review, { sheets }: Grid): Promise<Buffer> {
  const book = newBook();
  const findings = review.tests.flatMap(findingsOnTest).filter((finding) => !isAccepted(finding));
  const listRows = findings.map(({ severity, rule, run, message, cells }) => [
    severity,
    rule,
    run,
    message,
    someOf(asRanges(cells)),
  ]);
  addList(book, 'Findings', LIST_WIDTHS, listRows);
  const copies = new Map(sheets.map((sheet) => [sheet.name, copyOf(book, sheet)]));
  const marks = findings
    .toSorted(bySeverity)
    .flatMap((finding) => finding.cells.map((name) => ({ name, finding })));
  for (const [name, own] of groupBy(marks, (mark) => mark.name)) {
    const address = parseCell(name);
    const cell = address && copies.get(address.sheet)?.getCell(address.row + 1, address.column + 1);
    if (!cell) continue;
    cell.fill = fill(COLOURS[own[0]?.finding.severity ?? 'note']);
    cell.note = own
      .map(
        ({ finding }) =>
          `${capitalised(finding.severity)}: ${finding.headline} (${finding.citation}). ${finding.action}`,
      )
      .join('\n\n');
  }
  return bytesOf(book);
}
