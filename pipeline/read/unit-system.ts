/** The units that a workbook is written in. */

import type { Field } from '../../schemas/fields/field.ts';
import { plausibleUnits } from '../../schemas/fields/usual.ts';
import { unitFor } from '../../schemas/unit-spelling.ts';
import { systemOf, type Unit, type UnitSystem } from '../../schemas/units.ts';
import { fieldOf, type Sighting } from './sighting.ts';

export function writtenUnit(sighting: Sighting, wanted: Unit): Unit | undefined {
  return (
    unitFor(sighting.cell.figure?.units ?? [], wanted) ?? unitFor(sighting.units ?? [], wanted)
  );
}

/** The system of most written units or, with none written, of the values that allow only one. */
export function prevailingSystem(sightings: readonly Sighting[]): UnitSystem | undefined {
  const systemsBy = (
    unitsOf: (sighting: Sighting, field: Field) => readonly (Unit | undefined)[],
  ): UnitSystem[] =>
    sightings.flatMap((sighting) => {
      const field = sighting.cell.figure && fieldOf(sighting.target);
      const [unit, other] = field?.unit ? unitsOf(sighting, field) : [];
      return (unit && !other && systemOf(unit)) || [];
    });
  const written = systemsBy((sighting, { unit = '1' }) => [writtenUnit(sighting, unit)]);
  const systems =
    written.length > 0
      ? written
      : systemsBy(({ cell }, field) => plausibleUnits(field, [cell.figure?.value ?? 0]));
  if (systems.length === 0) return undefined;
  return 2 * systems.filter((system) => system === 'si').length > systems.length ? 'si' : 'english';
}
