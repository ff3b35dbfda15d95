/** What the stated purpose of a test says. */
import { type TestFacts, valueOr } from '../../engine/index.ts';

const COMPLIANCE =
  /(?<!\b(?:non|not(?: for| a)?)[\s-]?)(?:compl(?:ian|y)|performance|cumplimiento)/i;
const NSR = /\b(nsr|psd|new source review)\b/i;

const purposeOf = (test: TestFacts): string => valueOr(test.text('purpose')) ?? '';

export const isForCompliance = (test: TestFacts): boolean => COMPLIANCE.test(purposeOf(test));

/** To show compliance with an NSR or PSD permit is not permitting. */
export const isForPermitting = (test: TestFacts): boolean =>
  NSR.test(purposeOf(test)) && !isForCompliance(test);
