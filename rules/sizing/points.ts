import {
  atLeast,
  atMost,
  type Details,
  detailed,
  type Fact,
  isFault,
  isKnown,
  type Judgement,
  runRule,
  type TestFacts,
  type Threshold,
  threshold,
  trainWith,
} from '../engine/index.ts';
import { diameterOf, isTooSmall } from '../site/shared/geometry.ts';
import { pointsRequired, POINT_COUNT_THRESHOLDS as STEPS } from '../site/shared/point-count.ts';
import { standsForAllSizes } from './shared/all-sizes.ts';

const TOO_FEW: Details = {
  citation: 'Method 201A §8.3.1, §8.7.3.3',
  effect: 'Too few points may miss uneven flow or loading.',
};

/** Method 1 asks for fewer than twelve points only in a small stack, far from any disturbance. */
function enough(points: Fact, least: Threshold, test: TestFacts): Judgement | [] {
  const byTwelve = atLeast(points, least);
  if (!isFault(byTwelve) || isFault(atMost(diameterOf(test), STEPS.largestFor8))) return byTwelve;
  if (isTooSmall(test, STEPS.smallestStack)) return [];
  const required = pointsRequired(test, STEPS);
  return isKnown(required) && required.value >= least.value ? byTwelve : atLeast(points, required);
}

export default runRule({
  id: 'sizing/points',
  title: 'The traverse has as many points as a sizing method calls for',
  severity: 'warning',
  citation: 'Method 201 §4.1.2',
  citations: { 'constant-rate': 'Method 201A §8.3.1' },
  appliesTo: trainWith('sizing'),
  thresholds: { most: threshold('12', '1'), least201A: threshold('12', '1') },
  effect: 'The outer points bring the sampling head close to the wall.',
  action: 'Explain the traverse.',
  check: ({ pointCount }, { most, least201A }, test) => [
    standsForAllSizes(test) ? [] : atMost(pointCount, most),
    test.train.has('constant-rate') ? detailed(enough(pointCount, least201A, test), TOO_FEW) : [],
  ],
});
