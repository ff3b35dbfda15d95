/** ERT's laboratory masses, its limits, and its own results. */

import { isAnalyte } from '../../../schemas/fields/lab.ts';
import type { RunField } from '../../../schemas/fields/run.ts';
import { formOf, isPollutant } from '../../../schemas/pollutants.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { pollutantNamed, splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import { ofKind, type Sighting, type Survey, type Target } from '../sighting.ts';
import { measures, splitProduct } from './process.ts';
import type { ErtRecord } from './tables.ts';

function sampleFor(compound: string, hasCpm: boolean): string {
  const words = wordsOf(compound);
  const fraction =
    words.includes('condensable') || words.includes('cpm') ? sampleNamed(words) : undefined;
  return fraction ?? pollutantNamed(words, hasCpm) ?? compound;
}

export function ertMasses(records: readonly ErtRecord[], hasCpm: boolean): Sighting[] {
  return records.flatMap((record) => {
    const target: Target = {
      kind: 'weighing',
      name: 'net',
      sample: sampleFor(record.text('Compound'), hasCpm),
    };
    const nonDetect = /^(bdl|nd|<)$/i.test(record.text('Flag'));
    return record.sighting('Mass', target).map((sighting) => ({
      ...sighting,
      label: record.text('Compound'),
      unitText: record.text('Units'),
      units: unitsSpelled(record.text('Units')),
      cell: {
        ...sighting.cell,
        figure: sighting.cell.figure && { ...sighting.cell.figure, nonDetect },
      },
    }));
  });
}

/** A result or a limit, if its unit is one that can be recomputed. */
function emission(
  record: ErtRecord,
  column: string,
  compound: string,
  unitText: string,
  name: 'result' | 'limit',
): Sighting[] {
  const { rest, reference } = splitReference(unitText);
  const unit = unitsSpelled(rest).find(formOf);
  const form = unit && formOf(unit);
  if (!form) return [];
  const target: Target = {
    kind: 'emission',
    name,
    form,
    words: wordsOf(compound),
    adjusted: false,
  };
  return record
    .unlessZero(column, target, unit)
    .map((sighting) => ({ ...sighting, reference, label: `${compound}, ${unitText}` }));
}

export function ertResults(
  of: (table: string) => readonly ErtRecord[],
  has: (name: RunField) => boolean,
  parameter: ErtRecord | undefined,
): Sighting[] {
  const factors = (record: ErtRecord): Sighting[] => {
    const result = (column: string, unit: string): Sighting[] =>
      emission(record, column, record.text('PollName'), unit, 'result');
    const product = `${record.text('MATERIAL')} ${record.text('ACTION')}`.trim();
    const isOfOurRate = has('processRate') && (!product || measures(parameter, product));
    return [
      ...(isOfOurRate ? result('EF', `${record.text('POLL_UNIT')}/${record.text('MEASURE')}`) : []),
      ...(has('fd') ? result('lb/mmBtuO2', 'lb/MMBtu') : []),
    ];
  };
  return [
    ...of('qryEFCalcs').flatMap((record) => [
      ...record.unlessZero('ts', { kind: 'result', name: 'stackTemp' }),
      ...record.unlessZero('qaw', { kind: 'result', name: 'flowActual' }),
    ]),
    ...of('qryEFEmis').flatMap((record) =>
      emission(
        record,
        'EmissionValue',
        record.text('PollName'),
        record.text('EmissionUnit'),
        'result',
      ),
    ),
    ...of('qryEFFactor').flatMap(factors),
  ].map((sighting) => ({ ...sighting, reportedOnly: true }));
}

/** A limit per ton of one product must not be judged by the rate of another. */
function limitIn(record: ErtRecord, parameter: ErtRecord | undefined): Sighting[] | string {
  const { unitText, product } = splitProduct(record.text('Unit'));
  if (product && parameter && !measures(parameter, product))
    return `the process rate that we use is that of “${parameter.text('Name')}”`;
  const found = emission(record, 'Limit', record.text('Compound'), unitText, 'limit');
  return found.length > 0 ? found : 'its unit is not one that is recomputed';
}

/** The limits on what this train measured. One in a unit that cannot be recomputed is noted. */
export function ertLimits(
  records: readonly ErtRecord[],
  masses: readonly Sighting[],
  hasCpm: boolean,
  parameter: ErtRecord | undefined,
): Survey {
  const samples = ofKind(masses, 'weighing').map(({ target }) => target.sample);
  const isMeasured = (name: string): boolean =>
    samples.includes(name) || (isPollutant(name) && !samples.every(isAnalyte));
  const own = records.filter(
    (record) => record.number('Limit') && isMeasured(sampleFor(record.text('Compound'), hasCpm)),
  );
  const read = own.map((record) => ({
    record,
    found: limitIn(record, parameter),
  }));
  const notes = read
    .filter(({ found }) => typeof found === 'string')
    .map(({ record, found }): ReadingNote => {
      const limit = `${record.text('Limit')} ${record.text('Unit')} on ${record.text('Compound')}`;
      return {
        kind: 'assumed',
        text: `the limit of ${limit} is left out, since ${found}`,
        cells: [],
      };
    });
  return {
    sightings: read.flatMap(({ found }) => (typeof found === 'string' ? [] : found)),
    notes,
  };
}
