import {
  fault,
  given,
  isKnown,
  type Judgements,
  MET,
  OURS,
  partRule,
  type RunFacts,
  type SampleFacts,
  show,
  valueOr,
} from '../engine/index.ts';
import { subjectOf } from './shared/mass-bias.ts';

/** What binary arithmetic leaves of two masses that are equal on paper. */
const BALANCE_NOISE_MG = 1e-6;

function ofSample(sample: SampleFacts): Judgements {
  return given([sample.net], ([net]) => {
    const text = `the net mass of “${sample.title}” is ${show(net)}`;
    return net.value >= 0 ? MET : fault(text, net.cells, { subject: subjectOf(sample) });
  });
}

/** The residue holds what is taken off it, so it cannot weigh less. */
function ofInorganicCpm(run: RunFacts): Judgements {
  const mass = run.value('inorganicCpm');
  const isExplained = (valueOr(run.value('inorganic.net')) ?? 0) < 0;
  if (!isKnown(mass) || mass.value > -BALANCE_NOISE_MG || isExplained) return [];
  const text = `the correction outweighs the inorganic residue, which leaves ${show(mass)}`;
  const action = 'Check the titration and the weighings.';
  return fault(text, mass.cells, { subject: 'inorganic corrected', action });
}

export default partRule({
  id: 'lab/negative-mass',
  title: 'No net mass is below zero',
  severity: 'warning',
  citation: OURS,
  effect:
    'It counts as zero. If a weighing is wrong, the result misses whatever the sample held, ' +
    'which could turn a verdict. A few mg may be fibres that the filter lost to the rinse.',
  action: 'Check the tare and the weighings.',
  check: (part, _, { runs }) => [
    part.samples.map(ofSample),
    runs.filter(({ id }) => id === part.id).map(ofInorganicCpm),
  ],
});
