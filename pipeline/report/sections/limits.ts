/** Each limit with its result and verdict. */

import { fixed, significant } from '../../../schemas/numbers.ts';
import { adjusted, atReference, pollutantLabel } from '../../../schemas/pollutants.ts';
import type { ReviewedLimit, Verdict } from '../../../schemas/review.ts';
import { isDefined } from '../../../schemas/words.ts';
import { NO_FIGURE } from '../figures.ts';

export interface LimitView {
  readonly title: string;
  readonly basis: string;
  readonly limit: string;
  readonly unit: string;
  readonly result: string;
  readonly rounded?: string;
  readonly percent: string;
  readonly verdict: Verdict;
  readonly reason?: string;
  readonly provisional: boolean;
}

const STATED_BY: Record<ReviewedLimit['statedBy'], string> = {
  tester: 'As the tester states it; not confirmed',
  profile: "From the agency's permit file",
  reviewer: 'Confirmed by the reviewer',
};

export function limitUnitText({
  unit,
  reference,
}: Pick<ReviewedLimit, 'unit' | 'reference'>): string {
  return atReference(unit.replace(/^ug/, 'µg'), reference);
}

export function limitView(limit: ReviewedLimit): LimitView {
  const { result, rounded, significantFigures = 3 } = limit;
  const isAdjusted = limit.valueName?.startsWith(`${adjusted(limit.pollutant)}.`);
  const roundingDecides =
    result !== undefined && limit.verdict === 'complies' && result > (limit.limit ?? 0);
  return {
    title:
      pollutantLabel(isAdjusted ? adjusted(limit.pollutant) : limit.pollutant) ||
      'Pollutant not read',
    basis: [limit.citation, STATED_BY[limit.statedBy]].filter(isDefined).join('. '),
    limit: limit.printedLimit || NO_FIGURE.text,
    unit: limitUnitText(limit),
    result: result === undefined ? NO_FIGURE.text : significant(result, significantFigures + 1),
    rounded:
      roundingDecides && rounded !== undefined
        ? significant(rounded, significantFigures)
        : undefined,
    percent:
      result !== undefined && limit.limit
        ? `${fixed((100 * result) / limit.limit, 0)} %`
        : NO_FIGURE.text,
    verdict: limit.verdict,
    reason: limit.reason,
    provisional: limit.verdict === 'indeterminate' && result !== undefined,
  };
}

/** "Total PM: 3.83 lb/hr against a limit of 6.1 lb/hr (63 %): complies." */
export function limitSentence(limit: ReviewedLimit): string {
  const view = limitView(limit);
  const result =
    limit.result === undefined
      ? 'no result'
      : `${view.provisional ? 'provisionally ' : ''}${view.result} ${view.unit}`;
  const rounding = view.rounded ? `, which rounds to ${view.rounded},` : '';
  const share = limit.result === undefined ? '' : ` (${view.percent})`;
  const sentence = `${view.title}: ${result}${rounding} against a limit of ${view.limit} ${view.unit}${share}: ${view.verdict}.`;
  return [sentence, view.reason].filter(isDefined).join(' ');
}
