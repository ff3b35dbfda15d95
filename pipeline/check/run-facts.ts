/** Presents inputs and computed values to the rules. */

import {
  cellsIn,
  type Fact,
  type FieldFacts,
  isKnown,
  lacking,
  lacks,
  type RunFacts,
  type SampleFacts,
  type Statement,
  type Unknown,
} from '../../rules/engine/index.ts';
import { isDoubted, lackName, setAside } from '../../schemas/doubt.ts';
import type { Field } from '../../schemas/fields/field.ts';
import { isAnalyte, kindOf, WEIGHING_FIELDS } from '../../schemas/fields/lab.ts';
import { POINT_FIELDS, type PointField } from '../../schemas/fields/point.ts';
import { RUN_FIELDS } from '../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../schemas/fields/test.ts';
import { sum } from '../../schemas/numbers.ts';
import {
  type Input,
  type Inputs,
  isStated,
  pointName,
  type Run,
  type Sample,
  type Submission,
  sampleTitle,
} from '../../schemas/submission.ts';
import { unitIn } from '../../schemas/units.ts';
import { isDefined, unique } from '../../schemas/words.ts';
import { isWeighed, netName } from '../compute/masses.ts';
import { asColumn } from '../equations/arithmetic.ts';
import {
  type Calculation,
  cellsBehind,
  type Failure,
  givensOf,
  isWorked,
} from '../equations/calculation.ts';
import { shortHash } from '../hash.ts';
import type { RunProblem } from '../validate/problems.ts';

/** A computed value points at its cells only where there are few enough to look at. */
const MOST_CELLS = 6;

function stated<T>(input: Input | undefined, field: Field, type: string): Statement<T> {
  if (typeof input?.value !== type) return lacks(lackName(input, field.label));
  return { value: input?.value as T, label: field.label, cells: input?.cell ? [input.cell] : [] };
}

function numberFact(input: Input | undefined, field: Field, point?: string): Fact {
  if (typeof input?.value !== 'number') return lacks(lackName(input, field.label));
  const { value, printed, nonDetect, cell } = input;
  const unit = field.unit ?? '1';
  return {
    value,
    label: field.label,
    cells: cell ? [cell] : [],
    unit,
    shownIn: printed?.unit ?? unit,
    printed,
    nonDetect,
    point,
  };
}

export function fieldFacts<Name extends string>(
  inputs: Inputs<Name>,
  dictionary: Record<Name, Field>,
): FieldFacts<Name> {
  return {
    states: (name) => isStated(inputs[name]),
    number: (name) => numberFact(inputs[name], dictionary[name]),
    isNonDetect: (name) => inputs[name]?.nonDetect === true,
    text: (name) => stated(inputs[name], dictionary[name], 'string'),
    flag: (name) => stated(inputs[name], dictionary[name], 'boolean'),
  };
}

function lackOf({ needs }: Failure): Unknown {
  return needs.length > 0
    ? lacks(...unique(needs.map(({ label }) => label)))
    : lacks('Inputs that make physical sense');
}

function valueFact(calculation: Calculation, name: string): Fact {
  const result = calculation.result(name);
  if (!isWorked(result)) return lackOf(result);
  const { title: label, unit } = result.equation;
  const givens = givensOf(result);
  const few = sum(givens.map(({ inputs }) => inputs.length)) <= MOST_CELLS;
  const shownIn = unitIn(calculation.scope.submission.unitSystem, unit);
  return {
    value: result.value as number,
    label,
    unit,
    shownIn,
    cells: few ? cellsBehind(result) : [],
  };
}

function pointValues(calculation: Calculation, name: string): Fact[] {
  const result = calculation.result(name);
  if (!isWorked(result)) return [lackOf(result)];
  const { title: label, unit } = result.equation;
  return calculation.scope.run.points.map((point, at) => ({
    value: asColumn(result.value)[at] ?? Number.NaN,
    label,
    unit,
    shownIn: unit,
    point: pointName(point, at),
    cells: [point.velocityHead?.cell].filter(isDefined),
  }));
}

export function sampleFacts(sample: Sample, calculation: Calculation): SampleFacts {
  const weighed = isWeighed(sample) ? sample.weighings.filter(({ gross }) => gross) : [];
  return {
    name: sample.name,
    kind: kindOf(sample.name),
    blank: sample.blank,
    title: sampleTitle(sample),
    isAnalyte: isAnalyte(sample.name),
    net: valueFact(calculation, netName(sample)),
    nonDetect: sample.weighings.some(({ net }) => net?.nonDetect),
    weighings: weighed.map(({ gross, weighedAt }) => ({
      gross: numberFact(gross, { ...WEIGHING_FIELDS.gross, label: 'Weighings of each sample' }),
      at: stated(
        weighedAt,
        { ...WEIGHING_FIELDS.weighedAt, label: 'Date and time of each weighing' },
        'string',
      ),
    })),
  };
}

function readingsOf(run: Run, name: PointField): Fact[] {
  const field = POINT_FIELDS[name];
  if (run.points.length === 0) return [lacks(`${field.label} at each point`)];
  const inputAt = (at: number): Input | undefined => {
    const own = run.points[at]?.[name];
    if (name !== 'meterStart' || isStated(own)) return own;
    return at === 0 ? run.fields.initialMeterReading : run.points[at - 1]?.meterReading;
  };
  const { label } = name === 'meterStart' ? POINT_FIELDS.meterReading : field;
  return run.points.map((point, at) => {
    const fact = numberFact(inputAt(at), field, pointName(point, at));
    return isKnown(fact) ? fact : lacks(lackName(inputAt(at), `${label} at each point`));
  });
}

function pointCount({ points }: Run, submission: Submission): Fact {
  const label = 'number of traverse points';
  if (points.length === 0) {
    const count = numberFact(submission.fields.traversePoints, TEST_FIELDS.traversePoints);
    return isKnown(count) ? { ...count, label } : count;
  }
  const isInDoubt = (point: Inputs<PointField>): boolean =>
    isDoubted(point.point) || (isDoubted(point.velocityHead) && isDoubted(point.stackTemp));
  if (points.some(isInDoubt)) return lacks(setAside(TEST_FIELDS.traversePoints.label));
  const names = points.map(pointName);
  const value = names.filter((name, at) => name !== names[at - 1]).length;
  return { value, label, unit: '1', shownIn: '1', cells: [] };
}

function fingerprint(readings: (name: PointField) => readonly Fact[]): Statement<string> {
  const columns = (['velocityHead', 'orificeDrop', 'meterReading', 'meterStart'] as const).map(
    readings,
  );
  const [heads = [], drops = [], ends = [], starts = []] = columns.map((column) =>
    column.filter(isKnown),
  );
  // Rounded, so that a copy is found whatever its units or its first meter reading.
  const series = [...heads, ...drops].map(({ value }) => value.toFixed(3));
  const steps = ends.map((end, at) => (end.value - (starts[at]?.value ?? 0)).toFixed(3));
  return (
    lacking(columns.flat()) ?? {
      value: shortHash([series, steps]),
      label: 'Readings',
      cells: cellsIn(...heads),
    }
  );
}

export function runFacts(calculation: Calculation, problems: readonly RunProblem[]): RunFacts {
  const { run, submission } = calculation.scope;
  const columns = new Map<PointField, Fact[]>();
  const readings = (name: PointField): Fact[] => {
    if (!columns.has(name)) columns.set(name, readingsOf(run, name));
    return columns.get(name) ?? [];
  };
  return {
    ...fieldFacts(run.fields, RUN_FIELDS),
    id: run.id,
    voidMark: run.voidMark,
    value: (name) => valueFact(calculation, name),
    readings,
    pointValues: (name) => pointValues(calculation, name),
    pointCount: pointCount(run, submission),
    fingerprint: fingerprint(readings),
    samples: run.samples.map((sample) => sampleFacts(sample, calculation)),
    problems: problems.filter((problem) => problem.run === run.id),
  };
}
