/** Distances to disturbances that were typed in feet or diameters, where inches were asked for. */

import { brief, compare } from '../../schemas/numbers.ts';
import { isCorrected, type Section } from '../../schemas/submission.ts';
import { isDefined } from '../../schemas/words.ts';
import { type Flaw, flawAt, shownValue } from './flaw.ts';

const LEAST_DIAMETERS = 0.5;

function numberIn({ inputs }: Section, name: string): number {
  const value = inputs[name]?.value;
  return typeof value === 'number' ? value : Number.NaN;
}

function diameterOf(test: Section): number {
  const [length, width] = [numberIn(test, 'ductLength'), numberIn(test, 'ductWidth')];
  return numberIn(test, 'stackDiameter') || (2 * length * width) / (length + width);
}

/** No ports stand within half a diameter of a disturbance on both sides. */
export function crampedSite(test: Section): Flaw[] {
  const { upstreamDistance: upstream, downstreamDistance: downstream } = test.inputs;
  const diameters = ['upstreamDistance', 'downstreamDistance'].map(
    (name) => numberIn(test, name) / diameterOf(test),
  );
  const isCramped = diameters.every(
    (distance) => Number.isFinite(distance) && compare(distance, LEAST_DIAMETERS) < 0,
  );
  if (!upstream || !downstream || !isCramped) return [];
  const text =
    `is ${shownValue(upstream)} and that to the downstream one ${shownValue(downstream)}, ` +
    `or ${diameters.map((distance) => brief(distance, 2)).join(' and ')} diameters; ` +
    'they may have been entered in feet or in diameters';
  return [
    {
      ...flawAt(test, 'upstreamDistance', 'unusual', text),
      cells: [upstream.cell, downstream.cell].filter(isDefined),
      alsoNames: ['downstreamDistance'],
      withheld: !isCorrected(upstream) && !isCorrected(downstream),
    },
  ];
}
