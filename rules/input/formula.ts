import { partRule } from '../engine/index.ts';
import { ONLY_A_CHECK_IS_LOST, problemsOf } from './shared/problems.ts';

export default partRule({
  id: 'input/formula',
  title: 'No needed cell is an error, or a formula whose stored result is absent or stale',
  severity: 'error',
  citation: 'Data check by stackreview',
  effect: 'Results that depend on it are left out.',
  action:
    'Open the workbook in a spreadsheet program, mend or recalculate the cell, and save it. The reviewer may enter what the formula gives as a correction.',
  check: (part) => problemsOf(part, 'formula', ({ minor }) => (minor ? ONLY_A_CHECK_IS_LOST : {})),
});
