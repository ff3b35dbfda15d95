/** Method 1's least number of points for a particulate traverse (§11.2.1, Figure 1-1). */

import { compare } from '../../../schemas/numbers.ts';
import {
  atLeast,
  derived,
  type Fact,
  inEachRun,
  type Judgements,
  NOT_APPLICABLE,
  type TestFacts,
  threshold,
} from '../../engine/index.ts';
import { diameterOf, inDiameters, isRectangular, isTooSmall, SMALLEST_STACK } from './geometry.ts';

export const POINT_COUNT_THRESHOLDS = {
  upstreamFor20: threshold('5', 'diameters'),
  upstreamFor16: threshold('6', 'diameters'),
  upstreamFor12: threshold('7', 'diameters'),
  upstreamFor8: threshold('8', 'diameters'),
  downstreamFor20: threshold('1.25', 'diameters'),
  downstreamFor16: threshold('1.5', 'diameters'),
  downstreamFor12: threshold('1.75', 'diameters'),
  downstreamFor8: threshold('2', 'diameters'),
  largestFor8: threshold('24', 'in'),
  smallestStack: SMALLEST_STACK,
};

type Steps = typeof POINT_COUNT_THRESHOLDS;

export function pointsRequired(test: TestFacts, steps: Steps): Fact {
  const site = [
    inDiameters(test, 'upstreamDistance'),
    inDiameters(test, 'downstreamDistance'),
    diameterOf(test),
  ] as const;
  // A rectangular duct is divided into a grid: 3 × 3 or 5 × 5.
  const grid = isRectangular(test) ? 1 : 0;
  return derived(
    { label: 'points required', unit: '1' },
    site,
    ([upstream, downstream, diameter]) => {
      const clearFor = (points: 8 | 12 | 16 | 20): boolean =>
        compare(upstream, steps[`upstreamFor${points}`].value) >= 0 &&
        compare(downstream, steps[`downstreamFor${points}`].value) >= 0;
      if (clearFor(8) && compare(diameter, steps.largestFor8.value) <= 0) return 8 + grid;
      return ([12, 16, 20] as const).find(clearFor) ?? 24 + grid;
    },
  );
}

export function enoughPoints(test: TestFacts, steps: Steps): Judgements {
  if (isTooSmall(test, steps.smallestStack)) return NOT_APPLICABLE;
  const required = pointsRequired(test, steps);
  return inEachRun(test.runs, (run) => atLeast(run.pointCount, required));
}
