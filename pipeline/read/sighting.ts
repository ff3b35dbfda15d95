/** What every reader produces: cells, each with what it stands for. */

import { type Field, number } from '../../schemas/fields/field.ts';
import type { BlankKind, WeighingField } from '../../schemas/fields/lab.ts';
import type { LimitField } from '../../schemas/fields/limit.ts';
import type { PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import type { TestField } from '../../schemas/fields/test.ts';
import { decimalsOf } from '../../schemas/numbers.ts';
import { FORMS, type Form, type Reference } from '../../schemas/pollutants.ts';
import { RESULTS, type ResultName } from '../../schemas/results.ts';
import {
  DICTIONARIES,
  type ReadingNote,
  type Run,
  type Section,
} from '../../schemas/submission.ts';
import type { Unit } from '../../schemas/units.ts';
import type { Cell } from '../open/grid.ts';

export type WaterStage = 'initial' | 'final' | 'gain';

/** One impinger, all of them, the silica gel, or all together. Water that is `unsaid` may be any. */
export type Vessel = 'impinger' | 'impingers' | 'silica' | 'all' | 'unsaid';

export type Target =
  | { readonly kind: 'test'; readonly name: TestField }
  | { readonly kind: 'run'; readonly name: RunField }
  | { readonly kind: 'point'; readonly name: PointField }
  | { readonly kind: 'limit'; readonly name: LimitField }
  | {
      readonly kind: 'weighing';
      readonly name: WeighingField;
      readonly sample: string;
      readonly blank?: BlankKind;
      /** The sample's name as written, which tells a second filter or rinse from the first. */
      readonly called?: string;
    }
  | { readonly kind: 'water'; readonly name: WaterStage; readonly vessel: Vessel }
  | { readonly kind: 'result'; readonly name: ResultName }
  /** A result for a pollutant, or a limit on it. Which pollutant is settled once all is read. */
  | {
      readonly kind: 'emission';
      readonly name: 'result' | 'limit';
      readonly words: readonly string[];
      readonly form: Form;
      readonly adjusted: boolean;
    }
  | { readonly kind: 'ignored'; readonly name: 'ignored' };

export interface Meaning {
  readonly target: Target;
  /** What the written unit can mean. Absent where none is written; empty where it is not known. */
  readonly units?: readonly Unit[];
  readonly unitText?: string;
  readonly reference?: Reference;
  /** Which point, weighing or limit it belongs to. */
  readonly order?: number;
  /** A saved layout says so, which overrules the dictionary. */
  readonly taught?: boolean;
}

export interface Sighting extends Meaning {
  readonly cell: Cell;
  readonly label: string;
  readonly run?: string;
  /** The other cells of a value that was worked out from several. */
  readonly alsoCells?: readonly string[];
  /** It stands among the tester's results, so it is never an input. */
  readonly reportedOnly?: boolean;
  /** No unit is written, and `units` holds the one that we chose. */
  readonly unitIsOurs?: boolean;
  /** Its label has words that its meaning does not account for, or another cell claims it too. */
  readonly isLoose?: boolean;
  /** What the reviewer should be told if it is used. */
  readonly remark?: string;
}

export type SightingOf<Kind extends Target['kind']> = Sighting & {
  readonly target: Extract<Target, { kind: Kind }>;
};

export function ofKind<Kind extends Target['kind'], Seen extends Sighting = Sighting>(
  sightings: readonly Seen[],
  kind: Kind,
): (Seen & SightingOf<Kind>)[] {
  return sightings.filter(
    (sighting): sighting is Seen & SightingOf<Kind> => sighting.target.kind === kind,
  );
}

/** Rows of a laboratory table are numbered from here; labels number their weighings below it. */
export const TABLE_ROWS = 100;

/** All that was found for one test. */
export interface Survey {
  readonly sightings: Sighting[];
  readonly notes: ReadingNote[];
  /** Methods that a title names. */
  readonly titledMethods?: string;
  readonly massesOnly?: boolean;
  /** By run, where the format has a field for it. */
  readonly voidMarks?: ReadonlyMap<string, Run['voidMark']>;
  /** The format's sampling time is an input, whatever the point times add up to. */
  readonly timeIsStated?: boolean;
  /** It is of a tester's own layout, where what is lacking is put to the reviewer. */
  readonly isSearched?: boolean;
}

const WATER_WEIGHT = number('Weight', 'g', '');

/** The definition of an input; nothing for the tester's results. */
export function fieldOf(target: Target): Field | undefined {
  if (target.kind === 'water') return WATER_WEIGHT;
  return target.kind in DICTIONARIES
    ? DICTIONARIES[target.kind as Section['kind']][target.name]
    : undefined;
}

export function unitOf(target: Target): Unit | undefined {
  if (target.kind === 'result') return RESULTS[target.name].unit;
  return target.kind === 'emission' ? FORMS[target.form] : fieldOf(target)?.unit;
}

/** A cell like this one, but holding a number that was worked out from it. */
export function holding(cell: Cell, exact: number): Cell {
  const value = Number(exact.toFixed(9));
  return {
    ...cell,
    text: String(value),
    moment: undefined,
    figure: { value, decimals: decimalsOf(value) },
  };
}
