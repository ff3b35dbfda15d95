/** The stages in order. From here on there is no I/O and no clock. */

import { entriesOf } from '../schemas/log.ts';
import type { Review, ReviewedTest } from '../schemas/review.ts';
import type { Submission } from '../schemas/submission.ts';
import { adjust, isAskedFor, withIons } from './adjust/otm-59.ts';
import { amend } from './amend/amend.ts';
import { briefingFor, type Context, profileVersion } from './check/briefing.ts';
import { check } from './check/check.ts';
import { departuresOf, RULES_VERSION } from './check/policy.ts';
import { sortProblems } from './check/problems.ts';
import { testFacts } from './check/test-facts.ts';
import { compute, expressionsAsked } from './compute/compute.ts';
import { certaintyOf, whyHeldBack } from './determine/proof.ts';
import { allowsAdjustment, runsRequired, statusOf } from './determine/validity.ts';
import { decide } from './diagnose/decided-facts.ts';
import { readingQuestions } from './doubt/reading.ts';
import { withhold } from './doubt/withhold.ts';
import { PRODUCT_VERSION } from './paths.ts';
import type { Reading } from './prove/prove.ts';
import { recordTest } from './record.ts';
import { type Attempt, withoutUnused } from './usage/unused.ts';
import { Uptake } from './usage/uptake.ts';
import { readLimits } from './validate/limits.ts';
import { validate } from './validate/validate.ts';

function runStages(submitted: Submission, context: Context, index: number): Attempt {
  const { profile = {} } = context;
  const { entries, checker, circumstances, vouchedFor } = briefingFor(context, index);

  const { submission, train } = amend(submitted, profile, entries);
  const withheld = withhold(submission, readingQuestions(submission, checker));
  const validated = validate(withheld.submission, train, vouchedFor);
  const { usable } = validated;
  const limits = readLimits(usable, train);

  const asked = expressionsAsked(usable, limits);
  const { thresholdsOf } = checker.policy;
  const computed = usable.runs.map((run) =>
    withIons(compute({ submission: usable, run, train, thresholdsOf }, train, asked)),
  );
  const materials = { usable, train, limits, calculations: computed, circumstances };
  const sorted = sortProblems({ ...materials, withheld, validated }, checker);
  const uptake = new Uptake();
  const facts = uptake.watch(testFacts({ ...materials, ...sorted }));
  const onData = check('data', facts, checker);

  const excluded = new Map(
    entriesOf(entries, 'exclude-run').map(({ run, reason }) => [run, reason]),
  );
  const statuses = new Map(
    usable.runs.map(({ id }) => [id, excluded.has(id) ? 'invalid' : statusOf(id, onData)]),
  );
  const judged = {
    ...facts,
    standing: facts.runs.filter(({ id }) => statuses.get(id) !== 'invalid'),
  };
  const onTest = check('test', judged, checker);

  const adjustmentApplied = isAskedFor(usable) && allowsAdjustment(onTest);
  const calculations = adjustmentApplied ? computed.map((run) => adjust(run, asked)) : computed;

  const questions = [facts, onData, onTest].flatMap((stage) => stage.questions);
  const heldBack = whyHeldBack(questions);
  const standing = { statuses, runsRequired: runsRequired(onTest), adjustmentApplied, heldBack };
  const decided = decide({ ...judged, questions }, limits, calculations, standing, checker);
  const onVerdicts = check('verdict', decided.facts, checker);

  const hadDoubts = (): boolean =>
    entries.length > 0 &&
    reviewTest(submitted, { ...context, log: [] }, index).proof?.status === 'doubtful';
  const test = recordTest({
    submission,
    usable,
    profile,
    calculations,
    standing,
    excluded,
    decided,
    checked: [onData, onTest, onVerdicts],
    certainty: usable.search ? certaintyOf(questions, hadDoubts) : 'exact',
    policy: checker.policy,
  });
  const passedOver = entriesOf(entries, 'correct').filter(
    ({ path }) => !uptake.takes(path, usable, calculations),
  );
  return { test, passedOver };
}

/** `index` is the test's place in its file, which the log's entries refer to. */
export function reviewTest(submitted: Submission, context: Context = {}, index = 0): ReviewedTest {
  return withoutUnused(context.log ?? [], (log) =>
    runStages(submitted, { ...context, log }, index),
  );
}

export function reviewReading(
  { file, submissions, ...reading }: Reading,
  context: Context = {},
): Review {
  const { profile } = context;
  return {
    formatVersion: 1,
    file,
    versions: { product: PRODUCT_VERSION, rules: RULES_VERSION, profile: profileVersion(profile) },
    reading,
    departures: profile ? departuresOf(profile) : [],
    tests: submissions.map((submission, index) => reviewTest(submission, context, index)),
  };
}
