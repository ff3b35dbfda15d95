/** Every change to a review: one entry in its log, and then the review simply runs again. */

import { localDate } from '../../schemas/clock.ts';
import type { Action, Entry, Signature } from '../../schemas/log.ts';
import type { Review } from '../../schemas/review.ts';
import { isOfEarlierRelease } from '../determine/unfinished.ts';
import { Refusal } from '../errors.ts';
import { entryText } from '../report/log-text.ts';
import { unusedCorrectionsIn } from '../usage/unused.ts';
import type { Change } from './changes.ts';
import { changesBetween } from './changes.ts';
import { digestOf, unpack } from './digest.ts';
import type { Links } from './relatives.ts';
import { otherTestsFor, settleStatus, successorOf } from './relatives.ts';
import type { Settings } from './settings.ts';
import type { Stored } from './store.ts';
import {
  appendEntry,
  columnsOf,
  loadStored,
  nextEntry,
  originalOf,
  saveReviewed,
} from './store.ts';
import type { Reviewed } from './tasks.ts';
import type { Workspace } from './workspace.ts';

/** Another reviewer has changed the review since this one looked at it. */
export class Conflict extends Refusal {}

export interface Editor extends Signature {
  /** The version that the reviewer was looking at. */
  readonly version?: number;
}

export interface Edit {
  readonly action: Action;
  /** In place of those that the review was made with. What moves is then kept. */
  readonly settings?: Settings;
  readonly links?: Links;
  /** Sees the review that the edit would give, before anything is saved. It may refuse. */
  readonly approve?: (review: Review) => Promise<void>;
}

const LONGEST_TEXT = 2000;

export function refuseUnlessWritten(text: string, what: string): void {
  if (text.trim() === '') throw new Refusal(`Give ${what}.`);
  if (text.length > LONGEST_TEXT)
    throw new Refusal(`Keep ${what} within ${LONGEST_TEXT} characters.`);
}

/** Loads a review that may be changed, and keeps other editors out while `work` runs. */
export function editing<T>(
  workspace: Workspace,
  id: string,
  editor: Editor,
  work: (stored: Stored) => Promise<T>,
): Promise<T> {
  return workspace.locked('edit', async () => {
    refuseUnlessWritten(editor.reviewer, "the reviewer's name");
    const stored = await loadStored(workspace.db, id);
    const last = stored.log.at(-1);
    if (stored.row.status === 'superseded') {
      throw new Refusal(
        `Review ${id} is superseded by ${await successorOf(workspace.db, id)}. Work on that one.`,
      );
    }
    if (editor.version !== undefined && editor.version !== stored.row.version) {
      const what = last ? ` ${last.reviewer} recorded: ${entryText(last)}.` : '';
      throw new Conflict(
        `This review changed while you were looking at it, so nothing was saved.${what} Look again, then repeat your entry.`,
      );
    }
    return work(stored);
  });
}

/** The first release did not log whether a limit was added or corrected, but its review shows it. */
function completed(entry: Entry, { tests }: Review): Entry {
  if (entry.kind !== 'set-limit' || entry.corrects !== undefined) return entry;
  const path = `limits/${entry.position}/limit`;
  const stated = tests[entry.test]?.inputs.find((input) => input.path === path);
  return { ...entry, corrects: stated?.cell !== undefined };
}

export async function reviewAgain(
  { db, workers, folders }: Workspace,
  { row, packed, log, settings }: Stored,
): Promise<Reviewed> {
  const review = unpack(packed);
  const otherTests = await otherTestsFor(db, digestOf(review), row);
  const context = {
    profile: settings.profile,
    log: log.map((entry) => completed(entry, review)),
    otherTests,
    receivedOn: localDate(row.receivedAt),
  };
  return workers.run('review', {
    original: originalOf(folders, row),
    layouts: settings.layouts,
    context,
  });
}

function refuseIfUnused({ number }: Entry, review: Review): void {
  const unused = unusedCorrectionsIn(review).find(({ entry }) => entry === number);
  if (!unused) return;
  const remedy =
    'Correct what is used instead, or first enter the value or limit that it goes with.';
  throw new Refusal(`“${unused.title}” would not be used: ${unused.reason}. ${remedy}`);
}

/** Call it inside `editing`. Gives what the edit changed. */
export async function applyEdit(
  workspace: Workspace,
  stored: Stored,
  { action, settings, links, approve }: Edit,
  editor: Editor,
): Promise<Change[]> {
  refuseUnlessWritten(editor.reason, 'a reason');
  const entry = nextEntry(stored.log, action, editor);
  const edited = {
    ...stored,
    row: { ...stored.row, ...links },
    log: [...stored.log, entry],
    settings: settings ?? stored.settings,
  };
  const reviewed = await reviewAgain(workspace, edited);
  const [before, after] = [unpack(stored.packed), unpack(reviewed.packed)];
  refuseIfUnused(entry, after);
  await approve?.(after);
  const changes = changesBetween(before, after);
  const { id, version, supersedes } = stored.row;
  await workspace.db.transaction().execute(async (trx) => {
    await trx
      .updateTable('reviews')
      .set({ ...columnsOf(reviewed.digest), ...links, version: version + 1 })
      .where('id', '=', id)
      .execute();
    await appendEntry(trx, id, entry);
    await saveReviewed(trx, stored.row, reviewed, edited.settings);
    if (settings || isOfEarlierRelease(before))
      await trx
        .updateTable('documents')
        .set({ moved: JSON.stringify(changes) })
        .where('review', '=', id)
        .execute();
    for (const one of [id, supersedes, links?.supersedes]) if (one) await settleStatus(trx, one);
  });
  return changes;
}

/** `actionFor` sees the review as it stands, and refuses what makes no sense for it. */
export function record(
  workspace: Workspace,
  id: string,
  editor: Editor,
  actionFor: (review: Review, log: readonly Entry[]) => Action,
): Promise<Change[]> {
  return editing(workspace, id, editor, (stored) =>
    applyEdit(workspace, stored, { action: actionFor(unpack(stored.packed), stored.log) }, editor),
  );
}
