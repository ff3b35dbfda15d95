/** Which methods a test used, where no field says. */

import { BACK_HALF } from '../../../schemas/fields/lab.ts';
import { methodIds } from '../../../schemas/methods.ts';
import type { Input } from '../../../schemas/submission.ts';
import { isDefined } from '../../../schemas/words.ts';
import { trainOf } from '../../compute/methods.ts';
import { isBlank } from '../../read/input.ts';
import { ofKind, type Sighting, type Survey } from '../../read/sighting.ts';
import type { Interpreter } from './interpreter.ts';

function bySamples(sightings: readonly Sighting[]): string {
  const present = new Set(
    sightings
      .filter(({ cell }) => !isBlank(cell))
      .map(({ target }) => (target.kind === 'weighing' ? target.sample : target.name)),
  );
  const sizing = present.has('pm25Rinse') || present.has('pm10Rinse') ? '201A' : '5';
  const front = present.has('totalLfeDrop') ? '201' : sizing;
  return [...BACK_HALF, 'cpm'].some((name) => present.has(name)) ? `${front}/202` : front;
}

/** A title may mention Method 5 in passing, though the samples are those of a sizing train. */
function withOneFront(titled: string, front: string): string {
  const ids = methodIds(titled);
  const isSizing = front !== '5' && ids.includes(front);
  return isSizing ? ids.filter((id) => id !== '5' && id !== '17').join('/') : titled;
}

/** The methods as stated or as a title has them, completed from the samples. */
export function methodsUsed(
  stated: Input | undefined,
  { sightings, titledMethods, massesOnly }: Survey,
  interpreter: Interpreter,
): Input {
  const isNamed = methodIds(String(stated?.value ?? '')).length > 0;
  const [front = '', back] = bySamples(sightings).split('/');
  const text = isNamed ? String(stated?.value) : withOneFront(titledMethods ?? '', front);
  const named = trainOf(text);
  const hasFilter = ofKind(sightings, 'weighing').some(({ target }) => target.sample === 'filter');
  const lacksFront =
    named.methods.every(({ features }) => features.includes('condensable')) &&
    (hasFilter || !named.has('condensable'));
  const lacksBack = back !== undefined && !named.has('condensable');
  if ((!lacksFront && !lacksBack && isNamed) || massesOnly) return stated ?? { label: 'Methods' };
  const value = [lacksFront ? front : '', ...methodIds(text), lacksBack ? back : '']
    .filter(Boolean)
    .join('/');
  const cells = [stated?.cell].filter(isDefined);
  if (lacksFront || lacksBack)
    interpreter.note(
      'doubt',
      `the methods are not stated in full, and are taken as ${value} from the samples`,
      cells,
    );
  else interpreter.note('assumed', `the methods are taken as ${value} from a title`, cells);
  return { label: stated?.label ?? 'Methods', cell: stated?.cell, value };
}
