/** Presents the whole test to the rules. */

import type { Circumstances, LimitFacts, TestFacts } from '../../rules/engine/index.ts';
import { TEST_FIELDS } from '../../schemas/fields/test.ts';
import { pollutantLabel } from '../../schemas/pollutants.ts';
import type { ReadingNote, Submission } from '../../schemas/submission.ts';
import { groupBy, inSentence, isDefined, unique } from '../../schemas/words.ts';
import { pollutantsIn } from '../compute/compute.ts';
import type { MethodTrain } from '../compute/methods.ts';
import type { Sorted } from '../doubt/values.ts';
import { type Calculation, cellsBehind, isWorked } from '../equations/calculation.ts';
import { type Limit, limitText } from '../validate/limits.ts';
import { fieldFacts, runFacts, sampleFacts } from './run-facts.ts';

export function limitFacts(limit: Limit): LimitFacts {
  const { inputs, pollutant, position, derivedWithOtm59 } = limit;
  return {
    pollutant,
    title: `the ${inSentence(pollutantLabel(pollutant))} limit of ${limitText(limit)}`,
    subject: `limit ${position}`,
    cells: [inputs.limit?.cell].filter(isDefined),
    derivedWithOtm59,
    fromProfile: inputs.limit?.origin === 'profile',
    replaces: inputs.limit?.replaces,
  };
}

/** The assumptions behind the values that were worked out, each said once for all runs. */
function caveats(calculations: readonly Calculation[]): ReadingNote[] {
  const made = calculations.flatMap((calculation) =>
    [...calculation.equations].flatMap(([name, { caveat }]) => {
      const result = caveat && calculation.result(name);
      return result && isWorked(result) ? [{ text: caveat, cells: cellsBehind(result) }] : [];
    }),
  );
  return [...groupBy(made, ({ text }) => text)].map(([text, group]) => ({
    kind: 'assumed',
    text,
    cells: unique(group.flatMap(({ cells }) => cells)),
  }));
}

export interface Materials extends Sorted {
  readonly usable: Submission;
  readonly train: MethodTrain;
  readonly limits: readonly Limit[];
  readonly calculations: readonly Calculation[];
  readonly circumstances: Circumstances;
}

export function testFacts({
  usable,
  problems,
  questions,
  train,
  limits,
  calculations,
  circumstances,
}: Materials): TestFacts {
  const [first] = calculations;
  return {
    ...fieldFacts(usable.fields, TEST_FIELDS),
    train,
    runs: calculations.map((calculation) => runFacts(calculation, problems)),
    samples: first ? usable.blanks.map((sample) => sampleFacts(sample, first)) : [],
    problems: problems.filter(({ run }) => run === undefined),
    limits: limits.map(limitFacts),
    pollutants: pollutantsIn(
      unique(calculations.flatMap(({ equations }) => [...equations.keys()])),
    ),
    notes: [...usable.notes, ...caveats(calculations)],
    massesOnly: usable.massesOnly ?? false,
    searched: usable.search !== undefined,
    unsure: usable.search?.unsure ?? [],
    questions,
    circumstances,
  };
}
