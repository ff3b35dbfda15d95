/** Works out the water caught, from weights before and after, from gains, or from a total. */

import { RUN_FIELDS, type RunField } from '../../../schemas/fields/run.ts';
import { sum } from '../../../schemas/numbers.ts';
import { groupBy, someOf, unique } from '../../../schemas/words.ts';
import type { Formulas } from '../../open/formulas/formulas.ts';
import type { Choice, Option } from '../proposal.ts';
import {
  holding,
  type Sighting,
  type SightingOf,
  type Vessel,
  type WaterStage,
} from '../sighting.ts';
import type { Claim } from './claims.ts';
import { scoreOf } from './options.ts';

type Weight = Claim & SightingOf<'water'>;

const gramsOf = ({ cell }: Weight): number => cell.figure?.value ?? 0;
const totalOf = (weights: readonly Weight[]): number => sum(weights.map(gramsOf));
const atStage = (weights: readonly Weight[], stage: WaterStage): Weight[] =>
  weights.filter(({ target }) => target.name === stage);
const inVessels = (weights: readonly Weight[], ...vessels: Vessel[]): Weight[] =>
  weights.filter(({ target }) => vessels.includes(target.vessel));

/** Leaves out what only repeats or adds up the others, where no vessel is named for it. */
function withoutSums(
  weights: readonly Weight[],
  all: readonly Weight[],
  formulas: Formulas,
): Weight[] {
  const cells = new Set(all.map(({ cell }) => cell));
  return weights.filter((weight, at) => {
    const isDerived = formulas.referencesOf(weight.cell).some((cell) => cells.has(cell));
    if (isDerived && formulas.operationOf(weight.cell) !== 'difference') return false;
    if (/\d/.test(weight.label.replace(/h2o/i, '')) || gramsOf(weight) === 0) return true;
    const stage = weight.target.name;
    const earlier = [
      weights.slice(0, at),
      all.filter((one) => one !== weight && !weights.slice(at).includes(one)),
    ];
    const isSum = (some: readonly Weight[]): boolean => {
      const parts = atStage(some, stage).filter(({ target }) => target.vessel !== 'all');
      return (
        (parts.length > 1 || stage === 'gain') && Math.abs(totalOf(parts) - gramsOf(weight)) < 0.11
      );
    };
    return !earlier.some(isSum);
  });
}

interface Gain {
  readonly grams: number;
  readonly weights: readonly Weight[];
  readonly isRaw: boolean;
}

/** Raw weights go before the tester's differences, unless they cover fewer vessels. */
function gainIn(weights: readonly Weight[]): Gain[] {
  const [initial, final, gains] = [
    atStage(weights, 'initial'),
    atStage(weights, 'final'),
    atStage(weights, 'gain'),
  ];
  // Beside only initial weights, or only final ones, those of no stage are the other half.
  const before =
    initial.length > 0 || gains.some((one, at) => gramsOf(one) < 0.1 * gramsOf(final[at] ?? one))
      ? initial
      : gains;
  const after =
    final.length > 0 || gains.some((one, at) => gramsOf(one) < gramsOf(initial[at] ?? one))
      ? final
      : gains;
  const raw = {
    grams: totalOf(after) - totalOf(before),
    weights: [...before, ...after],
    isRaw: true,
  };
  const arePaired = before !== after && after.length > 0 && before.length === after.length;
  if (arePaired && after.length >= gains.length) return [raw];
  if (gains.length > 0) return [{ grams: totalOf(gains), weights: gains, isRaw: false }];
  // An impinger that began empty may have no initial volume.
  const isByVolume = after.every(({ units }) => units?.includes('ml'));
  return before.length > 0 && after.length > before.length && isByVolume ? [raw] : [];
}

/** Sheets repeat one another, so the one nearest to the raw data is taken. */
function bestGain(
  weights: readonly Weight[],
  all: readonly Weight[],
  formulas: Formulas,
): Gain | undefined {
  const rank = ({ isRaw, weights: own }: Gain): number =>
    Number(isRaw) + own.filter(({ cell }) => !cell.formula).length / 100 + scoreOf(own);
  return [...groupBy(weights, ({ entry }) => entry.sheet)]
    .flatMap(([sheet, own]) =>
      gainIn(
        withoutSums(
          own,
          all.filter(({ entry }) => entry.sheet === sheet),
          formulas,
        ),
      ),
    )
    .sort((a, b) => rank(b) - rank(a))[0];
}

function sightingOf(name: RunField, { grams, weights }: Gain): Sighting[] {
  const [first, ...others] = weights;
  if (!first) return [];
  const units = first.units ?? ['g'];
  const target = { kind: 'run', name } as const;
  if (others.length === 0) return [{ ...first, target, units }];
  const label = `${RUN_FIELDS[name].label}, from ${someOf(unique(weights.map((one) => `“${one.label}”`)), 2)}`;
  const alsoCells = others.map(({ cell }) => cell.name);
  return [{ ...first, target, units, label, alsoCells, cell: holding(first.cell, grams) }];
}

/** A run's water: as its labels say, and as it would be if the one loosely named were the other. */
function readingsOf(weights: readonly Weight[], formulas: Formulas): Sighting[][] {
  const gain = (...vessels: Vessel[]): Gain | undefined =>
    bestGain(inVessels(weights, ...vessels), weights, formulas);
  const [silica, all] = [gain('silica'), gain('all')];
  const impingers = gain('impinger', 'unsaid') ?? gain('impingers');
  const asSilica = silica ? sightingOf('silicaGain', silica) : [];
  const asTotal = (one: Gain): Sighting[] => sightingOf('totalWater', one);
  const withSilica = (one: Gain): Sighting[] => [...sightingOf('impingerGain', one), ...asSilica];
  if (!impingers) return all ? [asTotal(all), ...(silica ? [withSilica(all)] : [])] : [asSilica];
  const isLoose =
    impingers.weights.length === 1 && impingers.weights[0]?.target.vessel === 'unsaid';
  if (!silica && !all) return [isLoose ? asTotal(impingers) : withSilica(impingers)];
  if (!all) return [withSilica(impingers), ...(isLoose ? [asTotal(impingers)] : [])];
  // Beside its parts, the total is one of the tester's results.
  const checked = [
    ...withSilica(impingers),
    ...asTotal(all).map((one) => ({ ...one, reportedOnly: true })),
  ];
  const areAll = Math.abs(all.grams - impingers.grams) < 0.11;
  return silica || areAll ? [checked] : [asTotal(all), checked];
}

export function waterChoice(weights: readonly Weight[], formulas: Formulas): Choice[] {
  // A gain that is merged down several impingers is that of them all.
  const isRepeat = ({ cell, target, run }: Weight, at: number): boolean =>
    target.name === 'gain' &&
    weights.findIndex((one) => one.cell.name === cell.name && one.run === run) < at;
  const filled = weights.filter((one, at) => one.cell.figure && !isRepeat(one, at));
  const byRun = [...groupBy(filled, ({ run }) => run).values()].map((own) =>
    readingsOf(own, formulas),
  );
  const count = Math.max(0, ...byRun.map(({ length }) => length));
  const options = Array.from(
    { length: count },
    (_, at): Option => ({
      sightings: byRun.flatMap((readings) => readings[at] ?? readings[0] ?? []),
      score: scoreOf(filled) - 0.2 * at,
    }),
  );
  return count > 0 ? [{ title: 'Water collected', options }] : [];
}
