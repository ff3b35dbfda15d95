/** Page one's answers: does it comply, can the data be trusted, what must be done. */

import { isDoubt, isOpenDoubt, wasSearched } from '../../../schemas/doubt.ts';
import { pollutantLabel } from '../../../schemas/pollutants.ts';
import type { Finding, ReviewedTest, Severity, Verdict } from '../../../schemas/review.ts';
import { counted, groupBy, someOf, unique } from '../../../schemas/words.ts';
import { isAboutData, isAccepted } from '../../determine/validity.ts';
import { overallVerdict } from '../../determine/verdicts.ts';
import { tallyOf } from './checks.ts';
import { requestsOf, unfoundIn } from './requests.ts';

export interface Answer {
  readonly tone: 'good' | 'doubt' | 'bad';
  readonly word: string;
  readonly text: string;
}

const HELD_BACK: Answer = {
  tone: 'doubt',
  word: 'Indeterminate',
  text: 'No verdict is given while our reading is in doubt.',
};

export function complianceOf(test: ReviewedTest): Answer {
  const { limits, findings } = test;
  if (findings.some(isOpenDoubt)) return HELD_BACK;
  const named = (verdict: Verdict): string =>
    someOf(
      unique(
        limits
          .filter((limit) => limit.verdict === verdict)
          .map(({ pollutant }) => pollutantLabel(pollutant) || 'a limit'),
      ),
      3,
    );
  switch (overallVerdict(limits)) {
    case 'exceeds':
      return { tone: 'bad', word: 'Exceeds', text: `${named('exceeds')}: above the limit.` };
    case 'indeterminate':
      return {
        tone: 'doubt',
        word: 'Indeterminate',
        text: `The test cannot decide ${named('indeterminate')}.`,
      };
    case 'complies':
      return {
        tone: 'good',
        word: 'Complies',
        text: limits.length > 1 ? 'Every limit is met.' : 'The limit is met.',
      };
    default:
      return {
        tone: 'doubt',
        word: wasSearched(test) ? 'No limit found' : 'No limit stated',
        text: 'The results are not compared with any limit.',
      };
  }
}

/** No decision makes an exceeded limit go away. */
export const isLetPass = (finding: Finding): boolean =>
  isAccepted(finding) && finding.rule !== 'limit/exceeded';

/** What we say of the test, as against our own reading. Only these may reach the tester. */
export const findingsOnTest = ({ findings }: ReviewedTest): Finding[] =>
  findings.filter((finding) => !isDoubt(finding));

/** Errors and warnings that the reviewer has not let pass. */
export const standingFindings = (test: ReviewedTest): Finding[] =>
  findingsOnTest(test).filter((finding) => finding.severity !== 'note' && !isLetPass(finding));

export function trustOf(test: ReviewedTest): Answer {
  const standing = standingFindings(test).filter(isAboutData);
  const count = (severity: Severity): number =>
    standing.filter((one) => one.severity === severity).length;
  const valid = test.runs.filter(({ status }) => status === 'valid').length;
  const accepted = findingsOnTest(test).filter(isLetPass).length;
  const tally = tallyOf(test);
  const text = [
    `${valid} of ${counted(test.runs.length, 'run')} valid.`,
    `In the data: ${counted(count('error'), 'error')}, ` +
      `${counted(count('warning'), 'warning')}${accepted > 0 ? `, ${accepted} accepted` : ''}.`,
    `${counted(tally.passed, 'check')} passed${tally['not-evaluated'] > 0 ? `; ${tally['not-evaluated']} lacked data` : ''}.`,
  ].join(' ');
  if (test.findings.some(isOpenDoubt)) return { tone: 'doubt', word: 'Not yet known', text };
  if (count('error') > 0) return { tone: 'bad', word: 'Not as it stands', text };
  if (count('warning') > 0) return { tone: 'doubt', word: 'With reservations', text };
  if (test.runs.some(({ status }) => status === 'undetermined'))
    return { tone: 'doubt', word: 'Not yet shown', text };
  return { tone: 'good', word: tally['not-evaluated'] > 0 ? 'As far as checked' : 'Yes', text };
}

export interface Step {
  readonly lead: string;
  readonly text: string;
}

/** More would not be read in a minute. */
const MOST_STEPS = 4;
const LONGEST_LEAD = 170;

const shortened = (text: string): string =>
  text.length > LONGEST_LEAD
    ? `${text.slice(0, text.lastIndexOf(' ', LONGEST_LEAD))} …`
    : `${text}.`;

function findingSteps(test: ReviewedTest): Step[] {
  const groups = [...groupBy(standingFindings(test), ({ rule }) => rule).values()];
  const steps = groups.slice(0, MOST_STEPS).flatMap(([first, ...alike]) => {
    const more = alike.length > 0 ? ` (${alike.length} more like it.)` : '';
    return first ? [{ lead: shortened(first.headline), text: `${first.action}${more}` }] : [];
  });
  const rest = groups.slice(MOST_STEPS).flat().length;
  return rest > 0
    ? [...steps, { lead: `See ${counted(rest, 'more finding')}`, text: 'under Findings.' }]
    : steps;
}

function doubtSteps({ findings }: ReviewedTest): Step[] {
  const open = findings.filter(isOpenDoubt).length;
  const lead = `Settle ${counted(open, 'question')} about our reading.`;
  return open > 0 ? [{ lead, text: 'The findings may change with the answers.' }] : [];
}

/** An issued report speaks to the facility, so it leaves out the reviewer's own errands. */
export function stepsOf(test: ReviewedTest, isIssued = false): Step[] {
  const requests = requestsOf(test).length;
  const unfound = isIssued ? 0 : unfoundIn(test).length;
  const steps = [...doubtSteps(test), ...findingSteps(test)];
  if (requests > 0)
    steps.push({
      lead: `${isIssued ? 'Send' : 'Ask the tester for'} ${counted(requests, 'missing record')},`,
      text: 'listed under Records to ask for.',
    });
  if (unfound > 0)
    steps.push({
      lead: `Look in the file for ${counted(unfound, 'record')},`,
      text: 'listed under Not found by our reading.',
    });
  if (!isIssued && test.limits.some(({ statedBy }) => statedBy === 'tester')) {
    steps.push({
      lead: 'Confirm the limits against the permit.',
      text: "They are the tester's claims.",
    });
  }
  return steps;
}
