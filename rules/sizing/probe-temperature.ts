import type { PointField } from '../../schemas/fields/point.ts';
import { systemOf } from '../../schemas/units.ts';
import {
  atEveryPoint,
  atMost,
  derived,
  type Fact,
  isKnown,
  lacks,
  type RunFacts,
  runRule,
  threshold,
  trainWith,
} from '../engine/index.ts';

function differences(run: RunFacts, column: PointField, part: string): Fact[] {
  const stack = run.readings('stackTemp');
  return run.readings(column).map((own, at) => {
    if (!isKnown(own)) return own;
    const label = `difference between the ${part} and the stack`;
    const shownIn = systemOf(own.shownIn) === 'si' ? 'deltaC' : 'deltaF';
    const facts = [own, stack[at] ?? lacks('Stack temperature')] as const;
    const difference = derived({ label, unit: 'deltaF', shownIn }, facts, ([a, b]) =>
      Math.abs(a - b),
    );
    return isKnown(difference) ? { ...difference, point: own.point, cells: own.cells } : difference;
  });
}

export default runRule({
  id: 'sizing/probe-temperature',
  title: 'The probe, or in Method 201A the sampling head, stayed near the stack temperature',
  severity: 'warning',
  citation: 'Method 201 §4.1.5.1',
  citations: { 'constant-rate': 'Method 201A §8.7.3.3' },
  appliesTo: trainWith('sizing'),
  thresholds: {
    most: threshold('20', 'deltaF', threshold('11', 'deltaC')),
    most201A: threshold('18', 'deltaF'),
  },
  effect: 'Gas at another temperature shifts the cut size, or condenses before the filter.',
  action: 'Explain the excursion.',
  check: (run, { most, most201A }, { train }) =>
    train.has('constant-rate')
      ? atEveryPoint(differences(run, 'headTemp', 'sampling head'), (one) => atMost(one, most201A))
      : atEveryPoint(differences(run, 'probeTemp', 'probe'), (one) => atMost(one, most)),
});
