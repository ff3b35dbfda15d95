/** Makes a submission of what a reader sighted. */

import { isAnalyte } from '../../../schemas/fields/lab.ts';
import type { TestField } from '../../../schemas/fields/test.ts';
import type { Inputs, ReadingNote, Run, Submission } from '../../../schemas/submission.ts';
import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { trainOf } from '../../compute/methods.ts';
import { BOUNDS, tooLarge } from '../../open/bounds.ts';
import type { Conventions } from '../../open/grid.ts';
import { isBlank } from '../../read/input.ts';
import { sameRuns } from '../../read/run-names.ts';
import { ofKind, type Sighting, type Survey } from '../../read/sighting.ts';
import { labelledLimits, type Pollutants, resultsFrom } from './emissions.ts';
import { Interpreter, inputsFrom, rowsFrom } from './interpreter.ts';
import { methodsUsed } from './methods-used.ts';
import { assignRoles } from './roles.ts';
import { samplesFrom, withRinseSized } from './samples.ts';
import { withOneShape } from './shape.ts';
import { splitTotals } from './totals.ts';

const keyOf = ({ target }: Sighting): string =>
  `${target.kind} ${target.name} ${'sample' in target ? `${target.blank} ${target.sample}` : ''}`;

const isOfTest = ({ target }: Sighting): boolean =>
  target.kind === 'test' ||
  target.kind === 'limit' ||
  (target.kind === 'weighing' && target.blank !== undefined) ||
  (target.kind === 'emission' && target.name === 'limit');

function runNames(sightings: readonly Sighting[]): Map<string, string> {
  const ids = unique(
    sightings
      .filter((one) => !isOfTest(one) && !isBlank(one.cell))
      .map(({ run }) => run)
      .filter(isDefined),
  );
  if (ids.length > BOUNDS.runs)
    throw tooLarge(`The file has ${ids.length} runs`, String(BOUNDS.runs));
  return sameRuns(ids);
}

/** A run's own sightings, and those given once for all runs where it has none of its own. */
function withShared(
  own: readonly Sighting[],
  shared: readonly Sighting[],
  isOnlyRun: boolean,
): Sighting[] {
  if (isOnlyRun) return [...own, ...shared];
  const filled = new Set(own.filter(({ cell }) => !isBlank(cell)).map(keyOf));
  const isInput = ({ target }: Sighting): boolean =>
    target.kind === 'run' || (target.kind === 'weighing' && target.name === 'volume');
  return [...own, ...shared.filter((one) => isInput(one) && !filled.has(keyOf(one)))];
}

function runFrom(
  id: string,
  own: readonly Sighting[],
  pollutants: Pollutants,
  interpreter: Interpreter,
): Run {
  const { samples, totals } = splitTotals(
    samplesFrom(
      ofKind(own, 'weighing').filter((one) => !isOfTest(one)),
      interpreter,
    ),
    pollutants.hasCpm,
  );
  return {
    id,
    fields: inputsFrom(ofKind(own, 'run'), interpreter),
    points: rowsFrom(ofKind(own, 'point'), interpreter),
    samples,
    reported: [...resultsFrom(own, pollutants, interpreter), ...totals],
  };
}

function joinedNotes(notes: readonly ReadingNote[]): ReadingNote[] {
  return [...groupBy(notes, ({ kind, text }) => `${kind} ${text}`).values()].flatMap(
    ([first, ...others]) =>
      first ? [{ ...first, cells: unique([first, ...others].flatMap(({ cells }) => cells)) }] : [],
  );
}

const inRunOrder = (ids: string[]): string[] =>
  ids.every((id) => /^\d/.test(id))
    ? ids.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    : ids;

export function assemble(survey: Survey, conventions: Conventions): Submission {
  const { sightings } = survey;
  const interpreter = new Interpreter(sightings, conventions);
  const names = runNames(sightings);
  const ofTest = sightings.filter(isOfTest);
  const byRun = groupBy(
    sightings.filter((one) => !isOfTest(one)),
    ({ run }) => (run === undefined ? undefined : (names.get(run) ?? run)),
  );
  const ids = names.size > 0 ? inRunOrder(unique(names.values())) : ['1'];

  const testInputs = ofKind(assignRoles(ofTest), 'test');
  const fields: Inputs<TestField> = withOneShape(inputsFrom(testInputs, interpreter), interpreter);
  fields.methods = methodsUsed(fields.methods, survey, interpreter);
  const train = trainOf(String(fields.methods.value));
  const analytes = unique(ofKind(sightings, 'weighing').map(({ target }) => target.sample)).filter(
    isAnalyte,
  );
  const pollutants = { hasCpm: train.has('condensable'), analytes };

  const runs = ids.map((id) => {
    const own = withShared(byRun.get(id) ?? [], byRun.get(undefined) ?? [], ids.length === 1).map(
      (one) => (train.has('sizing') ? withRinseSized(one) : one),
    );
    const roles = assignRoles([...own, ...ofKind(ofTest, 'test')], survey.timeIsStated);
    return { ...runFrom(id, roles, pollutants, interpreter), voidMark: survey.voidMarks?.get(id) };
  });
  const limits = [
    ...rowsFrom(ofKind(ofTest, 'limit'), interpreter),
    ...labelledLimits(ofTest, pollutants, interpreter, survey.isSearched),
  ];
  const blanks = samplesFrom(
    ofKind(ofTest, 'weighing').filter(({ reportedOnly }) => !reportedOnly),
    interpreter,
  );
  const notes = joinedNotes([...survey.notes, ...interpreter.notes]);
  return {
    unitSystem: interpreter.system ?? 'english',
    fields,
    limits,
    runs,
    blanks,
    notes,
    massesOnly: survey.massesOnly,
  };
}
