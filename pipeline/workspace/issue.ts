/** Issues the agency's report and cover letter. What is issued never changes. */

import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { localDate } from '../../schemas/clock.ts';
import { isDoubt } from '../../schemas/doubt.ts';
import { DETERMINATIONS, type Determination, type Entry } from '../../schemas/log.ts';
import type { Review } from '../../schemas/review.ts';
import { counted, someOf } from '../../schemas/words.ts';
import { calledFor, determinationFor } from '../determine/determination.ts';
import { isOpen } from '../determine/validity.ts';
import { Refusal } from '../errors.ts';
import { writeWhole } from '../files.ts';
import { sha256 } from '../hash.ts';
import type { Issue } from '../report/issued.ts';
import { issuedHtml, letterHtml } from '../report/issued.ts';
import { findingsOf, unpack } from './digest.ts';
import type { Editor } from './edit.ts';
import { editing } from './edit.ts';
import type { Folders } from './folders.ts';
import { reportFolder } from './publish.ts';
import { profileOf } from './settings.ts';
import type { IssueRecord, Stored } from './store.ts';
import { appendEntry, issuesOf, NotFound, nextEntry } from './store.ts';
import type { Workspace } from './workspace.ts';

export interface IssueRequest {
  /** By default, the one that the findings and the open points call for. */
  readonly determination?: Determination;
  /** For where no browser can print. */
  readonly withoutPdf?: boolean;
}

export class NotReady extends Refusal {}

export const issuedFolder = (folders: Folders, id: string): string =>
  join(reportFolder(folders, id), 'issued');

/** Why the review cannot be issued yet. */
function obstaclesTo({ row }: Stored, review: Review): string[] {
  const undecided = findingsOf(review).filter(isOpen);
  const doubts = undecided.filter(isDoubt).map(({ id }) => id);
  const open = undecided.filter((finding) => !isDoubt(finding)).map(({ id }) => id);
  return [
    ...(row.status === 'issued'
      ? ['It is issued already. Record a correction first, and then issue a new revision.']
      : []),
    ...(doubts.length > 0
      ? [
          `Our own reading of the file is in doubt. Correct the value, or decide: ${someOf(doubts, 12)}.`,
        ]
      : []),
    ...(open.length > 0
      ? [`${counted(open.length, 'finding')} still to decide: ${someOf(open, 12)}.`]
      : []),
  ];
}

function determinationOf(
  review: Review,
  log: readonly Entry[],
  { determination = determinationFor(review, log) }: IssueRequest,
  { reason }: Editor,
): Determination {
  const called = calledFor(review, log);
  const fromBest = Object.keys(DETERMINATIONS);
  if (fromBest.indexOf(determination) < fromBest.indexOf(called) && reason.trim() === '')
    throw new NotReady(
      `The findings call for “${DETERMINATIONS[called]}”. To issue a milder determination, say why in the remarks.`,
    );
  return determination;
}

async function papersFor(
  { printer }: Workspace,
  issue: Issue,
  withoutPdf = false,
): Promise<Map<string, string | Uint8Array>> {
  const name = (paper: string, extension: string): string =>
    `${paper}-r${issue.revision}.${extension}`;
  const letter = letterHtml(issue);
  const papers = new Map<string, string | Uint8Array>();
  if (!withoutPdf) {
    papers.set(
      name('report', 'pdf'),
      await printer.print(issuedHtml(issue, { forPrint: true }), { tagged: true }),
    );
    papers.set(name('letter', 'pdf'), await printer.print(letter, { tagged: true }));
  }
  return papers
    .set(name('report', 'html'), issuedHtml(issue))
    .set(name('letter', 'html'), letter)
    .set(name('report', 'json'), `${JSON.stringify(issue.review)}\n`);
}

/** Files that a killed attempt left were never recorded, so they were never issued. */
async function writePapers(
  folder: string,
  revision: number,
  papers: ReadonlyMap<string, string | Uint8Array>,
): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const name of await readdir(folder))
    if (name.includes(`-r${revision}.`)) await rm(join(folder, name));
  for (const [name, content] of papers)
    await writeWhole(join(folder, name), content, { durable: true });
}

/** The editor's reason, which may be empty, is printed as remarks. */
export function issueReview(
  workspace: Workspace,
  id: string,
  editor: Editor,
  request: IssueRequest = {},
): Promise<IssueRecord> {
  const { db, folders } = workspace;
  return editing(workspace, id, editor, async (stored) => {
    const { log, row } = stored;
    const review = unpack(stored.packed);
    const obstacles = obstaclesTo(stored, review);
    if (obstacles.length > 0)
      throw new NotReady(`Review ${id} cannot be issued. ${obstacles.join(' ')}`);
    const revision = (await issuesOf(db, id)).length + 1;
    const determination = determinationOf(review, log, request, editor);
    const entry = nextEntry(log, { kind: 'issue', revision, determination }, editor);
    const { at, reviewer, reason: remarks } = entry;
    // The letterhead is today's, though the thresholds are those that the review was made with.
    const issue = {
      id,
      review,
      log,
      revision,
      determination,
      reviewer,
      remarks,
      date: localDate(at),
      profile: profileOf(folders),
    };
    const papers = await papersFor(workspace, issue, request.withoutPdf);
    await writePapers(issuedFolder(folders, id), revision, papers);
    const hashes = Object.fromEntries(
      [...papers].map(([name, content]) => [name, sha256(content)]),
    );
    const record = { review: id, revision, at, reviewer, determination };
    await db.transaction().execute(async (trx) => {
      await trx
        .insertInto('issues')
        .values({ ...record, hashes: JSON.stringify(hashes) })
        .execute();
      await appendEntry(trx, id, entry);
      await trx
        .updateTable('reviews')
        .set({ status: 'issued', version: row.version + 1 })
        .where('id', '=', id)
        .execute();
    });
    return { ...record, hashes };
  });
}

/** An issued file, which must still be what was issued. */
export async function issuedFile(
  { db, folders }: Workspace,
  id: string,
  name: string,
): Promise<Buffer> {
  const issue = (await issuesOf(db, id)).find(({ hashes }) => Object.hasOwn(hashes, name));
  if (!issue) throw new NotFound('No such file was issued.');
  const bytes = await readFile(join(issuedFolder(folders, id), name));
  if (sha256(bytes) !== issue.hashes[name])
    throw new Refusal(`${name} has been altered since it was issued. Restore it from a backup.`);
  return bytes;
}
