/** Which inputs the equations and the rules take up. */

import type { FieldFacts, RunFacts, TestFacts } from '../../rules/engine/index.ts';
import type { Input, Submission } from '../../schemas/submission.ts';
import { columnOf, placesIn } from '../doubt/paths.ts';
import type { Calculation } from '../equations/calculation.ts';
import type { Given, Lack } from '../equations/equation.ts';
import { isOneOfTwoWays } from './ways.ts';

function operandsOf({ equations, scope }: Calculation): (Given | Lack)[] {
  return [...equations.values()]
    .flatMap(({ where }) => Object.values(where))
    .flatMap((source) => (typeof source === 'string' ? [] : [source(scope)]));
}

/** An equation that still lacks another input counts, so that gaps can be filled one by one. */
function isInEquations(input: Input, path: string, calculations: readonly Calculation[]): boolean {
  return calculations
    .flatMap(operandsOf)
    .some((operand) =>
      'needs' in operand
        ? operand.needs.some((need) => columnOf(need.path) === columnOf(path))
        : operand.inputs.includes(input),
    );
}

export class Uptake {
  readonly #askedFor = new Set<string>();

  #watchFields<Name extends string>(
    { number }: FieldFacts<Name>,
    prefix: string,
  ): Pick<FieldFacts<Name>, 'number'> {
    return {
      number: (name) => {
        this.#askedFor.add(`${prefix}/${name}`);
        return number(name);
      },
    };
  }

  #watchRun(run: RunFacts): RunFacts {
    return {
      ...run,
      ...this.#watchFields(run, `runs/${run.id}`),
      readings: (name) => {
        this.#askedFor.add(`runs/${run.id}/points/*/${name}`);
        return run.readings(name);
      },
    };
  }

  /** The same facts, which now keep note of the figures that the rules ask for. */
  watch(test: TestFacts): TestFacts {
    const runs = test.runs.map((run) => this.#watchRun(run));
    return { ...test, ...this.#watchFields(test, 'test'), runs };
  }

  /** Only a figure can be passed over: words and dates describe the test, and are printed. */
  takes(path: string, usable: Submission, calculations: readonly Calculation[]): boolean {
    const place = placesIn(usable).find((one) => one.path === path);
    const input = place?.section.inputs[place.name];
    if (!place || !input) return false;
    const { section, name } = place;
    if (section.dictionary[name]?.type !== 'number') return true;
    if (isInEquations(input, path, calculations)) return true;
    // Every weighing is checked for constant weight, though only the last gives the mass.
    if (name === 'gross') return section.inputs.net === undefined;
    return this.#askedFor.has(columnOf(path)) && !isOneOfTwoWays(name);
  }
}
