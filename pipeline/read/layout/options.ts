/** Ranks the lines that claim one field, and makes an option of each that is worth a trial. */

import type { Field } from '../../../schemas/fields/field.ts';
import { REPLICATED } from '../../../schemas/fields/traits.ts';
import { plausibleUnits } from '../../../schemas/fields/usual.ts';
import { mean } from '../../../schemas/numbers.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import { convert, systemOf, type Unit, type UnitSystem } from '../../../schemas/units.ts';
import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import type { Formulas } from '../../open/formulas/formulas.ts';
import { figureIn } from '../input.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import type { Option } from '../proposal.ts';
import { fieldOf, holding, type Sighting } from '../sighting.ts';
import type { Claim } from './claims.ts';

/** An option this far behind the best is not tried, lest a tester's error be read away by it. */
const WIDEST_MARGIN = 0.45;
const MOST_OPTIONS = 5;
/** A run's own value goes before one given for all. */
const OWN_RUN = 0.12;

export const scoreOf = (claims: readonly Claim[]): number => mean(claims.map(({ score }) => score));

export function amountOf({ cell, target, units }: Sighting): number | undefined {
  const field = fieldOf(target);
  const figure = field && figureIn(cell, field);
  const own = field?.unit ?? '1';
  return figure && convert(figure.value, unitFor(figure.units ?? units ?? [], own) ?? own, own);
}

/** The same value, but for the rounding of either. */
function saySame(a: Sighting, b: Sighting): boolean {
  const [x, y] = [amountOf(a), amountOf(b)];
  if (x === undefined || y === undefined) return a.cell.text === b.cell.text;
  const rounding = ({ cell: { figure } }: Sighting, amount: number): number =>
    figure?.value ? Math.abs(amount / figure.value) * 0.5 * 10 ** -figure.decimals : 0;
  const isCoarse = [a, b].some(
    ({ cell }) => (cell.figure?.decimals ?? 0) === 0 && Math.abs(x) < 30,
  );
  return (
    Math.abs(x - y) <=
    Math.max(1e-3 * Math.abs(x), isCoarse ? 0 : Math.max(rounding(a, x), rounding(b, y)))
  );
}

/** Of a run's like readings in one row or column, the tester's mean, or else ours. */
function asOne(alike: readonly Claim[]): Claim[] {
  const [first, ...others] = alike;
  const values = alike.map(({ cell }) => cell.figure?.value).filter(isDefined);
  if (!first || values.length < 2 || unique(values).length === 1) return [...alike];
  const middle = mean(values);
  if (values.some((value) => Math.abs(value - middle) > 0.15 * Math.abs(middle))) return [...alike];
  const stated = alike.find(({ entry }) =>
    /av|mean|prom/i.test([...entry.caption.heading, ...entry.caption.label].join()),
  );
  const alsoCells = others.map(({ cell }) => cell.name);
  const score = Math.max(...alike.map((one) => one.score));
  return [
    stated && values.length > 2
      ? { ...stated, score }
      : { ...first, score, cell: holding(first.cell, middle), alsoCells },
  ];
}

function withReplicatesAveraged(claims: readonly Claim[]): Claim[] {
  if (!REPLICATED.has(claims[0]?.target.name ?? '')) return [...claims];
  const isPair = claims[0]?.target.name === 'meanMeterTemp';
  const blockOf = (
    { entry: { sheet, names, heading, cell }, run, label }: Claim,
    inRow: boolean,
  ): string => {
    const end = isPair && /\b(in|out)(let)?\b|entrada|salida/i.test(label) ? 'ends' : undefined;
    const place = inRow ? names[0]?.name : heading?.isFar ? undefined : heading?.cells.at(-1)?.name;
    return `${sheet.name} ${run} ${end ?? place ?? cell.name}`;
  };
  const by = (some: readonly Claim[], inRow: boolean): Claim[] =>
    [...groupBy(some, (claim) => blockOf(claim, inRow)).values()].flatMap(asOne);
  const rows = by(claims, true);
  const isColumn = ({ entry, target }: Claim): boolean =>
    entry.caption.label.join().length < 12 && target.name !== 'meanMeterTemp';
  return [...by(rows.filter(isColumn), false), ...rows.filter((claim) => !isColumn(claim))];
}

/** The lines that claim a field, the best first. */
function linesOf(claims: readonly Claim[]): { claims: Claim[]; score: number }[] {
  const lines = [...groupBy(withReplicatesAveraged(claims), ({ entry }) => entry.line).values()];
  return lines
    .map((line) => {
      const isOwn = line[0]?.run !== undefined && line[0].target.kind !== 'test';
      return { claims: line, score: scoreOf(line) + (isOwn ? OWN_RUN : 0) };
    })
    .sort((a, b) => b.score - a.score);
}

/** A line's claims, with those of the next best lines for the runs that it says nothing of. */
function completed(
  line: readonly Claim[],
  others: readonly Claim[],
  runs: readonly string[],
): Claim[] {
  const isForAll = ({ run, target }: Claim): boolean =>
    run === undefined ||
    target.kind === 'test' ||
    (target.kind === 'weighing' && target.blank !== undefined);
  const taken = [...line];
  const lacks = (run?: string): boolean => !taken.some((one) => isForAll(one) || one.run === run);
  for (const claim of others)
    if (claim.run ? lacks(claim.run) : runs.some(lacks)) taken.push(claim);
  return taken;
}

/** With no unit written, each that is plausible; those of the workbook's own system first. */
function inEachUnit(option: Option, field: Field, system?: UnitSystem): Option[] {
  const { sightings, score } = option;
  const isBare = ({ units, cell }: Sighting): boolean =>
    !units && !!cell.figure && !cell.figure.units;
  const values = sightings.filter(isBare).map(({ cell }) => cell.figure?.value ?? 0);
  const units = values.length > 0 ? plausibleUnits(field, values) : [];
  if (units.length < 2) return [option];
  const costOf = (unit: Unit, at: number): number =>
    (system && (systemOf(unit) ?? system) !== system ? 0.2 : 0) +
    (system || at > 1 ? 0.06 * at : 0);
  return units.map((unit, at) => ({
    sightings: sightings.map((one) =>
      isBare(one) ? { ...one, units: [unit], unitIsOurs: true } : one,
    ),
    score: score - costOf(unit, at),
    isGuess: true,
  }));
}

/** Whether two options are copies of one quantity: they agree in a run that each gives itself. */
function areCopies(a: Option, b: Option): boolean {
  const pairs = a.sightings.flatMap((one) =>
    b.sightings
      .filter((other) => other.run === one.run || other.run === undefined || one.run === undefined)
      .map((other) => ({
        same: saySame(one, other),
        isOwn: one.run !== undefined && one.run === other.run && one.cell !== other.cell,
      })),
  );
  const own = pairs.filter(({ isOwn }) => isOwn);
  return pairs.every(({ same }) => same) || 2 * own.filter(({ same }) => same).length > own.length;
}

export interface Setting {
  readonly runs: readonly string[];
  readonly system?: UnitSystem;
  readonly formulas: Formulas;
}

export function optionsFor(claims: readonly Claim[], { runs, system }: Setting): Option[] {
  const lines = linesOf(claims);
  const field = claims[0] && fieldOf(claims[0].target);
  const best = lines[0]?.score ?? 0;
  const worthy = lines.filter(({ score }) => score >= best - WIDEST_MARGIN);
  const rest = worthy.flatMap((line) => line.claims);
  const options = worthy
    .map(({ claims: own, score }) => ({
      sightings: completed(own, rest, runs),
      score,
      isGuess: scoreOf(own) < FIRM_SCORE,
    }))
    .flatMap((option) =>
      field?.usual || field?.otherUnits ? inEachUnit(option, field, system) : [option],
    )
    .sort((a, b) => b.score - a.score);
  const distinct = options.filter(
    (option, at) => !options.slice(0, at).some((better) => areCopies(better, option)),
  );
  // What is only a guess may be something else altogether.
  const none =
    worthy[0] && scoreOf(worthy[0].claims) < FIRM_SCORE ? [{ sightings: [], score: 0 }] : [];
  return [...distinct.slice(0, MOST_OPTIONS), ...none];
}
