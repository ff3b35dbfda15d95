import { runRule } from '../engine/index.ts';
import { AMPLE_VACUUM, reachesRunVacuum } from './shared/check-vacuum.ts';

export default runRule({
  id: 'sampling/leak-vacuum',
  title: "The post-test leak check was made at the run's highest vacuum or more",
  severity: 'warning',
  citation: 'Method 5 §8.4.4',
  citations: {
    'gas-recycle': 'Method 201 §4.1.4.3.1',
    'dry-impinger': 'Method 202 §8.5.2',
    'constant-rate': 'Method 201A',
  },
  thresholds: { ample201: AMPLE_VACUUM },
  effect: 'A check at a lower vacuum can miss a leak that diluted the sample.',
  action: 'Show that the train was tight at the vacuum reached in the run.',
  check: (run, { ample201 }, { train }) =>
    reachesRunVacuum(
      run.number('postTestLeakVacuum'),
      run,
      train.has('gas-recycle') ? ample201 : undefined,
    ),
});
