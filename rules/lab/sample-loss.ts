import { fault, given, MET, runRule } from '../engine/index.ts';

export default runRule({
  id: 'lab/sample-loss',
  title: 'No sample was lost in transport',
  severity: 'error',
  invalidates: true,
  citation: 'Method 5',
  citations: { 'dry-impinger': 'Method 202 §11.1(b)', 'constant-rate': 'Method 201A' },
  effect: 'Part of the catch is gone, so the result reads low.',
  action: 'Repeat the run, unless the authority approves a correction for the loss.',
  check: (run) =>
    given([run.flag('sampleLost')], ([lost]) =>
      lost.value ? fault('sample was lost in transport', lost.cells) : MET,
    ),
});
