import { describeRule } from '../../support/rule-tester.ts';
import { averaging } from './shared-cases.ts';

describeRule('limit/rounding', {
  severity: 'warning',
  passes: {
    'where it would round past a limit of four digits': averaging(0.03056, '0.03058'),

    'where the mean rounds up to the limit': averaging(0.0296, '0.030'),
    'where it exceeds either way': averaging(0.0304, '0.0300'),
  },
  fails: {
    'where rounding brings the mean down to the limit': {
      ...averaging(0.0304, '0.030'),
      says: 'mean of 0.030400 gr/dscf to 0.030 gr/dscf',
      blames: ['0.030'],
    },
  },
  notEvaluated: { 'with two runs': { runCount: 2 } },
  notApplicable: { 'without a limit': { limits: [] } },
});
