/** Gathers weighings into samples. */

import { minutesAt } from '../../../schemas/clock.ts';
import { furtherSample, kindOf, type WeighingField } from '../../../schemas/fields/lab.ts';
import type { Inputs, Sample } from '../../../schemas/submission.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { isBlank } from '../../read/input.ts';
import { type Sighting, type SightingOf, TABLE_ROWS } from '../../read/sighting.ts';
import { containersOf, questionNets } from './containers.ts';
import { conflict, type Interpreter, rowsFrom } from './interpreter.ts';

function inWeighingOrder(rows: Inputs<WeighingField>[]): Inputs<WeighingField>[] {
  const weighed = rows.filter(({ gross }) => gross);
  const timeOf = ({ weighedAt }: Inputs<WeighingField>): number =>
    minutesAt(String(weighedAt?.value));
  if (weighed.every((row) => Number.isFinite(timeOf(row))))
    weighed.sort((a, b) => timeOf(a) - timeOf(b));
  return [...rows.filter(({ gross }) => !gross), ...weighed];
}

/** Rows with different tares are different dishes, which cannot be weighings of one sample. */
function withOneTare(rows: Inputs<WeighingField>[]): Inputs<WeighingField>[] {
  const tares = rows.flatMap(({ tare }) => (tare?.printed ? [tare] : []));
  if (unique(tares.map(({ value }) => value)).length < 2) return rows;
  return rows.map((row, at) => ({
    ...row,
    tare: at === rows.length - 1 ? conflict(tares) : { label: '', cell: row.tare?.cell },
  }));
}

function weighingsOf(
  sightings: readonly SightingOf<'weighing'>[],
  interpreter: Interpreter,
): Inputs<WeighingField>[] {
  // Beside numbered weighings, one without a number is the tester's mean or choice of them.
  const numbered = new Set(
    sightings.filter(({ order, cell }) => order && !isBlank(cell)).map(({ target }) => target.name),
  );
  const kept = sightings.filter(({ order, target }) => order || !numbered.has(target.name));
  const rows = inWeighingOrder(rowsFrom(kept, interpreter));
  return kept.some(({ order = 0 }) => order >= TABLE_ROWS) ? withOneTare(rows) : rows;
}

/** In a sizing train, what is rinsed from the nozzle never passed the first cut. */
export function withRinseSized(sighting: Sighting): Sighting {
  const { target } = sighting;
  if (target.kind !== 'weighing' || target.sample !== 'acetoneRinse') return sighting;
  const isCoarse = wordsOf(target.called ?? '').includes('nozzle');
  return isCoarse ? { ...sighting, target: { ...target, sample: 'coarseRinse' } } : sighting;
}

export function samplesFrom(
  sightings: readonly SightingOf<'weighing'>[],
  interpreter: Interpreter,
): Sample[] {
  const bySample = groupBy(
    sightings,
    ({ target }) => `${target.blank} ${target.sample.toLowerCase()}`,
  );
  return [...bySample.values()].flatMap((group) => {
    const target = group[0]?.target;
    const isEmptyBlank = target?.blank && group.every(({ cell }) => isBlank(cell));
    if (!target || isEmptyBlank) return [];
    const { sample, blank, called } = target;
    const mayBeSeveral = called && !blank && kindOf(sample);
    const containers = mayBeSeveral
      ? containersOf(group, interpreter)
      : [{ title: '', own: group }];
    return containers.map(({ title, own }, at) => {
      const name = at === 0 ? sample : furtherSample(sample, title);
      const gathered = { name, blank, weighings: weighingsOf(own, interpreter) };
      if (called) questionNets(gathered, interpreter);
      return gathered;
    });
  });
}
