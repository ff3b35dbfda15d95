import {
  type Details,
  fault,
  type Judgements,
  MET,
  type RunFacts,
  testRule,
} from '../engine/index.ts';
import { notesOf } from './shared/problems.ts';

const DOUBT: Details = {
  severity: 'warning',
  subject: 'doubt',
  effect: 'If that is wrong, so are the results.',
  action: 'Confirm it with the tester.',
};

function markedVoid({ id, voidMark }: RunFacts): Judgements {
  if (!voidMark) return [];
  return fault(`the tester marks run ${id} void, with “${voidMark.text}”`, voidMark.cells, {
    severity: 'warning',
    subject: `void run ${id}`,
    suspends: id,
    effect: 'The run stays in the mean, undetermined, and no verdict may turn on it.',
    action: 'Exclude the run if the reason is sound, or accept this finding to count it.',
  });
}

export default testRule({
  id: 'input/assumed',
  title: 'Nothing had to be assumed to read the submission',
  severity: 'note',
  citation: 'Data check by stackreview',
  effect: 'The review rests on this reading.',
  action: 'Correct it on the desk if it is wrong.',
  check: (test) => [
    MET,
    test.runs.map(markedVoid),
    notesOf(test, 'assumed').map(({ text, cells }) => fault(text, cells)),
    // In a tester's own layout such a guess is for input/doubt.
    test.searched ? [] : notesOf(test, 'doubt').map(({ text, cells }) => fault(text, cells, DOUBT)),
  ],
});
