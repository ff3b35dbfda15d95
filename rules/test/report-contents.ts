import { inSentence, listed } from '../../schemas/words.ts';
import { fault, lacking, MET, testRule } from '../engine/index.ts';

const CONTENTS = ['address', 'frsId', 'scc', 'fuel', 'controlDevice', 'testingCompany'] as const;

export default testRule({
  id: 'test/report-contents',
  title: 'The submission identifies the facility, the source and the tester',
  severity: 'note',
  citation: '40 CFR 60.8(f)(2)',
  effect: 'The results are not affected.',
  action: 'Send what the full report does not already give.',
  check: (test) => {
    const gap = lacking(CONTENTS.map(test.text));
    if (!gap || test.searched) return gap ?? MET;
    return fault(`the submission does not give the ${listed(gap.missing.map(inSentence), 'or')}`);
  },
});
