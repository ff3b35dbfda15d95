/** What the report says of our own reading: its proof, and the questions to the reviewer. */

import { asRanges } from '../../../schemas/cells.ts';
import { isDoubt } from '../../../schemas/doubt.ts';
import type { Finding, FindingDoubt, Proof, ReviewedTest } from '../../../schemas/review.ts';
import { counted, someOf } from '../../../schemas/words.ts';

const reproduces = ({ agreed, compared }: Proof): string =>
  `reproduces ${agreed} of the tester's ${counted(compared, 'figure')}`;

function tallied(lead: string, proof: Proof): string {
  return proof.compared > 0 ? `${lead} It ${reproduces(proof)}.` : lead;
}

const PROOF_LINES: Record<Proof['status'], (proof: Proof) => string> = {
  exact: (proof) => tallied('Our reading is exact: the file is in a format that we know.', proof),
  proved: (proof) => `Our reading ${reproduces(proof)}.`,
  unproved: ({ compared, agreed }) =>
    compared > agreed
      ? `Our reading is unproved: it reproduces none of the tester's ${counted(compared, 'figure')}.`
      : 'Our reading is unproved: we found no figure of the tester to check it against.',
  doubtful: (proof) =>
    proof.compared > 0
      ? `Our reading is in doubt. So far it ${reproduces(proof)}.`
      : 'Our reading is in doubt.',
  confirmed: (proof) => tallied('The reviewer has settled every doubt about our reading.', proof),
};

/** Nothing, for a review that was stored without its proof. */
export const proofLine = ({ proof }: ReviewedTest): string | undefined =>
  proof && PROOF_LINES[proof.status](proof);

interface Choice {
  /** On the desk's button. */
  readonly button: string;
  /** Once it is recorded. */
  readonly outcome: string;
}

const CHOICES: Record<FindingDoubt['kind'], { accepted: Choice; confirmed: Choice }> = {
  reading: {
    accepted: { button: 'Our reading is right: use it', outcome: 'Our reading is right' },
    confirmed: { button: 'It cannot be used: ask the tester', outcome: 'It cannot be used' },
  },
  value: {
    accepted: { button: 'Go on without it', outcome: 'The review goes on without it' },
    confirmed: {
      button: 'The file has no usable value: ask the tester',
      outcome: 'The file has no usable value',
    },
  },
  absence: {
    accepted: { button: 'Not in the file: decide its finding next', outcome: 'Not in the file' },
    confirmed: { button: 'Not in the file: confirm its finding', outcome: 'Not in the file' },
  },
};

function doubtView(finding: Finding, at: number): object {
  const choices = CHOICES[finding.doubt?.kind ?? 'reading'];
  return {
    ...finding,
    choices,
    number: at + 1,
    where: someOf(asRanges(finding.cells)),
    outcome: finding.decision && choices[finding.decision.as].outcome,
  };
}

export const doubtViews = ({ findings }: ReviewedTest): object[] =>
  findings.filter(isDoubt).map(doubtView);
