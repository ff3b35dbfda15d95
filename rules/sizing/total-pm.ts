import { inEachRun, testRule, threshold, within } from '../engine/index.ts';
import { enoughPoints, POINT_COUNT_THRESHOLDS } from '../site/shared/point-count.ts';
import { standsForAllSizes } from './shared/all-sizes.ts';

export default testRule({
  id: 'sizing/total-pm',
  title: 'Method 201A meets the terms of Method 5 where it stands for PM of all sizes',
  severity: 'warning',
  citation: 'Method 201A §1.6',
  appliesTo: standsForAllSizes,
  thresholds: { least: threshold('90', '%'), most: threshold('110', '%') },
  effect:
    'The large particles, which a limit on all sizes includes, may not be sampled in proportion.',
  action: 'Measure PM of all sizes by Method 5 or 17, or show that this use was approved.',
  check: (test, { least, most }) => [
    inEachRun(test.runs, (run) => within(run.value('isokinetic'), least, most)),
    enoughPoints(test, POINT_COUNT_THRESHOLDS),
  ],
});
