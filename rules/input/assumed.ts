import { type Details, fault, MET, testRule } from '../engine/index.ts';
import { notesOf } from './shared/problems.ts';

const DOUBT: Details = {
  severity: 'warning',
  subject: 'doubt',
  effect: 'If that is wrong, so are the results.',
  action: 'Confirm it with the tester.',
};

export default testRule({
  id: 'input/assumed',
  title: 'Nothing had to be assumed to read the submission',
  severity: 'note',
  citation: 'Data check by stackreview',
  effect: 'The review rests on this reading.',
  action: 'Correct it on the desk if it is wrong.',
  check: (test) => [
    MET,
    notesOf(test, 'assumed').map(({ text, cells }) => fault(text, cells)),
    // In a tester's own layout such a guess is for input/doubt.
    test.searched ? [] : notesOf(test, 'doubt').map(({ text, cells }) => fault(text, cells, DOUBT)),
  ],
});
