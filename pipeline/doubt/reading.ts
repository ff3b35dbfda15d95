/** The doubts that the reading itself left, as the reviewer has answered them so far. */

import type { Question } from '../../rules/engine/index.ts';
import { DOUBT_RULE } from '../../schemas/doubt.ts';
import type { Doubt, Submission } from '../../schemas/submission.ts';
import { groupBy, unique } from '../../schemas/words.ts';
import { latest, type Ruling, type Rulings, rulingOn } from '../check/decisions.ts';
import { shortHash } from '../hash.ts';
import { covers, type Place, placesIn } from './paths.ts';

/** A guess that could change a result withholds what was read from its cells. */
function guesses({ notes }: Submission, places: readonly Place[]): Doubt[] {
  const guessed = notes.filter(({ kind }) => kind === 'doubt');
  return [...groupBy(guessed, ({ text }) => text)].map(([text, alike]) => {
    const cells = new Set(alike.flatMap((note) => note.cells));
    const withholds = places
      .filter(({ section, name }) => cells.has(section.inputs[name]?.cell ?? ''))
      .map(({ path }) => path);
    return { subject: `guess ${shortHash(text)}`, text, cells: [...cells], answers: [], withholds };
  });
}

/** A doubt about a run that the test does not have belongs to the test. */
function placed(doubt: Doubt, { runs }: Submission): Doubt {
  if (doubt.run === undefined || runs.some(({ id }) => id === doubt.run)) return doubt;
  return { ...doubt, run: undefined, subject: `run ${doubt.run} ${doubt.subject}` };
}

/** Each path needs its own correction: to mend run 1 says nothing of run 2. */
function questionOf(doubt: Doubt, corrected: readonly string[], decided?: Ruling): Question[] {
  const { withholds, ...asked } = doubt;
  const paths = unique(withholds).filter((top) => !corrected.some((path) => covers(top, path)));
  if (withholds.length > 0 && paths.length === 0) return [];
  return [{ ...asked, kind: 'reading', paths, decided }];
}

export function readingQuestions(submission: Submission, rulings: Rulings): Question[] {
  if (!submission.search) return [];
  const places = placesIn(submission);
  const corrected = places
    .filter(({ section, name }) => section.inputs[name]?.origin === 'reviewer')
    .map(({ path }) => path);
  const ask = (doubt: Doubt, former?: Ruling): Question[] => {
    const own = rulingOn(rulings, DOUBT_RULE, doubt.run, doubt.subject);
    return questionOf(doubt, corrected, latest([own, former]));
  };
  // Older logs decided all of a test's guesses as one finding.
  const former = rulingOn(rulings, 'input/assumed', undefined, 'doubt');
  return [
    ...submission.search.doubts.flatMap((doubt) =>
      ask(placed(doubt, submission), former?.statement.includes(doubt.text) ? former : undefined),
    ),
    ...guesses(submission, places).flatMap((doubt) => ask(doubt, former)),
  ];
}
