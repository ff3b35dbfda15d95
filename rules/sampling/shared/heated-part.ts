/** The filter and the probe of an out-of-stack train are held to the same temperature. */
import type { PointField } from '../../../schemas/fields/point.ts';
import {
  atEveryPoint,
  type Rule,
  runRule,
  threshold,
  trainWith,
  within,
} from '../../engine/index.ts';

const thresholds = {
  least: threshold('223', 'degF', threshold('106', 'degC')),
  least26A: threshold('248', 'degF', threshold('120', 'degC')),
  most: threshold('273', 'degF', threshold('134', 'degC')),
};

export function heatedPartRule(
  id: string,
  part: string,
  field: PointField,
): Rule<typeof thresholds> {
  return runRule({
    id,
    title: `The ${part} stayed at its required temperature`,
    severity: 'warning',
    citation: 'Method 5 §8.5',
    citations: { 'acid-gases': 'Method 26A §8.1.5' },
    appliesTo: trainWith('heated-filter'),
    thresholds,
    band: field,
    bandFloors: { 'acid-gases': 'least26A' },
    effect: 'A cooler train counts condensed matter as filterable PM; a hotter one counts less.',
    action: 'Explain the excursion, or cite the rule that sets another temperature.',
    check: (run, { least, least26A, most }, { train }) =>
      atEveryPoint(run.readings(field), (reading) =>
        within(reading, train.has('acid-gases') ? least26A : least, most),
      ),
  });
}
