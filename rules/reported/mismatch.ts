import { brief, fixed, measureText, withUnit } from '../../schemas/numbers.ts';
import type { Comparison } from '../../schemas/review.ts';
import { counted, isDefined, unique } from '../../schemas/words.ts';
import {
  type DecidedTest,
  type Details,
  type Diagnosis,
  fault,
  type Judgement,
  lacks,
  MET,
  type Origin,
  runRule,
  threshold,
} from '../engine/index.ts';

/** A cell with no format holds fifteen digits, of which six tell all. */
const mostDecimals = (value: number): number =>
  Math.max(0, 5 - Math.floor(Math.log10(Math.abs(value) || 1)));

function statement([first, ...others]: readonly Comparison[]): string {
  if (!first) return '';
  const { label, reported, ours = 0, differencePercent } = first;
  const theirs = withUnit(
    fixed(reported.value, Math.min(reported.decimals, mostDecimals(reported.value))),
    reported,
  );
  const size =
    differencePercent === undefined ? '' : `, ${brief(Math.abs(differencePercent), 2)} %`;
  const side = reported.value > ours ? 'above' : 'below';
  const lead = `the tester's “${label}” is ${theirs}${size} ${side} our ${measureText({ ...reported, value: ours }, 5)}`;
  if (others.length === 0) return lead;
  return `${lead}, and ${counted(others.length, 'other value')} ${others.length > 1 ? 'differ' : 'differs'} too`;
}

function consequences(
  run: string,
  test: DecidedTest,
  diagnosis?: Diagnosis,
  origin?: Origin,
): Details {
  const { changesValidity, changesVerdict } = test.asReported(run);
  const effect = [
    diagnosis?.text ?? 'No known slip reproduces the reported values.',
    origin?.text,
    changesValidity ? "By the tester's figures the run's validity would be different." : undefined,
    changesVerdict ? "By the tester's figures a verdict would be different." : undefined,
  ];
  const details = { causes: diagnosis?.causes, effect: effect.filter(isDefined).join(' ') };
  if (changesValidity || changesVerdict) return { ...details, severity: 'error' };
  return diagnosis?.harmless
    ? { ...details, severity: 'note', action: 'None; our figures are used.' }
    : details;
}

function mismatch(run: string, test: DecidedTest, departing: readonly Comparison[]): Judgement {
  const diagnosis = test.diagnose(run);
  // A diagnosis that names its cells has told the origin already.
  const origin = diagnosis?.cells ? undefined : test.originOfMismatch(run);
  const first = diagnosis?.cells ?? origin?.cells ?? [];
  const cells = unique([...first, ...departing.map(({ cell }) => cell)]);
  return fault(statement(departing), cells, consequences(run, test, diagnosis, origin));
}

export default runRule({
  id: 'reported/mismatch',
  title: "The tester's results agree with ours",
  severity: 'warning',
  citation: 'Recalculation by stackreview; the tolerance is ours',
  citations: { 'dry-impinger': 'Method 202 §9.2; the tolerance is ours' },
  phase: 'verdict',
  thresholds: { tolerance: threshold('0.5', '%') },
  effect: 'Our figures are used.',
  action: 'Correct the report, or show the calculation.',
  check: ({ id }, _, test) => {
    const comparisons = test.comparisons(id);
    if (comparisons.length === 0) return lacks("The tester's own results");
    const departing = comparisons.filter(({ agrees }) => agrees === false);
    if (departing.length > 0) return mismatch(id, test, departing);
    const unmatched = comparisons.filter(({ agrees }) => agrees === undefined);
    return unmatched.length > 0 ? lacks('The inputs behind every reported result') : MET;
  },
});
