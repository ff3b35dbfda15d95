/** Works out what each limit is a limit on. */

import { isAnalyte } from '../../schemas/fields/lab.ts';
import type { LimitField } from '../../schemas/fields/limit.ts';
import { fixed } from '../../schemas/numbers.ts';
import {
  atReference,
  type Expression,
  formOf,
  type Reference,
  referenceText,
} from '../../schemas/pollutants.ts';
import { type Inputs, isStated, type Printed, type Submission } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { unitsSpelled } from '../../schemas/unit-spelling.ts';
import { type Unit, unitText } from '../../schemas/units.ts';
import { pollutantNamed, splitReference } from '../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../schemas/vocabulary/words.ts';
import { isDefined, listed, slug } from '../../schemas/words.ts';
import type { RunProblem } from './problems.ts';

export interface Limit {
  readonly inputs: Inputs<LimitField>;
  readonly position: number;
  readonly pollutant: string;
  readonly unit?: Unit;
  readonly printed?: Printed;
  /** Absent where the pollutant or the unit could not be read. */
  readonly expression?: Expression;
  readonly derivedWithOtm59: boolean;
  readonly problem?: RunProblem;
}

/** Each different reference that the limit states, in its unit or in a column. */
function referencesOf(inputs: Inputs<LimitField>, inUnit: Reference | undefined): Reference[] {
  const columns = [
    ['O2', inputs.referenceO2],
    ['CO2', inputs.referenceCo2],
  ] as const;
  const inColumns = columns.flatMap(([gas, input]) =>
    typeof input?.value === 'number' ? [{ gas, percent: input.value }] : [],
  );
  const others = inColumns.filter(
    ({ gas, percent }) => gas !== inUnit?.gas || percent !== inUnit.percent,
  );
  return [inUnit, ...others].filter(isDefined);
}

function twoReferences(
  inputs: Inputs<LimitField>,
  position: number,
  references: readonly Reference[],
): RunProblem {
  const names = ['unit', 'referenceO2', 'referenceCo2'] as const;
  const given = names.filter((name) => inputs[name]?.value !== undefined);
  const both = listed(references.map(referenceText));
  return {
    kind: 'schema',
    subject: `limits ${position} reference`,
    text: `limit ${position} is corrected to ${both}, and can have only one reference`,
    cells: given.map((name) => inputs[name]?.cell).filter(isDefined),
    paths: given.map((name) => `limits/${position}/${name}`),
  };
}

function problemWith(
  inputs: Inputs<LimitField>,
  position: number,
  name: 'pollutant' | 'unit',
): RunProblem | undefined {
  const input = inputs[name];
  if (input?.value === undefined) return undefined;
  const expected =
    name === 'unit'
      ? 'a unit that a result can be given in'
      : 'one of the fractions, such as Filterable PM or Total PM, nor an analyte of this test';
  const text = `the ${name} of limit ${position} is “${input.value}”, which is not ${expected}`;
  return {
    kind: 'schema',
    subject: `limits ${position} ${name}`,
    text,
    cells: [input.cell].filter(isDefined),
    paths: [`limits/${position}/${name}`],
  };
}

/** A basis that the limit's own words hint at, and that nothing states. */
function unstatedBasis(
  { unit, citation }: Inputs<LimitField>,
  position: number,
  { reference }: Expression,
  { fields, search }: Submission,
): RunProblem | undefined {
  const cited = splitReference(String(citation?.value ?? '')).reference;
  const problem = (cell: string | undefined, text: string): RunProblem => ({
    kind: 'implausible',
    subject: `limits ${position} basis`,
    text,
    cells: [cell].filter(isDefined),
  });
  if (search) return undefined;
  if (cited && !reference)
    return problem(
      citation?.cell,
      `limit ${position} has no reference gas, though its citation names ${referenceText(cited)}`,
    );
  if (!/nm[3³]|m[3³]\s?n/i.test(String(unit?.value)) || isStated(fields.standardTemp))
    return undefined;
  return problem(
    unit?.cell,
    `limit ${position} is per normal cubic metre, which is taken at 20 °C since no standard temperature is stated`,
  );
}

export function readLimit(
  inputs: Inputs<LimitField>,
  position: number,
  submission: Submission,
  train: Train,
): Limit {
  const named = String(inputs.pollutant?.value ?? '');
  const analytes = submission.runs
    .flatMap(({ samples }) => samples.map(({ name }) => name))
    .filter(isAnalyte);
  const pollutant =
    pollutantNamed(wordsOf(named), train.has('condensable')) ??
    analytes.find((name) => slug(name) === slug(named));
  const { rest, reference: inUnit } = splitReference(String(inputs.unit?.value ?? ''));
  const unit = unitsSpelled(rest).find((spelled) => (formOf(spelled) ?? 'mass') !== 'mass');
  const form = unit && formOf(unit);
  const references = form === 'concentration' ? referencesOf(inputs, inUnit) : [];
  const clash = references.length > 1 ? twoReferences(inputs, position, references) : undefined;
  // A reference that was stated but cannot be used must not give an uncorrected result.
  const unclear = [inputs.referenceO2, inputs.referenceCo2, inputs.derivedWithOtm59].some(
    (input) => input?.defect,
  );
  const expression =
    pollutant && form && !unclear && !clash
      ? { pollutant, form, reference: references[0] }
      : undefined;
  const basis =
    expression?.form === 'concentration'
      ? unstatedBasis(inputs, position, expression, submission)
      : undefined;
  const fault = pollutant ? (unit ? undefined : 'unit') : 'pollutant';
  return {
    inputs,
    position,
    pollutant: pollutant ?? named,
    unit,
    printed: typeof inputs.limit?.value === 'number' ? inputs.limit.printed : undefined,
    expression,
    derivedWithOtm59: inputs.derivedWithOtm59?.value === true,
    problem: fault ? problemWith(inputs, position, fault) : (clash ?? basis),
  };
}

export function readLimits(submission: Submission, train: Train): Limit[] {
  return submission.limits.map((inputs, at) => readLimit(inputs, at + 1, submission, train));
}

/** "6.1 lb/hr", "0.020 gr/dscf at 7 % O2" */
export function limitText({ printed, unit, inputs, expression }: Limit): string {
  const figure = printed ? fixed(printed.value, printed.decimals) : 'an unknown amount in';
  const stated = `${figure} ${unit ? unitText(unit) : (inputs.unit?.value ?? '')}`;
  return atReference(stated, expression?.reference).trim();
}
