/** The run's distance from the mean, for the pollutant in which it is greatest. */

import { mean } from '../../schemas/numbers.ts';
import { pollutantLabel } from '../../schemas/pollutants.ts';
import { inSentence } from '../../schemas/words.ts';
import {
  atMost,
  derived,
  type Fact,
  inEachRun,
  isKnown,
  type JudgedTest,
  type Judgements,
  lacking,
  lacks,
  NOT_APPLICABLE,
  OURS,
  type RunFacts,
  type Threshold,
  testRule,
  threshold,
} from '../engine/index.ts';

function departuresOf(run: RunFacts, { standing, pollutants }: JudgedTest): Fact[] {
  const measured = pollutants.filter((pollutant) =>
    standing.some((other) => isKnown(other.value(`${pollutant}.mass`))),
  );
  // With no mass at all, each pollutant names what it lacks.
  return (measured.length > 0 ? measured : pollutants).map((pollutant) => {
    const name = `${pollutant}.concentration`;
    const label = `departure of ${inSentence(pollutantLabel(pollutant))} from the mean of the runs`;
    const average = derived(
      { label, unit: '1' },
      standing.map((other) => other.value(name)),
      mean,
    );
    const departure = derived(
      { label, unit: '%' },
      [run.value(name), average],
      ([value, centre]) => (centre === 0 ? 0 : 100 * Math.abs(value / centre - 1)),
    );
    return isKnown(departure) ? { ...departure, cells: [] } : departure;
  });
}

/** A fraction that is missing from one run could be the one that departs, so a gap is no pass. */
function judge(departures: readonly Fact[], most: Threshold): Judgements {
  const [widest] = departures.filter(isKnown).toSorted((a, b) => b.value - a.value);
  if (!widest) return lacking(departures) ?? lacks('Sample masses');
  return [atMost(widest, most), lacking(departures) ?? []];
}

export default testRule({
  id: 'test/run-spread',
  title: 'Each run lies near the mean of the runs',
  severity: 'note',
  citation: OURS,
  phase: 'test',
  thresholds: { most: threshold('50', '%') },
  effect: 'The process may have been unsteady, or a sample contaminated.',
  action: 'Compare the process data of the runs.',
  check: (test, { most }) =>
    test.standing.length < 2
      ? NOT_APPLICABLE
      : inEachRun(test.standing, (run) => judge(departuresOf(run, test), most)),
});
