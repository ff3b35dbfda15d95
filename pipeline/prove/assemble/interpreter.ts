/** Settles each sighting's unit and value, and keeps note of what had to be assumed. */

import type { Field } from '../../../schemas/fields/field.ts';
import { commonUnits, plausibleUnits } from '../../../schemas/fields/usual.ts';
import { compare } from '../../../schemas/numbers.ts';
import {
  type Defect,
  type Input,
  type Inputs,
  isStated,
  type Printed,
  type ReadingNote,
} from '../../../schemas/submission.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import {
  convert,
  dimensionOf,
  systemOf,
  type Unit,
  type UnitSystem,
  unitText,
} from '../../../schemas/units.ts';
import { groupBy, isDefined, listed, slug, someOf } from '../../../schemas/words.ts';
import type { Conventions } from '../../open/grid.ts';
import { figureIn, inputFrom, isBlank } from '../../read/input.ts';
import { fieldOf, type Sighting } from '../../read/sighting.ts';
import { prevailingSystem } from '../../read/unit-system.ts';
import { shownValue } from '../../validate/flaw.ts';

const sameColumn = ({ target, label }: Sighting): string =>
  `${target.kind} ${target.name} ${label}`;

function agree(a: Input, b: Input, field: Field): boolean {
  if (!a.printed || !b.printed) return field.type === 'text' || a.value === b.value;
  const halfDigit = ({ value, decimals, unit }: Printed): number =>
    convert(value + 0.5 * 10 ** -decimals, unit, field.unit ?? '1') -
    convert(value, unit, field.unit ?? '1');
  return (
    compare(
      Math.abs(Number(a.value) - Number(b.value)),
      Math.max(halfDigit(a.printed), halfDigit(b.printed)),
    ) <= 0
  );
}

export class Interpreter {
  readonly notes: ReadingNote[] = [];
  readonly system: UnitSystem | undefined;
  readonly #conventions: Conventions;
  readonly #columns: ReadonlyMap<string, Sighting[]>;
  readonly #inferred = new Map<string, Unit | Defect>();

  constructor(sightings: readonly Sighting[], conventions: Conventions) {
    this.#conventions = conventions;
    this.system = prevailingSystem(sightings);
    this.#columns = groupBy(
      sightings.filter(({ units }) => !units),
      sameColumn,
    );
  }

  note(kind: ReadingNote['kind'], text: string, cells: readonly string[]): void {
    this.notes.push({ kind, text, cells });
  }

  /** One unit for all the values under a label, if their size or the workbook settles it. */
  #infer(sighting: Sighting, field: Field): Unit | Defect {
    const cells = (this.#columns.get(sameColumn(sighting)) ?? [sighting])
      .map(({ cell }) => cell)
      .filter((cell) => !isBlank(cell));
    const plausible = plausibleUnits(
      field,
      cells.map((cell) => figureIn(cell, field)?.value).filter(isDefined),
    );
    const candidates = plausible.length > 0 ? plausible : commonUnits(field);
    const unit =
      candidates.length === 1
        ? candidates[0]
        : candidates.find((one) => [undefined, this.system].includes(systemOf(one)));
    const names = listed(candidates.map(unitText), 'or');
    if (!unit) return { kind: 'unit', text: `has no unit, and could be in ${names}` };
    // √Δp is seldom given a unit: it follows the other pressures.
    const certain = candidates.length === 1 || dimensionOf(unit) === 'rootPressure';
    const why = certain
      ? 'the only plausible one'
      : `like the rest of the workbook, though ${names} would each be plausible`;
    const text = `“${sighting.label}” has no unit and is taken in ${unitText(unit)}, ${why}`;
    this.note(
      certain ? 'assumed' : 'doubt',
      text,
      cells.map(({ name }) => name),
    );
    return unit;
  }

  #unitOf(sighting: Sighting, field: Field): Unit | Defect {
    const own = field.unit ?? '1';
    const figure = figureIn(sighting.cell, field);
    if (!figure || (own === '1' && !figure.units)) return own;
    const written = figure.units ? unitFor(figure.units, own) : unitFor(sighting.units ?? [], own);
    if (written) return written;
    if (figure.units || (sighting.units && !sighting.units.includes('1'))) {
      const text = figure.units ? sighting.cell.text : sighting.unitText;
      return { kind: 'unit', text: `is given in “${text}”, which is not known as a unit for it` };
    }
    const inferred = this.#inferred.get(sameColumn(sighting)) ?? this.#infer(sighting, field);
    this.#inferred.set(sameColumn(sighting), inferred);
    return inferred;
  }

  input(sighting: Sighting, field: Field): Input {
    const { cell, label, alsoCells } = sighting;
    const unit = this.#unitOf(sighting, field);
    if (typeof unit !== 'string') return { label, cell: cell.name, defect: unit };
    if (sighting.remark) this.note('assumed', sighting.remark, [cell.name]);
    if (sighting.unitIsOurs)
      this.note('assumed', `“${label}” has no unit and is taken in ${unitText(unit)}`, [cell.name]);
    if (cell.hidden && cell.text)
      this.note('hidden', 'data was read from hidden rows, columns or sheets', [cell.name]);
    if (cell.footnote && cell.figure)
      this.note('assumed', `the footnote mark “${cell.footnote}” is no part of ${cell.text}`, [
        cell.name,
      ]);
    const doubt = field.type === 'number' && figureIn(cell, field)?.doubt;
    if (doubt) this.note('doubt', doubt, [cell.name]);
    if (cell.moment?.ambiguous) {
      const order = cell.text.includes('.') ? 'day before the month' : 'month before the day';
      this.note('assumed', `dates are read with the ${order}`, [cell.name]);
    }
    return {
      label,
      cell: cell.name,
      alsoCells,
      ...inputFrom(cell, field, unit, this.#conventions),
    };
  }

  /** One input from all the cells that claim to be it. Cells that disagree give none. */
  merged(sightings: readonly Sighting[], field: Field): Input | undefined {
    const inputs = sightings.map((sighting) => this.input(sighting, field));
    if (inputs.length === 1) return inputs[0];
    const usable = inputs.filter(
      ({ value, printed }) => value !== undefined && (printed || field.type !== 'number'),
    );
    const rank = ({ printed, label }: Input): number =>
      printed?.decimals ?? Number(slug(label) === slug(field.label));
    const [best] = usable.toSorted((a, b) => rank(b) - rank(a));
    if (!best) return inputs.find(isStated) ?? inputs[0];
    const others = usable.filter((other) => !agree(best, other, field));
    return others.length === 0 ? best : conflict([best, ...others]);
  }
}

export function conflict(inputs: readonly Input[]): Input {
  const [{ label = '', cell = undefined } = {}, ...others] = inputs;
  const text = `is given differently in ${someOf(inputs.map((input) => `${input.cell} (${shownValue(input)})`))}`;
  return {
    label,
    cell,
    defect: {
      kind: 'conflict',
      text,
      otherCells: others.map((other) => other.cell).filter(isDefined),
    },
  };
}

/** The inputs of one section, by the names of their fields. */
export function inputsFrom(
  sightings: readonly Sighting[],
  interpreter: Interpreter,
): Inputs<string> {
  const inputs: Inputs<string> = {};
  for (const [name, group] of groupBy(sightings, ({ target }) => target.name)) {
    const field = group[0] && fieldOf(group[0].target);
    if (field) inputs[name] = interpreter.merged(group, field);
  }
  return inputs;
}

/** A section for each point, weighing or limit, in order. */
export function rowsFrom(
  sightings: readonly Sighting[],
  interpreter: Interpreter,
): Inputs<string>[] {
  const rows = [...groupBy(sightings, ({ order = 0 }) => order)].sort(([a], [b]) => a - b);
  return rows.map(([, row]) => inputsFrom(row, interpreter));
}
