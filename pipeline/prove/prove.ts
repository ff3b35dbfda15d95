/** bytes → cells → sightings → submissions. */

import type { Layout } from '../../schemas/layout.ts';
import type { Review } from '../../schemas/review.ts';
import type { Submission } from '../../schemas/submission.ts';
import { sha256 } from '../hash.ts';
import type { Grid } from '../open/grid.ts';
import { ERT_FORMAT, type Opened, openFile } from '../open/open.ts';
import { REFUSALS } from '../open/refusals.ts';
import { surveyErt } from '../read/ert/survey.ts';
import { layoutFor } from '../read/labels/lessons.ts';
import { surveyByLabels } from '../read/labels/survey.ts';
import { lotusSheetIn, surveyLotus } from '../read/lotus.ts';
import type { Survey } from '../read/sighting.ts';
import { assemble } from './assemble/assemble.ts';

export type Reading = Review['reading'] & {
  readonly file: Review['file'];
  readonly submissions: readonly Submission[];
};

/** A reader knows its format by its content, and gives a survey for each test in the file. */
type Reader = (
  opened: Opened,
  layouts: readonly Layout[],
) => { surveys: Survey[]; format?: string; layout?: string } | undefined;

const READERS: readonly Reader[] = [
  (opened) => (opened.format === ERT_FORMAT ? { surveys: surveyErt(opened) } : undefined),
  (opened) => {
    const sheet = lotusSheetIn(opened);
    return (
      sheet && {
        surveys: [surveyLotus(sheet)],
        format: `Method 202 spreadsheet of 1991 (${opened.format})`,
      }
    );
  },
  (opened, layouts) => {
    const layout = layoutFor(opened, layouts);
    return { surveys: [surveyByLabels(opened, layout)], layout: layout?.name };
  },
];

/** What any isokinetic run must give, each in one of several ways. */
const ESSENTIALS: readonly (readonly string[])[] = [
  ['barometricPressure'],
  ['pitotCoefficient'],
  ['nozzleDiameter'],
  ['meterFactor'],
  ['velocityHead', 'meanVelocityHead', 'meanRootVelocityHead'],
  ['orificeDrop', 'meanOrificeDrop'],
  ['stackTemp', 'meanStackTemp'],
  ['meterReading', 'finalMeterReading', 'meteredVolume'],
  ['time', 'samplingTime'],
  ['impingerGain', 'totalWater', 'final', 'gain'],
];

function essentialsFound({ sightings }: Survey): number {
  const found = new Set<string>(
    sightings.filter(({ cell }) => cell.figure).map(({ target }) => target.name),
  );
  return ESSENTIALS.filter((ways) => ways.some((name) => found.has(name))).length;
}

const TRADE_WORDS = [
  /isokinetic/i,
  /pitot/i,
  /nozzle/i,
  /impinger/i,
  /\bstack\b/i,
  /\bdsc[fm]/i,
  /method\s*(5|17|20[12])/i,
  /particulate/i,
  /traverse/i,
];

function looksLikeStackTest({ sheets }: Grid): boolean {
  const cells = sheets.flatMap(({ rows }) => rows.flat());
  const words = TRADE_WORDS.filter((word) => cells.some(({ text }) => word.test(text)));
  return words.length >= 2 && cells.filter(({ figure }) => figure).length >= 2 * ESSENTIALS.length;
}

export function readOpened(opened: Opened, layouts: readonly Layout[] = []): Omit<Reading, 'file'> {
  const read = READERS.reduce<ReturnType<Reader>>(
    (found, reader) => found ?? reader(opened, layouts),
    undefined,
  );
  const surveys = read?.surveys ?? [];
  const found = Math.max(0, ...surveys.map(essentialsFound));
  if (found < 3 && !looksLikeStackTest(opened)) throw REFUSALS.noTest();
  return {
    format: read?.format ?? opened.format,
    layout: read?.layout,
    understood: found >= ESSENTIALS.length - 2,
    submissions: surveys.map((survey) => assemble(survey, opened.conventions)),
  };
}

export function ingest(bytes: Uint8Array, name: string, layouts: readonly Layout[] = []): Reading {
  const reading = readOpened(openFile(bytes), layouts);
  return { file: { name, sha256: sha256(bytes) }, ...reading };
}
