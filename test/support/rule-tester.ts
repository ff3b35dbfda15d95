/**
 * Tests one rule on whole workbooks. Each case is a clean three-run test with a few changes, and is
 * judged on run 1. The tester then moves each threshold by one step of its last digit, both ways,
 * and demands that some case comes out differently. So write a boundary as the figure that the
 * method prints, never as the rule's own.
 */

import { describe, expect, it } from 'vitest';
import type { Context } from '../../pipeline/check/briefing.ts';
import { gridOf, type RawSheet } from '../../pipeline/open/grid.ts';
import { readOpened } from '../../pipeline/prove/prove.ts';
import { reviewTest } from '../../pipeline/review.ts';
import { ruleById } from '../../rules/catalogue.ts';
import type { Rule } from '../../rules/engine/index.ts';
import { withOtm59 } from '../../samples/synthetic/clean-test.ts';
import { cellName } from '../../schemas/cells.ts';
import type { Check, ReviewedTest, Severity } from '../../schemas/review.ts';
import type { Printed, Scalar, Search } from '../../schemas/submission.ts';
import { type Changes, changed } from './changes.ts';
import { cellsOfTest, clean } from './review.ts';
import { searched } from './searched.ts';

export interface Case extends Changes {
  /** 5/202 unless stated. */
  methods?: string;
  /** Asks for OTM-59, with every prerequisite met. */
  otm59?: boolean;
  context?: Context;
  /** Takes it for a tester's own layout, whose search left this open. */
  search?: Partial<Search>;
  /** Changes the cells themselves. */
  sheets?: (sheets: RawSheet[]) => RawSheet[];
  /** Judges the blanks and the test's own fields instead of run 1. */
  outsideRuns?: boolean;
}

export interface Failing extends Case {
  /** Part of the finding's message. */
  says: string | RegExp;
  /** What the cells of the finding hold. */
  blames?: Scalar[];
  /** Where it differs from the rule's. */
  severity?: Severity;
  /** One unless stated. */
  findings?: number;
}

type Cases<T = Case> = Record<string, T>;

export interface Suite {
  severity: Severity;
  /** As an error, it makes the run invalid. */
  voids?: boolean;
  /** What all the cases share. */
  given?: Case;
  /** Each of these two takes, in place of cases, the reason that the rule can have none. */
  passes: Cases | string;
  notEvaluated: Cases | string;
  fails: Cases<Failing>;
  notApplicable?: Cases;
}

function merged<T extends Case>(given: Case, own: T): T {
  const groups = (['test', 'runs', 'run', 'lab', 'context'] as const).map((key) => [
    key,
    { ...given[key], ...own[key] },
  ]);
  return { ...given, ...own, ...Object.fromEntries(groups) };
}

function workbookOf(one: Case) {
  const test = { ...clean({ methods: one.methods ?? '5/202' }), reported: [] };
  const cells = cellsOfTest(changed(one.otm59 ? withOtm59(test) : test, one));
  const sheets = one.sheets?.(cells) ?? cells;
  const [submission] = readOpened({ format: 'cells', ...gridOf(sheets) }).submissions;
  if (!submission) throw new Error('The case holds no test');
  return { sheets, submission: one.search ? searched(submission, one.search) : submission };
}

/** A case, read once however often it is reviewed. */
function trialOf(rule: Rule, one: Case, outcome: Check['outcome']) {
  let read: ReturnType<typeof workbookOf> | undefined;
  const workbook = () => (read ??= workbookOf(one));
  const run = rule.scope === 'test' || one.outsideRuns ? undefined : '1';
  const contentOf = (name: string): Scalar | undefined =>
    workbook().sheets.flatMap(({ name: sheet, cells }) =>
      cells.filter((cell) => cellName({ sheet, ...cell }) === name),
    )[0]?.value;
  const review = () => {
    const test: ReviewedTest = reviewTest(workbook().submission, one.context);
    return {
      check: test.checks.find((row) => row.rule === rule.id && row.run === run),
      findings: test.findings.filter((finding) => finding.rule === rule.id),
      status: test.runs[0]?.status,
    };
  };
  return { outcome, review, contentOf };
}

type Trial = ReturnType<typeof trialOf>;

function expectOutcome({ review, outcome }: Trial): void {
  const { check, findings } = review();
  expect(findings.map(({ headline }) => headline)).toEqual([]);
  expect(check).toMatchObject({ outcome });
  if (outcome === 'not-evaluated') expect(check?.missing).not.toHaveLength(0);
}

function expectFinding({ review, contentOf }: Trial, one: Failing, suite: Suite): void {
  const { check, findings, status } = review();
  const { severity = suite.severity, findings: count = 1 } = one;
  expect(check).toMatchObject({ outcome: 'finding' });
  expect(findings.map(({ headline }) => headline)).toHaveLength(count);
  const [finding] = findings;
  expect(finding?.message).toMatch(one.says);
  expect(finding?.message).not.toMatch(/NaN|undefined|Infinity/);
  const invalidates = Boolean(suite.voids) && severity === 'error';
  expect(finding).toMatchObject({ severity, invalidates });
  if (invalidates) expect(status).toBe('invalid');
  if (one.blames) expect(finding?.cells.map(contentOf)).toEqual(one.blames);
}

/** Moved in place, since a profile cannot move a threshold's SI twin by itself. */
function isMoveNoticed(figure: Printed, steps: number, trials: Trial[]): boolean {
  const { value, decimals } = figure;
  Object.assign(figure, { value: Number((value + steps / 10 ** decimals).toFixed(decimals)) });
  try {
    return trials.some(({ review, outcome }) => review().check?.outcome !== outcome);
  } finally {
    Object.assign(figure, { value });
  }
}

function pinThresholds(rule: Rule, trials: Trial[]): void {
  for (const [name, bound] of Object.entries(rule.thresholds)) {
    for (const figure of bound.si ? [bound, bound.si] : [bound]) {
      it(`has cases that pin “${name}” in ${figure.unit} to its last digit`, () => {
        const [down, up] = [-1, 1].map((steps) => isMoveNoticed(figure, steps, trials));
        expect({ down, up }).toEqual({ down: true, up: true });
      });
    }
  }
}

const GROUPS = [
  ['passes', 'passed', 'passes'],
  ['notEvaluated', 'not-evaluated', 'is not evaluated'],
  ['notApplicable', 'not-applicable', 'does not apply'],
] as const;

function refuseGaps(rule: Rule, suite: Suite): void {
  const needed = ['passes', 'fails', 'notEvaluated', ...(rule.appliesTo ? ['notApplicable'] : [])];
  const gap = needed.find((group) => Object.keys(suite[group as keyof Suite] ?? {}).length === 0);
  if (gap) throw new Error(`${rule.id} has no “${gap}” case`);
}

export function describeRule(id: string, suite: Suite): void {
  const rule = ruleById(id);
  if (!rule) throw new Error(`${id} is not in the catalogue`);
  refuseGaps(rule, suite);
  const trials: Trial[] = [];
  const enrol = (one: Case, outcome: Check['outcome']): Trial => {
    const trial = trialOf(rule, merged(suite.given ?? {}, one), outcome);
    trials.push(trial);
    return trial;
  };
  describe(id, () => {
    for (const [title, one] of Object.entries(suite.fails)) {
      const trial = enrol(one, 'finding');
      it(`fails ${title}`, () => expectFinding(trial, one, suite));
    }
    for (const [group, outcome, verb] of GROUPS) {
      const cases = suite[group];
      for (const [title, one] of Object.entries(typeof cases === 'object' ? cases : {})) {
        const trial = enrol(one, outcome);
        it(`${verb} ${title}`, () => expectOutcome(trial));
      }
    }
    pinThresholds(rule, trials);
  });
}
