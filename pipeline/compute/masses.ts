/** Net masses, the acetone blank, and the filterable fractions that are made of them. */

import acetoneBlank from '../../rules/lab/acetone-blank.ts';
import { isDoubted } from '../../schemas/doubt.ts';
import { kindOf, RINSES, type SampleKind, type WeighingField } from '../../schemas/fields/lab.ts';
import { type Pollutant, pollutantLabel } from '../../schemas/pollutants.ts';
import { isStated, type Sample, sampleTitle } from '../../schemas/submission.ts';
import { isDefined } from '../../schemas/words.ts';
import type { Source } from '../equations/equation.ts';
import { type Equation, type Equations, type Scope, taken } from '../equations/equation.ts';
import {
  constant,
  field,
  fieldOr,
  findSample,
  inputOf,
  type SampleName,
  weighing,
} from '../equations/sources.ts';

const ACETONE_BLANK = { name: 'acetoneRinse', blank: 'acetoneBlank' } as const;

export const netName = ({ name, blank }: SampleName): string =>
  [blank, name, 'net'].filter(isDefined).join('.');

/** Whether the net mass is to be worked from weighings, and not taken as stated. */
export function isWeighed(sample: Sample | undefined): boolean {
  const rows = sample?.weighings ?? [];
  if (rows.some(({ net }) => net?.origin || net?.nonDetect)) return false;
  const has = (name: WeighingField): boolean => rows.some((row) => isStated(row[name]));
  return (has('gross') && has('tare')) || (!has('net') && (has('gross') || has('tare')));
}

/** As weighed, so it can be negative. */
function netMass(scope: Scope, which: SampleName): Equation {
  const sample = findSample(scope, which);
  const heading = {
    title: `Net mass of “${sampleTitle(which)}”`,
    citation: 'Laboratory sheet',
    symbol: 'm',
    unit: 'mg',
  } as const;
  if (!sample || !isWeighed(sample)) return taken(heading, weighing(which, 'net'));
  const last = sample.weighings.findLastIndex((row) => row.gross);
  return {
    ...heading,
    formula: '1000 * (gross - tare)',
    where: { gross: weighing(which, 'gross', Math.max(last, 0)), tare: weighing(which, 'tare') },
  };
}

export function netMasses(scope: Scope, samples: readonly SampleName[]): Equations {
  return Object.fromEntries(samples.map((which) => [netName(which), netMass(scope, which)]));
}

/** Every sample of a kind, by its symbol. The first is named even if the run lacks it. */
function samplesOf({ run }: Scope, kind: SampleKind, symbol: string): [string, SampleName][] {
  const further = run.samples.filter(({ name }) => name !== kind && kindOf(name) === kind);
  return [
    [symbol, { name: kind }],
    ...further.map((sample, at): [string, SampleName] => [`${symbol}_${at + 2}`, sample]),
  ];
}

type Term = Pick<Equation, 'formula' | 'where'>;

/** What all the samples of a kind caught. A negative net mass counts as zero. */
export function catchOf(scope: Scope, kind: SampleKind, symbol: string): Term {
  const samples = samplesOf(scope, kind, symbol);
  return {
    formula: samples.map(([own]) => `max(0, ${own})`).join(' + '),
    where: Object.fromEntries(samples.map(([own, sample]) => [own, netName(sample)])),
  };
}

/** A pollutant's mass, with the heading that all of them share. */
export function massOf(
  pollutant: string,
  citation: string,
  rest: Pick<Equation, 'formula' | 'where'> & Partial<Equation>,
): Equations {
  const title = `${pollutantLabel(pollutant)} mass`;
  return { [`${pollutant}.mass`]: { title, citation, symbol: 'm', unit: 'mg', ...rest } };
}

const hasVolume = (scope: Scope, which: SampleName): boolean =>
  findSample(scope, which)?.weighings.some(({ volume }) => isStated(volume)) ?? false;

/** The cap is a share of the rinse's weight. */
function capOf({ thresholdsOf, train }: Scope): { cap: Source; ρa: Source } {
  const { most, most201A } = thresholdsOf(acetoneBlank);
  const { value } = train.has('constant-rate') ? most201A : most;
  return {
    cap: constant('Most that may be subtracted', value, '%'),
    ρa: fieldOr('acetoneDensity', 0.79),
  };
}

function blankEquations(scope: Scope): Equations {
  const citation = scope.train.has('constant-rate') ? 'Method 201A §7.2.1' : 'Method 5 §7.2';
  const { cap, ρa } = capOf(scope);
  return {
    acetoneResidue: {
      title: 'Residue in the acetone blank',
      citation,
      symbol: 'Ca',
      unit: '%',
      formula: '100 * max(0, ma) / (1000 * ρa * Va)',
      where: { ma: netName(ACETONE_BLANK), ρa, Va: weighing(ACETONE_BLANK, 'volume') },
    },
    acetoneBlankRate: {
      title: 'Acetone blank for each ml of rinse',
      citation,
      symbol: 'b',
      unit: 'mg/ml',
      formula: 'min(Ca, cap) / 100 * 1000 * ρa',
      where: { Ca: 'acetoneResidue', cap, ρa },
    },
  };
}

const SYMBOLS: Record<(typeof RINSES)[number], string> = {
  acetoneRinse: 'a',
  coarseRinse: 'c',
  pm10Rinse: '10',
  pm25Rinse: '25',
};
type Rinse = keyof typeof SYMBOLS;

const rinseVolumes = (scope: Scope, rinses: readonly Rinse[]): [string, SampleName][] =>
  rinses.flatMap((kind) => samplesOf(scope, kind, `V${SYMBOLS[kind]}`));

function volumesOf(
  scope: Scope,
  rinses: readonly Rinse[],
): { total: string; where: Equation['where'] } | undefined {
  const measured = rinseVolumes(scope, rinses).filter(([, rinse]) => hasVolume(scope, rinse));
  if (
    measured.length === 0 ||
    (findSample(scope, ACETONE_BLANK) && !hasVolume(scope, ACETONE_BLANK))
  )
    return undefined;
  const where = Object.fromEntries(
    measured.map(([symbol, rinse]) => [symbol, weighing(rinse, 'volume')]),
  );
  return { total: `(${Object.keys(where).join(' + ')})`, where };
}

/** What comes off for the acetone blank. Nothing does that cannot be held to the cap. */
function blankTerm(
  scope: Scope,
  rinses: readonly Rinse[],
): { less?: string; where?: Equation['where']; caveat?: string } {
  const isWeighedBlank = findSample(scope, ACETONE_BLANK) !== undefined;
  const stated = inputOf(scope, 'acetoneCorrection');
  if (!isWeighedBlank && !stated?.value && !isDoubted(stated)) return {};
  const needVolume = [
    ...(isWeighedBlank ? [ACETONE_BLANK] : []),
    ...rinseVolumes(scope, rinses).map(([, rinse]) => rinse),
  ];
  const caveat = needVolume.every((one) => hasVolume(scope, one))
    ? undefined
    : 'a volume is missing, so the acetone blank is not subtracted from that rinse';
  const volumes = volumesOf(scope, rinses);
  if (!volumes) return { caveat };
  if (isWeighedBlank)
    return {
      less: `b * ${volumes.total}`,
      where: { b: 'acetoneBlankRate', ...volumes.where },
      caveat,
    };
  const where = { Wa: field('acetoneCorrection'), ...capOf(scope), ...volumes.where };
  return { less: `min(Wa, cap / 100 * 1000 * ρa * ${volumes.total})`, where, caveat };
}

function filterableMass(
  scope: Scope,
  pollutant: Pollutant,
  rinses: readonly Rinse[],
  citation: string,
): Equations {
  const terms = [
    catchOf(scope, 'filter', 'mf'),
    ...rinses.map((kind) => catchOf(scope, kind, `m${SYMBOLS[kind]}`)),
  ];
  const parts: Equation['where'] = Object.assign({}, ...terms.map((term) => term.where));
  const catches = terms.map((term) => term.formula).join(' + ');
  const { less, where, caveat } = blankTerm(scope, rinses);
  const formula = less ? `max(0, ${catches} - ${less})` : catches;
  return massOf(pollutant, citation, { formula, where: { ...parts, ...where }, caveat });
}

/** What the blank comes to over all the rinses, with its cap and without. */
function blankTotals(scope: Scope, rinses: readonly Rinse[]): Equations {
  const volumes = volumesOf(scope, rinses);
  if (!volumes || !findSample(scope, ACETONE_BLANK)) return {};
  const heading = { citation: 'Method 5', symbol: 'Wa', unit: 'mg' } as const;
  return {
    rinseBlank: {
      ...heading,
      title: 'Acetone blank subtracted',
      formula: `b * ${volumes.total}`,
      where: { b: 'acetoneBlankRate', ...volumes.where },
    },
    rinseBlankUncapped: {
      ...heading,
      title: 'Acetone blank before its cap',
      formula: `Ca / 100 * 1000 * ρa * ${volumes.total}`,
      where: { Ca: 'acetoneResidue', ρa: capOf(scope).ρa, ...volumes.where },
    },
  };
}

/** Each fraction is the filter plus its rinses. PM of all sizes takes in every rinse there is. */
export function filterableEquations(
  scope: Scope,
  citation: string,
  fractions: Partial<Record<Pollutant, readonly Rinse[]>>,
): Equations {
  const required = fractions.filterablePM ?? [];
  const rinses = RINSES.filter((name) => required.includes(name) || findSample(scope, { name }));
  const masses = Object.entries({ ...fractions, filterablePM: rinses }).flatMap(
    ([pollutant, own]) =>
      Object.entries(filterableMass(scope, pollutant as Pollutant, own, citation)),
  );
  return {
    ...netMasses(
      scope,
      ['filter', ...rinses].map((name) => ({ name })),
    ),
    ...(findSample(scope, ACETONE_BLANK) && blankEquations(scope)),
    ...blankTotals(scope, rinses),
    ...Object.fromEntries(masses),
  };
}
