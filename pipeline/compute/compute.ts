/** Puts together the equations of one run: the train's, then each method's, then the totals. */

import cpmRequired from '../../rules/cpm/required.ts';
import { inForceFor, valueIn } from '../../rules/engine/index.ts';
import { isAnalyte, kindOf } from '../../schemas/fields/lab.ts';
import { compare } from '../../schemas/numbers.ts';
import {
  adjusted,
  type Expression,
  isPollutant,
  POLLUTANTS,
  TOTALS,
  valueName,
} from '../../schemas/pollutants.ts';
import type { Input, Submission } from '../../schemas/submission.ts';
import { filtrationColumn } from '../../schemas/train.ts';
import { isDefined, unique } from '../../schemas/words.ts';
import { Calculation } from '../equations/calculation.ts';
import type { Equations, Scope } from '../equations/equation.ts';
import { findSample } from '../equations/sources.ts';
import type { Limit } from '../validate/limits.ts';
import { averageEquations } from './averages.ts';
import { massOf, netMasses, netName } from './masses.ts';
import { flowEquations } from './method-2.ts';
import { gasEquations } from './method-3.ts';
import { moistureEquations } from './method-4.ts';
import { formEquations } from './method-19.ts';
import type { MethodTrain } from './methods.ts';
import { sampleVolumeEquations } from './sample-volume.ts';

/** Samples that are pollutants as they stand: analytes, and masses that come finished. */
function statedMasses(scope: Scope): Equations {
  const finished = scope.submission.runs
    .flatMap(({ samples }) => samples)
    .filter(({ name }) => !kindOf(name));
  // An analyte that one run has is missing from the others; a finished mass is the run's own.
  const names = unique(finished.map(({ name }) => name)).filter(
    (name) => isAnalyte(name) || findSample(scope, { name }),
  );
  const entries = names.flatMap((name) =>
    Object.entries({
      ...netMasses(scope, [{ name }]),
      ...massOf(name, 'Laboratory sheet', {
        formula: 'max(0, net)',
        where: { net: netName({ name }) },
      }),
    }),
  );
  return Object.fromEntries(entries);
}

/** Where the gas was filtered cool, the filter already holds the condensable PM. */
function filteredCool({ submission, train, thresholdsOf }: Scope): boolean {
  const { coolFiltration } = thresholdsOf(cpmRequired);
  const isCool = (input: Input | undefined): boolean =>
    typeof input?.value === 'number' &&
    compare(input.value, valueIn(inForceFor(coolFiltration, input.printed?.unit), 'degF')) <= 0;
  const name = filtrationColumn(train);
  return submission.runs.every(
    ({ points }) => points.length > 0 && points.every((point) => isCool(point[name])),
  );
}

/** Each total is its filterable fraction plus all the CPM, before or after an adjustment. */
export function totalEquations(
  has: (name: string) => boolean,
  rename = (name: string) => name,
): Equations {
  const entries = Object.entries(TOTALS)
    .filter(([, filterable]) => has(`${filterable}.mass`))
    .flatMap(([total, filterable]) => {
      const where = { mf: `${filterable}.mass`, mcpm: `${rename('cpm')}.mass` };
      return Object.entries(
        massOf(rename(total), 'Method 202 §3.5', { formula: 'mf + mcpm', where }),
      );
    });
  return Object.fromEntries(entries);
}

function totals(scope: Scope, masses: Equations): Equations {
  const has = (name: string): boolean => Object.hasOwn(masses, name);
  if (has('cpm.mass')) return totalEquations(has);
  if (!filteredCool(scope)) return {};
  const entries = Object.entries(totalEquations(has)).map(([name, total]) => [
    name,
    { ...total, citation: 'Method 202 §1.2', formula: 'mf', where: { mf: total.where.mf } },
  ]);
  return Object.fromEntries(entries);
}

export function pollutantsIn(names: Iterable<string>): string[] {
  const order = Object.keys(POLLUTANTS);
  const rank = (name: string): number => (isPollutant(name) ? order.indexOf(name) : order.length);
  const pollutants = [...names]
    .filter((name) => name.endsWith('.mass'))
    .map((name) => name.slice(0, -'.mass'.length));
  return pollutants.sort((a, b) => rank(a) - rank(b));
}

export function compute(
  scope: Scope,
  train: MethodTrain,
  asked: readonly Expression[],
): Calculation {
  const stated = statedMasses(scope);
  const own: Equations = Object.assign(
    {},
    ...train.methods.map((method) => method.equations(scope)),
    stated,
  );
  const masses = { ...own, ...totals(scope, own), ...stated };
  const equations = {
    ...averageEquations(scope),
    ...sampleVolumeEquations(scope),
    ...moistureEquations(scope),
    ...gasEquations(scope),
    ...flowEquations(scope),
    ...netMasses(scope, [...scope.run.samples, ...scope.submission.blanks]),
    ...masses,
    ...formEquations(scope, pollutantsIn(Object.keys(masses)), asked),
  };
  return new Calculation(scope, Object.entries(equations));
}

/** The forms that the limits and the tester's results are stated in, adjusted and not. */
export function expressionsAsked({ runs }: Submission, limits: readonly Limit[]): Expression[] {
  const stated = [...limits, ...runs.flatMap(({ reported }) => reported)]
    .map(({ expression }) => expression)
    .filter(isDefined);
  const all = stated.flatMap((one) => [one, { ...one, pollutant: adjusted(one.pollutant) }]);
  return [...new Map(all.map((one) => [valueName(one), one])).values()];
}
