/** Tells a run's second filter or rinse from its first, so that both are counted. */

import { furtherSample } from '../../../schemas/fields/lab.ts';
import { DEPENDENT, hasAny, RESTATING } from '../../../schemas/vocabulary/kinds.ts';
import { termsOf } from '../../../schemas/vocabulary/words.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { labelOf } from '../meanings/label.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import { splitRun } from '../run-names.ts';
import type { Weight } from './subtraction.ts';

/** The text of its caption that names the sample. */
function titleOf({ entry: { caption } }: Weight): string {
  const texts = [...caption.label, ...caption.heading, ...caption.beside];
  return splitRun(texts.find((text) => sampleNamed(labelOf(text).words)) ?? '').rest;
}

/** Its title without the words for a weight. "Filter 2" keeps its number, and "tare 2" does not. */
function containerOf(weight: Weight): string {
  const title = titleOf(weight);
  const terms = termsOf(title).filter((term) => term !== 'number');
  const isOfWeight = (word: string): boolean => {
    const at = terms.indexOf(word);
    const beside = /^\d$/.test(word) ? terms[at - 1] : word;
    return DEPENDENT.has(beside ?? '') || (/^\d$/.test(word) && terms[at + 1] === 'weighing');
  };
  return labelOf(title)
    .words.filter((word) => !isOfWeight(word))
    .join(' ');
}

/** The containers that each have a tare of their own, or else a net mass, in one table. */
function containersIn(weights: readonly Weight[]): string[] {
  const typed = weights.filter(
    (one) => one.cell.figure && !one.cell.formula && !hasAny(termsOf(one.label), RESTATING),
  );
  const tares = typed.filter(({ target }) => target.name === 'tare');
  const firsts = tares.length > 0 ? tares : typed.filter(({ target }) => target.name === 'net');
  const tables = groupBy(
    firsts,
    ({ entry, run }) => `${entry.sheet.name} ${run} ${entry.heading?.table}`,
  );
  const several = [...tables.values()].filter(
    (own) => unique(own.map(({ cell }) => cell.figure?.value)).length > 1,
  );
  return unique(several.flat().map(containerOf)).filter(Boolean);
}

/** `weights` are those of one kind of sample, in every run. */
export function withFurtherSamples(weights: readonly Weight[]): Weight[] {
  const [, ...further] = weights[0]?.target.blank ? [] : containersIn(weights);
  if (further.length === 0) return [...weights];
  const titles = new Map(weights.toReversed().map((one) => [containerOf(one), titleOf(one)]));
  return weights.map((one) => {
    const container = containerOf(one);
    if (!further.includes(container)) return one;
    const sample = furtherSample(one.target.sample, titles.get(container) ?? container);
    return { ...one, target: { ...one.target, sample } };
  });
}
