import { type Details, detailed, runRule } from '../engine/index.ts';
import { LEAK_THRESHOLDS, leakWithin } from './shared/allowed-leak.ts';
import { AMPLE_VACUUM, reachesRunVacuum } from './shared/check-vacuum.ts';

const TOO_LITTLE_VACUUM: Details = {
  citation: 'Method 202 §8.4.6.1; the vacuum to anticipate is ours',
  effect: 'A check at a lower vacuum can miss a leak that would dilute the sample.',
  action: 'Show that the train was tight at the vacuum reached in the run.',
};

export default runRule({
  id: 'sampling/pre-test-leak',
  title: 'The train leaked no more than allowed before the run',
  severity: 'warning',
  citation: 'Method 5',
  citations: {
    'dry-impinger': 'Method 202 §8.4.6.1',
    'gas-recycle': 'Method 201 §4.1.4.1',
    'constant-rate': 'Method 201A',
  },
  thresholds: { ...LEAK_THRESHOLDS, mostAnticipated: AMPLE_VACUUM },
  effect: 'A leak that was not mended dilutes the sample, so the result would read low.',
  action: 'Show that the leak was found and the check repeated before sampling.',
  check: (run, thresholds, test) => {
    const rate = leakWithin(run.number('preTestLeakRate'), run, thresholds, test);
    if (!test.train.has('dry-impinger') || !run.states('preTestLeakVacuum')) return rate;
    const vacuum = run.number('preTestLeakVacuum');
    return [
      rate,
      detailed(reachesRunVacuum(vacuum, run, thresholds.mostAnticipated), TOO_LITTLE_VACUUM),
    ];
  },
});
