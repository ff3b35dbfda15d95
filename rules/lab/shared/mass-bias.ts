/** A doubt over a sample's mass, as a bias of the half of the train that it belongs to. */

import { isDefined } from '../../../schemas/words.ts';
import type { Details, SampleFacts } from '../../engine/index.ts';

/** Tells one sample's finding from another's. */
export const subjectOf = ({ blank, name }: SampleFacts): string =>
  [blank, name].filter(isDefined).join(' ');

export function massBias(sample: SampleFacts, amount: number, eitherWay = false): Details {
  const subject = subjectOf(sample);
  if (sample.isAnalyte || sample.blank) return { subject };
  const isCpm = sample.kind === 'organic' || sample.kind === 'inorganic';
  return { subject, bias: { amount, eitherWay, of: isCpm ? 'cpmMg' : 'filterableMg' } };
}
