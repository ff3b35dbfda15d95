/** What the database keeps of a review: all of it packed, and a digest for lists and links. */

import { gunzipSync, gzipSync } from 'node:zlib';
import type {
  Finding,
  Review,
  ReviewedLimit,
  ReviewedTest,
  Verdict,
} from '../../schemas/review.ts';
import { isDefined, unique } from '../../schemas/words.ts';
import { isOpen } from '../determine/validity.ts';
import { overallVerdict } from '../determine/verdicts.ts';
import { shortHash } from '../hash.ts';
import { labelKey } from '../read/lessons.ts';
import { sourceText } from '../report/figures.ts';

export const pack = (review: Review): Uint8Array => gzipSync(JSON.stringify(review));
export const unpack = (packed: Uint8Array): Review => JSON.parse(gunzipSync(packed).toString());

export interface TestSummary {
  readonly facility: string;
  readonly source: string;
  /** Empty where the facility is not named. */
  readonly sourceKey: string;
  readonly dates: readonly string[];
  readonly methods: string;
  readonly limits: readonly ReviewedLimit[];
}

export interface Digest {
  readonly reading: Review['reading'];
  readonly tests: readonly TestSummary[];
  readonly verdict?: Verdict;
  readonly openFindings: number;
  /** A needed input or a run is missing, or in doubt. */
  readonly incomplete: boolean;
  /** What two files have in common if they hold the same test. */
  readonly marks: readonly string[];
}

/** `readings`: a run's field data. `moment`: a train at a source at one time. `day`: on one day. */
const MARK_KINDS = ['readings', 'moment', 'day'] as const;
export type MarkKind = (typeof MARK_KINDS)[number];

export const markOf = (kind: MarkKind, value: string): string => `${kind}:${value}`;
export const marksOfKind = (marks: readonly string[], kind: MarkKind): string[] =>
  marks.filter((mark) => mark.startsWith(markOf(kind, '')));

export function sourceKeyOf(test: Pick<ReviewedTest, 'facility' | 'source' | 'location'>): string {
  return test.facility
    ? shortHash([test.facility, test.source, test.location].map((name) => labelKey(name ?? '')))
    : '';
}

function marksOf(test: ReviewedTest): string[] {
  const readings = test.runs
    .map(({ fingerprint }) => fingerprint)
    .filter(isDefined)
    .map((one) => markOf('readings', one));
  const sourceKey = sourceKeyOf(test);
  if (!sourceKey) return readings;
  const train = [sourceKey, test.methods.map(({ id }) => id).sort()];
  const moments = test.runs.flatMap(({ id }) => {
    const when = ['runDate', 'startTime'].map(
      (name) => test.inputs.find(({ path }) => path === `runs/${id}/${name}`)?.value,
    );
    return when.every(isDefined) ? [markOf('moment', shortHash([train, when]))] : [];
  });
  return [
    ...readings,
    ...moments,
    ...test.dates.map((date) => markOf('day', shortHash([train, date]))),
  ];
}

export const findingsOf = ({ tests }: Review): Finding[] =>
  tests.flatMap(({ findings }) => findings);

export function digestOf(review: Review): Digest {
  const { tests, reading } = review;
  return {
    reading,
    tests: tests.map((test) => ({
      facility: test.facility ?? '',
      source: sourceText(test),
      sourceKey: sourceKeyOf(test),
      dates: test.dates,
      methods: test.methods.map(({ id }) => id).join('/'),
      limits: test.limits,
    })),
    verdict: overallVerdict(tests.flatMap(({ limits }) => limits)),
    openFindings: findingsOf(review).filter(isOpen).length,
    incomplete: findingsOf(review).some(
      ({ rule, doubt }) =>
        rule === 'input/schema' || rule === 'test/run-count' || doubt !== undefined,
    ),
    marks: unique(tests.flatMap(marksOf)),
  };
}
