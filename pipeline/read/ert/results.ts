/** ERT's laboratory masses, and its own results. */

import type { RunField } from '../../../schemas/fields/run.ts';
import { formOf } from '../../../schemas/pollutants.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { pollutantNamed, splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import type { Sighting, Target } from '../sighting.ts';
import { measures } from './process.ts';
import { type ErtRecord, type Found, note, warning } from './tables.ts';

export function sampleFor(compound: string, hasCpm: boolean): string {
  const words = wordsOf(compound);
  const fraction =
    words.includes('condensable') || words.includes('cpm') ? sampleNamed(words) : undefined;
  return fraction ?? pollutantNamed(words, hasCpm) ?? compound;
}

/** ERT's BDL and DLL: all components, or some, are below their detection limits. */
const UNDETECTED = /\b(bdl|dll|nd|u)\b|</i;
const DETECTED = /^adl$/i;

function massIn(record: ErtRecord, hasCpm: boolean): Sighting[] {
  const [label, unitText] = [record.text('Compound'), record.text('Units')];
  const target: Target = { kind: 'weighing', name: 'net', sample: sampleFor(label, hasCpm) };
  const flagged = UNDETECTED.test(record.text('Flag')) && { nonDetect: true };
  return record.sighting('Mass', target).map(({ cell }) => ({
    target,
    label,
    unitText,
    units: unitsSpelled(unitText),
    cell: { ...cell, figure: cell.figure && { ...cell.figure, ...flagged } },
  }));
}

function notesOnMass(record: ErtRecord, run: string): ReadingNote[] {
  const [mass, flag] = [`“${record.text('Compound')}” in run ${run}`, record.text('Flag')];
  if (record.number('Mass') === 0) {
    const text = `the mass of ${mass} is taken as zero, which in ERT may mean “not entered”`;
    return [warning(text, record.cells('Mass'))];
  }
  if (!record.isFilled('Flag') || UNDETECTED.test(flag) || DETECTED.test(flag)) return [];
  return [note(`${mass} is flagged “${flag}”, and is used as it stands`, record.cells('Flag'))];
}

export function ertMasses(records: readonly ErtRecord[], hasCpm: boolean, run: string): Found {
  return {
    sightings: records.flatMap((record) => massIn(record, hasCpm)),
    notes: records.flatMap((record) => notesOnMass(record, run)),
  };
}

/** A result or a limit, if its unit is one that can be recomputed. */
export function emission(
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
