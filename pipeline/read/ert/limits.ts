/** ERT's limits, which name no location, and leave part of their meaning to other tables. */

import { isAnalyte } from '../../../schemas/fields/lab.ts';
import { isPollutant, type Reference, referenceText } from '../../../schemas/pollutants.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { listed, unique } from '../../../schemas/words.ts';
import { ofKind, type Sighting } from '../sighting.ts';
import { measures, splitProduct } from './process.ts';
import { emission, sampleFor } from './results.ts';
import { type ErtRecord, type Found, joined, note, warning } from './tables.ts';

/** What a limit is read against. */
export interface LimitContext {
  readonly parameter?: ErtRecord;
  /** The train's rows of `tblEmisConcs`. */
  readonly asked: readonly ErtRecord[];
}

/** As in "lb/million BTU using CO2" and "grains/dscf corrected". */
const F_FACTOR_GAS = /[\s(]*\busing\s+(C?O2)\)?$/i;
const CORRECTED = /[\s,(]*\bcorrected\)?$/i;

const titleOf = (limit: ErtRecord): string =>
  `the limit of ${limit.text('Limit')} ${limit.text('Unit')} on ${limit.text('Compound')}`;

/** Whether every result per heat input is asked for by way of CO2, and so of Fc. */
export function asksForFc(limits: readonly ErtRecord[], asked: readonly ErtRecord[]): boolean {
  const gasesIn = (rows: readonly ErtRecord[], column: string): string[] =>
    rows.flatMap((row) => F_FACTOR_GAS.exec(row.text(column))?.[1]?.toUpperCase() ?? []);
  const ofLimits = gasesIn(limits, 'Unit');
  return unique(ofLimits.length > 0 ? ofLimits : gasesIn(asked, 'EmisConc')).join() === 'CO2';
}

interface Correction extends Reference {
  readonly cells: readonly string[];
}

/** The reference gases that stand apart from the limit's unit. */
function correctionsBeside(limit: ErtRecord, asked: readonly ErtRecord[]): Correction[] {
  const { reference } = splitReference(limit.text('RegDesc'));
  const ofResults = asked.flatMap((row): Correction[] => {
    const [gas, percent] = [row.text('CorrAnal').toUpperCase(), row.number('CorrPerc') ?? 0];
    const cells = row.cells('CorrAnal', 'CorrPerc');
    return gas === 'O2' || gas === 'CO2' ? [{ gas, percent, cells }] : [];
  });
  return reference ? [{ ...reference, cells: limit.cells('RegDesc') }, ...ofResults] : ofResults;
}

/** A limit is judged as it is written, unless it says that it is corrected and only one way fits. */
function withReference(found: Sighting, limit: ErtRecord, asked: readonly ErtRecord[]): Found {
  const corrections = correctionsBeside(limit, asked);
  const ways = unique(corrections.map(referenceText));
  const cells = [...limit.cells('Unit'), ...corrections.flatMap((one) => one.cells)];
  const [only] = ways.length === 1 ? corrections : [];
  if (!CORRECTED.test(limit.text('Unit'))) {
    const text = `${titleOf(limit)} names no reference gas and is judged uncorrected, though the file also asks for ${listed(ways)}`;
    return { sightings: [found], notes: ways.length > 0 ? [warning(text, cells)] : [] };
  }
  if (!only) return leftOut(limit, 'the file gives no one reference gas for it');
  const text = `${titleOf(limit)} names no reference gas, and is judged at the ${ways[0]} given elsewhere`;
  const reference = { gas: only.gas, percent: only.percent };
  return { sightings: [{ ...found, reference }], notes: [warning(text, cells)] };
}

function leftOut(limit: ErtRecord, reason: string): Found {
  const text = `${titleOf(limit)} is left out, since ${reason}`;
  return { sightings: [], notes: [warning(text, limit.cells('Limit', 'Unit'))] };
}

function limitIn(limit: ErtRecord, { parameter, asked }: LimitContext): Partial<Found> {
  if (!limit.isFilled('Limit')) {
    const text = `a limit on ${limit.text('Compound')} is listed with no figure, and is left out`;
    return { notes: [note(text, limit.cells('Compound', 'Limit'))] };
  }
  if (limit.number('Limit') === undefined) return leftOut(limit, 'it is not a number');
  const unit = limit.text('Unit').replace(F_FACTOR_GAS, '').replace(CORRECTED, '');
  const { unitText, product } = splitProduct(unit);
  // A limit per ton of one product must not be judged by the rate of another.
  if (product && parameter && !measures(parameter, product))
    return leftOut(limit, `the process rate that we use is that of “${parameter.text('Name')}”`);
  const [found] = ofKind(
    emission(limit, 'Limit', limit.text('Compound'), unitText, 'limit'),
    'emission',
  );
  if (!found) return leftOut(limit, 'its unit is not one that is recomputed');
  const lacksReference = found.target.form === 'concentration' && !found.reference;
  return lacksReference ? withReference(found, limit, asked) : { sightings: [found] };
}

/** The limits on what the laboratory measured. */
export function limitsOn(
  limits: readonly ErtRecord[],
  masses: readonly ErtRecord[],
  hasCpm: boolean,
): ErtRecord[] {
  const samples = masses.map((mass) => sampleFor(mass.text('Compound'), hasCpm));
  // A limit on PM of no stated fraction is kept, so that it is asked about.
  const isOnPm = (name: string): boolean => isPollutant(name) || wordsOf(name).includes('pm');
  const isMeasured = (name: string): boolean =>
    samples.includes(name) || (isOnPm(name) && !samples.every(isAnalyte));
  return limits.filter((limit) => isMeasured(sampleFor(limit.text('Compound'), hasCpm)));
}

const isInlet = (text: string): boolean => /\binlet\b/i.test(text) && !/\boutlet\b/i.test(text);

function inletByName(location: ErtRecord | undefined): ReadingNote[] {
  if (!location || location.isFilled('InletOutlet') || !isInlet(location.text('Location')))
    return [];
  const text = `“${location.text('Location')}” is judged by the limits, since only its name says that it is an inlet`;
  return [warning(text, location.cells('Location'))];
}

export function ertLimits(
  limits: readonly ErtRecord[],
  location: ErtRecord | undefined,
  context: LimitContext,
): Partial<Found> {
  if (limits.length === 0) return {};
  if (location && isInlet(location.text('InletOutlet'))) {
    const text = `“${location.text('Location')}” is an inlet, so the file’s limits do not judge it`;
    return { notes: [note(text, location.cells('InletOutlet'))] };
  }
  return joined([
    ...limits.map((limit) => limitIn(limit, context)),
    { notes: inletByName(location) },
  ]);
}
