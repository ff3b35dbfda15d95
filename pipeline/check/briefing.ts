/** What the log and the profile mean for one test of a file. */

import type { Circumstances } from '../../rules/engine/index.ts';
import { type Entry, entriesOf, inForce } from '../../schemas/log.ts';
import type { Profile } from '../../schemas/profile.ts';
import { rulingOnValue } from '../doubt/values.ts';
import { shortHash } from '../hash.ts';
import { type Flaw, subjectOf } from '../validate/flaw.ts';
import type { Checker } from './check.ts';
import { policyOf } from './policy.ts';

export interface Context {
  readonly profile?: Profile;
  /** The reviewer's decisions and corrections. */
  readonly log?: readonly Entry[];
  readonly receivedOn?: string;
  readonly otherTests?: Circumstances['otherTests'];
}

export interface Briefing {
  readonly entries: readonly Entry[];
  readonly checker: Checker;
  readonly circumstances: Circumstances;
  readonly vouchedFor: (flaw: Flaw) => boolean;
}

export function briefingFor(
  { profile = {}, log = [], receivedOn, otherTests }: Context,
  index: number,
): Briefing {
  const entries = inForce(log).filter((entry) => !('test' in entry) || entry.test === index);
  const decisions = new Map(entriesOf(entries, 'decide').map((entry) => [entry.finding, entry]));
  const idPrefix = index === 0 ? '' : `test ${index + 1}`;
  const checker = { policy: policyOf(profile), idPrefix, decisions };
  return {
    entries,
    checker,
    circumstances: {
      receivedOn,
      otherTests,
      reportDays: profile.deadlines?.reportDays,
      reviewerFindings: entriesOf(entries, 'add-finding'),
      notInFile: entriesOf(entries, 'not-in-file').flatMap(({ records }) => records),
    },
    vouchedFor: (flaw) => {
      const topic = {
        kind: 'implausible',
        run: flaw.section.run,
        subject: subjectOf(flaw),
      } as const;
      return rulingOnValue(topic, checker)?.as === 'accepted';
    },
  };
}

export const profileVersion = (profile: Profile = {}): string =>
  Object.keys(profile).length > 0 ? shortHash(profile) : 'none';
