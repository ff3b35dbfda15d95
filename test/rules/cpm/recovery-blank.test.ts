import { NO_RECOVERY_BLANK, recoveryBlank } from '../../support/changes.ts';
import { logOf } from '../../support/log.ts';
import { describeRule } from '../../support/rule-tester.ts';

// Method 202 §9.10: 2.0 mg for both fractions together.
describeRule('cpm/recovery-blank', {
  severity: 'warning',
  passes: { 'at 2.0 mg': { lab: recoveryBlank(0.7, 1.3) } },
  fails: {
    'once the reviewer agrees that none is in the file': {
      search: {},
      lab: NO_RECOVERY_BLANK,
      context: { log: logOf({ kind: 'not-in-file', test: 0, records: ['Recovery blank'] }) },
      severity: 'error',
      says: 'no field train recovery blank',
    },
    'at 2.1 mg': {
      lab: recoveryBlank(0.8, 1.3),
      says: /2.1 mg, above the 2.0 mg .* the runs stand/,
    },
    'where a negative fraction would hide the excess': {
      lab: recoveryBlank(-0.5, 2.1),
      says: 'is 2.1 mg',
    },
    'as an error with no blank': {
      lab: NO_RECOVERY_BLANK,
      severity: 'error',
      says: 'no field train recovery blank',
    },
  },
  notEvaluated: {
    "with none found in a tester's own layout": { search: {}, lab: NO_RECOVERY_BLANK },
    'with one fraction missing': { lab: { 'Recovery blank: Organic CPM': [] } },
  },
  notApplicable: { 'to the 1991 edition': { methods: '5/202-1991' } },
});
