/** A laboratory's total never replaces the parts that are given: it is a reported value. */

import { BACK_HALF, FRONT_HALF, kindOf } from '../../../schemas/fields/lab.ts';
import { isPollutant, pollutantLabel, TOTALS, valueName } from '../../../schemas/pollutants.ts';
import { isStated, type Reported, type Sample } from '../../../schemas/submission.ts';

const filterableOf = (total: string): string | undefined =>
  Object.entries(TOTALS).find(([name]) => name === total)?.[1];

function hasParts(pollutant: string, given: readonly string[]): boolean {
  const hasAny = (half: readonly string[]): boolean =>
    half.some((kind) => given.some((name) => kindOf(name) === kind));
  const filterable = filterableOf(pollutant);
  if (!filterable) return hasAny(pollutant === 'cpm' ? BACK_HALF : FRONT_HALF);
  return (
    hasAny([...FRONT_HALF, ...BACK_HALF]) || (given.includes(filterable) && given.includes('cpm'))
  );
}

function asReported({ name, weighings }: Sample, hasCpm: boolean): Reported[] {
  // With no back half, a laboratory's total is of the front half.
  const pollutant = hasCpm ? name : (filterableOf(name) ?? name);
  const expression = { pollutant, form: 'mass' } as const;
  const label = `${pollutantLabel(name)} mass`;
  return weighings.flatMap(({ net }) =>
    net?.printed && net.cell
      ? [{ name: valueName(expression), expression, label, cell: net.cell, ...net.printed }]
      : [],
  );
}

export function splitTotals(
  all: readonly Sample[],
  hasCpm: boolean,
): { samples: Sample[]; totals: Reported[] } {
  const given = all
    .filter(({ weighings }) => weighings.some(({ net, gross }) => isStated(net) || isStated(gross)))
    .map(({ name }) => name);
  const totals = all.filter(({ name }) => isPollutant(name) && hasParts(name, given));
  return {
    samples: all.filter((sample) => !totals.includes(sample)),
    totals: totals.flatMap((total) => asReported(total, hasCpm)),
  };
}
