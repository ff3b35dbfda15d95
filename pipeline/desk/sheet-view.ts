/** A submitted sheet, with the cells of findings marked and those that were read named. */

import { cellsOf, parseCell } from '../../schemas/cells.ts';
import { isOpenDoubt } from '../../schemas/doubt.ts';
import type { PointField } from '../../schemas/fields/point.ts';
import { POINT_FIELDS } from '../../schemas/fields/point.ts';
import type { Review, ReviewedRun } from '../../schemas/review.ts';
import { groupBy } from '../../schemas/words.ts';
import { takesLessons, teachableFields } from '../read/lessons.ts';
import type { ReviewRow } from '../workspace/database/tables.ts';
import { findingsOf } from '../workspace/digest.ts';
import { originalOf } from '../workspace/store.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Typing } from './pages.ts';
import { wholeFrom } from './pages.ts';

/** What each cell was read as. */
function readingsOf({ tests }: Review): Map<string, string> {
  const ofRun = ({ id, traverse, comparisons }: ReviewedRun): [string, string][] => [
    ...traverse.columns.flatMap(({ field, cells }) =>
      cells
        .flatMap(cellsOf)
        .map((cell): [string, string] => [
          cell,
          `${POINT_FIELDS[field as PointField].label}, run ${id}`,
        ]),
    ),
    ...comparisons.map(({ cell, label }): [string, string] => [
      cell,
      `The tester's result: ${label}, run ${id}`,
    ]),
  ];
  return new Map(
    tests.flatMap(({ inputs, runs }) => [
      ...inputs.map(({ cell = '', title, run }): [string, string] => [
        cell,
        run ? `${title}, run ${run}` : title,
      ]),
      ...runs.flatMap(ofRun),
    ]),
  );
}

/** The field that a doubt asks for, as a layout file names it. */
function fieldAt(path = ''): string {
  return path
    .replace(/^runs\/.+\/points\/[^/]+\//, 'point.')
    .replace(/^runs\/[^/]+\//, 'run.')
    .replace(/^test\//, 'test.');
}

export async function sheetView(
  { workers, folders }: Workspace,
  row: ReviewRow,
  review: Review,
  query: Typing,
): Promise<object> {
  const finding = findingsOf(review).find(({ id }) => id === query('finding'));
  const shown = finding
    ? [finding]
    : findingsOf(review).filter(({ severity }) => severity !== 'note');
  const marks = new Map(
    shown.toReversed().flatMap((one) => one.cells.map((cell) => [cell, one] as const)),
  );
  const wanted = {
    sheet: query('sheet') || undefined,
    around: finding?.cells[0],
    fromRow: query('from') ? wholeFrom(query('from')) : undefined,
    marked: [...marks.keys()],
  };
  const excerpt = await workers.run('excerpt', { original: originalOf(folders, row), wanted });
  const readings = readingsOf(review);
  const firstMarked = excerpt.rows
    .flatMap(({ cells }) => cells)
    .find(({ name }) => marks.has(name));
  const canTeach = row.status !== 'superseded' && takesLessons(review.reading.format);
  const isTeaching = canTeach && query('teach') === 'yes';
  const rows = excerpt.rows.map(({ number, cells }) => ({
    number,
    cells: cells.map((cell) => ({
      ...cell,
      mark: marks.get(cell.name),
      readAs: readings.get(cell.name),
      isFirst: cell === firstMarked,
    })),
  }));
  const markedSheets = new Set([...marks.keys()].map((cell) => parseCell(cell)?.sheet));
  return {
    ...excerpt,
    rows,
    sheets: excerpt.sheets.map((name) => ({
      name,
      isMarked: markedSheets.has(name),
      isCurrent: name === excerpt.sheet,
    })),
    hasEarlier: excerpt.earlier !== undefined,
    finding,
    canTeach,
    isTeaching,
    askedFor: fieldAt(finding?.doubt?.paths[0]),
    keep: new URLSearchParams({
      ...(finding && { finding: finding.id }),
      ...(isTeaching && { teach: 'yes' }),
    }).toString(),
    fieldGroups: [...groupBy(teachableFields(), ({ group }) => group)].map(([group, fields]) => ({
      group,
      fields,
    })),
    lacking: findingsOf(review)
      .filter((finding) => finding.rule === 'input/schema' || isOpenDoubt(finding))
      .slice(0, 8),
  };
}
