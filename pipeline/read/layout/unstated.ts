/** Choices for what a workbook uses without giving it a cell: its standard and its F factor. */

import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { isUsual } from '../../../schemas/fields/usual.ts';
import { isNormalVolume } from '../../../schemas/unit-spelling.ts';
import type { Sheet } from '../../open/grid.ts';
import type { Choice, Option } from '../proposal.ts';
import { holding, type Sighting } from '../sighting.ts';
import type { Claim } from './claims.ts';
import type { Evidence } from './evidence.ts';
import { fuelIn } from './titles.ts';

const NORMAL_DEG_C = [20, 25, 0];
const GRAINS_PER_LB = 7000;

/** A normal cubic metre with no stated standard, or a formula with 298 K in it. */
function standardChoice(figures: readonly Claim[], evidence: Evidence): Choice[] {
  const volumes = figures.filter(({ target }) => target.name === 'vmStd');
  const isAt25 = ({ cell }: Claim): boolean =>
    evidence.constantsBehind(cell).some((value) => Math.floor(value) === 298);
  const shown = volumes.find((one) => isNormalVolume(one.unitText ?? '') || isAt25(one));
  if (!shown) return [];
  const options = NORMAL_DEG_C.map((degC, at): Option => {
    const sighting: Sighting = {
      target: { kind: 'test', name: 'standardTemp' },
      cell: holding(shown.cell, degC),
      units: ['degC'],
      label: shown.label,
      remark: `the standard temperature is not stated, and is taken as ${degC} °C, which reproduces “${shown.label}”`,
    };
    return { sightings: [sighting], score: 0.6 - 0.01 * at, isGuess: true };
  });
  return [{ title: 'Standard temperature', options }];
}

/** An F factor written into the formula of a result in lb/MMBtu, or that of a fuel in a title. */
function fFactorChoice(
  figures: readonly Claim[],
  evidence: Evidence,
  sheets: readonly Sheet[],
): Choice[] {
  const perHeat = figures.filter(
    ({ target }) => target.kind === 'emission' && target.form === 'perHeatInput',
  );
  const [written] = perHeat.flatMap(({ cell, label }): Sighting[] =>
    evidence
      .constantsBehind(cell)
      .filter((value) => value !== GRAINS_PER_LB && isUsual(RUN_FIELDS.fd, value))
      .map((value) => ({
        target: { kind: 'run', name: 'fd' },
        cell: holding(cell, value),
        units: ['dscf/MMBtu'],
        label: `The formula of “${label}”`,
      })),
  );
  const sightings = written ? [written] : fuelIn(sheets);
  return perHeat.length > 0 && sightings.length > 0
    ? [{ title: 'Fd', options: [{ sightings, score: 0.6, isGuess: true }] }]
    : [];
}

/** `given` are the names of the fields that some cell claims. */
export function unstatedChoices(
  given: ReadonlySet<string>,
  figures: readonly Claim[],
  evidence: Evidence,
  sheets: readonly Sheet[],
): Choice[] {
  const hasFactor = ['fd', 'fc', 'fuel'].some((name) => given.has(name));
  return [
    ...(given.has('standardTemp') ? [] : standardChoice(figures, evidence)),
    ...(hasFactor ? [] : fFactorChoice(figures, evidence, sheets)),
  ];
}
