/** Turns what validation and reading found into judgements. */

import { setAside } from '../../../schemas/doubt.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import {
  type Details,
  fault,
  type Judgements,
  lacks,
  MET,
  type PartFacts,
  type Problem,
  type TestFacts,
} from '../../engine/index.ts';

export const ONLY_A_CHECK_IS_LOST: Details = {
  severity: 'note',
  effect: 'The check that needs it is not evaluated, and so has not passed.',
};

/** For a flawed value that no result needs, in a layout that we may have misread. */
export const PERHAPS_MISREAD: Details = {
  severity: 'note',
  action: 'None, unless we misread the cell: then correct it on the desk.',
};

const COULD_DECIDE: Details = {
  severity: 'warning',
  effect: 'The run is worked and judged without it, though it could change the outcome.',
};

export function problemsOf(
  part: PartFacts,
  kind: Problem['kind'],
  detailsOf: (problem: Problem) => Details,
): Judgements {
  const faults = part.problems
    .filter((problem) => problem.kind === kind)
    .map((problem) => {
      const { text, cells, subject, decided, inDoubt } = problem;
      if (inDoubt) return lacks(setAside('What our reading left in doubt'));
      const weight = problem.minor && problem.decisive && COULD_DECIDE;
      return fault(text, cells, { subject, decided, ...detailsOf(problem), ...weight });
    });
  return [MET, faults];
}

export function notesOf(test: TestFacts, kind: ReadingNote['kind']): ReadingNote[] {
  return test.notes.filter((note) => note.kind === kind);
}
