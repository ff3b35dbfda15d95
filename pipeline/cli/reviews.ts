/** `list`, `decide`, `not-in-file`, `issue` and `rerun`. They share their code with the desk. */

import type { Determination, Signature } from '../../schemas/log.ts';
import { DETERMINATIONS } from '../../schemas/log.ts';
import type { Decision } from '../../schemas/review.ts';
import { capitalised, counted } from '../../schemas/words.ts';
import { explain } from '../errors.ts';
import { decision, LOOKED_FOR, notInFile } from '../workspace/actions.ts';
import type { Change } from '../workspace/changes.ts';
import type { ReviewRow } from '../workspace/database/tables.ts';
import { findingsOf } from '../workspace/digest.ts';
import { record } from '../workspace/edit.ts';
import { issuedFolder, issueReview, NotReady } from '../workspace/issue.ts';
import { publishPending } from '../workspace/publish.ts';
import { queueRows } from '../workspace/queue.ts';
import { rerun } from '../workspace/rerun.ts';
import { settingsOf } from '../workspace/settings.ts';
import { rowOf } from '../workspace/store.ts';
import type { Workspace, WorkspaceOptions } from '../workspace/workspace.ts';
import { inWorkspace } from '../workspace/workspace.ts';
import { stateOf } from './process.ts';
import { complain, say, sayJson } from './terminal.ts';

type Signed = WorkspaceOptions & Signature;

const LISTED_FIELDS: (keyof ReviewRow)[] = [
  'id',
  'file',
  'sha256',
  'status',
  'facility',
  'source',
  'testDate',
  'verdict',
  'openFindings',
  'supersedes',
];

/** Brings the drafts of the changed reviews up to date before the command ends. */
function changing(
  options: WorkspaceOptions,
  work: (workspace: Workspace) => Promise<readonly string[]>,
): Promise<void> {
  return inWorkspace({ ...options, warn: complain }, async (workspace) => {
    const changed = new Set(await work(workspace));
    await publishPending(
      workspace,
      ({ problem }) => problem && complain(problem),
      (id) => changed.has(id),
    );
  });
}

function sayChanges(changes: readonly Change[]): void {
  for (const { title, before = 'none', after = 'none' } of changes)
    say(`  ${title}: ${before} → ${after}`);
}

export function list(options: WorkspaceOptions & { json?: boolean }): Promise<void> {
  return inWorkspace(options, async ({ db }) => {
    const rows = (await queueRows(db, {})).reverse();
    if (!options.json)
      return say(
        rows
          .map(
            (row) => `${row.id.padEnd(36)} ${row.status.padEnd(11)} ${row.file}: ${stateOf(row)}`,
          )
          .join('\n') || 'No reviews yet.',
      );
    await sayJson(JSON.stringify(rows, LISTED_FIELDS));
  });
}

export function decideFinding(
  id: string,
  findingId: string,
  options: Signed & { as: string },
): Promise<void> {
  return changing(options, async (workspace) => {
    let earlier: Decision | undefined;
    const changes = await record(workspace, id, options, (review) => {
      earlier = findingsOf(review).find((finding) => finding.id === findingId)?.decision;
      return decision(review, findingId, options.as);
    });
    say(
      `${capitalised(options.as)} ${findingId}. Still to decide: ${(await rowOf(workspace.db, id)).openFindings}.`,
    );
    if (earlier)
      say(
        `This replaces the decision of ${earlier.reviewer} (${earlier.as}: ${earlier.reason}), which stays in the log.`,
      );
    sayChanges(changes);
    return [id];
  });
}

export function agreeNotInFile(
  id: string,
  records: readonly string[],
  options: WorkspaceOptions & { reviewer: string; test: string },
): Promise<void> {
  const editor = { reviewer: options.reviewer, reason: LOOKED_FOR };
  return changing(options, async (workspace) => {
    const changes = await record(workspace, id, editor, (review) =>
      notInFile(review, Number(options.test) - 1, records),
    );
    say(`The letter will ask for: ${records.join('; ')}.`);
    sayChanges(changes);
    return [id];
  });
}

export function issue(
  id: string,
  options: Signed & { remarks: string; pdf: boolean; determination?: Determination },
): Promise<void> {
  const { reviewer, remarks: reason, determination, pdf } = options;
  return changing(options, async (workspace) => {
    try {
      const issued = await issueReview(
        workspace,
        id,
        { reviewer, reason },
        { determination, withoutPdf: !pdf },
      );
      say(
        `Issued revision ${issued.revision}: ${DETERMINATIONS[issued.determination]}.\n${issuedFolder(workspace.folders, id)}`,
      );
      for (const [name, hash] of Object.entries(issued.hashes))
        say(`  ${name.padEnd(16)}SHA-256 ${hash}`);
    } catch (error) {
      if (!(error instanceof NotReady)) throw error;
      complain(error.message);
      process.exitCode = 1;
    }
    return [];
  });
}

export function rerunReviews(ids: readonly string[], options: Signed): Promise<void> {
  const editor = { reviewer: options.reviewer, reason: 'The product or its settings changed' };
  return changing(options, async (workspace) => {
    settingsOf(workspace.folders);
    const open =
      ids.length > 0
        ? ids
        : (await queueRows(workspace.db, { status: 'in-review' })).map((row) => row.id).reverse();
    for (const id of open) {
      try {
        const changes = (await rerun(workspace, id, editor)) ?? [];
        say(`${id}: ${changes.length > 0 ? counted(changes.length, 'change') : 'nothing moved'}`);
        sayChanges(changes);
      } catch (error) {
        complain(`${id}: ${explain(error)}`);
        process.exitCode = 2;
      }
    }
    return open;
  });
}
