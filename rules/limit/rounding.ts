import { compare } from '../../schemas/numbers.ts';
import { testRule } from '../engine/index.ts';
import { eachVerdict, inLimitUnit } from './shared/decided.ts';

export default testRule({
  id: 'limit/rounding',
  title: 'Rounding does not decide a verdict',
  severity: 'warning',
  citation: 'EPA memo of 6 June 1990 on performance test calculations',
  phase: 'verdict',
  effect: 'The verdict follows the rounded figure.',
  action: 'Confirm that the permit allows rounding to the digits of the limit.',
  check: (test) =>
    eachVerdict(test, ({ result, rounded, limit }, verdict) => {
      if (compare(result, limit) <= 0 || compare(rounded, limit) > 0) return undefined;
      const after = inLimitUnit(rounded, verdict, verdict.outcome.significantFigures);
      return `rounding the mean of ${inLimitUnit(result, verdict, 5)} to ${after} decides the verdict on ${verdict.title}`;
    }),
});
