/** How a doubt about our own reading shows in a review. */
import type { Finding, ReviewedTest } from './review.ts';
import type { Input } from './submission.ts';

export const DOUBT_RULE = 'input/doubt';

export const isDoubt = ({ rule }: Finding): boolean => rule === DOUBT_RULE;

export const isOpenDoubt = (finding: Finding): boolean => isDoubt(finding) && !finding.decision;

/** Whether we had to find our way in a tester's own layout, and so may have missed something. */
export const wasSearched = ({ proof }: ReviewedTest): boolean =>
  proof !== undefined && proof.status !== 'exact';

export const isDoubted = (input: Input | undefined): boolean => input?.defect?.kind === 'doubt';

const SET_ASIDE = ' (set aside)';

/** Names what a check lacks because of a doubt. That is no record to ask for. */
export const setAside = (label: string): string => `${label}${SET_ASIDE}`;

export const isSetAside = (lack: string): boolean => lack.endsWith(SET_ASIDE);

export const lackName = (input: Input | undefined, label: string): string =>
  isDoubted(input) ? setAside(label) : label;
