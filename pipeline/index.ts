/** stackreview as a library: review bytes, get the review, render it. */

import type { Layout } from '../schemas/layout.ts';
import type { Profile } from '../schemas/profile.ts';
import type { Review } from '../schemas/review.ts';
import { ingest } from './prove/prove.ts';
import { printOnce } from './report/pdf/printer.ts';
import { reviewReading } from './review.ts';

export type { Layout } from '../schemas/layout.ts';
export type { Profile } from '../schemas/profile.ts';
export type {
  Check,
  Finding,
  Review,
  ReviewedLimit,
  ReviewedRun,
  ReviewedTest,
  Value,
} from '../schemas/review.ts';
export { Refusal } from './errors.ts';
export { renderHtml } from './report/report.ts';
export { parseLayout } from './settings/layout-file.ts';
export { parseProfile } from './settings/profile-file.ts';

import { renderHtml } from './report/report.ts';

export interface ReviewOptions {
  /** The file's name, for the report. It plays no part in reading. */
  readonly name?: string;
  readonly profile?: Profile;
  readonly layouts?: readonly Layout[];
}

/** Throws a `Refusal`, whose message gives the cause and the remedy, if the file cannot be read. */
export function review(
  bytes: Uint8Array,
  { name = 'submission', profile, layouts }: ReviewOptions = {},
): Review {
  return reviewReading(ingest(bytes, name, layouts), { profile });
}

/** Starts a browser for this one report. Throws a `Refusal` if none can print. */
export function renderPdf(
  reviewed: Review,
  { profile, browser }: { profile?: Profile; browser?: string } = {},
): Promise<Uint8Array> {
  return printOnce(renderHtml(reviewed, { profile, forPrint: true }), { browser });
}
