import { MINUTES_PER_DAY, minutesAt } from '../../schemas/clock.ts';
import {
  atLeast,
  atMost,
  cellsIn,
  type Details,
  derived,
  detailed,
  fault,
  given,
  isFault,
  isKnown,
  isMet,
  type Judgements,
  type Known,
  lacks,
  MET,
  NOT_APPLICABLE,
  partRule,
  type SampleFacts,
  type TestFacts,
  type Threshold,
  threshold,
  valueOr,
  wanting,
} from '../engine/index.ts';
import { massBias, subjectOf } from './shared/mass-bias.ts';

const thresholds = {
  difference: threshold('0.5', 'mg'),
  shareOfNet: threshold('1', '%'),
  interval: threshold('6', 'h'),
};

type Weighing = SampleFacts['weighings'][number];

const ORGANIC_BY_SHARE: Details = {
  severity: 'note',
  citation: 'Method 202 §3.2 and §11.2.3',
  effect: 'That meets the definition in §3.2, but §11.2.3 names the fixed amount alone.',
  action: 'None, unless the agency reads the method the stricter way.',
};

function needsOneWeighing(sample: SampleFacts, test: TestFacts): boolean {
  if (sample.blank === 'acetoneBlank') return test.train.has('constant-rate');
  const ovenDried = valueOr(test.flag('filterOvenDried')) === true;
  return sample.kind === 'filter' && ovenDried && test.train.has('oven-drying');
}

function closeEnough(
  sample: SampleFacts,
  [before, last]: readonly [Weighing, Weighing],
  limits: typeof thresholds,
): Judgements {
  const label = `change between the last two weighings of “${sample.title}”`;
  const change = derived({ label, unit: 'mg' }, [before.gross, last.gross], ([a, b]) =>
    // Grams to a few decimals do not subtract exactly in binary.
    Number((1000 * Math.abs(a - b)).toFixed(6)),
  );
  const details = massBias(sample, valueOr(change) ?? 0, true);
  const byAmount = atMost(change, limits.difference);
  if (!isFault(byAmount)) return byAmount;
  const share = derived(
    { label, unit: 'mg' },
    [sample.net],
    ([net]) => (net * limits.shareOfNet.value) / 100,
  );
  const byShare = atMost(change, share);
  if (isMet(byShare) && sample.kind === 'organic')
    return { ...byAmount, subject: details.subject, ...ORGANIC_BY_SHARE };
  const shareGoverns = !isKnown(share) || share.value > limits.difference.value;
  return detailed(shareGoverns ? byShare : byAmount, details);
}

function farEnoughApart(
  sample: SampleFacts,
  [before, last]: readonly [Weighing, Weighing],
  interval: Threshold,
): Judgements {
  return given([before.at, last.at], (times) => {
    const [start = 0, end = 0] = times.map(({ value }) => minutesAt(value));
    const timed = times.every(({ value }) => value.includes('T'));
    // Dates alone prove the interval only if a whole day lies between them.
    if (!timed)
      return end - start >= 2 * MINUTES_PER_DAY ? MET : lacks('Time of day of each weighing');
    const label = `time between the last two weighings of “${sample.title}”`;
    const hours: Known = {
      label,
      value: (end - start) / 60,
      unit: 'h',
      shownIn: 'h',
      cells: cellsIn(...times),
    };
    return detailed(atLeast(hours, interval), { subject: subjectOf(sample) });
  });
}

function judge(sample: SampleFacts, limits: typeof thresholds, test: TestFacts): Judgements {
  const [last, before] = sample.weighings.toReversed();
  if (!last) return sample.isAnalyte ? NOT_APPLICABLE : lacks('Weighings of each sample');
  if (before) {
    return [
      closeEnough(sample, [before, last], limits),
      farEnoughApart(sample, [before, last], limits.interval),
    ];
  }
  if (needsOneWeighing(sample, test)) return MET;
  const subject = subjectOf(sample);
  return given([last.gross], ([gross]) => {
    const once = fault(`“${sample.title}” was weighed only once`, gross.cells, { subject });
    return wanting(test, 'A second weighing of each sample', once);
  });
}

export default partRule({
  id: 'lab/constant-weight',
  title: 'Each sample was weighed to constant weight',
  severity: 'error',
  citation: 'Method 5 §11.2.1',
  citations: { 'dry-impinger': 'Method 202 §3.2', 'constant-rate': 'Method 201A' },
  thresholds,
  effect: 'The sample may not have been dry, so its mass is uncertain.',
  action: 'Desiccate and weigh it again until two weighings agree.',
  check: ({ samples }, limits, test) => samples.map((sample) => judge(sample, limits, test)),
});
