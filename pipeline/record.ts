/** Writes down, in the review's own shape, what a test was and what was read for it. */

import { RULES } from '../rules/catalogue.ts';
import {
  inForceFor,
  type TestFacts,
  type Threshold,
  valueIn,
  valueOr,
} from '../rules/engine/index.ts';
import { asRanges } from '../schemas/cells.ts';
import { DOUBT_RULE } from '../schemas/doubt.ts';
import { POINT_FIELDS, type PointField } from '../schemas/fields/point.ts';
import type { Profile } from '../schemas/profile.ts';
import type {
  Band,
  Check,
  Column,
  Finding,
  ReviewedInput,
  ReviewedRun,
  ReviewedTest,
} from '../schemas/review.ts';
import {
  type Input,
  isStated,
  pointName,
  type Run,
  type Section,
  type Submission,
  sectionsOf,
} from '../schemas/submission.ts';
import { forTrain, type Train } from '../schemas/train.ts';
import { type UnitSystem, unitIn } from '../schemas/units.ts';
import { isDefined, unique } from '../schemas/words.ts';
import { isAskedFor } from './adjust/otm-59.ts';
import { bySeverity, type Checked, type Raised } from './check/check.ts';
import type { Policy } from './check/policy.ts';
import { pollutantsIn } from './compute/compute.ts';
import { type Certainty, proofOf } from './determine/proof.ts';
import type { Standing } from './determine/verdicts.ts';
import type { Decided } from './diagnose/decided-facts.ts';
import { impactOf } from './diagnose/impact.ts';
import { withoutDoubted } from './doubt/lacks.ts';
import type { Calculation } from './equations/calculation.ts';
import { traceAll } from './equations/trace.ts';
import { shownValue } from './validate/flaw.ts';

function inputTitle(section: Section, name: string): string {
  const label = section.dictionary[name]?.label ?? name;
  return `${label === 'Limit' ? 'Value' : label} ${section.qualifier}`.trim();
}

/** Point readings stand in their runs' columns, but for any that the reviewer corrected. */
function recordInputs(submission: Submission, usable: Submission): ReviewedInput[] {
  const usableSections = sectionsOf(usable);
  return sectionsOf(submission).flatMap((section, at) =>
    Object.entries(section.inputs).flatMap(([name, input]) => {
      if (
        !input ||
        (!isStated(input) && !input.origin) ||
        (section.kind === 'point' && !input.origin)
      )
        return [];
      return {
        path: `${section.path}/${name}`,
        field: name,
        title: inputTitle(section, name),
        run: section.run,
        label: input.label,
        cell: input.cell,
        value: usableSections[at]?.inputs[name]?.value,
        unit: section.dictionary[name]?.unit,
        shown: shownValue(input) || '(no usable value)',
        origin: input.origin,
        replaces: input.replaces,
      };
    }),
  );
}

function recordTraverse({ points }: Run): ReviewedRun['traverse'] {
  const columns = Object.entries(POINT_FIELDS).flatMap(([field, { unit }]): Column[] => {
    const inputs = points.map((point) => point[field as PointField]);
    const first = inputs.find((input) => input?.printed);
    if (!unit || !first?.printed) return [];
    const values = inputs.map((input) => (typeof input?.value === 'number' ? input.value : null));
    const cells = asRanges(inputs.map((input) => input?.cell).filter(isDefined));
    return [{ field, label: first.label, unit, submittedUnit: first.printed.unit, values, cells }];
  });
  return { points: points.map(pointName), columns };
}

/** The temperatures that the rules in force allow along the traverse. */
function recordBands(test: TestFacts, policy: Policy, system: UnitSystem): Band[] {
  const inDegF = (bound?: Threshold): number | undefined =>
    bound && valueIn(inForceFor(bound, unitIn(system, 'degF')), 'degF');
  return RULES.flatMap((rule) => {
    if (!rule.band || rule.appliesTo?.(test) === false) return [];
    const { [forTrain(test.train, rule.bandFloors) ?? 'least']: least, most } =
      policy.thresholdsOf(rule);
    return [{ field: rule.band, least: inDegF(least), most: inDegF(most) }];
  });
}

function recordIdentity(
  { fields, runs }: Submission,
  train: Train,
): Pick<ReviewedTest, 'facility' | 'source' | 'location' | 'dates' | 'methods'> {
  const text = (input?: Input): string | undefined => input?.value?.toString();
  return {
    facility: text(fields.facility),
    source: text(fields.emissionUnit),
    location: text(fields.samplingLocation),
    dates: unique(runs.map((run) => text(run.fields.runDate)).filter(isDefined)).sort(),
    methods: train.methods.map(({ id, title }) => ({ id, title })),
  };
}

function recordFinding({ finding, bias }: Raised, { calculations, decided }: Outcome): Finding {
  const impact = bias && impactOf(bias, finding.run, calculations, decided.judgings);
  return impact ? { ...finding, impact, message: `${finding.message} ${impact.text}` } : finding;
}

function recordRun(
  calculation: Calculation,
  { standing, excluded, decided }: Outcome,
): ReviewedRun {
  const { run } = calculation.scope;
  const fingerprint = decided.facts.runs.find(({ id }) => id === run.id)?.fingerprint;
  return {
    id: run.id,
    status: standing.statuses.get(run.id) ?? 'undetermined',
    excluded: excluded.get(run.id),
    values: traceAll(calculation),
    comparisons: [...decided.facts.comparisons(run.id)],
    traverse: recordTraverse(run),
    fingerprint: fingerprint && valueOr(fingerprint),
  };
}

/** All that the stages produced for one test. */
export interface Outcome {
  readonly submission: Submission;
  readonly usable: Submission;
  readonly profile: Profile;
  readonly policy: Policy;
  readonly calculations: readonly Calculation[];
  readonly standing: Standing;
  readonly excluded: ReadonlyMap<string, string>;
  readonly decided: Decided;
  readonly checked: readonly Checked[];
  readonly certainty: Certainty;
}

const RULE_ORDER = new Map(RULES.map(({ id }, at) => [id, at]));
const byRule = (a: Check, b: Check): number =>
  (RULE_ORDER.get(a.rule) ?? 0) - (RULE_ORDER.get(b.rule) ?? 0);

const LEADING: Record<string, number> = { [DOUBT_RULE]: 3, 'limit/exceeded': 2 };

/** Among errors a doubt comes first, then an exceeded limit, and then what voids a run. */
function worstFirst(a: Finding, b: Finding): number {
  const weight = ({ rule, invalidates }: Finding): number => LEADING[rule] ?? Number(invalidates);
  return bySeverity(a, b) || weight(b) - weight(a);
}

export function recordTest(outcome: Outcome): ReviewedTest {
  const { submission, usable, calculations, decided, checked } = outcome;
  const runs = calculations.map((calculation) => recordRun(calculation, outcome));
  return {
    ...recordIdentity(usable, decided.facts.train),
    unitSystem: outcome.profile.unitSystem ?? usable.unitSystem,
    pollutants: pollutantsIn(unique(runs.flatMap(({ values }) => Object.keys(values)))),
    adjustment: {
      requested: isAskedFor(usable),
      applied: outcome.standing.adjustmentApplied,
      representedSource: usable.fields.representedSource?.value?.toString(),
    },
    proof: proofOf(
      outcome.certainty,
      runs.flatMap(({ comparisons }) => comparisons),
    ),
    ...(usable.search && { notInFile: unique(decided.facts.circumstances.notInFile) }),
    runs,
    limits: decided.judgings.map((judging) => judging.outcome),
    findings: checked
      .flatMap(({ raised }) => raised.map((one) => recordFinding(one, outcome)))
      .sort(worstFirst),
    checks: checked
      .flatMap(({ checks }) => checks)
      .map((row) => withoutDoubted(row, decided.facts))
      .sort(byRule),
    inputs: recordInputs(submission, usable),
    bands: recordBands(decided.facts, outcome.policy, usable.unitSystem),
  };
}
