import { OURS, partRule } from '../engine/index.ts';
import { PERHAPS_MISREAD, problemsOf } from './shared/problems.ts';

const WITHHELD =
  'It is left out of the results until it is corrected, or this finding is accepted.';

export default partRule({
  id: 'input/implausible',
  title: 'Values lie in their usual ranges',
  severity: 'warning',
  citation: OURS,
  effect: 'It is used as submitted.',
  action: 'Confirm the value and its unit against the field sheet.',
  check: (part, _, { searched }) =>
    problemsOf(part, 'implausible', ({ withheld, minor }) => ({
      ...(withheld && { effect: WITHHELD }),
      ...(searched && minor && PERHAPS_MISREAD),
    })),
});
