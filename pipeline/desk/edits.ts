/** The forms that change a review. */

import type { LimitField } from '../../schemas/fields/limit.ts';
import { LIMIT_FIELDS } from '../../schemas/fields/limit.ts';
import type { Action, Determination, Entry } from '../../schemas/log.ts';
import { DETERMINATIONS } from '../../schemas/log.ts';
import type { Review } from '../../schemas/review.ts';
import {
  addedFinding,
  checklistAnswer,
  correction,
  decision,
  exclusion,
  LOOKED_FOR,
  limitConfirmation,
  limitSetting,
  notInFile,
  oneOfThese,
  undoing,
} from '../workspace/actions.ts';
import type { Editor } from '../workspace/edit.ts';
import { record } from '../workspace/edit.ts';
import { issueReview } from '../workspace/issue.ts';
import { relink, rerun, teach } from '../workspace/rerun.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Desk, Typing } from './pages.ts';
import { NAME_COOKIE, postedIn, routeOf, setCookie, wholeFrom } from './pages.ts';

interface Submitted {
  readonly workspace: Workspace;
  readonly id: string;
  readonly editor: Editor;
  readonly form: Typing;
}

interface EditForm {
  /** The page to go back to. */
  readonly tab: string;
  save(submitted: Submitted): Promise<unknown>;
}

const fieldsOf = <Name extends string>(
  form: Typing,
  names: readonly Name[],
): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, form(name)])) as Record<Name, string>;

function recording(
  tab: string,
  actionFor: (form: Typing, review: Review, log: readonly Entry[]) => Action,
): EditForm {
  return {
    tab,
    save: ({ workspace, id, editor, form }) =>
      record(workspace, id, editor, (review, log) => actionFor(form, review, log)),
  };
}

const testOf = (form: Typing): number => wholeFrom(form('test'));
const because = (editor: Editor, reason: string): Editor => ({
  ...editor,
  reason: editor.reason.trim() || reason,
});

/** More than any test has checks. */
const MOST_RECORDS = 200;
const tickedIn = (form: Typing): string[] =>
  Array.from({ length: MOST_RECORDS }, (_, at) => form(`record-${at}`)).filter(Boolean);

const FORMS_BY_NAME: Record<string, EditForm> = {
  decide: recording('', (form, review) => decision(review, form('finding'), form('as'))),
  finding: recording('', (form, review) =>
    addedFinding(review, testOf(form), fieldsOf(form, ['run', 'severity', 'text', 'action'])),
  ),
  exclude: recording('', (form, review) => exclusion(review, testOf(form), form('run'))),
  limit: recording('/corrections', (form, review) =>
    limitSetting(
      review,
      testOf(form),
      wholeFrom(form('position')),
      fieldsOf(form, Object.keys(LIMIT_FIELDS) as LimitField[]),
    ),
  ),
  'confirm-limit': {
    tab: '/issue',
    save: ({ workspace, id, editor, form }) =>
      record(workspace, id, because(editor, 'Checked against the permit'), (review) =>
        limitConfirmation(review, testOf(form), wholeFrom(form('position'))),
      ),
  },
  correct: recording('/corrections', (form, review) =>
    correction(
      review,
      testOf(form),
      form('path') || `${form('point')}/${form('column')}`,
      form('value'),
    ),
  ),
  undo: recording('/log', (form, _, log) => undoing(log, wholeFrom(form('entry')))),
  answer: {
    tab: '/checklist',
    save: ({ workspace, id, editor, form }) =>
      record(workspace, id, because(editor, "The reviewer's judgement"), () =>
        checklistAnswer(form('question'), form('answer')),
      ),
  },
  'not-in-file': {
    tab: '',
    save: ({ workspace, id, editor, form }) =>
      record(workspace, id, because(editor, LOOKED_FOR), (review) =>
        notInFile(review, testOf(form), tickedIn(form)),
      ),
  },
  teach: {
    tab: '/changes',
    save: ({ workspace, id, editor, form }) =>
      teach(
        workspace,
        id,
        because(editor, 'The value was missed or misread'),
        fieldsOf(form, ['field', 'cell', 'unit']),
      ),
  },
  link: {
    tab: '/changes',
    save: ({ workspace, id, editor, form }) =>
      relink(workspace, id, editor, form('earlier').trim() || null),
  },
  rerun: {
    tab: '/changes',
    save: ({ workspace, id, editor }) =>
      rerun(workspace, id, because(editor, 'The product or its settings changed')),
  },
  issue: {
    tab: '/issue',
    save: ({ workspace, id, editor, form }) => {
      const determination = oneOfThese(
        form('determination'),
        Object.keys(DETERMINATIONS) as Determination[],
        'a determination',
      );
      return issueReview(workspace, id, editor, {
        determination,
        withoutPdf: form('withoutPdf') === 'yes',
      });
    },
  },
};

const YEAR_S = 365 * 86_400;

export function editRoutes({ server, workspace, clerk }: Desk): void {
  for (const [name, { tab, save }] of Object.entries(FORMS_BY_NAME)) {
    server.post(`/reviews/:id/${name}`, async (request, reply) => {
      const [form, id] = [postedIn(request), routeOf(request)('id')];
      const editor = {
        reviewer: request.account ?? form('reviewer'),
        reason: form('reason'),
        version: wholeFrom(form('version')),
      };
      const outcome = await save({ workspace, id, editor, form });
      clerk.publish();
      if (!request.account)
        setCookie(reply, NAME_COOKIE, editor.reviewer.slice(0, 100), { maxAge: YEAR_S });
      // Each entry raises the version by one, so the new entry has the old version's number.
      return reply.redirect(
        `/reviews/${id}${tab}?saved=${outcome ? editor.version : 'nothing'}`,
        303,
      );
    });
  }
}
