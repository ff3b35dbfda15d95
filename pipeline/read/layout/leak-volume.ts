/** The gas that a leak check drew through the meter in mid-run, from the readings around it. */

import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { sum } from '../../../schemas/numbers.ts';
import { AFTER, BEFORE, hasAny } from '../../../schemas/vocabulary/kinds.ts';
import { groupBy } from '../../../schemas/words.ts';
import { nearest, unitAmong, wordingsOf } from '../meanings/caption.ts';
import type { Choice } from '../proposal.ts';
import { holding, ofKind, type Sighting } from '../sighting.ts';
import { type Entry, labelText } from './entries.ts';

/** A leak check draws far less than this share of what a run does. */
const MOST_OF_RUN = 0.1;

const readingOf = ({ cell }: Pick<Entry, 'cell'>): number => cell.figure?.value ?? 0;

function isMidRunReading({ caption, cell }: Entry): boolean {
  if (cell.formula || !cell.figure) return false;
  const wordings = wordingsOf(caption);
  const says = (...some: string[]): boolean => some.some((word) => wordings.words.includes(word));
  if (!says('mid') || !says('meter', 'reading')) return false;
  const isOfLeak = nearest(wordings, (words) => words.includes('leak') || undefined) !== undefined;
  return isOfLeak && (hasAny(wordings.words, BEFORE) || hasAny(wordings.words, AFTER));
}

/** `readings` are one run's, before and after each check in turn. */
function volumeBetween(readings: readonly Entry[], points: readonly Sighting[]): Sighting[] {
  const [first, ...others] = readings;
  const meter = ofKind(points, 'point').filter(
    ({ target, run, cell }) => target.name === 'meterReading' && run === first?.run && cell.figure,
  );
  const drawn = Math.max(...meter.map(readingOf)) - Math.min(...meter.map(readingOf));
  const volume = sum(readings.map((one, at) => (at % 2 === 0 ? -1 : 1) * readingOf(one)));
  if (!first || readings.length % 2 === 1 || volume <= 0 || volume > MOST_OF_RUN * drawn) return [];
  return [
    {
      target: { kind: 'run', name: 'leakCheckVolume' },
      cell: holding(first.cell, volume),
      units: unitAmong(wordingsOf(first.caption), 'ft3')?.units ?? meter[0]?.units,
      label: `Difference from “${labelText(first)}”`,
      run: first.run,
      alsoCells: others.map(({ cell }) => cell.name),
    },
  ];
}

/** The traverse's own readings may leave that gas out already, so the proof decides. */
export function leakVolumeChoice(entries: readonly Entry[], points: readonly Sighting[]): Choice[] {
  if (points.some(({ target }) => target.name === 'leakCheckVolume')) return [];
  const runs = groupBy(entries.filter(isMidRunReading), ({ run }) => run);
  const sightings = [...runs.values()].flatMap((readings) => volumeBetween(readings, points));
  const options = [sightings, []].map((some, at) => ({ sightings: some, score: 1 - 0.1 * at }));
  return sightings.length > 0 ? [{ title: RUN_FIELDS.leakCheckVolume.label, options }] : [];
}
