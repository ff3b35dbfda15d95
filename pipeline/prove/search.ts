/** Chooses among the options that the sheet supports, by which reproduces the tester's figures. */

import type { Submission } from '../../schemas/submission.ts';
import { groupBy } from '../../schemas/words.ts';
import type { Conventions } from '../open/grid.ts';
import type { Claim } from '../read/layout/claims.ts';
import type { Choice, Option, Proposal } from '../read/proposal.ts';
import type { Sighting } from '../read/sighting.ts';
import { assemble } from './assemble/assemble.ts';
import { distanceFrom, type Figure, type Line, linesIn } from './figures.ts';
import { type RunTrial, tryOut } from './trial.ts';

/** One whole reading, and how it fares. */
export interface Candidate {
  readonly picks: ReadonlyMap<Choice, Option>;
  readonly sightings: readonly Sighting[];
  readonly submission: Submission;
  readonly trials: readonly RunTrial[];
  readonly lines: readonly Line[];
  readonly distance: number;
}

/** A second reading that the sheet supports as well, and the figures no worse. */
export interface Rival {
  readonly choice: Choice;
  readonly option: Option;
  readonly candidate: Candidate;
}

const isClaim = (sighting: Sighting): sighting is Claim => 'entry' in sighting;

function candidateOf(
  proposal: Proposal,
  picks: ReadonlyMap<Choice, Option>,
  conventions: Conventions,
): Candidate {
  const inputs = [
    ...proposal.settled,
    ...[...picks.values()].flatMap((option) => option.sightings),
  ];
  const used = new Set(inputs.map(({ cell }) => cell));
  const figures = proposal.figures
    .filter(({ cell }) => !used.has(cell))
    .map((one) => ({ ...one, reportedOnly: true }));
  const sightings = [...inputs, ...figures];
  const submission = assemble({ ...proposal, sightings, notes: [...proposal.notes] }, conventions);
  const trials = tryOut(submission);
  const claims = groupBy([...figures, ...inputs.filter(isClaim)], ({ cell }) => cell.name);
  const places = new Map(
    submission.runs.flatMap(({ reported }) =>
      reported.map(({ cell, name }, at) => [`${cell} ${name}`, at]),
    ),
  );
  const lines = linesIn(
    trials,
    claims,
    ({ cell, name }: Figure) => places.get(`${cell} ${name}`) ?? 0,
  );
  return { picks, sightings, submission, trials, lines, distance: distanceFrom(lines) };
}

/** Less than this is the rounding of the tester's constants, and decides nothing. */
const TELLING = 0.15;
/** Options whose scores lie this close are supported alike. */
const AS_LIKELY = 0.19;
const ROUNDS = 2;

const fitsClosely = ({ lines }: Candidate): boolean =>
  lines.every((line) => distanceFrom([line]) < 0.07 * line.figures.length);

export function search(
  proposal: Proposal,
  conventions: Conventions,
): { best: Candidate; rivals: Rival[] } {
  const firsts = proposal.choices.flatMap((choice) =>
    choice.options.slice(0, 1).map((one) => [choice, one] as const),
  );
  let best = candidateOf(proposal, new Map(firsts), conventions);
  const alternatives = proposal.choices.flatMap((choice) =>
    choice.options.map((option) => ({ choice, option })),
  );
  const tried = ({ choice, option }: Omit<Rival, 'candidate'>): Candidate =>
    candidateOf(proposal, new Map(best.picks).set(choice, option), conventions);
  const isOpen = ({ choice, option }: Omit<Rival, 'candidate'>): boolean =>
    best.picks.get(choice) !== option;

  for (let round = 0, start: Candidate | undefined; round < ROUNDS && start !== best; round += 1) {
    start = best;
    for (const alternative of alternatives) {
      if (fitsClosely(best) || !isOpen(alternative)) continue;
      const candidate = tried(alternative);
      if (candidate.distance < best.distance - TELLING) best = candidate;
    }
  }
  const rivals = alternatives
    .filter(
      (one) =>
        isOpen(one) && one.option.score >= (best.picks.get(one.choice)?.score ?? 0) - AS_LIKELY,
    )
    .map((one) => ({ ...one, candidate: tried(one) }))
    .filter(({ candidate }) => candidate.distance <= best.distance + TELLING);
  return { best, rivals };
}
