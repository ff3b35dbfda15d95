/** What the four prerequisites of the OTM-59 adjustment share. */
import { isSetAside } from '../../../schemas/doubt.ts';
import {
  fault,
  isUnknown,
  type Judgement,
  MET,
  type Statement,
  type TestFacts,
  type Unknown,
  valueOr,
} from '../../engine/index.ts';

export const OTM59_MEMO = 'EPA memo on OTM-59, 21 November 2024';

export const isRequested = (test: TestFacts): boolean =>
  valueOr(test.flag('adjustmentRequested')) === true;

export const PREREQUISITE = {
  severity: 'error',
  citation: OTM59_MEMO,
  phase: 'test',
  prerequisite: true,
  appliesTo: isRequested,
  effect: 'The adjustment is not applied, and the unadjusted results stand.',
} as const;

function unstated(gap: Unknown): Judgement {
  if (gap.missing.some(isSetAside)) return gap;
  const unfound = `“${gap.missing.join('”, “')}”`;
  return fault(`${unfound} is not stated`, [], { unfound });
}

/** Once the adjustment is asked for, a prerequisite that is not stated is not met. */
export function shown<T>(
  statement: Statement<T>,
  isEnough: (value: T) => boolean,
  otherwise: string,
): Judgement {
  if (isUnknown(statement)) return unstated(statement);
  return isEnough(statement.value) ? MET : fault(otherwise, statement.cells);
}

export const stated = (statement: Statement<unknown>): Judgement =>
  shown(statement, () => true, '');

export const affirmed = (statement: Statement<boolean>, otherwise: string): Judgement =>
  shown(statement, (yes) => yes, otherwise);

export const mentions = (
  statement: Statement<string>,
  pattern: RegExp,
  otherwise: string,
): Judgement => shown(statement, (text) => pattern.test(text), otherwise);
