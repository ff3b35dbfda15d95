/** Gathers each sample's weighings from the one place that holds its raw data. */

import {
  BACK_HALF,
  FRONT_HALF,
  WEIGHING_FIELDS,
  type WeighingField,
} from '../../../schemas/fields/lab.ts';
import { mean } from '../../../schemas/numbers.ts';
import { sampleTitle } from '../../../schemas/submission.ts';
import { pollutantNamed } from '../../../schemas/vocabulary/pollutant-names.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import type { Formulas } from '../../open/formulas/formulas.ts';
import { labelOf } from '../meanings/label.ts';
import type { Choice } from '../proposal.ts';
import { holding, ofKind, type Sighting, TABLE_ROWS } from '../sighting.ts';
import type { Claim } from './claims.ts';
import { withFurtherSamples } from './further-samples.ts';
import { optionsFor, type Setting, scoreOf } from './options.ts';
import { type Weight, withStagesWorkedOut } from './subtraction.ts';

const named = (weights: readonly Weight[], name: WeighingField): Weight[] =>
  weights.filter(({ target }) => target.name === name);

const wordsOf = ({ entry: { caption } }: Weight): string[] =>
  [...caption.label, ...caption.heading].flatMap((text) => labelOf(text).words);

/** Tells the balance's readings from the tester's mean or choice of them. */
function readingsAmong(
  weights: readonly Weight[],
  formulas: Formulas,
): { readings: Weight[]; used?: Weight } {
  const cells = new Set(weights.map(({ cell }) => cell));
  const isNumbered = (one: Weight): boolean => wordsOf(one).some((word) => /^\d$/.test(word));
  const isDerived = (one: Weight): boolean =>
    wordsOf(one).includes('mean') ||
    formulas.referencesOf(one.cell).some((cell) => cells.has(cell)) ||
    (!isNumbered(one) && weights.filter(isNumbered).length > 1);
  const readings = weights.filter((one) => !isDerived(one));
  return readings.length > 0
    ? { readings, used: weights.findLast(isDerived) }
    : { readings: [...weights] };
}

/** A date in one column and its time in the next are one moment. */
function withTime(dated: Weight): Weight[] {
  const { row, column, moment } = dated.cell;
  const beside = [dated.entry.sheet.at(row, column + 1), dated.entry.sheet.at(row + 1, column)];
  const time =
    moment?.time ?? beside.find((cell) => cell?.moment && !cell.moment.date)?.moment?.time;
  return time ? [{ ...dated, cell: { ...dated.cell, moment: { ...moment, time } } }] : [];
}

/** When each weighing was made, where there is a moment for each. */
function momentsOf(weights: readonly Weight[], gross: readonly Weight[]): Weight[] {
  const dated = named(weights, 'weighedAt').flatMap(withTime);
  const textOf = ({ cell: { moment } }: Weight): string => `${moment?.date} ${moment?.time}`;
  // A sample is tared, received and put in the desiccator before it is weighed.
  const latest = dated.toSorted((a, b) => textOf(a).localeCompare(textOf(b))).slice(-gross.length);
  return latest.length === gross.length ? latest : [];
}

/** Dishes differ by far more than two weighings of one do. */
const ONE_DISH_G = 0.003;

const inGrams = (weight: Weight): Weight =>
  weight.units || weight.cell.figure?.units ? weight : { ...weight, units: ['g'] };

interface Weighed {
  /** The tare as the tester took it, then in the other ways that testers take it. */
  readonly tares: readonly (readonly Sighting[])[];
  readonly rest: readonly Sighting[];
  readonly weights: readonly Weight[];
}

function taresOf(weights: readonly Weight[], formulas: Formulas): Sighting[][] {
  const { readings, used } = readingsAmong(weights, formulas);
  const values = readings.map(({ cell }) => cell.figure?.value ?? 0);
  const last = readings.at(-1);
  if (!last) return [];
  const scale = last.units?.includes('mg') ? 1000 : 1;
  if (Math.max(...values) - Math.min(...values) > ONE_DISH_G * scale) return [readings];
  const alsoCells = readings.slice(0, -1).map(({ cell }) => cell.name);
  const averaged = { ...last, cell: holding(last.cell, mean(values)), alsoCells };
  return [[used ?? last], ...(readings.length > 1 && !used ? [[averaged]] : [])];
}

function weighedIn(own: readonly Weight[], formulas: Formulas): Weighed[] {
  const weights = own.filter(({ cell }) => cell.figure ?? cell.moment).map(inGrams);
  const isPrevious = (one: Weight): number => Number(wordsOf(one).includes('previous'));
  const { readings } = readingsAmong(named(weights, 'gross'), formulas);
  const gross = readings.sort((a, b) => isPrevious(b) - isPrevious(a));
  const tares = taresOf(named(weights, 'tare'), formulas);
  if (gross.length === 0 || tares.length === 0) return [];
  // Corrections name a weighing by its place, which differs between a table and labels.
  const first =
    gross[0]?.entry.caption.heading.length &&
    !gross[0].entry.heading?.cells.some(({ text }) => labelOf(text).run)
      ? TABLE_ROWS
      : 0;
  const from = first === 0 && gross.length > 1 ? 1 : first;
  const inOrder = (some: readonly Weight[]): Sighting[] =>
    some.map((one, at) => ({ ...one, order: from + at }));
  return [
    {
      tares: tares.map((some) => some.map((one) => ({ ...one, order: first }))),
      rest: [...inOrder(gross), ...inOrder(momentsOf(own, gross))],
      weights,
    },
  ];
}

/** A sheet that only repeats the laboratory's figures has formulas, or fewer of them. */
function bestWeighed(weights: readonly Weight[], formulas: Formulas): Weighed | undefined {
  const rank = (one: Weighed): number =>
    scoreOf(one.weights) + one.weights.filter(({ cell }) => !cell.formula).length / 10;
  const sheets = [...groupBy(weights, ({ entry }) => entry.sheet).values()];
  // A log of the weighings may leave the tares to another sheet.
  const tares = sheets.map((own) => named(own, 'tare')).find(({ length }) => length > 0) ?? [];
  return sheets
    .flatMap((own) => weighedIn(named(own, 'tare').length > 0 ? own : [...own, ...tares], formulas))
    .sort((a, b) => rank(b) - rank(a))[0];
}

function choicesForSample(weights: readonly Weight[], setting: Setting): Choice[] {
  const { formulas } = setting;
  const [first] = weights;
  if (!first) return [];
  const { sample, blank } = first.target;
  const ownerOf = ({ run }: Weight): string | undefined => (blank ? undefined : run);
  // A blank may be repeated under every run.
  const isRepeat = ({ run, label }: Weight): boolean =>
    run !== undefined && weights.find((one) => one.run && one.label === label)?.run !== run;
  const once = blank ? weights.filter((one) => !isRepeat(one)) : weights;
  const weighed = new Map(
    [...groupBy(once, ownerOf)].map(([run, own]) => [run, bestWeighed(own, formulas)]),
  );
  const found = [...weighed.values()].filter((one) => one !== undefined);
  const orderOf = (one: Weight): number => weighed.get(ownerOf(one))?.tares[0]?.[0]?.order ?? 0;
  const choice = (name: WeighingField, claims: readonly Weight[]): Choice => ({
    title: `${sampleTitle({ name: sample, blank })}: ${WEIGHING_FIELDS[name].label.toLowerCase()}`,
    options: optionsFor(
      claims.map((one) => ({ ...one, order: orderOf(one) })),
      setting,
    ),
  });
  const ways =
    unique(found.map(({ tares }) => tares.length))
      .sort()
      .at(-1) ?? 0;
  const options = Array.from({ length: ways }, (_, at) => ({
    sightings: found.flatMap(({ tares, rest }) => [...(tares[at] ?? tares[0] ?? []), ...rest]),
    score: scoreOf(found.flatMap((one) => one.weights)) - 0.2 * at,
  }));
  return [
    { ...choice('tare', []), options },
    choice(
      'net',
      named(weights, 'net').filter((one) => !weighed.get(ownerOf(one))),
    ),
    choice(
      'volume',
      named(weights, 'volume').map((one) => ({ ...one, units: one.units ?? ['ml'] })),
    ),
  ].filter(({ options: some }) => some.length > 0);
}

export function labChoices(all: readonly Weight[], setting: Setting): Choice[] {
  const isFraction = ({ target }: Weight): boolean => target.sample !== 'bothFractions';
  const split = new Set(all.filter(isFraction).map(({ target }) => target.blank));
  const sampleOf = ({ target }: Weight): string => `${target.blank} ${target.sample}`;
  const kinds = groupBy(
    all.filter((one) => isFraction(one) || !split.has(one.target.blank)),
    sampleOf,
  );
  const byPlace = groupBy(
    [...kinds.values()].flatMap(withFurtherSamples),
    (one) => `${sampleOf(one)} ${one.target.blank ? '' : one.run}`,
  );
  const bySample = groupBy([...byPlace.values()].flatMap(withStagesWorkedOut), sampleOf);
  return [...bySample.values()]
    .filter((own) =>
      own.some(({ target }) => target.name !== 'volume' && target.name !== 'weighedAt'),
    )
    .flatMap((own) => choicesForSample(own, setting));
}

const MADE_OF = { filterablePM: FRONT_HALF, cpm: BACK_HALF };

/** Where no sample of a fraction is given, its finished mass is the only source, and so an input. */
export function finishedChoices(
  weights: readonly Weight[],
  figures: readonly Claim[],
  setting: Setting,
): Choice[] {
  const weighed = weights.filter(({ target }) => !target.blank && target.name !== 'volume');
  const masses = [...groupBy(ofKind(figures, 'emission'), ({ entry }) => entry).values()].flatMap(
    ([likeliest]) =>
      likeliest?.target.form === 'mass'
        ? [{ ...likeliest, pollutant: pollutantNamed(likeliest.target.words, false) }]
        : [],
  );
  const hasCpm =
    masses.some(({ pollutant }) => pollutant === 'cpm') ||
    weighed.some(({ target }) => BACK_HALF.includes(target.sample));
  return Object.entries(MADE_OF).flatMap(([sample, parts]) => {
    if (weighed.some(({ target }) => parts.includes(target.sample))) return [];
    const own = masses.filter(
      ({ pollutant }) =>
        (pollutant === 'totalPM' && !hasCpm ? 'filterablePM' : pollutant) === sample,
    );
    const remark = (label: string): string | undefined =>
      sample === 'cpm'
        ? `“${label}” is taken as the CPM after its blank, since its fractions are not given`
        : undefined;
    const options = optionsFor(
      own.map((one) => ({
        ...one,
        target: { kind: 'weighing', name: 'net', sample },
        remark: remark(one.label),
      })),
      setting,
    );
    return options.length > 0 ? [{ title: `${sampleTitle({ name: sample })} mass`, options }] : [];
  });
}
