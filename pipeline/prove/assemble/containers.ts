/** Tells apart the filters, or the rinses, of one run in a laboratory's table. */

import { sampleLabel, WEIGHING_FIELDS, type WeighingField } from '../../../schemas/fields/lab.ts';
import { brief, compare } from '../../../schemas/numbers.ts';
import { type Sample, sampleTitle } from '../../../schemas/submission.ts';
import { groupBy, isDefined } from '../../../schemas/words.ts';
import { labelKey } from '../../read/lessons.ts';
import type { SightingOf } from '../../read/sighting.ts';
import { shownValue } from '../../validate/flaw.ts';
import type { Interpreter } from './interpreter.ts';

type Weight = SightingOf<'weighing'>;

/** One row of the table, with its masses in their fields' units. */
interface Row {
  readonly called: string;
  readonly own: readonly Weight[];
  readonly isWeighing: boolean;
  readonly tare?: number;
  readonly gross?: number;
  readonly net?: number;
}

export interface Container {
  readonly title: string;
  readonly own: readonly Weight[];
}

/** A stated net may be the mean of two weighings, or have a blank taken off it. */
const SAME_NET_MG = 1;
const isSameNet = (a: number, b: number): boolean => compare(Math.abs(a - b), SAME_NET_MG) <= 0;

const AFTER_THE_BLANK = /corrected|(less|minus) blank/i;

function rowsOf(weights: readonly Weight[], interpreter: Interpreter): Row[] {
  const rows = groupBy(weights, ({ cell }) => `${cell.name.split('!')[0]} ${cell.row}`);
  return [...rows.values()].map((own) => {
    const mass = (name: WeighingField): number | undefined => {
      const sighting = own.find(({ target }) => target.name === name);
      const value = sighting && interpreter.input(sighting, WEIGHING_FIELDS[name]).value;
      return typeof value === 'number' ? value : undefined;
    };
    return {
      called: own[0]?.target.called ?? '',
      own,
      isWeighing: own.some(({ target }) => target.name === 'gross' || target.name === 'tare'),
      tare: mass('tare'),
      gross: mass('gross'),
      net: mass('net'),
    };
  });
}

/** Each new tare is another dish, if each was weighed again. Otherwise one tare may be a slip. */
function byTare(weighings: readonly Row[]): Row[][] {
  const dishes: Row[][] = [];
  let current: Row[] | undefined;
  for (const row of weighings) {
    if (row.tare !== undefined) current = dishes.find(([first]) => first?.tare === row.tare);
    current ??= [];
    if (current.length === 0) dishes.push(current);
    current.push(row);
  }
  return dishes.every((rows) => rows.length > 1) ? dishes : [[...weighings]];
}

function netsOf(rows: readonly Row[]): number[] {
  const tare = rows.map((row) => row.tare).find(isDefined) ?? Number.NaN;
  return rows
    .map(({ gross, net }) => (gross === undefined ? net : 1000 * (gross - tare)))
    .filter(isDefined);
}

/** Under one name, a net mass of its own is another sample's, unless it repeats one. */
function underOneName(rows: readonly Row[], interpreter: Interpreter): Row[][] {
  const dishes = byTare(rows.filter(({ isWeighing }) => isWeighing));
  for (const row of rows.filter(({ isWeighing }) => !isWeighing)) {
    const { net, called, own } = row;
    const repeats = (dish: Row[]): boolean =>
      net === undefined ||
      netsOf(dish).some((other) => (dish[0]?.isWeighing ? isSameNet(net, other) : net === other));
    const same = dishes.find(repeats);
    if (same) same.push(row);
    else dishes.push([row]);
    if (dishes.length === 1 && dishes[0]?.length === 1) continue;
    const cells = own.map(({ cell }) => cell.name);
    const twice = `“${called}” is listed again in one run, and is taken as`;
    if (!same) interpreter.note('doubt', `${twice} a further sample, which is added`, cells);
    else if (!same[0]?.isWeighing && same.filter((one) => one.net !== undefined).length > 1)
      interpreter.note('doubt', `${twice} the same sample, which counts once`, cells);
  }
  return dishes;
}

/** A lone weighing with another's tare is that dish weighed again, whatever it is called. */
function joinedByTare(dishes: readonly Row[][]): Row[][] {
  const joined: Row[][] = [];
  for (const dish of dishes) {
    const tare = dish[0]?.tare;
    const same = joined.find(
      (other) =>
        tare !== undefined &&
        other[0]?.tare === tare &&
        [other, dish].some(({ length }) => length === 1),
    );
    if (same) same.push(...dish);
    else joined.push([...dish]);
  }
  return joined;
}

/** The samples of one kind. That which bears the kind's own label comes first. */
export function containersOf(weights: readonly Weight[], interpreter: Interpreter): Container[] {
  const all = rowsOf(weights, interpreter);
  const raw = all.filter(({ called }) => !AFTER_THE_BLANK.test(called));
  const rows = raw.length > 0 ? raw : all;
  for (const { called, own } of all.filter((row) => !rows.includes(row)))
    interpreter.note(
      'unread',
      called,
      own.map(({ cell }) => cell.name),
    );
  const byName = [...groupBy(rows, ({ called }) => labelKey(called)).values()];
  const label = labelKey(sampleLabel(weights[0]?.target.sample ?? ''));
  const isPlain = ([first]: Row[]): number => Number(labelKey(first?.called ?? '') === label);
  const dishes = joinedByTare(byName.flatMap((named) => underOneName(named, interpreter)));
  const sorted = dishes.toSorted((a, b) => isPlain(b) - isPlain(a));
  return sorted.map((dish, at) => {
    const called = dish[0]?.called ?? '';
    const earlier = sorted.slice(0, at).filter(([first]) => first?.called === called).length;
    return {
      title: earlier > 0 ? `${called} (${earlier + 1})` : called,
      own: dish.flatMap(({ own }) => own),
    };
  });
}

/** A net mass that stands beside weighings must be theirs. */
export function questionNets(sample: Sample, interpreter: Interpreter): void {
  const last = (name: WeighingField): number =>
    Number(sample.weighings.findLast((row) => row[name]?.printed)?.[name]?.value);
  const weighed = 1000 * (last('gross') - last('tare'));
  const net = sample.weighings.findLast((row) => row.net?.printed)?.net;
  if (!net || !Number.isFinite(weighed)) return;
  const stated = Number(net.value);
  if (isSameNet(stated, weighed) || (net.nonDetect && weighed < stated)) return;
  const text =
    `the net mass of “${sampleTitle(sample)}” is given as ${shownValue(net)}, but its weighings ` +
    `give ${brief(weighed)} mg; ${net.nonDetect ? 'the detection limit is' : 'they are'} used`;
  interpreter.note('doubt', text, [net.cell].filter(isDefined));
}
