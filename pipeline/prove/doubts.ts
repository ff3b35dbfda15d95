/** What is left to ask the reviewer once the best reading has been tried. */

import { brief, fixed, measureText, withUnit } from '../../schemas/numbers.ts';
import { type Doubt, type Submission, sectionsOf } from '../../schemas/submission.ts';
import { unitText } from '../../schemas/units.ts';
import { groupBy, inSentence, slug, unique } from '../../schemas/words.ts';
import type { Formulas } from '../open/formulas/formulas.ts';
import { cellsOf, type Option } from '../read/proposal.ts';
import type { Sighting } from '../read/sighting.ts';
import type { Figure, Line } from './figures.ts';
import type { Candidate, Rival } from './search.ts';
import type { Soundness } from './soundness.ts';
import type { RunTrial } from './trial.ts';

const MOST_ANSWERS = 3;

/** The paths of the inputs that were read from these cells. */
export function pathsOf(submission: Submission, cells: readonly string[]): string[] {
  return sectionsOf(submission).flatMap(({ path, inputs }) =>
    Object.entries(inputs).flatMap(([name, input]) =>
      cells.includes(input?.cell ?? '') ? [`${path}/${name}`] : [],
    ),
  );
}

function answerOf({ sightings: [first] }: Option): string {
  const [ours] = ((first?.unitIsOurs || first?.remark) && first.units) || [];
  const unit = ours ? ` ${unitText(ours)}` : '';
  return first ? `${first.cell.text}${unit} in ${first.cell.name}, “${first.label}”` : 'none';
}

/** Between them, these rest on every input that a verdict can. */
const OUTCOMES = [
  'isokinetic',
  'flowDryStd',
  'filterablePM.rate',
  'cpm.rate',
  'filterablePM.perHeatInput',
  'filterablePM.perProcess',
];

function outcomesDiffer(a: readonly RunTrial[], b: readonly RunTrial[]): boolean {
  return a.some((trial, at) =>
    OUTCOMES.some((name) => {
      const [x, y] = [trial.valueOf(name), b[at]?.valueOf(name)];
      return x !== undefined && y !== undefined && Math.abs(x - y) > 0.002 * Math.abs(x);
    }),
  );
}

/** No figure rests on a leak rate within its limit, though the run's validity does. */
const decidesValidity = ({ sightings }: Option): boolean =>
  sightings[0]?.target.name === 'postTestLeakRate';

/** Two readings that both fit, and give different results. */
export function rivalDoubts(best: Candidate, rivals: readonly Rival[]): Doubt[] {
  const telling = rivals.filter(
    ({ option, candidate }) =>
      decidesValidity(option) || outcomesDiffer(best.trials, candidate.trials),
  );
  return [...groupBy(telling, ({ choice }) => choice)].map(([choice, own]) => {
    const options = [best.picks.get(choice) as Option, ...own.map(({ option }) => option)];
    return {
      subject: `choice ${slug(choice.title)}`,
      text: `the ${inSentence(choice.title)} can be read in more than one way, and the tester's figures do not tell which`,
      cells: unique(options.flatMap(cellsOf)),
      answers: options.slice(0, MOST_ANSWERS).map(answerOf),
      withholds: pathsOf(best.submission, cellsOf(options[0] as Option)),
    };
  });
}

/** The cells whose meaning or unit is ours more than the sheet's. */
export function guessedCells({ picks, sightings }: Candidate): Set<string> {
  const guesses = [...picks.values()].filter(({ isGuess }) => isGuess).flatMap(cellsOf);
  return new Set([
    ...guesses,
    ...sightings.filter(({ isLoose }) => isLoose).map(({ cell }) => cell.name),
  ]);
}

/** A weak label that a result rests on, and that no figure of the tester's confirms. */
export function guessDoubts(best: Candidate, soundness: Soundness): Doubt[] {
  const behind = new Set(
    best.trials.flatMap((trial) =>
      OUTCOMES.flatMap((name) => trial.basisOf(name).flatMap(({ cells }) => cells)),
    ),
  );
  return [...best.picks].flatMap(([choice, option]) => {
    const cells = cellsOf(option).filter((cell) => behind.has(cell));
    if (!option.isGuess || cells.length === 0 || cells.some((cell) => soundness.isConfirmed(cell)))
      return [];
    const [first] = option.sightings;
    const [unit] = (first?.unitIsOurs && first.units) || [];
    const taken = unit
      ? `has no unit, and is taken in ${unitText(unit)}`
      : `is taken as the ${inSentence(choice.title)}`;
    return {
      subject: `choice ${slug(choice.title)}`,
      text: `“${first?.label}” ${taken}, which none of the tester's figures confirms`,
      cells,
      answers: choice.options.slice(0, MOST_ANSWERS).map(answerOf),
      withholds: pathsOf(best.submission, cells),
    };
  });
}

/** An input that the other runs work out, and one run has typed in, may hide a tester's error. */
export function typedOverDoubts(best: Candidate, formulas: Formulas): Doubt[] {
  const isWorked = ({ cell }: Sighting): boolean =>
    cell.formula !== undefined && formulas.sourceOf(cell).formula !== undefined;
  return [...best.picks].flatMap(([choice, { sightings }]) => {
    const inputs = sightings.filter((one) => !one.alsoCells && !one.reportedOnly);
    const [typed, other] = inputs.filter(({ cell }) => cell.figure && !cell.formula);
    const [worked, second] = inputs.filter(isWorked);
    if (
      !typed ||
      other ||
      !worked ||
      !second ||
      inputs.some(({ target }) => target.name !== typed.target.name)
    )
      return [];
    const withholds = pathsOf(best.submission, [typed.cell.name]);
    if (withholds.length === 0) return [];
    return {
      subject: `typed ${slug(choice.title)}`,
      run: typed.run,
      text: `“${typed.label}” is typed in, though other runs work it out, and we did not find what it is worked from`,
      cells: [typed.cell.name],
      answers: [`${worked.cell.name} has “=${worked.cell.formula}”`],
      withholds,
    };
  });
}

function disagreementText({ label, reported, ours = 0 }: Figure): string {
  const theirs = withUnit(fixed(reported.value, Math.min(reported.decimals, 6)), reported);
  return `the tester's “${label}” is ${theirs}, but our reading gives ${measureText({ ...reported, value: ours }, 5)}; we may have misread it or one of its inputs`;
}

interface Departing {
  readonly figure: Figure;
  readonly line: Line;
}

/** A run's figures that differ, but for those that only follow from another that does. */
function firstToDiffer(trial: RunTrial, lines: readonly Line[]): Departing[] {
  const departing = lines.flatMap((line) =>
    line.figures
      .filter((one) => one.agrees === false && one.trial.run === trial.run)
      .map((figure) => ({ line, figure })),
  );
  const placeOf = ({ figure }: Departing): number =>
    trial.comparisons.findIndex(({ cell }) => cell === figure.cell);
  return departing
    .filter(
      ({ figure }) => !departing.some((other) => trial.stepsTo(figure.name).has(other.figure.name)),
    )
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/**
 * A figure that differs for no known reason, where the reading is not sound. The runs share their
 * reading, so this is one doubt, and no figure is held against the tester while it stands.
 */
export function disagreementDoubts(
  trials: readonly RunTrial[],
  lines: readonly Line[],
  soundness: Soundness,
  guessed: ReadonlySet<string>,
): Doubt[] {
  const isWhole = trials.every((trial) => trial.valueOf('isokinetic') !== undefined);
  const unsound = trials.flatMap((trial) => {
    const firsts = firstToDiffer(trial, lines);
    // A slip can mimic a misreading, so it explains nothing while a run's own number is unread.
    const isExplained = (): boolean =>
      !firsts.some(({ figure }) => soundness.ownUnreadBehind(figure).length > 0) &&
      trial.isExplained();
    if (firsts.length === 0 || isExplained()) return [];
    return firsts.filter(
      ({ line, figure }) => !isWhole || !soundness.isSound(figure, line, guessed),
    );
  });
  const [first] = unsound;
  if (!first) return [];
  const alike = unsound.filter(({ line }) => line === first.line).map(({ figure }) => figure);
  const departing = lines.flatMap(({ figures }) =>
    figures.filter(({ agrees }) => agrees === false),
  );
  const basis = departing.flatMap((figure) => {
    const open = soundness.unconfirmedBehind(figure);
    return open.length > 0 ? open : figure.trial.basisOf(figure.name);
  });
  const unread = soundness.ownUnreadBehind(first.figure).slice(0, MOST_ANSWERS);
  const runs = unique(departing.map(({ trial }) => trial.run));
  return [
    {
      subject: `figure ${first.line.name}`,
      run: runs.length === 1 ? runs[0] : undefined,
      text: disagreementText(first.figure),
      cells: alike.map(({ cell }) => cell),
      answers: unread.map(
        ({ name, figure }) =>
          `the tester's formula also uses ${brief(figure?.value ?? 0, 6)} in ${name}, which we did not read`,
      ),
      withholds: unique(basis.map(({ path }) => path)),
    },
  ];
}
