import {
  atMost,
  detailed,
  excessOver,
  fault,
  given,
  lacks,
  testRule,
  threshold,
  trainWith,
  wanting,
} from '../engine/index.ts';

const NO_BLANK = fault('there is no field train recovery blank', [], {
  severity: 'error',
  effect: 'Nothing is subtracted, and contamination of the train cannot be ruled out.',
  action: 'Send the results of the recovery blank.',
});

export default testRule({
  id: 'cpm/recovery-blank',
  title: 'The field train recovery blank was taken and is within its cap',
  severity: 'warning',
  citation: 'Method 202 §9.10',
  appliesTo: trainWith('dry-impinger'),
  thresholds: { most: threshold('2.0', 'mg') },
  effect: 'Only the allowed amount is subtracted, and the runs stand.',
  action: 'Explain the contamination, and confirm that no more was subtracted.',
  check: (test, { most }) => {
    const [run] = test.runs;
    if (test.massesOnly) return lacks('Recovery blank');
    if (!run || !test.samples.some(({ blank }) => blank === 'recoveryBlank'))
      return wanting(test, 'Recovery blank', NO_BLANK);
    return given([run.value('recoveryBlank')], ([blank]) =>
      detailed(atMost(blank, most), { bias: { amount: excessOver(blank, most), of: 'cpmMg' } }),
    );
  },
});
