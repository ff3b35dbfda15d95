/**
 * A generated test as the reader would hand it on, without the search for labels that takes most of
 * a review's time. `clean.test.ts` holds it to the reader.
 */

import { understand } from '../../pipeline/open/grid.ts';
import { inputFrom } from '../../pipeline/read/input.ts';
import type { Filled } from '../../pipeline/report/spreadsheets/form.ts';
import type { StandardTest } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import type { Fields } from '../../schemas/fields/field.ts';
import { BLANKS, type BlankKind, SAMPLES } from '../../schemas/fields/lab.ts';
import { decimalsOf } from '../../schemas/numbers.ts';
import { formOf, POLLUTANTS } from '../../schemas/pollutants.ts';
import { RESULTS } from '../../schemas/results.ts';
import {
  DICTIONARIES,
  type Inputs,
  type Reported,
  type Sample,
  type Submission,
} from '../../schemas/submission.ts';
import { convert, type UnitSystem, unitIn } from '../../schemas/units.ts';
import { groupBy } from '../../schemas/words.ts';

const keyOf = (table: Record<string, { label: string }>, label?: string) =>
  Object.keys(table).find((key) => table[key]?.label === label);

function inputsOf(values: Filled, fields: Fields, system: UnitSystem): Inputs<string> {
  const inputs: Inputs<string> = {};
  for (const [name, typed] of Object.entries(values)) {
    const field = fields[name];
    if (!field || typed === undefined || typeof typed === 'object') continue;
    const unit = unitIn(system, field.unit ?? '1');
    const written = typeof typed === 'number' ? convert(typed, field.unit ?? '1', unit) : typed;
    inputs[name] = { label: field.label, ...inputFrom(understand(written), field, unit) };
  }
  return inputs;
}

function samplesOf({ lab, system }: StandardTest, owner: string): Sample[] {
  const rows = lab.filter(({ run }) => run === owner);
  return [...groupBy(rows, ({ sample }) => sample)].map(([label, weighings]) => ({
    name: keyOf(SAMPLES, label) ?? String(label),
    blank: keyOf(BLANKS, owner) as BlankKind | undefined,
    weighings: weighings.map((row) => inputsOf(row, DICTIONARIES.weighing, system)),
  }));
}

function reportedOf({ reported }: StandardTest, index: number): Reported[] {
  return reported.map(({ quantity: label = '', unit = '1', values }) => {
    const pollutant = keyOf(POLLUTANTS, label.replace(/ (mass|concentration|emission rate)$/, ''));
    const name = keyOf(RESULTS, label) ?? `${pollutant}.${formOf(unit)}`;
    const value = Number(values[index]);
    return { name, label, cell: 'Reported!A1', value, decimals: decimalsOf(value), unit };
  });
}

export function submissionOf(test: StandardTest): Submission {
  const { system } = test;
  return {
    unitSystem: system,
    fields: inputsOf(test.fields, DICTIONARIES.test, system),
    limits: test.limits.map((limit) => inputsOf(limit, DICTIONARIES.limit, system)),
    runs: test.runs.map(({ id, fields, points }, index) => ({
      id,
      fields: inputsOf(fields, DICTIONARIES.run, system),
      points: points.map((point) => inputsOf(point, DICTIONARIES.point, system)),
      samples: samplesOf(test, id),
      reported: reportedOf(test, index),
    })),
    blanks: Object.values(BLANKS).flatMap(({ label }) => samplesOf(test, label)),
    notes: [],
  };
}
