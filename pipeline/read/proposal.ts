/** The readings that a tester's own layout allows, before any is proved. */

import type { ReadingNote } from '../../schemas/submission.ts';
import { unique } from '../../schemas/words.ts';
import type { Formulas } from '../open/formulas/formulas.ts';
import type { Claim } from './layout/claims.ts';
import type { Entry } from './layout/entries.ts';
import type { Sighting } from './sighting.ts';

/** One way to read a field, in every run. */
export interface Option {
  readonly sightings: readonly Sighting[];
  /** How well the sheet supports it, apart from whether the results come out. */
  readonly score: number;
  /** Its meaning or its unit is ours more than the sheet's, so a figure must confirm it. */
  readonly isGuess?: boolean;
}

export const cellsOf = ({ sightings }: Option): string[] =>
  unique(sightings.flatMap(({ cell, alsoCells = [] }) => [cell.name, ...alsoCells]));

export interface Choice {
  /** What is being chosen, as a label: "Meter factor Y". */
  readonly title: string;
  /** The best supported first. */
  readonly options: readonly Option[];
}

export interface Proposal {
  readonly runs: readonly string[];
  /** What can be read in only one way, such as the traverses. */
  readonly settled: readonly Sighting[];
  readonly choices: readonly Choice[];
  /** The tester's results. A cell is here once for each thing that it may be. */
  readonly figures: readonly Claim[];
  readonly limits: readonly Claim[];
  /** The numbers that have no meaning in any option. */
  readonly unread: readonly Entry[];
  readonly notes: readonly ReadingNote[];
  readonly titledMethods?: string;
  readonly formulas: Formulas;
}
