/** What each column of a traverse holds. */

import { POINT_FIELDS, type PointField } from '../../../schemas/fields/point.ts';
import { isUsual, plausibleUnits } from '../../../schemas/fields/usual.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import { convert, type Unit } from '../../../schemas/units.ts';
import { groupBy, isDefined } from '../../../schemas/words.ts';
import type { Cell } from '../../open/grid.ts';
import type { Lexicon } from '../lessons.ts';
import type { Scored } from '../meanings/caption.ts';
import { isFamiliar, labelOf } from '../meanings/label.ts';
import { columnMeaningsOf, FIRM_SCORE, PLAIN_SCORE } from '../meanings/meanings.ts';
import type { Axis } from './axes.ts';
import type { Entry } from './entries.ts';
import type { Evidence } from './evidence.ts';
import type { Role } from './signatures.ts';

export interface Column {
  readonly name: PointField;
  readonly meaning: Scored;
  readonly label: string;
  readonly isLoose: boolean;
  /** Its place across the axis. */
  readonly series: number;
  readonly entries: readonly Entry[];
}

const valuesOf = (entries: readonly Entry[]): number[] =>
  entries.map(({ cell }) => cell.figure?.value).filter(isDefined);

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

function mostlyRises(values: readonly number[]): boolean {
  const rises = values.filter((value, at) => value > (values[at - 1] ?? Number.NEGATIVE_INFINITY));
  return rises.length >= 0.75 * values.length;
}

function suits({ target, units }: Scored, entries: readonly Entry[]): boolean {
  const name = target.name as PointField;
  const values = valuesOf(entries);
  if (name === 'point') return values.every(Number.isInteger);
  if (name === 'time') return true;
  if (name === 'meterReading' || name === 'meterStart') return mostlyRises(values.slice(0, 8));
  const field = POINT_FIELDS[name];
  const unit = unitFor(units ?? [], field.unit ?? '1');
  if (unit) return isUsual(field, convert(median(values), unit, field.unit ?? '1'));
  return plausibleUnits(field, [median(values)]).length > 0;
}

const unitsOf = (name: PointField, parts: readonly string[]): readonly Unit[] | undefined =>
  parts
    .flatMap((text) => labelOf(text).units)
    .find(({ units }) => unitFor(units, POINT_FIELDS[name].unit ?? '1'))?.units;

/** How much a column gains by being typed in, and by feeding the results. */
const TYPED = 0.2;
const FEEDING = 0.15;

/** What the formulas use a column as, unless that is what its heading says already. */
function usedAs(
  role: Role | undefined,
  parts: readonly string[],
  named?: Scored,
): Scored | undefined {
  const [name, said = ''] = [role?.column, named?.target.name];
  if (!name || name === said || (name.startsWith('meter') && said.startsWith('meter')))
    return undefined;
  const units = unitsOf(name, parts) ?? (role?.unit && [role.unit]);
  return { target: { kind: 'point', name }, units, score: FIRM_SCORE };
}

/** Only the elapsed time runs 5, 10, 15 down a traverse. */
function asElapsedTime(typed: readonly Cell[]): Scored | undefined {
  const values = typed.map(({ figure }) => figure?.value ?? 0).filter((value) => value > 0);
  const [step = 0] = values;
  const isEven = values.length > 3 && values.every((value, at) => value === step * (at + 1));
  return isEven && step >= 2
    ? { target: { kind: 'point', name: 'time' }, units: ['min'], score: FIRM_SCORE }
    : undefined;
}

export function columnOf(
  entries: readonly Entry[],
  axis: Axis,
  lexicon: Lexicon,
  evidence: Evidence,
): Column[] {
  const [first] = entries;
  if (!first) return [];
  const caption = axis.captionOf(first);
  const parts = [...caption.label, ...caption.heading];
  const typed = entries.filter(({ cell }) => !cell.formula && cell.figure).map(({ cell }) => cell);
  const fed = typed.filter((cell) => evidence.feeds(cell));
  const known = columnMeaningsOf(caption).find((one) => suits(one, entries));
  const taught = lexicon.meaning(parts, true);
  // Of two columns under a taught heading, the lesson means the one that is nothing else.
  const isOther = known && known.target.name !== taught?.target.name;
  const named = taught ? { ...taught, score: taught.score - (isOther ? 0.1 : 0) } : known;
  const role =
    (named?.score ?? 0) < PLAIN_SCORE && typed.length > 3
      ? evidence.rolesOf(fed.length > 3 ? fed : typed.slice(1), first.run)[0]
      : undefined;
  const isNameless = !parts.some(isFamiliar) || unitsOf('time', parts) !== undefined;
  const meaning =
    usedAs(role, parts, named) ?? named ?? (isNameless ? asElapsedTime(typed) : undefined);
  if (meaning?.target.kind !== 'point') return [];
  const isClock = entries.some(({ cell }) => (cell.moment?.minutes ?? 0) > 240);
  const bonus = (2 * typed.length > entries.length ? TYPED : 0) + (fed.length > 0 ? FEEDING : 0);
  const score = meaning.score + bonus - (isClock ? 1 : 0);
  const series = axis.seriesOf(first.cell);
  return [
    {
      name: meaning.target.name,
      meaning: { ...meaning, score },
      isLoose: meaning.score < PLAIN_SCORE,
      label: parts.join(' '),
      series,
      entries,
    },
  ];
}

const asField = (column: Column, name: PointField): Column => ({
  ...column,
  name,
  meaning: { ...column.meaning, target: { kind: 'point', name } },
});

/** Two thermometers that were read at the meter are its inlet and outlet, whatever they are called. */
function withMeterPair(columns: readonly Column[]): Column[] {
  const pair = columns.filter(
    ({ name, entries }) => /^meter.*Temp$/.test(name) && !entries[0]?.cell.formula,
  );
  if (pair.length !== 2) return [...columns];
  const isTurned =
    pair[0]?.name === 'meterOutletTemp' ||
    (pair[1]?.name === 'meterInletTemp' && pair[0]?.name === 'meterTemp');
  return columns.map((column) => {
    if (!pair.includes(column)) return column;
    const name = (column === pair[0]) === isTurned ? 'meterOutletTemp' : 'meterInletTemp';
    return asField(column, name);
  });
}

/** Two meter columns are start and end, where one goes on from the other. One alone is the reading. */
function withStartAndEnd(columns: readonly Column[]): Column[] {
  const [start, end] = columns.filter(({ name }) => name === 'meterReading');
  if (!start)
    return columns.map((one) => (one.name === 'meterStart' ? asField(one, 'meterReading') : one));
  const [starts, ends] = [valuesOf(start?.entries ?? []), valuesOf(end?.entries ?? [])];
  const goesOn = starts.filter((value, at) => value === ends[at - 1]).length;
  return columns.map((column) =>
    column === start && 2 * goesOn > starts.length ? asField(column, 'meterStart') : column,
  );
}

export const bestOfEach = (columns: readonly Column[]): Column[] =>
  [...groupBy(withStartAndEnd(withMeterPair(columns)), ({ name }) => name).values()].flatMap(
    (alike) => alike.toSorted((a, b) => b.meaning.score - a.meaning.score).slice(0, 1),
  );
