/** All that is wrong with a test's inputs, and which of it may be our own doing. */

import { valueName } from '../../schemas/pollutants.ts';
import type { Input, Submission } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { isDefined } from '../../schemas/words.ts';
import { pollutantsIn } from '../compute/compute.ts';
import type { MethodTrain } from '../compute/methods.ts';
import { questionValues, type Sorted } from '../doubt/values.ts';
import type { Withheld } from '../doubt/withhold.ts';
import { type Calculation, givensOf, isWorked } from '../equations/calculation.ts';
import type { Limit } from '../validate/limits.ts';
import { type Demand, problemsIn, type RunProblem } from '../validate/problems.ts';
import type { Validated } from '../validate/validate.ts';
import type { Rulings } from './decisions.ts';

export interface Examined {
  readonly withheld: Withheld;
  readonly validated: Validated;
  readonly train: MethodTrain;
  readonly limits: readonly Limit[];
  readonly calculations: readonly Calculation[];
}

/** The values without which a run is incomplete. */
function goalsOf(calculation: Calculation, { train, limits }: Examined): string[] {
  const { massesOnly } = calculation.scope.submission;
  const pollutants = pollutantsIn(calculation.equations.keys()).filter(
    (pollutant) => !massesOnly || calculation.number(`${pollutant}.mass`) !== undefined,
  );
  return [
    'isokinetic',
    'flowDryStd',
    ...pollutants.map((pollutant) => `${pollutant}.rate`),
    ...(massesOnly ? [] : train.methods.flatMap(({ needs = [] }) => needs)),
    ...limits.flatMap(({ expression }) => (expression ? [valueName(expression)] : [])),
  ];
}

function demandOf(examined: Examined): Demand {
  const results = examined.calculations.flatMap((calculation) =>
    goalsOf(calculation, examined).map((goal) => ({
      run: calculation.scope.run.id,
      result: calculation.result(goal),
    })),
  );
  const inputsUsed = (): (Input | undefined)[] =>
    results
      .flatMap(({ result }) => (isWorked(result) ? givensOf(result) : []))
      .flatMap(({ inputs }) => inputs);
  let used: ReadonlySet<Input | undefined> | undefined;
  return {
    shortfalls: results.flatMap(({ run, result }) =>
      isWorked(result) ? [] : [{ run, failure: result }],
    ),
    uses: (input) => {
      used ??= new Set(inputsUsed());
      return used.has(input);
    },
    isWithheld: examined.withheld.holds,
  };
}

function noMethod({ fields }: Submission, train: Train): RunProblem[] {
  if (train.methods.length > 0) return [];
  const cells = [fields.methods?.cell].filter(isDefined);
  const text = 'no isokinetic method is named';
  return [{ kind: 'schema', subject: 'methods', text, cells, paths: ['test/methods'] }];
}

export function sortProblems(examined: Examined, rulings: Rulings): Sorted {
  const { withheld, validated, train, limits } = examined;
  const found = [
    ...(withheld.holds('test/methods') ? [] : noMethod(validated.usable, train)),
    ...problemsIn(validated, demandOf(examined)),
    ...limits.map(({ problem }) => problem).filter(isDefined),
  ];
  const { problems, questions } = questionValues(found, validated.usable, rulings);
  return {
    problems: [...withheld.problems, ...problems],
    questions: [...withheld.questions, ...questions],
  };
}
