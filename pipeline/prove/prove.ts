/** bytes → cells → readings → submissions. */

import type { Layout } from '../../schemas/layout.ts';
import type { Review } from '../../schemas/review.ts';
import type { ReadingNote, Submission } from '../../schemas/submission.ts';
import { sha256 } from '../hash.ts';
import type { Grid } from '../open/grid.ts';
import { ERT_FORMAT, type Opened, openFile } from '../open/open.ts';
import { REFUSALS } from '../open/refusals.ts';
import { surveyErt } from '../read/ert/survey.ts';
import { propose } from '../read/layout/propose.ts';
import { Lexicon, layoutFor, lessonsOn } from '../read/lessons.ts';
import { LOTUS_FORMAT, lotusSheetIn, surveyLotus } from '../read/lotus.ts';
import { surveyRelabelled } from '../read/relabelled.ts';
import type { Survey } from '../read/sighting.ts';
import { surveyStandard } from '../read/standard/survey.ts';
import { withVoidMarks } from '../read/void-marks.ts';
import { assemble } from './assemble/assemble.ts';
import { settle } from './settle.ts';

export type Reading = Review['reading'] & {
  readonly file: Review['file'];
  readonly submissions: readonly Submission[];
};

/** What the reading of one test found, and the submission that was made of it. */
interface Read {
  readonly survey: Survey;
  readonly submission: Submission;
}

/** The surveys of a format that we define or know, each of which can be read in only one way. */
function exactSurveys(
  opened: Opened,
  layout?: Layout,
): { surveys: Survey[]; format?: string } | undefined {
  if (opened.format === ERT_FORMAT) return { surveys: surveyErt(opened) };
  const lotus = lotusSheetIn(opened);
  if (lotus)
    return {
      surveys: [surveyLotus(lotus)],
      format: `${LOTUS_FORMAT} (${opened.format})`,
    };
  const lessons = layout ? lessonsOn(opened, layout) : [];
  const standard = lessons.length > 0 ? surveyRelabelled(opened, lessons) : surveyStandard(opened);
  return standard && { surveys: [standard] };
}

const withdrawnNote = ({ name, text }: Grid['withdrawn'][number]): ReadingNote => ({
  kind: 'assumed',
  text: `“${text}” is struck through, and is not read`,
  cells: [name],
});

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
  ['impingerGain', 'totalWater'],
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
  const layout = opened.format === ERT_FORMAT ? undefined : layoutFor(opened, layouts);
  const exact = exactSurveys(opened, layout);
  const tests: Read[] = exact
    ? exact.surveys.map((survey) => ({ survey, submission: assemble(survey, opened.conventions) }))
    : [settle(propose(opened, new Lexicon(layout?.lessons)), opened)];
  const found = Math.max(0, ...tests.map(({ survey }) => essentialsFound(survey)));
  if (found < 3 && !looksLikeStackTest(opened)) throw REFUSALS.noTest();
  const withdrawn = opened.withdrawn.map(withdrawnNote);
  return {
    format: exact?.format ?? opened.format,
    layout: exact?.format ? undefined : layout?.name,
    understood: found >= ESSENTIALS.length - 2,
    submissions: tests.map(({ submission }) => ({
      ...submission,
      runs: withVoidMarks(submission.runs, opened.sheets),
      notes: [...submission.notes, ...withdrawn],
    })),
  };
}

export function ingest(bytes: Uint8Array, name: string, layouts: readonly Layout[] = []): Reading {
  const reading = readOpened(openFile(bytes), layouts);
  return { file: { name, sha256: sha256(bytes) }, ...reading };
}
