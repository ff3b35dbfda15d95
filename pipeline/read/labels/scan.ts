/** The state of reading one sheet, which the table and label scanners share. */

import type { BlankKind } from '../../../schemas/fields/lab.ts';
import type { ReadingNote } from '../../../schemas/submission.ts';
import { convert } from '../../../schemas/units.ts';
import { groupBy, slug } from '../../../schemas/words.ts';
import { BOUNDS, tooLarge } from '../../open/bounds.ts';
import type { Cell, Sheet } from '../../open/grid.ts';
import { commonUnits, isUsual } from '../../validate/plausibility.ts';
import { fieldOf, type Meaning, type Sighting } from '../sighting.ts';
import type { TraverseRow } from '../traverse.ts';
import type { Lexicon } from './lessons.ts';
import { blankFor } from './meanings.ts';
import { RunMap } from './runs.ts';

export class Scan {
  readonly sheet: Sheet;
  readonly lexicon: Lexicon;
  readonly runs: RunMap;
  readonly sightings: Sighting[] = [];
  readonly notes: ReadingNote[] = [];
  readonly traverses: { run?: string; rows: TraverseRow[] }[] = [];
  readonly #claimed = new Set<string>();
  readonly #runsSighted = new Set<string | undefined>();
  /** The standard workbook's sheet of the tester's own results. */
  readonly #reportedOnly: boolean;
  readonly #unitHeadings: ReadonlyMap<number, Cell[]>;

  constructor(sheet: Sheet, lexicon: Lexicon) {
    this.sheet = sheet;
    this.lexicon = lexicon;
    this.runs = new RunMap(sheet);
    this.#reportedOnly = slug(sheet.name) === 'reported';
    this.#unitHeadings = groupBy(
      sheet.rows.flatMap((row) => row.filter(({ text }) => /^units?$/i.test(text))),
      ({ column }) => column,
    );
  }

  claim(cells: Iterable<Cell>): void {
    for (const { name } of cells) this.#claimed.add(name);
  }

  /** The cells of a row that no scanner has taken yet. */
  free(row: readonly Cell[]): Cell[] {
    return row.filter(({ name }) => !this.#claimed.has(name));
  }

  sighting(meaning: Meaning, cell: Cell, label: string, run: string | undefined): Sighting {
    this.#claimed.add(cell.name);
    // Well past the bound that the assembly applies, there is no need to read on.
    if (this.#runsSighted.add(run).size > 10 * BOUNDS.runs)
      throw tooLarge('The file has too many runs', String(BOUNDS.runs));
    const { target, units, unitText, reference, order, taught } = meaning;
    return {
      target,
      units,
      unitText,
      reference,
      order,
      taught,
      cell,
      label,
      run,
      reportedOnly: this.#reportedOnly,
    };
  }

  sight(meaning: Meaning, cell: Cell, label: string, run: string | undefined): void {
    this.sightings.push(this.sighting(meaning, cell, label, run));
  }

  /** A sample's weighing that stands in a row or a column for a blank. */
  sightAsBlank(meaning: Meaning | undefined, cell: Cell, label: string, named?: BlankKind): void {
    const target = meaning?.target.kind === 'weighing' ? meaning.target : undefined;
    const implied = target?.blank ?? blankFor(target?.sample);
    const blank = implied === 'recoveryBlank' && named === 'proofBlank' ? named : implied;
    if (target && blank)
      this.sight({ ...meaning, target: { ...target, blank } }, cell, label, undefined);
    else this.leaveUnread(label, cell);
  }

  /** Whether a heading "Unit" stands somewhere over the cell. */
  isUnderUnitHeading({ row, column }: Cell): boolean {
    return (this.#unitHeadings.get(column)?.[0]?.row ?? row) < row;
  }

  leaveUnread(label: string, cell: Cell): void {
    this.#claimed.add(cell.name);
    if (cell.figure)
      this.notes.push({ kind: 'unread', text: label.replace(/[\s:=]+$/, ''), cells: [cell.name] });
  }
}

/** A serial number, or the velocity equation's Kp of 85.49 under the name "Pitot constant". */
function isLookAlike({ target, mayIdentify }: Meaning, { figure, fault, text }: Cell): boolean {
  if (target.name === 'pitotCoefficient') return /^(85\.[45]\d*|34\.97)$/.test(text);
  return Boolean(mayIdentify && text && !fault && !figure?.decimals && !figure?.units);
}

/** Of the things that a label can mean, the first that the cell's content suits. */
export function meaningFor(meanings: readonly Meaning[], cell: Cell): Meaning | undefined {
  const suits = ({ target, units }: Meaning): boolean => {
    const field = fieldOf(target);
    const value = cell.figure?.value;
    if (!field?.usual || units || value === undefined) return true;
    // "Ps" with no unit: 29.4 is an absolute pressure, though as a static one it would be usual.
    if (target.name === 'staticPressure' && value > 15) return false;
    return commonUnits(field).some((unit) =>
      isUsual(field, convert(value, unit, field.unit ?? '1')),
    );
  };
  const possible = meanings.filter((meaning) => !isLookAlike(meaning, cell));
  return possible.find(suits) ?? possible[0];
}
