/** The ways in which an equation takes a value from the submission. */
import { lackName } from '../../schemas/doubt.ts';
import type { Field } from '../../schemas/fields/field.ts';
import { WEIGHING_FIELDS, type WeighingField } from '../../schemas/fields/lab.ts';
import { POINT_FIELDS, type PointField } from '../../schemas/fields/point.ts';
import { RUN_FIELDS, type RunField } from '../../schemas/fields/run.ts';
import { TEST_FIELDS, type TestField } from '../../schemas/fields/test.ts';
import {
  type Input,
  isCorrected,
  isStated,
  type Sample,
  samplePath,
  sampleTitle,
} from '../../schemas/submission.ts';
import type { Unit } from '../../schemas/units.ts';
import type { Given, Lack, Scope, Source } from './equation.ts';

type FieldName = RunField | TestField;
type Taking = Exclude<Source, string>;

function locate(
  { submission, run }: Scope,
  name: FieldName,
): { input?: Input; path: string; definition: Field } {
  if (Object.hasOwn(RUN_FIELDS, name)) {
    const own = name as RunField;
    return { input: run.fields[own], path: `runs/${run.id}/${name}`, definition: RUN_FIELDS[own] };
  }
  const shared = name as TestField;
  return {
    input: submission.fields[shared],
    path: `test/${name}`,
    definition: TEST_FIELDS[shared],
  };
}

export const inputOf = (scope: Scope, name: FieldName): Input | undefined =>
  locate(scope, name).input;
export const states = (scope: Scope, name: FieldName): boolean => isStated(inputOf(scope, name));
/** A total or a mean that the reviewer entered prevails over the readings that would give it. */
export const hasCorrected = (scope: Scope, name: FieldName): boolean =>
  isCorrected(inputOf(scope, name));
export const hasUsable = (scope: Scope, name: FieldName): boolean =>
  inputOf(scope, name)?.value !== undefined;

export const hasColumn = ({ run }: Pick<Scope, 'run'>, name: PointField): boolean =>
  run.points.some((point) => isStated(point[name]));

function take(
  input: Input | undefined,
  path: string,
  label: string,
  unit: Unit = '1',
): Given | Lack {
  if (typeof input?.value !== 'number') return { needs: [{ path, label: lackName(input, label) }] };
  return { label, unit, value: input.value, path, inputs: [input] };
}

export function constant(label: string, value: number, unit: Unit): Taking {
  return () => ({ label, value, unit, inputs: [] });
}

export function field(name: FieldName): Taking {
  return (scope) => {
    const { input, path, definition } = locate(scope, name);
    return take(input, path, definition.label, definition.unit);
  };
}

/** For the few inputs whose absence has a meaning. One that is stated badly still blocks. */
export function fieldOr(name: FieldName, otherwise: number): Taking {
  return (scope) => {
    const { label, unit = '1' } = locate(scope, name).definition;
    const source = states(scope, name)
      ? field(name)
      : constant(`${label} (not stated)`, otherwise, unit);
    return source(scope);
  };
}

/** Indexes below zero count from the last point. */
export function reading(name: PointField, index: number): Taking {
  return ({ run }) => {
    const position = index < 0 ? run.points.length + index : index;
    const { label, unit } = POINT_FIELDS[name];
    return take(
      run.points[position]?.[name],
      `runs/${run.id}/points/${position + 1}/${name}`,
      label,
      unit,
    );
  };
}

function columnOf(name: PointField, sourceAt: (index: number, scope: Scope) => Taking): Taking {
  return (scope) => {
    const { label, unit = '1' } = POINT_FIELDS[name];
    const path = `runs/${scope.run.id}/points/*/${name}`;
    const taken = scope.run.points.map((_, index) => sourceAt(index, scope)(scope));
    const known = taken.filter((one) => 'value' in one);
    if (taken.length === 0) return { needs: [{ path, label }] };
    if (known.length < taken.length)
      return { needs: taken.flatMap((one) => ('needs' in one ? one.needs : [])) };
    const inputs = known.flatMap((one) => one.inputs);
    return { label, unit, path, inputs, value: known.map(({ value }) => value as number) };
  };
}

export const column = (name: PointField): Taking => columnOf(name, (index) => reading(name, index));

/** Where the meter stood when each point began: as stated, or at the reading before. */
export function meterStartAt(index: number, { run }: Pick<Scope, 'run'>): Taking {
  if (isStated(run.points[index]?.meterStart)) return reading('meterStart', index);
  return index === 0 ? field('initialMeterReading') : reading('meterReading', index - 1);
}

export const meterStarts: Taking = columnOf('meterStart', meterStartAt);

export type SampleName = Pick<Sample, 'name' | 'blank'>;

export function findSample(
  { submission, run }: Scope,
  { name, blank }: SampleName,
): Sample | undefined {
  return (blank ? submission.blanks : run.samples).find(
    (sample) => sample.name === name && sample.blank === blank,
  );
}

/** The field in one of a sample's weighings: by default the last that states it. */
export function weighing(which: SampleName, name: WeighingField, index?: number): Taking {
  return (scope) => {
    const rows = findSample(scope, which)?.weighings ?? [];
    const stating = rows.findLastIndex((row) => isStated(row[name]));
    const at = index ?? (stating >= 0 ? stating : Math.max(rows.length - 1, 0));
    const { label, unit } = WEIGHING_FIELDS[name];
    const path = `${samplePath(which, scope.run.id)}/${at + 1}/${name}`;
    return take(rows[at]?.[name], path, `${sampleTitle(which)}: ${label.toLowerCase()}`, unit);
  };
}
