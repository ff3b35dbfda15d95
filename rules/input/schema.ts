import { partRule } from '../engine/index.ts';
import { ONLY_A_CHECK_IS_LOST, PERHAPS_MISREAD, problemsOf } from './shared/problems.ts';

export default partRule({
  id: 'input/schema',
  title: 'Every value that the results need is present, readable and physically possible',
  severity: 'error',
  citation: 'Data check by stackreview, against the submission schema',
  effect: 'Results that depend on it are left out.',
  action: 'Send the correct value.',
  check: (part, _, { searched }) =>
    problemsOf(part, 'schema', ({ minor }) =>
      minor ? { ...ONLY_A_CHECK_IS_LOST, ...(searched && PERHAPS_MISREAD) } : {},
    ),
});
