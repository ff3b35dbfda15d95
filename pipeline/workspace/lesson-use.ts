/** A lesson is kept only if the review then reads its cell as the reviewer said. */

import { cellsOf, parseCell } from '../../schemas/cells.ts';
import type { Review, ReviewedTest } from '../../schemas/review.ts';
import { inSentence } from '../../schemas/words.ts';
import type { Teachable } from '../read/lessons.ts';
import { otherWayFor } from '../usage/ways.ts';

/** A traverse runs down a column or along a row, and its first cell may be no point's own. */
function inLine(a: string, b: string): boolean {
  const [one, other] = [parseCell(a), parseCell(b)];
  return one?.sheet === other?.sheet && (one?.column === other?.column || one?.row === other?.row);
}

interface Read {
  readonly path: string;
  readonly isCorrected?: boolean;
}

/** Where the test takes this field from this cell. */
function readsOf({ inputs, runs }: ReviewedTest, { target }: Teachable, cell: string): Read[] {
  if (target.kind === 'point')
    return runs
      .filter(({ traverse }) =>
        traverse.columns.some(
          ({ field, cells }) =>
            field === target.name && cells.flatMap(cellsOf).some((one) => inLine(one, cell)),
        ),
      )
      .map(({ id }) => ({ path: `runs/${id}/points/*/${target.name}` }));
  return inputs
    .filter((input) => input.field === target.name && input.cell === cell)
    .map(({ path, origin }) => ({ path, isCorrected: origin === 'reviewer' }));
}

function whyNotRead(test: ReviewedTest, { target }: Teachable): string {
  const runs = target.kind === 'run' ? test.runs.map(({ id }) => `runs/${id}`) : ['test'];
  const [otherWay] = runs.flatMap((place) => otherWayFor(test, `${place}/${target.name}`) ?? []);
  return otherWay ?? 'the reading finds no place for it in any run';
}

/** Completes "The lesson would not be used: …". Nothing, where it is used. */
export function whyLessonIsUnused(
  { tests: [test] }: Review,
  field: Teachable,
  cell: string,
): string | undefined {
  // The points' names give no column of figures, and `taught` has seen to the rest.
  if (!test || field.target.kind === 'ignored' || field.id === 'point.point') return undefined;
  const reasons = readsOf(test, field, cell).map(({ path, isCorrected }) =>
    isCorrected
      ? `a correction of the ${inSentence(field.label)} stands in the place of ${cell}`
      : otherWayFor(test, path),
  );
  if (reasons.length === 0) return whyNotRead(test, field);
  return reasons.includes(undefined) ? undefined : reasons[0];
}
