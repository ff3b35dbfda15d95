import { inSentence } from '../../schemas/words.ts';
import {
  type Details,
  fault,
  given,
  isKnown,
  type Judgements,
  MET,
  partRule,
  type RunFacts,
  type SampleFacts,
  show,
} from '../engine/index.ts';
import { massBias, subjectOf } from './shared/mass-bias.ts';

const AS_ZERO: Details = {
  citation: 'EPA GD-51F; the zero is ours',
  effect: 'It would be subtracted, so it counts as zero, and results marked ≤ are upper bounds.',
};

const SUBTRACTED = [
  'acetoneCorrection',
  'sulfateMass',
  'sulfateConcentration',
  'ammoniumMass',
  'ammoniumConcentration',
  'chlorideConcentration',
  'solventBlank',
  'waterBlank',
] as const;

function ofSample(sample: SampleFacts, massesOnly: boolean): Judgements {
  return given([sample.net], ([net]) => {
    if (!sample.nonDetect) return MET;
    const text = `“${sample.title}” is below its detection limit`;
    // A finished mass may be the sum of components, of which only some were not detected.
    const counted = massesOnly ? `, wholly or in part, and counts as` : ' of';
    return sample.blank
      ? fault(text, net.cells, { ...AS_ZERO, subject: subjectOf(sample) })
      : fault(`${text}${counted} ${show(net)}`, net.cells, massBias(sample, net.value));
  });
}

function ofDeductions(run: RunFacts): Judgements {
  return SUBTRACTED.filter(run.isNonDetect).flatMap((subject) => {
    const amount = run.number(subject);
    if (!isKnown(amount)) return [];
    const text = `the ${inSentence(amount.label)} is below its detection limit`;
    return fault(text, amount.cells, { ...AS_ZERO, subject });
  });
}

export default partRule({
  id: 'lab/non-detect',
  title: 'Every sample was above its detection limit',
  severity: 'note',
  citation: 'EPA GD-51F',
  effect: 'It counts at the detection limit, so results marked ≤ are upper bounds.',
  action: 'Confirm that the detection limit is low enough for the purpose of the test.',
  check: (part, _, { runs, massesOnly }) => [
    part.samples.map((sample) => ofSample(sample, massesOnly)),
    runs.filter(({ id }) => id === part.id).map(ofDeductions),
  ],
});
