/** Accounts for the numbers that were given no meaning, and doubts those that could matter. */

import { formOf } from '../../schemas/pollutants.ts';
import type { Doubt, ReadingNote, Submission, Unread } from '../../schemas/submission.ts';
import {
  CONDENSABLE,
  FILTERABLE,
  hasAny,
  LIMITS,
  OF_THE_PROCESS,
  PARTICULATE,
} from '../../schemas/vocabulary/kinds.ts';
import { groupBy, slug, unique } from '../../schemas/words.ts';
import { isAside } from '../read/layout/claims.ts';
import { type Entry, labelText } from '../read/layout/entries.ts';
import { wordingsOf } from '../read/meanings/caption.ts';
import { ofKind, type Sighting } from '../read/sighting.ts';
import { pathsOf } from './doubts.ts';
import type { Figure, Line } from './figures.ts';
import type { Candidate } from './search.ts';
import type { Soundness } from './soundness.ts';

export const unreadOf = (entry: Entry): Unread => ({
  cell: entry.cell.name,
  label: labelText(entry),
  value: entry.cell.figure?.value ?? 0,
  run: entry.run,
});

/** What the tester works out, or only calibrates with, is not worth the reviewer's look. */
export const unreadNotes = (unread: readonly Entry[]): ReadingNote[] =>
  unread
    .filter((entry) => !entry.cell.formula && !isAside(entry) && labelText(entry) !== '')
    .map((entry) => ({ kind: 'unread', text: labelText(entry), cells: [entry.cell.name] }));

/** A limit on one of these is not one that a particulate test can be held against. */
const NOT_ON_PM = ['gaseous', 'leak', 'detection', 'blank', 'difference', 'margin', 'yr', 'year'];

function mayBeLimit(entry: Entry): boolean {
  const { words, units } = wordingsOf(entry.caption);
  if (hasAny(words, OF_THE_PROCESS) && !hasAny(words, PARTICULATE)) return false;
  if (!hasAny(words, LIMITS) || NOT_ON_PM.some((word) => words.includes(word))) return false;
  if (units.length === 0) {
    const isBare = words.includes('limit') && words.every((word) => LIMITS.has(word));
    const isOfPm = [PARTICULATE, FILTERABLE, CONDENSABLE].some((kind) => hasAny(words, kind));
    return isBare || isOfPm || /\blbs?\s?(\/|per\b)/i.test(labelText(entry));
  }
  const isPerSomething = units.some(
    (one) =>
      one.units.length === 0 || one.units.some((unit) => (formOf(unit) ?? 'mass') !== 'mass'),
  );
  return isPerSomething && !units.some((one) => one.units.includes('%'));
}

function mayBeLeakRate({ caption, cell, run }: Entry, { runs }: Submission): boolean {
  const { words } = wordingsOf(caption);
  const lacksOne = runs.some(({ id, fields }) => (run ?? id) === id && !fields.postTestLeakRate);
  return (
    lacksOne && words.includes('leak') && !hasAny(words, LIMITS) && (cell.figure?.value ?? 1) < 1
  );
}

const isOfMasses = ({ target }: Sighting): boolean =>
  target.kind === 'weighing' || /Gain$|Water$/.test(target.name);

/**
 * Weights that stand among those we read, or lie behind a mass that we took as the tester gives it.
 * Where the tester's figures agree with the raw data that we did read, they change nothing.
 */
function unreadWeights(unread: readonly Entry[], best: Candidate, soundness: Soundness): Entry[] {
  const masses = best.sightings.filter((one) => isOfMasses(one) && !one.reportedOnly);
  const finished = masses.filter(
    ({ target }) => target.kind === 'weighing' && target.name === 'net',
  );
  const behind = new Set(finished.flatMap(({ cell }) => soundness.typedBehind(cell.name)));
  const open = masses.filter(({ cell }) => cell.figure && !soundness.isConfirmed(cell.name));
  const sheets = new Set(
    open
      .filter(({ target }) => /tare|net|Gain|Water/.test(target.name))
      .map(({ cell }) => cell.name.replace(/![^!]*$/, '')),
  );
  const areProved = best.lines.some(({ name }) => name.includes('.'));
  const isWeight = ({ caption }: Entry): boolean =>
    wordingsOf(caption).units.some(
      ({ units, isSure }) => isSure && (units.includes('mg') || units.includes('g')),
    );
  return unread.filter(
    (entry) =>
      !entry.cell.formula &&
      isWeight(entry) &&
      (behind.has(entry.cell) || (!areProved && sheets.has(entry.sheet.name))),
  );
}

/** With fewer cells in the columns of a traverse, a row is its average or another block's. */
const FEWEST_IN_A_POINT = 3;

/** Rows that fill the columns of a traverse, where no figure shows that the traverse is whole. */
function unreadPoints(unread: readonly Entry[], points: readonly Sighting[]): Entry[] {
  const columnOf = ({ cell }: Pick<Entry, 'cell'>): string => cell.name.replace(/\d+$/, '');
  const columns = new Set(points.map(columnOf));
  const inColumns = unread.filter(
    (entry) => !entry.cell.formula && !isAside(entry) && columns.has(columnOf(entry)),
  );
  const rows = [...groupBy(inColumns, ({ sheet, cell }) => `${sheet.name} ${cell.row}`).values()];
  const full = rows.filter(({ length }) => length >= FEWEST_IN_A_POINT);
  return full.length > 1 ? full.flat() : [];
}

export function unreadDoubts(
  unread: readonly Entry[],
  best: Candidate,
  soundness: Soundness,
): Doubt[] {
  const cellsOf = (some: readonly Sighting[]): string[] => some.map(({ cell }) => cell.name);
  const masses = pathsOf(best.submission, cellsOf(best.sightings.filter(isOfMasses)));
  const points = ofKind(best.sightings, 'point');
  const open = points.filter(
    ({ target, cell }) => target.name === 'velocityHead' && !soundness.isConfirmed(cell.name),
  );
  const kinds = [
    {
      what: 'part of a traverse',
      entries: open.length > 0 ? unreadPoints(unread, points) : [],
      withholds: pathsOf(best.submission, cellsOf(open)),
    },
    {
      what: 'a limit',
      outcome: '; it is judged only if you add it as one',
      entries: unread.filter(mayBeLimit),
      withholds: [],
    },
    {
      what: 'the post-test leak rate',
      entries: unread.filter((one) => mayBeLeakRate(one, best.submission)),
      withholds: [],
    },
    {
      what: 'part of a catch, or of the water',
      entries: unreadWeights(unread, best, soundness),
      withholds: masses,
    },
  ];
  return kinds.flatMap(({ what, outcome = '', entries, withholds }) => {
    const labels = [...groupBy(entries, labelText).keys()];
    if (labels.length === 0) return [];
    const others = labels.length > 1 ? ', and others like it,' : '';
    return {
      subject: `unread ${slug(what)}`,
      text: `“${labels[0]}”${others} could not be read, and may be ${what}${outcome}`,
      cells: unique(entries.map(({ cell }) => cell.name)),
      answers: [],
      withholds,
    };
  });
}

/** Beyond the rounding of constants, though within the tolerance. */
const TELLING_PERCENT = 0.2;

/** A run's own number that the tester's formula uses and we do not, where the figure shows it. */
export function unreadInputDoubts(lines: readonly Line[], soundness: Soundness): Doubt[] {
  const isOff = ({ differencePercent = 0, reported }: Figure): boolean =>
    Math.abs(differencePercent) > TELLING_PERCENT &&
    (Math.abs(differencePercent) / 100) * Math.abs(reported.value) > 10 ** -reported.decimals;
  const figures = lines
    .flatMap((line) => line.figures)
    .filter(
      (one) =>
        one.agrees &&
        isOff(one) &&
        !one.name.includes('.') &&
        soundness.ownUnreadBehind(one).length > 0,
    );
  const [first] = figures;
  if (!first) return [];
  const cells = soundness.ownUnreadBehind(first).map(({ name }) => name);
  return [
    {
      subject: 'unread input',
      text: `the tester's “${first.label}” differs a little from ours, and is worked from numbers that we did not read`,
      cells,
      answers: [],
      withholds: unique(
        figures.flatMap(({ trial, name }) => trial.basisOf(name).map(({ path }) => path)),
      ),
    },
  ];
}

/** An average that the tester works from a column of the traverse, which we did not make out. */
export function unreadColumnDoubts({ submission }: Candidate, soundness: Soundness): Doubt[] {
  const found = submission.runs.flatMap(({ id, fields, points }) =>
    Object.entries(fields).flatMap(([name, { cell = '', label }]) => {
      const behind = points.length > 0 && /^mean/.test(name) ? soundness.typedBehind(cell) : [];
      return behind.length >= points.length && behind.length > 0
        ? [{ name, label, behind, path: `runs/${id}/${name}` }]
        : [];
    }),
  );
  return [...groupBy(found, ({ name }) => name)].map(([name, own]) => ({
    subject: `column ${name}`,
    text: `“${own[0]?.label}” is worked from a column of the traverse that we could not read`,
    cells: own.flatMap(({ behind }) => behind.map((cell) => cell.name)),
    answers: [],
    withholds: own.map(({ path }) => path),
  }));
}
