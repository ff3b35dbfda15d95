/** Tells the tester's results from inputs: a value that raw data gives is a result. */
import type { Field } from '../../../schemas/fields/field.ts';
import type { PointField } from '../../../schemas/fields/point.ts';
import { isResultName } from '../../../schemas/results.ts';
import { unique } from '../../../schemas/words.ts';
import { isBlank } from '../../read/input.ts';
import { fieldOf, ofKind, type Sighting, type Target } from '../../read/sighting.ts';

type Has = (kind: Target['kind'], name: string) => boolean;

function isWorkedFromRawData(
  name: string,
  field: Field,
  has: Has,
  points: readonly Sighting[],
): boolean {
  const named = (wanted: PointField): Sighting[] =>
    points.filter(({ target, cell }) => target.name === wanted && cell.figure);
  switch (name) {
    case 'meanMeterTemp':
      return ['meterTemp', 'meterInletTemp', 'meterOutletTemp'].some((column) =>
        has('point', column),
      );
    case 'samplingTime':
      return (
        has('point', 'time') &&
        named('time').length >= unique(points.map(({ order }) => order)).length
      );
    case 'meteredVolume':
      return (
        (has('run', 'initialMeterReading') || has('point', 'meterStart')) &&
        (has('run', 'finalMeterReading') || has('point', 'meterReading'))
      );
    case 'absolutePressure':
      return has('run', 'staticPressure');
    case 'totalWater':
      return has('run', 'impingerGain') && has('run', 'silicaGain');
    case 'statedDryMolWeight':
      return has('run', 'o2') && has('run', 'co2');
    case 'statedArea':
      return has('test', 'stackDiameter') || has('test', 'ductLength');
    default:
      return field.averageOf !== undefined && has('point', field.averageOf);
  }
}

/** `sightings` are one run's together with the test's. */
export function assignRoles(sightings: readonly Sighting[], timeIsStated = false): Sighting[] {
  const inputs = sightings.filter(({ cell, reportedOnly }) => !reportedOnly && !isBlank(cell));
  const present = new Set(inputs.map(({ target }) => `${target.kind} ${target.name}`));
  const has: Has = (kind, name) => present.has(`${kind} ${name}`);
  const points = ofKind(sightings, 'point');
  return sightings.flatMap((sighting): Sighting[] => {
    const { target, reportedOnly } = sighting;
    const field = fieldOf(target);
    // With no silica gel gain to add to it, the impingers' gain gives way to the total.
    if (target.name === 'impingerGain' && has('run', 'totalWater') && !has('run', 'silicaGain'))
      return [];
    const isScalar =
      (target.kind === 'run' || target.kind === 'test') &&
      !(timeIsStated && target.name === 'samplingTime');
    if (
      !field ||
      !(reportedOnly || (isScalar && isWorkedFromRawData(target.name, field, has, points)))
    )
      return [sighting];
    return field.result && isResultName(field.result)
      ? [{ ...sighting, target: { kind: 'result', name: field.result } }]
      : [];
  });
}
