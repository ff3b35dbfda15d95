/** A proposal → one submission, with what is still in doubt. */

import type { ReadingNote, Run, Submission, Unsure } from '../../schemas/submission.ts';
import type { Grid } from '../open/grid.ts';
import type { Proposal } from '../read/proposal.ts';
import { fieldOf, type Sighting, type Survey } from '../read/sighting.ts';
import { assemble } from './assemble/assemble.ts';
import { audited } from './audit.ts';
import {
  disagreementDoubts,
  guessDoubts,
  guessedCells,
  rivalDoubts,
  typedOverDoubts,
} from './doubts.ts';
import { isAnotherQuantity, type Line, withoutUncorrected } from './figures.ts';
import { limitsNamed } from './limits.ts';
import { type Candidate, search } from './search.ts';
import { Soundness } from './soundness.ts';
import { tryOut } from './trial.ts';
import {
  unreadColumnDoubts,
  unreadDoubts,
  unreadInputDoubts,
  unreadNotes,
  unreadOf,
} from './unread.ts';

/** The lines that are what their labels say, and those that turn out to be something else. */
function sortLines(
  { lines }: Candidate,
  { formulas }: Proposal,
): { kept: Line[]; dropped: Line[] } {
  const isWorked = ({ figures }: Line): boolean =>
    figures.some(({ cell }) => formulas.cell(cell)?.formula);
  const hasFormulas = lines.some(isWorked);
  const dropped = lines.filter((line) =>
    isAnotherQuantity(line, lines, hasFormulas && !isWorked(line)),
  );
  return {
    kept: lines
      .filter((line) => !dropped.includes(line))
      .map((line) => withoutUncorrected(line, lines)),
    dropped,
  };
}

function withFiguresOf(lines: readonly Line[], runs: readonly Run[]): Run[] {
  const kept = new Set(
    lines.flatMap(({ figures }) =>
      figures.map(({ trial, cell, name }) => `${trial.run} ${cell} ${name}`),
    ),
  );
  return runs.map((run) => ({
    ...run,
    reported: run.reported.filter(({ cell, name }) => kept.delete(`${run.id} ${cell} ${name}`)),
  }));
}

const droppedNote = ({ figures }: Line): ReadingNote => ({
  kind: 'unread',
  text: figures[0]?.label ?? '',
  cells: figures.map(({ cell }) => cell),
});

/** An assumption is no doubt once the figures bear it out, or where no result rests on it. */
function eased(
  note: ReadingNote,
  best: Candidate,
  soundness: Soundness,
  limits: readonly Sighting[],
): ReadingNote {
  const isOfLimit = limits.some(({ cell }) => note.cells.includes(cell.name));
  if (note.kind !== 'doubt' || isOfLimit) return note;
  const isAgreed = (cell: string): boolean =>
    best.lines.some(({ figures }) => figures.some((one) => one.cell === cell && one.agrees));
  const behind = best.trials.flatMap((trial) =>
    ['isokinetic', 'totalPM.rate', 'filterablePM.rate'].flatMap((name) => trial.basisOf(name)),
  );
  const matters = (cell: string): boolean => behind.some(({ cells }) => cells.includes(cell));
  const isOpen = note.cells.some(
    (cell) => matters(cell) && !soundness.isConfirmed(cell) && !isAgreed(cell),
  );
  const isComparable = best.lines.some(({ figures }) =>
    figures.some(({ agrees }) => agrees === false),
  );
  return isOpen && !isComparable ? note : { ...note, kind: 'assumed' };
}

/** With this many inputs missing from a run, the layout is not understood. */
const TOO_MANY_LACKING = 3;

/** A sample whose weights contradict one another may have been given another's weighings. */
const muddledSamples = ({ runs }: Submission): string[] =>
  runs
    .flatMap(({ samples }) => samples)
    .filter(({ weighings }) => weighings.some(({ tare }) => tare?.defect?.kind === 'conflict'))
    .map(({ name }) => name);

/** Loosely labelled inputs; or all of them, where the reading has gone astray. */
function unsureIn(
  { sightings, trials, submission }: Candidate,
  soundness: Soundness,
  disagrees: boolean,
): Unsure[] {
  const isAstray = disagrees || trials.some((trial) => trial.lacks().length >= TOO_MANY_LACKING);
  const muddled = muddledSamples(submission);
  return sightings.flatMap(({ isLoose, taught, target, cell, label }) => {
    const isMuddled = target.kind === 'weighing' && muddled.includes(target.sample);
    const isOpen = isMuddled || (isLoose && !soundness.isConfirmed(cell.name));
    const isUnsure = !taught && (isAstray || isOpen);
    const meaning = isUnsure && fieldOf(target)?.label;
    return meaning ? [{ cell: cell.name, label, meaning }] : [];
  });
}

export function settle(proposal: Proposal, grid: Grid): { submission: Submission; survey: Survey } {
  const { best, rivals } = search(proposal, grid.conventions);
  const { kept, dropped } = sortLines(best, proposal);
  const hasCpm = best.trials.some((trial) => trial.has('cpm.mass'));
  const limits = limitsNamed(proposal.limits, proposal.figures, kept, hasCpm);
  const notes = [...proposal.notes, ...unreadNotes(proposal.unread), ...dropped.map(droppedNote)];
  const survey = {
    ...proposal,
    sightings: [...best.sightings, ...limits],
    notes,
    isSearched: true,
  };
  const whole = assemble(survey, grid.conventions);
  const runs = audited(withFiguresOf(kept, whole.runs), proposal.formulas);

  const soundness = new Soundness(proposal, { ...whole, runs }, kept);
  const differs = kept.some(({ figures }) => figures.some(({ agrees }) => agrees === false));
  const disagreements = differs
    ? disagreementDoubts(tryOut({ ...whole, runs }), kept, soundness, guessedCells(best))
    : [];
  const ofChoices = [...guessDoubts(best, soundness), ...rivalDoubts(best, rivals)];
  // One cause gives one doubt, so the first kind that has any speaks for those after it.
  const ofInputs = [
    disagreements,
    [...new Map(ofChoices.map((one) => [one.subject, one])).values()],
    unreadInputDoubts(kept, soundness),
    unreadColumnDoubts(best, soundness),
  ].find(({ length }) => length > 0);
  const doubts = [
    ...(ofInputs ?? []),
    ...typedOverDoubts(best, proposal.formulas),
    ...unreadDoubts(proposal.unread, best, soundness),
  ];
  const submission = {
    ...whole,
    runs,
    notes: whole.notes.map((note) => eased(note, best, soundness, limits)),
    search: {
      doubts,
      unread: proposal.unread.map(unreadOf),
      unsure: unsureIn(best, soundness, disagreements.length > 0),
    },
  };
  return { submission, survey };
}
