/** The standard workbook, blank or filled in. */

import type { Field, Fields } from '../../../schemas/fields/field.ts';
import { number, text } from '../../../schemas/fields/field.ts';
import type { WeighingField } from '../../../schemas/fields/lab.ts';
import { BLANKS, SAMPLES, WEIGHING_FIELDS } from '../../../schemas/fields/lab.ts';
import type { LimitField } from '../../../schemas/fields/limit.ts';
import { LIMIT_FIELDS } from '../../../schemas/fields/limit.ts';
import type { PointField } from '../../../schemas/fields/point.ts';
import { POINT_FIELDS } from '../../../schemas/fields/point.ts';
import type { RunField } from '../../../schemas/fields/run.ts';
import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import type { TestField } from '../../../schemas/fields/test.ts';
import { OTM59_FIELDS, TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { FORMS, POLLUTANTS } from '../../../schemas/pollutants.ts';
import { RESULTS } from '../../../schemas/results.ts';
import type { Unit, UnitSystem } from '../../../schemas/units.ts';
import { unitIn, unitText } from '../../../schemas/units.ts';
import { trainOf } from '../../compute/methods.ts';
import type { Filled, FormSheet } from './form.ts';
import { emptyRows } from './form.ts';
import { formWorkbook } from './form-workbook.ts';

export interface StandardRun {
  id: string;
  fields: Filled<RunField>;
  points: Filled<PointField>[];
}

export type LabRow = Filled<WeighingField> & { run?: string; sample?: string };

/** A test as the standard workbook holds it. */
export interface StandardTest {
  system: UnitSystem;
  fields: Filled<TestField>;
  limits: Filled<LimitField>[];
  runs: StandardRun[];
  lab: LabRow[];
  /** The tester's own results, with a value for each run. */
  reported: { quantity?: string; unit?: Unit; values: (number | undefined)[] }[];
}

const LAB_FIELDS: Fields = {
  run: text('Run', "A run's id, or the kind of blank.", {
    choices: ['1', '2', '3', ...Object.values(BLANKS).map(({ label }) => label)],
  }),
  sample: text('Sample', 'Pick one, or name an analyte.', {
    choices: Object.values(SAMPLES).map(({ label }) => label),
  }),
  ...WEIGHING_FIELDS,
};

function reportedSheet({ runs, reported }: StandardTest): FormSheet {
  const fields = {
    quantity: text('Quantity', "The tester's own results, which are compared and never used."),
    unit: text('Unit', 'Of that result.'),
    ...Object.fromEntries(
      runs.map(({ id }, at) => [`run${at}`, number(`Run ${id}`, '1', 'As reported.')]),
    ),
  };
  const rows = reported.map(({ quantity, unit, values }) => ({
    quantity,
    unit: unit && unitText(unit),
    ...Object.fromEntries(values.map((value, at) => [`run${at}`, value])),
  }));
  return { name: 'Reported', table: { fields, rows } };
}

/** With methods stated, the fields of other methods are left out. */
export function standardSheets(test: StandardTest): FormSheet[] {
  const train =
    test.fields.methods === undefined ? undefined : trainOf(String(test.fields.methods));
  const fits = ({ feature }: Field): boolean => !feature || !train || train.has(feature);
  const only = (fields: Fields, keeps: (name: string) => boolean = () => true): Fields =>
    Object.fromEntries(
      Object.entries(fields).filter(([name, field]) => fits(field) && keeps(name)),
    );
  const ofTest = only(TEST_FIELDS, (name) => !(name in OTM59_FIELDS));
  const adjustable = !train || train.has('dry-impinger');
  return [
    { name: 'Test', block: { fields: ofTest, values: test.fields } },
    { name: 'Limits', table: { fields: LIMIT_FIELDS, rows: test.limits } },
    ...test.runs.map(({ id, fields, points }) => ({
      name: `Run ${id}`,
      block: { fields: only(RUN_FIELDS), values: fields },
      table: { fields: only(POINT_FIELDS), rows: points },
    })),
    { name: 'Lab', table: { fields: LAB_FIELDS, rows: test.lab } },
    ...(adjustable
      ? [{ name: 'OTM-59', block: { fields: OTM59_FIELDS, values: test.fields } }]
      : []),
    reportedSheet(test),
  ];
}

export const standardWorkbook = (test: StandardTest): Promise<Buffer> =>
  formWorkbook(standardSheets(test), test.system);

export interface BlankOptions {
  readonly system?: UnitSystem;
  readonly methods?: string;
  readonly runs?: number;
}

export function blankTest({
  system = 'english',
  methods,
  runs = 3,
}: BlankOptions = {}): StandardTest {
  const ofTrain = (['vmStd', 'moisture', 'velocity', 'flowDryStd', 'isokinetic'] as const).map(
    (name) => RESULTS[name],
  );
  const emissions = (['filterablePM', 'cpm', 'totalPM'] as const).flatMap((name) => [
    { label: `${POLLUTANTS[name].label} mass`, unit: FORMS.mass },
    { label: `${POLLUTANTS[name].label} concentration`, unit: FORMS.concentration },
    { label: `${POLLUTANTS[name].label} emission rate`, unit: FORMS.rate },
  ]);
  return {
    system,
    fields: { methods },
    limits: emptyRows(6),
    runs: Array.from({ length: runs }, (_, at) => ({
      id: String(at + 1),
      fields: {},
      points: emptyRows(30),
    })),
    lab: Array.from({ length: 12 * runs + 12 }, () => ({})),
    reported: [...ofTrain, ...emissions].map(({ label, unit }) => ({
      quantity: label,
      unit: unitIn(system, unit),
      values: [],
    })),
  };
}
