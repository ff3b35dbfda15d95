/** The vacuum at which a leak check must be made. */
import {
  atLeast,
  type Fact,
  isFault,
  isKnown,
  isMet,
  type Judgements,
  lacking,
  type RunFacts,
  type Threshold,
  threshold,
} from '../../engine/index.ts';

export const AMPLE_VACUUM = threshold('15', 'inHg');

/** At least the run's highest. A check at the `ample` vacuum suffices whatever the run reached. */
export function reachesRunVacuum(checked: Fact, run: RunFacts, ample?: Threshold): Judgements {
  const byAmple = ample && atLeast(checked, ample);
  if (byAmple && isMet(byAmple)) return byAmple;
  const vacuums = run.states('highestVacuum')
    ? [run.number('highestVacuum')]
    : run.readings('vacuum');
  const [highest] = vacuums.filter(isKnown).toSorted((a, b) => b.value - a.value);
  const gap = lacking([checked, ...vacuums]) ?? [];
  if (!highest) return gap;
  return [byAmple && !isFault(atLeast(highest, ample)) ? byAmple : atLeast(checked, highest), gap];
}
