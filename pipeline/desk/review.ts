/** The pages of one review. */

import { inForce } from '../../schemas/log.ts';
import type { Review } from '../../schemas/review.ts';
import { checklistFor } from '../determine/checklist.ts';
import { isOfEarlierRelease } from '../determine/unfinished.ts';
import { isOpen } from '../determine/validity.ts';
import { sourceText } from '../report/figures.ts';
import { ANSWER_WORDS, checklistView, entryText } from '../report/log-text.ts';
import { reportView } from '../report/report.ts';
import { unusedCorrectionsIn } from '../usage/unused.ts';
import { undoable } from '../workspace/actions.ts';
import { changesBetween } from '../workspace/changes.ts';
import { findingsOf, sourceKeyOf, unpack } from '../workspace/digest.ts';
import { successorOf } from '../workspace/relatives.ts';
import { resubmissionOf } from '../workspace/resubmission.ts';
import type { Stored } from '../workspace/store.ts';
import { loadStored } from '../workspace/store.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { correctionsView } from './corrections-view.ts';
import { issueView } from './issue-view.ts';
import type { Desk, Typing } from './pages.ts';
import { page, queryOf, routeOf, wholeFrom } from './pages.ts';
import { sheetView } from './sheet-view.ts';

interface Visit {
  readonly workspace: Workspace;
  readonly stored: Stored;
  readonly review: Review;
  readonly query: Typing;
}

interface Tab {
  readonly label: string;
  readonly path: string;
  view(visit: Visit): object | Promise<object>;
}

async function changesView({ workspace, stored: { row, moved }, review }: Visit): Promise<object> {
  const earlier = row.supersedes ?? row.maySupersede;
  const sinceEarlier =
    earlier && changesBetween(unpack((await loadStored(workspace.db, earlier)).packed), review);
  return { earlier, sinceEarlier, moved, wasRerun: moved !== undefined };
}

function logView({ stored: { log }, review }: Visit): object {
  const unused = unusedCorrectionsIn(review);
  const [standing, canUndo] = [new Set(inForce(log)), new Set(undoable(log))];
  const entries = log.map((entry) => ({
    ...entry,
    text: entryText(entry),
    canUndo: canUndo.has(entry),
    whyUnused: unused.find((one) => one.entry === entry.number)?.reason,
    isUndone: entry.kind !== 'undo' && !standing.has(entry),
  }));
  return { entries: entries.reverse() };
}

const TABS: Record<string, Tab> = {
  report: {
    label: 'Report',
    path: '',
    view: ({ review, stored }) => reportView(review, { profile: stored.settings.profile }),
  },
  sheet: {
    label: 'Submitted sheets',
    path: '/sheet',
    view: ({ workspace, stored, review, query }) => sheetView(workspace, stored.row, review, query),
  },
  corrections: {
    label: 'Corrections',
    path: '/corrections',
    view: ({ review, query }) => correctionsView(review, wholeFrom(query('test')), query('path')),
  },
  checklist: {
    label: 'Checklist',
    path: '/checklist',
    view: ({ review, stored }) => ({
      questions: checklistView(checklistFor(review, stored.log)),
      answers: ANSWER_WORDS,
    }),
  },
  changes: { label: 'Changes', path: '/changes', view: changesView },
  log: { label: 'Log', path: '/log', view: logView },
  issue: {
    label: 'Issue',
    path: '/issue',
    view: ({ workspace, stored, review }) => issueView(workspace.db, stored, review),
  },
};

/** What heads every page of a review. */
async function headOf(
  { workspace, stored: { row, log }, review, query }: Visit,
  current: string,
): Promise<object> {
  const saved = log.find(({ number }) => number === wholeFrom(query('saved')));
  const resubmission = row.supersedes
    ? await resubmissionOf(workspace.db, row.supersedes, review)
    : undefined;
  return {
    ...row,
    alteredInputs: resubmission?.alteredInputs,
    entriesLeft: resubmission?.entriesLeft.map(entryText),
    editable: row.status !== 'superseded',
    isStale: row.status === 'in-review' && isOfEarlierRelease(review),
    successor: await successorOf(workspace.db, row.id),
    sources: review.tests
      .filter(sourceKeyOf)
      .map((test) => ({ key: sourceKeyOf(test), name: sourceText(test) })),
    tabs: Object.entries(TABS).map(([name, { label, path }]) => ({
      label,
      path,
      isCurrent: name === current,
    })),
    saved: saved && entryText(saved),
    nothingMoved: query('saved') === 'nothing',
    nextOpen: findingsOf(review).find(isOpen)?.id,
  };
}

export function reviewRoutes({ server, workspace }: Desk): void {
  for (const [name, { label, path, view }] of Object.entries(TABS)) {
    server.get(`/reviews/:id${path}`, async (request, reply) => {
      const stored = await loadStored(workspace.db, routeOf(request)('id'));
      const visit = { workspace, stored, review: unpack(stored.packed), query: queryOf(request) };
      const title = `${label}: ${stored.row.facility || stored.row.file}`;
      return page(reply, name, {
        ...(await view(visit)),
        title,
        mark: stored.row.status === 'superseded' ? 'Superseded' : undefined,
        desk: await headOf(visit, name),
      });
    });
  }
}
