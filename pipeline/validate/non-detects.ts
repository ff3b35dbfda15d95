/** A non-detect counts at its limit, but never where that would favour the source. */

import type { Input, Section } from '../../schemas/submission.ts';

const WITHOUT_LIMIT = /^(n\.?\s?d\.?|bdl|<\s?[mr]?dl|non[\s-]?detect(ed)?|not? detect(ed)?)$/i;

/** A blank's mass is subtracted, whichever sample it stands for. */
const countsAsZero = ({ path, dictionary }: Section, name: string): boolean =>
  dictionary[name]?.zeroIfUndetected ?? (path.startsWith('blanks/') && name === 'net');

const isUndetected = ({ nonDetect, value }: Input): boolean =>
  nonDetect ? value !== undefined : typeof value === 'string' && WITHOUT_LIMIT.test(value);

export function zeroNonDetects(section: Section): void {
  for (const [name, input] of Object.entries(section.inputs)) {
    if (input && isUndetected(input) && countsAsZero(section, name))
      section.inputs[name] = { ...input, value: 0, nonDetect: true };
  }
}
