import {
  type Details,
  detailed,
  type Fact,
  type Judgements,
  type RunFacts,
  runRule,
  valueOr,
} from '../engine/index.ts';
import { LEAK_THRESHOLDS, leakWithin, samplingRate } from './shared/allowed-leak.ts';

const CORRECTED: Details = {
  severity: 'warning',
  effect: 'The sample volume has been corrected for the excess, as Method 5 §12.3 provides.',
  action: 'Accept the corrected volume, or have the run repeated.',
};

const UNCORRECTED: Details = {
  severity: 'warning',
  effect: 'The volume is not corrected for it, since the time that it covers is not given.',
  action: 'Send the sampling time up to the mid-run leak check.',
};

function dilution(leak: Fact, run: RunFacts): Details {
  const share = (valueOr(leak) ?? 0) / (valueOr(samplingRate(run)) ?? Number.POSITIVE_INFINITY);
  return share > 0 && share < 1 ? { bias: { amount: -100 * share, of: 'percent' } } : {};
}

export default runRule({
  id: 'sampling/leak-rate',
  title: 'The train leaked no more than allowed, after the run and at component changes',
  severity: 'error',
  invalidates: true,
  essential: true,
  citation: 'Method 5 §8.4.4',
  citations: {
    'dry-impinger': 'Method 202 §8.5.2',
    'gas-recycle': 'Method 201 §4.1.4.3.2',
    'constant-rate': 'Method 201A §8.7.5.2',
  },
  thresholds: LEAK_THRESHOLDS,
  effect: 'A leak dilutes the sample, so the result reads low.',
  action: 'Repeat the run.',
  check: (run, thresholds, test) => {
    const judge = (leak: Fact, correction: Details): Judgements =>
      detailed(leakWithin(leak, run, thresholds, test), () =>
        test.train.has('leak-correction') ? correction : dilution(leak, run),
      );
    const midRunCorrection = run.states('midRunLeakTime') ? CORRECTED : UNCORRECTED;
    return [
      run.states('midRunLeakRate') ? judge(run.number('midRunLeakRate'), midRunCorrection) : [],
      judge(run.number('postTestLeakRate'), CORRECTED),
    ];
  },
});
