/** Comparisons that handle missing inputs, boundaries, units and wording once for all rules. */
import { brief, compare, fixed, withUnit } from '../../schemas/numbers.ts';
import type { Printed } from '../../schemas/submission.ts';
import { convert } from '../../schemas/units.ts';
import { inSentence, someOf, unique } from '../../schemas/words.ts';
import { cellsIn, type Fact, isKnown, type Known, lacking, show } from './fact.ts';
import { type Fault, fault, isFault, type Judgement } from './judgement.ts';
import { inForceFor, type Threshold, valueIn } from './threshold.ts';

/** A figure from the method, or one that the submission gives or implies. */
type Bound = Threshold | Fact;

const isThreshold = (bound: Threshold | Known): bound is Threshold => 'decimals' in bound;

/** The bound in the unit that the fact is shown in. */
function boundText(bound: Printed | Known, fact: Known): string {
  const printed = 'decimals' in bound ? bound : bound.printed;
  if (printed?.unit === fact.shownIn)
    return withUnit(fixed(printed.value, printed.decimals), printed);
  return withUnit(brief(convert(bound.value, bound.unit, fact.shownIn), 3), { unit: fact.shownIn });
}

/** With enough digits to be told from the bound: 110.04 %, not 110 %. */
function observedText(fact: Known, boundValue: number): string {
  const figures = [4, 5, 6, 7].find((n) => brief(fact.value, n) !== brief(boundValue, n));
  return show(fact, figures);
}

function criterion(holds: (order: number) => boolean, breach: (bound: string) => string) {
  return (fact: Fact, bound: Bound): Judgement => {
    if (!isKnown(fact) || !isKnown(bound)) return lacking([fact, bound]) as Judgement;
    const figure = isThreshold(bound) ? inForceFor(bound, fact.shownIn) : bound;
    const allowed = { value: convert(figure.value, figure.unit, fact.unit), unit: fact.unit };
    if (holds(compare(fact.value, allowed.value))) return { met: true, observed: show(fact) };
    const observed = `the ${inSentence(fact.label)} is ${observedText(fact, allowed.value)}`;
    return fault(`${observed}, ${breach(boundText(figure, fact))}`, fact.cells, {
      observed: { value: fact.value, unit: fact.unit },
      allowed,
      restsOn: isThreshold(bound) ? [] : bound.cells,
    });
  };
}

export const atMost = criterion(
  (order) => order <= 0,
  (bound) => `above the ${bound} allowed`,
);
export const atLeast = criterion(
  (order) => order >= 0,
  (bound) => `below the ${bound} required`,
);
export const below = criterion(
  (order) => order < 0,
  (bound) => `not below ${bound}`,
);
export const above = criterion(
  (order) => order > 0,
  (bound) => `not above ${bound}`,
);

/** The first of two judgements on one fact that is a fault. */
export const both = (first: Judgement, second: Judgement): Judgement =>
  isFault(first) ? first : second;

export const within = (fact: Fact, least: Bound, most: Bound): Judgement =>
  both(atLeast(fact, least), atMost(fact, most));

/** How far a fact lies past a threshold, in the fact's unit. */
export const excessOver = (fact: Known, bound: Threshold): number =>
  fact.value - valueIn(inForceFor(bound, fact.shownIn), fact.unit);

function rangeText(readings: readonly Known[]): string {
  const sorted = readings.toSorted((a, b) => a.value - b.value);
  const ends = [sorted[0], sorted.at(-1)].flatMap((reading) => (reading ? [show(reading)] : []));
  return unique(ends).join(' to ');
}

function pointsAtFault(breaches: readonly { reading: Known; found: Fault }[]): Fault | undefined {
  const [first, ...others] = breaches;
  if (!first) return undefined;
  const more = others.map(({ reading }) => `${reading.point} (${show(reading)})`);
  const text = `at point ${first.reading.point} ${first.found.fault}`;
  return {
    ...first.found,
    fault: more.length > 0 ? `${text}, and likewise at ${someOf(more)}` : text,
    cells: cellsIn(...breaches.map(({ reading }) => reading)),
  };
}

/** One judgement for a whole column. A gap in the column can hide a fault, so it is no pass. */
export function atEveryPoint(
  readings: readonly Fact[],
  judge: (reading: Known) => Judgement,
): Judgement {
  const known = readings.filter(isKnown);
  const breaches = known.flatMap((reading) => {
    const found = judge(reading);
    return isFault(found) ? [{ reading, found }] : [];
  });
  return pointsAtFault(breaches) ?? lacking(readings) ?? { met: true, observed: rangeText(known) };
}
