/** Whether a run stands: a function of the findings and the reviewer's decisions alone. */

import { ruleById } from '../../rules/catalogue.ts';
import { isSetAside } from '../../schemas/doubt.ts';
import type { Check, Finding, RunStatus } from '../../schemas/review.ts';
import type { Checked } from '../check/check.ts';

export const isAccepted = ({ decision }: Finding): boolean => decision?.as === 'accepted';

/** Any rule that can void a run counts, once a doubt has set aside what it would judge. */
function leavesUnproven({ rule: id, outcome, missing = [] }: Check): boolean {
  const rule = outcome === 'not-evaluated' ? ruleById(id) : undefined;
  return Boolean(rule?.essential || (rule?.invalidates && missing.some(isSetAside)));
}

export function statusOf(run: string, { raised, checks }: Checked): RunStatus {
  const voided = raised.some(
    ({ finding }) => finding.run === run && finding.invalidates && !isAccepted(finding),
  );
  if (voided) return 'invalid';
  const unproven =
    checks.some((row) => row.run === run && leavesUnproven(row)) ||
    raised.some(({ suspends, finding }) => suspends === run && !isAccepted(finding));
  return unproven ? 'undetermined' : 'valid';
}

/** Whether each prerequisite of the OTM-59 adjustment was shown to hold. */
export function allowsAdjustment({ checks }: Checked): boolean {
  return !checks.some(
    ({ rule, outcome }) =>
      (outcome === 'finding' || outcome === 'not-evaluated') && ruleById(rule)?.prerequisite,
  );
}

/** Errors and warnings that still wait for the reviewer. */
export function isOpen({ severity, decision, rule }: Finding): boolean {
  return severity !== 'note' && !decision && rule !== 'reviewer/finding';
}

/** 40 CFR 60.8(f)(1) lets the authority accept two runs in place of three. */
export function runsRequired({ raised }: Checked): number {
  return raised.some(({ finding }) => finding.rule === 'test/run-count' && isAccepted(finding))
    ? 2
    : 3;
}

/** An exceeded limit says nothing against the data. */
export const isAboutData = ({ rule }: Finding): boolean => !rule.startsWith('limit/');
