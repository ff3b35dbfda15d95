/** The rules as an agency applies them. */

import { RULES } from '../../rules/catalogue.ts';
import { overridden, type Rule, type Thresholds } from '../../rules/engine/index.ts';
import { DOUBT_RULE } from '../../schemas/doubt.ts';
import { fixed, withUnit } from '../../schemas/numbers.ts';
import type { Profile } from '../../schemas/profile.ts';
import type { Severity } from '../../schemas/review.ts';
import type { Printed } from '../../schemas/submission.ts';
import { shortHash } from '../hash.ts';

export interface Policy {
  readonly thresholdsOf: <T extends Thresholds>(rule: Rule<T>) => T;
  severityOf(rule: Rule, own: Severity | undefined): Severity;
}

export function policyOf(profile: Profile): Policy {
  return {
    thresholdsOf: (rule) => {
      const overrides = profile.thresholds?.[rule.id];
      return overrides ? overridden(rule.thresholds, overrides) : rule.thresholds;
    },
    severityOf: (rule, own) => {
      // No profile can wave a doubt through.
      if (rule.id === DOUBT_RULE) return rule.severity;
      // What a rule itself lowers to a note is harmless, whatever the agency makes of the rule.
      return own === 'note' ? own : (profile.severities?.[rule.id] ?? own ?? rule.severity);
    },
  };
}

export const thresholdText = (bound: Printed): string =>
  withUnit(fixed(bound.value, bound.decimals), bound);

/** Each way in which the profile departs from the federal default, in a sentence. */
export function departuresOf(profile: Profile): string[] {
  const policy = policyOf(profile);
  return RULES.flatMap((rule) => {
    const severity = policy.severityOf(rule, undefined);
    const thresholds = Object.entries(policy.thresholdsOf(rule)).flatMap(([name, bound]) => {
      const usual = rule.thresholds[name];
      if (!usual || usual === bound) return [];
      return [
        `${rule.id}: “${name}” is ${thresholdText(bound)} in place of ${thresholdText(usual)}.`,
      ];
    });
    return severity === rule.severity
      ? thresholds
      : [...thresholds, `${rule.id}: the severity is ${severity} in place of ${rule.severity}.`];
  });
}

/** Changes whenever a rule is added, or its severity, citation or a threshold changes. */
export const RULES_VERSION = shortHash(
  RULES.map(({ id, severity, citation, thresholds }) => [id, severity, citation, thresholds]),
);
