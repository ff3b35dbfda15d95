/** Works out the water gained where impingers and silica gel are weighed before and after. */
import { RUN_FIELDS, type RunField } from '../../../schemas/fields/run.ts';
import { sum } from '../../../schemas/numbers.ts';
import { groupBy, isDefined, someOf, unique } from '../../../schemas/words.ts';
import { isBlank } from '../../read/input.ts';
import { holding, ofKind, type Sighting, type SightingOf } from '../../read/sighting.ts';

function gainOf(vessel: readonly SightingOf<'water'>[]): number | undefined {
  const [initial, final, gain] = (['initial', 'final', 'gain'] as const).map(
    (stage) => vessel.find(({ target }) => target.name === stage)?.cell.figure?.value,
  );
  return initial !== undefined && final !== undefined ? final - initial : gain;
}

function totalOf(weights: readonly SightingOf<'water'>[], name: RunField): Sighting[] {
  const filled = weights.filter(({ cell }) => !isBlank(cell));
  const vessels = [...groupBy(filled, ({ target }) => target.vessel)];
  // A row for all the impingers together is the tester's sum of those for each.
  const single = vessels.filter(([vessel]) => vessel !== '');
  const counted = (single.length > 0 ? single : vessels).map(([, vessel]) => vessel);
  const [first, ...others] = counted.flat();
  if (!first) return [];
  const gains = counted.map(gainOf);
  const incomplete = counted.find((_, at) => gains[at] === undefined)?.[0];
  const cell = incomplete
    ? {
        ...incomplete.cell,
        figure: undefined,
        text: `${incomplete.label}, with no weight to set against it`,
      }
    : holding(first.cell, sum(gains.filter(isDefined)));
  const label = `${RUN_FIELDS[name].label}, from ${someOf(unique([first, ...others].map((one) => `“${one.label}”`)), 2)}`;
  return [
    {
      ...first,
      target: { kind: 'run', name },
      cell,
      label,
      alsoCells: others.map((other) => other.cell.name),
    },
  ];
}

export function waterGains(sightings: readonly Sighting[]): Sighting[] {
  const weights = ofKind(sightings, 'water');
  return [
    ...totalOf(
      weights.filter(({ target }) => !target.silica),
      'impingerGain',
    ),
    ...totalOf(
      weights.filter(({ target }) => target.silica),
      'silicaGain',
    ),
  ];
}
