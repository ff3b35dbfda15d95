import { DOUBT_RULE } from '../../schemas/doubt.ts';
import { type Fault, fault, MET, partRule, type Question } from '../engine/index.ts';

const ACTIONS: Record<Question['kind'], string> = {
  reading: 'Look at the cells. Correct the value, or say whether our reading is right.',
  value: 'Look for it in the file. Supply the value, or confirm that the file has no usable one.',
  absence: 'Look for it in the file. Show where it stands, or confirm that it is not there.',
};

function asked({ kind, subject, text, cells, answers, paths, decided }: Question): Fault {
  const doubt = { kind, answers: [...answers], paths: [...paths] };
  return fault(text, cells, { subject, action: ACTIONS[kind], doubt, decided });
}

export default partRule({
  id: DOUBT_RULE,
  title: 'Nothing that could change a result is in doubt in our own reading',
  severity: 'error',
  citation: "stackreview's own reading, not a fault of the test",
  phase: 'verdict',
  effect: 'Until it is settled, what rests on it is not evaluated, and no verdict is given.',
  action: ACTIONS.reading,
  check: ({ id }, _, { questions }) => [MET, questions.filter(({ run }) => run === id).map(asked)],
});
