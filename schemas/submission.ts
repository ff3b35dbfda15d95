/** A stack test as it was submitted: what every reader produces and every later stage reads. */
import type { Fields } from './fields/field.ts';
import type { WeighingField } from './fields/lab.ts';
import { BLANKS, type BlankKind, sampleLabel, WEIGHING_FIELDS } from './fields/lab.ts';
import { LIMIT_FIELDS, type LimitField } from './fields/limit.ts';
import { POINT_FIELDS, type PointField } from './fields/point.ts';
import { RUN_FIELDS, type RunField } from './fields/run.ts';
import { TEST_FIELDS, type TestField } from './fields/test.ts';
import type { Expression } from './pollutants.ts';
import type { Unit, UnitSystem } from './units.ts';

export type Scalar = number | string | boolean;

/** A number as it was printed. */
export interface Printed {
  readonly value: number;
  readonly unit: Unit;
  readonly decimals: number;
}

/** Why a cell that holds something gives no value. */
export interface Defect {
  readonly kind: 'formula' | 'unit' | 'conflict' | 'unreadable' | 'withheld' | 'doubt';
  /** Completes "The nozzle diameter …". */
  readonly text: string;
  readonly otherCells?: readonly string[];
}

export interface Input {
  /** In the field's unit. Absent where the cell is empty or defective. */
  readonly value?: Scalar;
  /** Absent where the value comes from the reviewer or the agency profile. */
  readonly cell?: string;
  /** The other cells of a value that the reader worked out from several. */
  readonly alsoCells?: readonly string[];
  /** The label as the tester wrote it. */
  readonly label: string;
  readonly printed?: Printed;
  readonly defect?: Defect;
  /** The value is a detection limit. */
  readonly nonDetect?: boolean;
  /** Who supplied the value, if not the tester. */
  readonly origin?: 'reviewer' | 'profile';
  /** What the submission said, where that differs. */
  readonly replaces?: string;
}

export type Inputs<Name extends string> = Partial<Record<Name, Input>>;

export interface Sample {
  /** A key of `SAMPLES`, a `furtherSample`, a pollutant whose mass comes finished, or an analyte. */
  readonly name: string;
  /** Which blank this belongs to, for a sample of no run. */
  readonly blank?: BlankKind;
  readonly weighings: Inputs<WeighingField>[];
}

/** The cell that stands in another's place in a sibling run. */
export interface Counterpart {
  readonly run: string;
  readonly cell: string;
  readonly formula: string;
}

/** A constant where sibling runs have a formula. */
export interface TypedOver {
  readonly kind: 'typed-over';
  readonly cell: string;
  /** As stored, and as shown. */
  readonly value: number;
  readonly text: string;
  /** How fast the figure, as printed, changes with it. */
  readonly slope?: number;
  readonly sibling: Counterpart;
}

/** A cell behind a figure that is not what it should be. */
export type Departure =
  | TypedOver
  | {
      readonly kind: 'other-formula';
      readonly cell: string;
      readonly formula: string;
      readonly sibling: Counterpart;
    }
  | {
      readonly kind: 'stale';
      readonly cell: string;
      readonly formula: string;
      readonly stored: number;
      readonly gives: number;
    };

/** What the tester's formulas say of a figure. Formulas are without their `=`. */
export interface Audit {
  /** Where the figure's links lead, and the formula there. */
  readonly cell: string;
  readonly formula?: string;
  /** The furthest upstream first. */
  readonly departures: readonly Departure[];
}

/** One of the tester's own results. Never an input. */
export interface Reported {
  /** The name of our value that it stands beside. */
  readonly name: string;
  readonly expression?: Expression;
  readonly label: string;
  readonly cell: string;
  readonly value: number;
  readonly decimals: number;
  readonly unit?: Unit;
  readonly audit?: Audit;
}

export interface Run {
  readonly id: string;
  readonly fields: Inputs<RunField>;
  readonly points: Inputs<PointField>[];
  readonly samples: Sample[];
  readonly reported: Reported[];
  /** The words with which the tester marks it void. */
  readonly voidMark?: { readonly text: string; readonly cells: readonly string[] };
}

/** Something about the reading that the reviewer should know. */
export interface ReadingNote {
  /**
   * A `doubt` is an assumption that could be wrong and would change the results.
   * A `permit` note tells of limits on file that were not used.
   */
  readonly kind: 'unread' | 'assumed' | 'doubt' | 'hidden' | 'permit';
  readonly text: string;
  readonly cells: readonly string[];
}

/** A question to the reviewer about our own reading. It never reaches the tester. */
export interface Doubt {
  /** Tells it from the other doubts of its run, in every review of the same file. */
  readonly subject: string;
  readonly run?: string;
  /** A sentence without its capital and its stop: "two cells could be the meter factor". */
  readonly text: string;
  readonly cells: readonly string[];
  /** The likeliest answers, in words: "0.987 in Run 1!C8". */
  readonly answers: readonly string[];
  /** The paths of the inputs that rest on it, each with all that lies under it. */
  readonly withholds: readonly string[];
}

/** A number to which the reading gave no meaning. */
export interface Unread {
  readonly cell: string;
  /** The words beside it, if any. */
  readonly label: string;
  readonly value: number;
  readonly run?: string;
}

/** An input that its label only suggests, and that none of the tester's figures confirms. */
export interface Unsure {
  readonly cell: string;
  readonly label: string;
  /** The label of the field that it is taken for. */
  readonly meaning: string;
}

/** What is left open when a tester's own layout has been searched. */
export interface Search {
  readonly doubts: readonly Doubt[];
  readonly unread: readonly Unread[];
  readonly unsure?: readonly Unsure[];
}

export interface Submission {
  readonly unitSystem: UnitSystem;
  readonly fields: Inputs<TestField>;
  readonly limits: Inputs<LimitField>[];
  readonly runs: Run[];
  readonly blanks: Sample[];
  readonly notes: ReadingNote[];
  /** The format holds finished masses, and has no place for weighings or blanks. */
  readonly massesOnly?: boolean;
  /** Absent for a format that we define or know, whose reading is exact. */
  readonly search?: Search;
}

/** A group of inputs that share a dictionary: the test, a run, a point, a weighing or a limit. */
export interface Section {
  /** Names the section for good, whatever the order of runs and samples: `runs/2/points/5`. */
  readonly path: string;
  readonly kind: 'test' | 'run' | 'point' | 'weighing' | 'limit';
  readonly run?: string;
  /** Tells it from its neighbours in a sentence: "at point A3". */
  readonly qualifier: string;
  readonly dictionary: Fields;
  readonly inputs: Inputs<string>;
}

export const DICTIONARIES: Record<Section['kind'], Fields> = {
  test: TEST_FIELDS,
  run: RUN_FIELDS,
  point: POINT_FIELDS,
  weighing: WEIGHING_FIELDS,
  limit: LIMIT_FIELDS,
};

export const pointName = (point: Inputs<PointField>, index: number): string =>
  String(point.point?.value ?? index + 1);

export function sampleTitle({ name, blank }: Pick<Sample, 'name' | 'blank'>): string {
  if (!blank) return sampleLabel(name);
  const isFraction = name === 'organic' || name === 'inorganic';
  return isFraction ? `${BLANKS[blank].label}, ${name}` : BLANKS[blank].label;
}

export function samplePath({ name, blank }: Pick<Sample, 'name' | 'blank'>, run: string): string {
  return blank ? `blanks/${blank}/${name}` : `runs/${run}/samples/${name}`;
}

function section(
  kind: Section['kind'],
  path: string,
  inputs: Inputs<string>,
  { run, qualifier = '' }: Partial<Section> = {},
): Section {
  return { kind, path, inputs, run, qualifier, dictionary: DICTIONARIES[kind] };
}

function weighingSections(sample: Sample, run?: string): Section[] {
  const path = samplePath(sample, run ?? '');
  const qualifier = `of “${sampleTitle(sample)}”`;
  return sample.weighings.map((inputs, at) =>
    section('weighing', `${path}/${at + 1}`, inputs, { run, qualifier }),
  );
}

function runSections({ id: run, fields, points, samples }: Run): Section[] {
  return [
    section('run', `runs/${run}`, fields, { run }),
    ...points.map((inputs, at) => {
      const qualifier = `at point ${pointName(inputs, at)}`;
      return section('point', `runs/${run}/points/${at + 1}`, inputs, { run, qualifier });
    }),
    ...samples.flatMap((sample) => weighingSections(sample, run)),
  ];
}

export function sectionsOf(submission: Submission): Section[] {
  return [
    section('test', 'test', submission.fields),
    ...submission.limits.map((inputs, at) =>
      section('limit', `limits/${at + 1}`, inputs, { qualifier: `of limit ${at + 1}` }),
    ),
    ...submission.runs.flatMap(runSections),
    ...submission.blanks.flatMap((sample) => weighingSections(sample)),
  ];
}

/** A copy whose inputs can be replaced without touching the original. */
export function editableCopy(submission: Submission): Submission {
  const copyAll = <T extends object>(list: T[]): T[] => list.map((inputs) => ({ ...inputs }));
  const copySample = (sample: Sample): Sample => ({
    ...sample,
    weighings: copyAll(sample.weighings),
  });
  return {
    ...submission,
    fields: { ...submission.fields },
    limits: copyAll(submission.limits),
    blanks: submission.blanks.map(copySample),
    notes: [...submission.notes],
    runs: submission.runs.map((run) => ({
      ...run,
      fields: { ...run.fields },
      points: copyAll(run.points),
      samples: run.samples.map(copySample),
    })),
  };
}

export const isCorrected = (input: Input | undefined): boolean => input?.origin === 'reviewer';

/** Whether the tester put anything in the cell, usable or not. */
export const isStated = (input: Input | undefined): boolean =>
  input?.value !== undefined || input?.defect !== undefined;
