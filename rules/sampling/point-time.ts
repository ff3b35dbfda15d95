import { brief, compare, median, sum } from '../../schemas/numbers.ts';
import {
  atEveryPoint,
  atLeast,
  type Details,
  type Fact,
  fault,
  given,
  isKnown,
  isMet,
  type Judgement,
  type Judgements,
  lacks,
  MET,
  type RunFacts,
  runRule,
  show,
  type Threshold,
  threshold,
} from '../engine/index.ts';

function allEqual(times: readonly Fact[]): Judgement {
  const usual = median(times.filter(isKnown).map(({ value }) => value));
  return atEveryPoint(times, (time) =>
    compare(time.value, usual) === 0
      ? MET
      : fault(`the time is ${show(time)}, not the run's usual ${brief(usual)} min`),
  );
}

const OUT_OF_PROPORTION: Details = {
  severity: 'note',
  citation: 'Method 201A §8.7.1; the tolerance is ours',
  effect: 'At a constant sampling rate, only the dwell time weights a point by its flow.',
};

/** Each point's share of the sampling time is its share of the velocities. */
function inProportion(run: RunFacts, tolerance: Threshold): Judgements {
  return given(run.readings('time'), (times) =>
    given(run.readings('velocityHead'), (heads) => {
      const roots = heads.map(({ value }) => Math.sqrt(value));
      const minutesPerRoot = sum(times.map(({ value }) => value)) / sum(roots);
      if (!Number.isFinite(minutesPerRoot)) return lacks('Δp above zero');
      return atEveryPoint(times, (time) => {
        const due = minutesPerRoot * (roots[times.indexOf(time)] ?? 0);
        if (compare(100 * Math.abs(time.value - due), tolerance.value * due) <= 0) return MET;
        const text = `the time is ${show(time)}, where its Δp calls for ${brief(due, 3)} min`;
        return fault(text, [], OUT_OF_PROPORTION);
      });
    }),
  );
}

export default runRule({
  id: 'sampling/point-time',
  title: 'Each point was sampled long enough, and equally long or, in Method 201A, by its velocity',
  severity: 'warning',
  citation: 'Method 5 §8.2.4',
  citations: { 'constant-rate': 'Method 201A §8.7.1' },
  thresholds: { least: threshold('2', 'min'), tolerance201A: threshold('10', '%') },
  effect: 'The points do not count as the method intends.',
  action: 'Explain the point times.',
  check: (run, { least, tolerance201A }, { train }) => {
    const times = run.readings('time');
    const longEnough = atEveryPoint(times, (time) => atLeast(time, least));
    if (!isMet(longEnough)) return longEnough;
    if (train.methods.length === 0) return lacks('Methods');
    return [
      longEnough,
      train.has('constant-rate') ? inProportion(run, tolerance201A) : allEqual(times),
    ];
  },
});
