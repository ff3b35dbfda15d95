/** The runs that a tester has marked void, in a sheet's name or in a label. */

import type { Run } from '../../schemas/submission.ts';
import { groupBy, unique } from '../../schemas/words.ts';
import type { Cell, Sheet } from '../open/grid.ts';
import { isBlank, isNo } from './input.ts';
import { markedRun, runOfSheet, sameRuns, splitVoidMark } from './run-names.ts';

interface Mark {
  readonly run: string;
  readonly text: string;
  readonly cell?: string;
}

/** These need no word for a run beside them: "4 not used" may be an impinger. */
const OF_A_RUN_ALONE = /void|abort|anula/i;
const CONDITIONAL = /\b(if|when|unless|si)\b|\?/i;

/** A label with No or a dash beside it is a question on a form. */
function isDenied({ row, column }: Cell, sheet: Sheet): boolean {
  const answer = sheet.at(row, column + 1);
  return answer !== undefined && !answer.figure && (isNo(answer) || isBlank(answer));
}

/** The run that a marked cell speaks of: the one it names, or that whose sheet it is on. */
function runMarkedBy(cell: Cell, sheet: Sheet): string | undefined {
  const { before, mark, after } = splitVoidMark(cell.text);
  if (!mark || CONDITIONAL.test(after) || isDenied(cell, sheet)) return undefined;
  const name = (/\w/.test(before) ? before : after).replace(/^\W+|(\s(was|is))?\W*$/g, '');
  const named = markedRun(name);
  if (named || !OF_A_RUN_ALONE.test(mark)) return named;
  if (/^\d{1,2}[a-z]?$/i.test(name)) return name;
  return name === '' && !after.includes(':') ? runOfSheet(sheet.name) : undefined;
}

function marksOn(sheet: Sheet): Mark[] {
  const named = splitVoidMark(sheet.name).mark && runOfSheet(sheet.name);
  const labelled = sheet.rows.flat().flatMap((cell) => {
    const run = cell.figure ? undefined : runMarkedBy(cell, sheet);
    return run ? [{ run, text: cell.text, cell: cell.name }] : [];
  });
  return named ? [{ run: named, text: sheet.name }, ...labelled] : labelled;
}

export function withVoidMarks(runs: readonly Run[], sheets: readonly Sheet[]): Run[] {
  const marks = sheets.flatMap(marksOn);
  const names = sameRuns(unique([...runs.map(({ id }) => id), ...marks.map(({ run }) => run)]));
  const byRun = groupBy(marks, ({ run }) => names.get(run));
  return runs.map((run) => {
    const own = byRun.get(names.get(run.id)) ?? [];
    const cells = own.flatMap(({ cell }) => cell ?? []);
    return own[0] ? { ...run, voidMark: { text: own[0].text, cells } } : run;
  });
}
