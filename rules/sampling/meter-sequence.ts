import { brief, compare, median } from '../../schemas/numbers.ts';
import { someOf } from '../../schemas/words.ts';
import {
  cellsIn,
  type Details,
  fault,
  isKnown,
  type Judgements,
  type Known,
  lacking,
  lacks,
  MET,
  OURS,
  type RunFacts,
  runRule,
  show,
  type Threshold,
  threshold,
  type Unknown,
  valueOr,
} from '../engine/index.ts';

/** The share of a run's volume that a rounded reading can explain. */
const ROUNDING = 0.002;

interface Step {
  readonly end: Known;
  readonly volume: number;
  /** Minutes × √ΔH, to which the volume should be proportional. */
  readonly drive: number;
}

function stepsOf(run: RunFacts): (Step | Unknown)[] {
  const columns = (['meterStart', 'time', 'orificeDrop'] as const).map(run.readings);
  return run.readings('meterReading').map((end, at) => {
    const facts = columns.map((column) => column[at] ?? column[0] ?? end);
    const [start = 0, time = 0, orificeDrop = 0] = facts.map(valueOr);
    if (!isKnown(end)) return end;
    return (
      lacking(facts) ?? { end, volume: end.value - start, drive: time * Math.sqrt(orificeDrop) }
    );
  });
}

function describe({ end, volume, drive }: Step, usual: number): string {
  if (volume < 0) return `${end.point} (the reading falls)`;
  return `${end.point} (${brief((100 * volume) / drive / usual, 3)} % of the usual step)`;
}

function inStep(run: RunFacts, tolerance: Threshold): Judgements {
  const all = stepsOf(run);
  const steps = all.filter(isKnown).filter(({ drive, volume }) => drive > 0 || volume < 0);
  const usual = median(steps.map(({ volume, drive }) => volume / drive));
  const fits = (volume: number, drive: number): boolean =>
    volume >= 0 && compare(100 * Math.abs(volume / drive / usual - 1), tolerance.value) <= 0;
  const off = steps.filter(({ volume, drive }) => !fits(volume, drive));
  // One step may hold the gas that was metered during a mid-run leak check.
  const leakCheck = valueOr(run.number('leakCheckVolume')) ?? 0;
  const excused = off.find(({ volume, drive }) => fits(volume - leakCheck, drive));
  const odd = off.filter((step) => step !== excused);
  if (odd.length === 0) return lacking(all) ?? (steps.length > 0 ? MET : lacks('ΔH above zero'));
  const points = someOf(odd.map((step) => describe(step, usual)));
  return fault(`the meter is out of step at ${points}`, cellsIn(...odd.map(({ end }) => end)));
}

const TWO_ENDS: Details = {
  effect: 'The final reading is used, and any gas metered after the last point dilutes the result.',
};

/** A final reading that is stated apart is the one that the volume rests on. */
function endsAtLastPoint(run: RunFacts): Judgements {
  const [final, last] = [run.number('finalMeterReading'), run.readings('meterReading').at(-1)];
  if (!isKnown(final) || !last || !isKnown(last)) return [];
  const beyond = final.value - last.value;
  const leakCheck = valueOr(run.number('leakCheckVolume')) ?? 0;
  const volume = valueOr(run.value('meteredVolume')) ?? 0;
  if ([beyond, beyond - leakCheck].some((gas) => Math.abs(gas) <= ROUNDING * volume)) return [];
  const text = `the final meter reading is ${show(final)}, but the last point ends at ${show(last)}`;
  return fault(text, cellsIn(final, last), TWO_ENDS);
}

export default runRule({
  id: 'sampling/meter-sequence',
  title: 'Meter readings rise in step with time and ΔH',
  severity: 'warning',
  citation: OURS,
  thresholds: { tolerance: threshold('20', '%') },
  effect: 'Only the first and last readings enter the result, but this suggests a copying slip.',
  action: 'Check these readings against the field sheet.',
  check: (run, { tolerance }) => [inStep(run, tolerance), endsAtLastPoint(run)],
});
