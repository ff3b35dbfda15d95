/** Edits that change what a review is made from: the settings, a layout, or its link. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Layout } from '../../schemas/layout.ts';
import type { Action } from '../../schemas/log.ts';
import type { Review } from '../../schemas/review.ts';
import { slug } from '../../schemas/words.ts';
import { Refusal } from '../errors.ts';
import { freeName, safeName, stemOf, writeWhole } from '../files.ts';
import { type Teachable, takesLessons, teachableFields } from '../read/lessons.ts';
import type { Pointing } from '../read/teach.ts';
import { layoutText, readLayout } from '../settings/layout-file.ts';
import type { Change } from './changes.ts';
import { unpack } from './digest.ts';
import type { Editor } from './edit.ts';
import { applyEdit, editing, reviewAgain } from './edit.ts';
import type { Folders } from './folders.ts';
import { whyLessonIsUnused } from './lesson-use.ts';
import { layoutFiles, settingsOf } from './settings.ts';
import type { Stored } from './store.ts';
import { originalOf, rowOf } from './store.ts';
import type { Workspace } from './workspace.ts';

const event = (text: string): Action => ({ kind: 'event', text });

function refuseIfIssued({ row }: Stored): void {
  if (row.status === 'issued') throw new Refusal(`Review ${row.id} is issued, and stays as it is.`);
}

/** With today's product, profile and layouts. Gives nothing where the review would be the same. */
export function rerun(
  workspace: Workspace,
  id: string,
  editor: Editor,
): Promise<Change[] | undefined> {
  return editing(workspace, id, editor, async (stored) => {
    refuseIfIssued(stored);
    const settings = settingsOf(workspace.folders);
    const trial = unpack((await reviewAgain(workspace, { ...stored, settings })).packed);
    if (isDeepStrictEqual(trial, unpack(stored.packed))) return undefined;
    const { product, rules, profile } = trial.versions;
    const action = event(
      `Ran the review again with stackreview ${product}, rules ${rules} and profile ${profile}`,
    );
    return applyEdit(workspace, stored, { action, settings }, editor);
  });
}

function layoutToExtend(folders: Folders, review: Review): { path: string; layout: Layout } {
  const saved = layoutFiles(folders).map((path) => ({ path, layout: readLayout(path) }));
  const applied = saved.find(({ layout }) => layout.name === review.reading.layout);
  if (applied) return applied;
  const firm = review.tests[0]?.inputs.find(({ path }) => path === 'test/testingCompany')?.shown;
  const pathFor = (name: string): string =>
    join(folders.layouts, safeName(`${slug(name) || 'layout'}.yaml`));
  const isTaken = (name: string): boolean =>
    existsSync(pathFor(name)) || saved.some(({ layout }) => layout.name === name);
  const name = freeName((firm ?? stemOf(review.file.name)).slice(0, 60), isTaken, '');
  return { path: pathFor(name), layout: { formatVersion: 1, name, recognisedBy: [], lessons: [] } };
}

function fieldToTeach({ reading }: Review, pointing: Pointing): Teachable {
  if (!takesLessons(reading.format))
    throw new Refusal(
      'In a file of this format every value has its fixed place, so no lesson applies. Supply the value under Corrections instead.',
    );
  const field = teachableFields().find(({ id }) => id === pointing.field);
  if (!field) throw new Refusal('Choose a field, and a cell that holds its value.');
  return field;
}

/** Saves where a field stands in this firm's layout, and reads the workbook again. */
export function teach(
  workspace: Workspace,
  id: string,
  editor: Editor,
  pointing: Pointing,
): Promise<Change[]> {
  const { folders, workers } = workspace;
  return editing(workspace, id, editor, async (stored) => {
    const review = unpack(stored.packed);
    const field = fieldToTeach(review, pointing);
    const { path, layout: before } = layoutToExtend(folders, review);
    const original = originalOf(folders, stored.row);
    const layout = await workers.run('teach', { original, layout: before, pointing });
    const approve = async (taught: Review): Promise<void> => {
      const reason = whyLessonIsUnused(taught, field, pointing.cell);
      if (reason) throw new Refusal(`The lesson would not be used: ${reason}.`);
      await writeWhole(path, layoutText(layout));
    };
    const action = event(
      `Taught the layout “${layout.name}” to read ${pointing.cell} as “${field.label}”`,
    );
    const settings = { ...stored.settings, layouts: [layout] };
    return applyEdit(workspace, stored, { action, settings, approve }, editor);
  });
}

/** Says which earlier review this one resubmits, or with null that it resubmits none. */
export function relink(
  workspace: Workspace,
  id: string,
  editor: Editor,
  earlier: string | null,
): Promise<Change[]> {
  return editing(workspace, id, editor, async (stored) => {
    const other = earlier === null ? undefined : await rowOf(workspace.db, earlier);
    if (other && (other.seq >= stored.row.seq || other.status === 'superseded')) {
      throw new Refusal('A review can supersede only an earlier one that still stands.');
    }
    const action = event(
      other ? `Marked this as a resubmission of ${other.id}` : 'Marked this as a test of its own',
    );
    return applyEdit(
      workspace,
      stored,
      { action, links: { supersedes: earlier, maySupersede: null } },
      editor,
    );
  });
}
