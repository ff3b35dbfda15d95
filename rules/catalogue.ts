/** Every rule, in the order that reports list them. */

import calibrationPostTestY from './calibration/post-test-y.ts';
import calibrationYqa from './calibration/yqa.ts';
import cpmBlankTiming from './cpm/blank-timing.ts';
import cpmFilterTemperature from './cpm/filter-temperature.ts';
import cpmHandling from './cpm/handling.ts';
import cpmLegacyConstant from './cpm/legacy-constant.ts';
import cpmNearPrecision from './cpm/near-precision.ts';
import cpmPairing from './cpm/pairing.ts';
import cpmProofBlank from './cpm/proof-blank.ts';
import cpmPurge from './cpm/purge.ts';
import cpmPurgeWater from './cpm/purge-water.ts';
import cpmReagentBlank from './cpm/reagent-blank.ts';
import cpmRecoveryBlank from './cpm/recovery-blank.ts';
import cpmRequired from './cpm/required.ts';
import type { Rule } from './engine/index.ts';
import inputAssumed from './input/assumed.ts';
import inputDoubt from './input/doubt.ts';
import inputFormula from './input/formula.ts';
import inputHidden from './input/hidden.ts';
import inputImplausible from './input/implausible.ts';
import inputSchema from './input/schema.ts';
import inputUnread from './input/unread.ts';
import labAcetoneBlank from './lab/acetone-blank.ts';
import labConstantWeight from './lab/constant-weight.ts';
import labDesiccation from './lab/desiccation.ts';
import labNegativeMass from './lab/negative-mass.ts';
import labNonDetect from './lab/non-detect.ts';
import labSampleLoss from './lab/sample-loss.ts';
import limitExceeded from './limit/exceeded.ts';
import limitPermit from './limit/permit.ts';
import limitRounding from './limit/rounding.ts';
import otm59Analysis from './otm59/analysis.ts';
import otm59Demonstration from './otm59/demonstration.ts';
import otm59InjectionData from './otm59/injection-data.ts';
import otm59IonBalance from './otm59/ion-balance.ts';
import otm59Purpose from './otm59/purpose.ts';
import reportedMismatch from './reported/mismatch.ts';
import reviewerFinding from './reviewer/finding.ts';
import samplingDroplets from './sampling/droplets.ts';
import samplingExitTemperature from './sampling/exit-temperature.ts';
import samplingFilterTemperature from './sampling/filter-temperature.ts';
import samplingFuelFactor from './sampling/fuel-factor.ts';
import samplingIsokinetic from './sampling/isokinetic.ts';
import samplingLeakRate from './sampling/leak-rate.ts';
import samplingLeakVacuum from './sampling/leak-vacuum.ts';
import samplingLowVelocityHead from './sampling/low-velocity-head.ts';
import samplingMeterSequence from './sampling/meter-sequence.ts';
import samplingPitotLeak from './sampling/pitot-leak.ts';
import samplingPointOutlier from './sampling/point-outlier.ts';
import samplingPointTime from './sampling/point-time.ts';
import samplingPreTestLeak from './sampling/pre-test-leak.ts';
import samplingProbeTemperature from './sampling/probe-temperature.ts';
import samplingRunTime from './sampling/run-time.ts';
import samplingSampleVolume from './sampling/sample-volume.ts';
import samplingSaturation from './sampling/saturation.ts';
import siteCyclonicFlow from './site/cyclonic-flow.ts';
import siteLocation from './site/location.ts';
import siteTraversePoints from './site/traverse-points.ts';
import sizingBlockage from './sizing/blockage.ts';
import sizingCutSize from './sizing/cut-size.ts';
import sizingPointIsokinetic from './sizing/point-isokinetic.ts';
import sizingPoints from './sizing/points.ts';
import sizingProbeTemperature from './sizing/probe-temperature.ts';
import sizingRecycle from './sizing/recycle.ts';
import sizingRecycleLeak from './sizing/recycle-leak.ts';
import sizingTotalPm from './sizing/total-pm.ts';
import testCopiedData from './test/copied-data.ts';
import testCopiedSubmission from './test/copied-submission.ts';
import testDateOrder from './test/date-order.ts';
import testMethodCoverage from './test/method-coverage.ts';
import testReportContents from './test/report-contents.ts';
import testReportDeadline from './test/report-deadline.ts';
import testRunCount from './test/run-count.ts';
import testRunOverlap from './test/run-overlap.ts';
import testRunSpread from './test/run-spread.ts';

export const RULES: readonly Rule[] = [
  inputDoubt,
  inputSchema,
  inputFormula,
  inputImplausible,
  inputUnread,
  inputAssumed,
  inputHidden,
  testRunCount,
  testRunOverlap,
  testDateOrder,
  testCopiedData,
  testCopiedSubmission,
  testRunSpread,
  testReportContents,
  testReportDeadline,
  testMethodCoverage,
  siteLocation,
  siteTraversePoints,
  siteCyclonicFlow,
  samplingLeakRate,
  samplingPreTestLeak,
  samplingIsokinetic,
  samplingLeakVacuum,
  samplingPitotLeak,
  samplingPointTime,
  samplingRunTime,
  samplingSampleVolume,
  samplingFilterTemperature,
  samplingProbeTemperature,
  samplingExitTemperature,
  samplingMeterSequence,
  samplingPointOutlier,
  samplingLowVelocityHead,
  samplingSaturation,
  samplingDroplets,
  samplingFuelFactor,
  calibrationPostTestY,
  calibrationYqa,
  sizingCutSize,
  sizingRecycle,
  sizingRecycleLeak,
  sizingPoints,
  sizingPointIsokinetic,
  sizingTotalPm,
  sizingProbeTemperature,
  sizingBlockage,
  labConstantWeight,
  labAcetoneBlank,
  labNegativeMass,
  labSampleLoss,
  labNonDetect,
  labDesiccation,
  cpmRecoveryBlank,
  cpmFilterTemperature,
  cpmPurge,
  cpmPurgeWater,
  cpmBlankTiming,
  cpmProofBlank,
  cpmReagentBlank,
  cpmHandling,
  cpmNearPrecision,
  cpmRequired,
  cpmPairing,
  cpmLegacyConstant,
  otm59Purpose,
  otm59Demonstration,
  otm59InjectionData,
  otm59Analysis,
  otm59IonBalance,
  reportedMismatch,
  limitExceeded,
  limitRounding,
  limitPermit,
  reviewerFinding,
];

const BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

export const ruleById = (id: string): Rule | undefined => BY_ID.get(id);
