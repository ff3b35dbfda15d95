/** The review report, as one self-contained page. */

import { asRanges } from '../../schemas/cells.ts';
import { isOpenDoubt, wasSearched } from '../../schemas/doubt.ts';
import type { Profile } from '../../schemas/profile.ts';
import type { Finding, Review, ReviewedTest } from '../../schemas/review.ts';
import { someOf } from '../../schemas/words.ts';
import { limitChart } from './charts/limit-chart.ts';
import { traverseCharts } from './charts/traverse-charts.ts';
import type { TraceIds } from './figures.ts';
import { datesText, methodsText, sourceText, traceIds } from './figures.ts';
import { checkRows } from './sections/checks.ts';
import { comparisonTables } from './sections/comparisons.ts';
import { inputRows } from './sections/inputs.ts';
import { leftOpenIn } from './sections/left-open.ts';
import { limitView } from './sections/limits.ts';
import { doubtViews, proofLine } from './sections/reading.ts';
import { requestsOf, unfoundIn } from './sections/requests.ts';
import { adjustedRows, cpmRows, emissionRows, trainRows } from './sections/results.ts';
import { complianceOf, findingsOnTest, isLetPass, stepsOf, trustOf } from './sections/summary.ts';
import { tracesOf, workedRun } from './sections/traces.ts';
import { renderPaper } from './templates.ts';

export interface ReportOptions {
  /** For the letterhead. */
  readonly profile?: Profile;
  /** Leaves out the traces, which paper cannot open. */
  readonly forPrint?: boolean;
}

/** What a note on our reading advises is for the reviewer, and has no place in issued papers. */
const isAdviceToReviewer = ({ rule, severity }: Finding): boolean =>
  severity === 'note' && rule.startsWith('input/');

function findingView(finding: Finding, at: number, isIssued = false): object {
  const isDone = isLetPass(finding) || (isIssued && isAdviceToReviewer(finding));
  const action = isDone ? undefined : finding.action;
  return { ...finding, action, number: at + 1, where: someOf(asRanges(finding.cells)) };
}

interface ViewOptions extends ReportOptions {
  readonly isIssued?: boolean;
}

function testView(test: ReviewedTest, index: number, { forPrint, isIssued }: ViewOptions): object {
  const withTraces = !forPrint;
  const ids: TraceIds = withTraces ? traceIds(test, index) : () => undefined;
  return {
    index,
    facility: test.facility,
    source: sourceText(test),
    dates: datesText(test.dates),
    methods: methodsText(test),
    tester: test.inputs.find(({ path }) => path === 'test/testingCompany')?.shown,
    purpose: test.inputs.find(({ path }) => path === 'test/purpose')?.shown,
    isMetric: test.unitSystem === 'si',
    runs: test.runs,
    adjustment: test.adjustment,
    hasNonDetect: test.runs.some(({ values }) =>
      Object.values(values).some(({ nonDetect }) => nonDetect),
    ),
    wasSearched: wasSearched(test),
    absent: wasSearched(test) ? 'not found' : 'not stated',
    proof: proofLine(test),
    isInDoubt: test.findings.some(isOpenDoubt),
    // An issued report goes to the tester.
    doubts: isIssued ? [] : doubtViews(test),
    unfound: isIssued ? [] : unfoundIn(test),
    unusedCorrections: isIssued ? [] : test.unusedCorrections,
    compliance: complianceOf(test),
    trust: trustOf(test),
    steps: stepsOf(test, isIssued),
    limits: test.limits.map((limit) => ({
      ...limitView(limit),
      chart: limitChart(limit, test, ids),
    })),
    findings: findingsOnTest(test).map((one, at) => findingView(one, at, isIssued)),
    requests: requestsOf(test),
    trainRows: trainRows(test, ids),
    emissionRows: emissionRows(test, ids),
    cpmRows: cpmRows(test, ids),
    adjustedRows: adjustedRows(test, ids),
    comparisons: comparisonTables(test, ids),
    checks: checkRows(test),
    charts: traverseCharts(test),
    worked: workedRun(test, ids),
    inputs: inputRows(test),
    traces: withTraces ? test.runs.flatMap((run) => tracesOf(run, ids)) : [],
  };
}

/** What `templates/report/body.hbs` needs, on paper and on the desk alike. */
export function reportView(review: Review, options: ViewOptions = {}): object {
  const { file, versions, reading, departures } = review;
  return {
    file,
    versions,
    reading,
    departures,
    agency: options.profile?.agency,
    isOneOfSeveral: review.tests.length > 1,
    tests: review.tests.map((test, index) => ({
      ...testView(test, index, options),
      leftOpen: options.isIssued ? leftOpenIn(review, test) : [],
    })),
  };
}

export function renderHtml(review: Review, options: ReportOptions = {}): string {
  return renderPaper('report/body', reportView(review, options), {
    title: `Stack test review: ${review.file.name}`,
    footer: `Draft · ${footerOf(review)}`,
  });
}

export function footerOf({ file, versions }: Review): string {
  const name = file.name.length > 48 ? `${file.name.slice(0, 47)}…` : file.name;
  return `${name} · SHA-256 ${file.sha256.slice(0, 12)}… · stackreview ${versions.product}`;
}
