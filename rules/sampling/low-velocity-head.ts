import { isSetAside } from '../../schemas/doubt.ts';
import { mean, measureText } from '../../schemas/numbers.ts';
import {
  atLeast,
  cellsIn,
  derived,
  fault,
  isFault,
  isKnown,
  isUnknown,
  runRule,
  threshold,
} from '../engine/index.ts';

export default runRule({
  id: 'sampling/low-velocity-head',
  title: 'Velocity heads are large enough for a standard gauge',
  severity: 'note',
  citation: 'Method 2 §6.2',
  thresholds: {
    least: threshold('0.05', 'inH2O'),
    lowShare: threshold('10', '%'),
  },
  effect: 'A standard gauge reads such heads coarsely, so the flow is uncertain.',
  action: 'Confirm that a more sensitive gauge was used.',
  check: (run, { least, lowShare }) => {
    const readings = run.readings('velocityHead');
    const gaps = readings.filter(isUnknown);
    if (gaps.some(({ missing }) => missing.some(isSetAside))) return gaps;
    if (!readings.some(isKnown)) return [atLeast(run.number('meanVelocityHead'), least), gaps];
    const shownIn = readings.find(isKnown)?.shownIn;
    const average = derived({ label: 'mean Δp', unit: 'inH2O', shownIn }, readings, mean);
    const low = readings.filter((reading) => isFault(atLeast(reading, least)));
    // The method allows one low reading in a traverse of fewer than 12 points.
    const allowed = Math.max(1, (readings.length * lowShare.value) / 100);
    const text = `${low.length} of ${readings.length} Δp readings are below ${measureText(least)}`;
    return [atLeast(average, least), low.length > allowed ? fault(text, cellsIn(...low)) : []];
  },
});
