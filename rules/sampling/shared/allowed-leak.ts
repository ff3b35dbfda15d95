/** La: the most that a train may leak. */
import {
  atMost,
  both,
  derived,
  type Fact,
  isFault,
  type Judgement,
  type RunFacts,
  type TestFacts,
  threshold,
  valueOr,
} from '../../engine/index.ts';

export const LEAK_THRESHOLDS = {
  most: threshold('0.020', 'cfm', threshold('0.00057', 'm3/min')),
  shareOfSamplingRate: threshold('4', '%'),
};

export function samplingRate(run: RunFacts): Fact {
  const facts = [run.value('meteredVolume'), run.value('sampleTime')] as const;
  return derived({ label: 'sampling rate', unit: 'cfm' }, facts, ([volume, time]) => volume / time);
}

/** Judges by the lesser bound, and by the fixed one alone where the other cannot be worked out. */
export function leakWithin(
  leak: Fact,
  run: RunFacts,
  { most, shareOfSamplingRate: share }: typeof LEAK_THRESHOLDS,
  { train }: TestFacts,
): Judgement {
  const byFixedRate = atMost(leak, most);
  if (train.has('gas-recycle') && !train.has('dry-impinger')) return byFixedRate;
  const label = 'allowed leak rate';
  const bound = derived(
    { label, unit: 'cfm' },
    [samplingRate(run)],
    ([rate]) => (rate * share.value) / 100,
  );
  const byShare = atMost(leak, bound);
  if (!isFault(byShare) || (valueOr(bound) ?? 0) >= most.value) return both(byFixedRate, byShare);
  return { ...byShare, fault: `${byShare.fault} (${share.value} % of the sampling rate)` };
}
