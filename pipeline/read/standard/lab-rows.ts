/** The rows of the laboratory's table: whose sample each is, and its weights. */

import {
  BLANKS,
  type BlankKind,
  SAMPLES,
  type SampleKind,
  WEIGHING_FIELDS,
  type WeighingField,
  WHOLE_BLANK,
} from '../../../schemas/fields/lab.ts';
import type { Pollutant } from '../../../schemas/pollutants.ts';
import { hasAny, VESSELS } from '../../../schemas/vocabulary/kinds.ts';
import { pollutantNamed } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import type { Cell } from '../../open/grid.ts';
import { isBlank } from '../input.ts';
import { sampleNamed } from '../meanings/weighings.ts';
import { isSummary, markedRun, withoutVoidMark } from '../run-names.ts';
import { type Sighting, TABLE_ROWS } from '../sighting.ts';
import { exactName } from './labels.ts';
import { type CellIn, sighted, type Table } from './tables.ts';

/** What a row says in its first two columns, or leaves to the row above. */
export interface LabKeys {
  readonly run: string;
  readonly sample: string;
}

interface Owner {
  readonly run?: string;
  readonly sample: string;
  readonly blank?: BlankKind;
}

const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && !isBlank(cell);

/** A further weighing need not repeat its sample's name. */
export function labKeys(cellIn: CellIn, above: LabKeys): LabKeys {
  const run = cellIn('run')?.text || above.run;
  const goesOn = run === above.run && isFilled(cellIn('gross'));
  return { run, sample: cellIn('sample')?.text || (goesOn ? above.sample : '') };
}

/** A rinse of the impingers, or one with water that does not say of what, may be of the back half. */
const mayBeBackHalf = (words: readonly string[]): boolean =>
  hasAny(words, VESSELS) ||
  (words.includes('water') && !['front', 'probe', 'nozzle'].some((word) => words.includes(word)));

function kindNamed(text: string): SampleKind | undefined {
  // A back-up filter is no part of the back half.
  const words = wordsOf(text.replace(/back[\s-]?up/i, ''));
  const kind = exactName(SAMPLES, text) ?? sampleNamed(words);
  if (kind) return kind === 'acetoneRinse' && mayBeBackHalf(words) ? undefined : kind;
  if (/thimble/i.test(text)) return 'filter';
  return /\b(cyclone|loose)\b/i.test(text) && !/pm\s?[12]/i.test(text) ? 'acetoneRinse' : undefined;
}

function totalNamed(text: string): Pollutant | undefined {
  const words = wordsOf(text).filter((word) => !['catch', 'weight', 'net'].includes(word));
  const isFrontHalf = words.includes('filter') && words.includes('rinse');
  return pollutantNamed(words, true) ?? (isFrontHalf ? 'filterablePM' : undefined);
}

/** A name that is not one of ours is an analyte's. */
function ownerOf({ run: runText, sample: called }: LabKeys): Owner | undefined {
  const known = kindNamed(called);
  const blank = exactName(BLANKS, runText);
  if (blank)
    return {
      blank,
      sample: blank === 'acetoneBlank' ? 'acetoneRinse' : (known ?? WHOLE_BLANK[blank]),
    };
  const id = withoutVoidMark(runText);
  const run = markedRun(id) ?? (/^(?=.*\d|.$)[\w/.-]{1,20}$/.test(id) ? id : undefined);
  if (!run || !called || isOfBlank(called)) return undefined;
  const sample = known ?? totalNamed(called);
  return sample || !isSum(called) ? { run, sample: sample ?? called } : undefined;
}

const isOfBlank = (name: string): boolean =>
  /(?<!less |minus )\bblank\b(?![\s-]*corrected)/i.test(name);
const isSum = (name: string): boolean => isSummary(name.replace(/total p/i, ''));

/** The masses in a row that names no run or no sample, and may be part of a catch. */
export function strayMasses(cellIn: CellIn, { run, sample }: LabKeys): Cell[] {
  if ([run, sample].some((name) => isOfBlank(name) || isSum(name))) return [];
  return ['gross', 'net'].flatMap((name) => cellIn(name) ?? []).filter(({ figure }) => figure);
}

export function labRow({ columns }: Table, cellIn: CellIn, keys: LabKeys): Sighting[] | undefined {
  const owner = ownerOf(keys);
  if (!owner) return undefined;
  const { run, ...sample } = owner;
  const isWeighing = isFilled(cellIn('gross')) || isFilled(cellIn('tare'));
  // An empty cell is kept only where the row needs it, so that a finding can point at it.
  const needed = isWeighing ? ['gross', 'tare'] : ['net'];
  // A weighing that is struck out leaves the others to stand.
  const withdrawn = cellIn('gross')?.struck && !cellIn('gross')?.text ? ['gross', 'weighedAt'] : [];
  return columns
    .filter(({ name }) => !withdrawn.includes(name))
    .filter(
      ({ name }) => name in WEIGHING_FIELDS && (isFilled(cellIn(name)) || needed.includes(name)),
    )
    .map((column) => {
      const cell = cellIn(column.name) as Cell;
      const name = column.name as WeighingField;
      const target = { kind: 'weighing', name, ...sample, called: keys.sample } as const;
      return {
        ...sighted(column, target, cell),
        run,
        order: TABLE_ROWS * (isWeighing ? cell.row + 1 : 1),
      };
    });
}
