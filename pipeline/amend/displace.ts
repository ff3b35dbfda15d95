/**
 * Some quantities can be given in two ways, as the water is by its total or by two gains.
 * The reviewer's way prevails, so the inputs of the other leave the submission.
 */

import type { PointField } from '../../schemas/fields/point.ts';
import {
  type Input,
  type Inputs,
  isCorrected,
  isStated,
  type Run,
  type Sample,
  type Submission,
  samplePath,
} from '../../schemas/submission.ts';
import { inSentence, listed, unique } from '../../schemas/words.ts';
import { shownValue } from '../validate/flaw.ts';
import { NOTHING_USABLE } from './correct.ts';

interface Slot {
  readonly inputs: Inputs<string>;
  readonly name: string;
  readonly path: string;
}

/** A correction of `by` displaces `rivals`. */
interface Rivalry {
  readonly by: Slot;
  readonly rivals: readonly Slot[];
  /** Readings that would have given it, and that stay for the checks on each point. */
  readonly readings?: readonly Slot[];
}

const inputIn = ({ inputs, name }: Slot): Input | undefined => inputs[name];
const ofTester = (slots: Slot[]): Slot[] => slots.filter((slot) => !isCorrected(inputIn(slot)));

const FROM_POINTS: Readonly<Record<string, readonly PointField[]>> = {
  samplingTime: ['time'],
  meanRootVelocityHead: ['velocityHead'],
  meanOrificeDrop: ['orificeDrop'],
  meanStackTemp: ['stackTemp'],
  meanMeterTemp: ['meterTemp', 'meterInletTemp', 'meterOutletTemp'],
};

/** Totals come first: where the reviewer has given both ways, the total prevails. */
function rivalriesInRun({ id, fields, points }: Run): Rivalry[] {
  const own = (name: string): Slot => ({ inputs: fields, name, path: `runs/${id}/${name}` });
  const column = (name: PointField): Slot[] =>
    points.map((inputs, at) => ({ inputs, name, path: `runs/${id}/points/${at + 1}/${name}` }));
  const [times, readings] = [column('time'), column('meterReading')];
  const [initial, final] = [own('initialMeterReading'), own('finalMeterReading')];
  // The check on the points' readings still needs the one that they start from.
  const meterEnds = readings.map(inputIn).some(isStated) ? [final] : [initial, final];
  const isTimed = times.map(inputIn).every(isStated);
  return [
    { by: own('totalWater'), rivals: [own('impingerGain'), own('silicaGain')] },
    { by: own('impingerGain'), rivals: ofTester([own('totalWater')]) },
    { by: own('absolutePressure'), rivals: [own('staticPressure')] },
    { by: own('meteredVolume'), rivals: meterEnds, readings },
    { by: final, rivals: [], readings },
    ...Object.entries(FROM_POINTS).map(([name, columns]) => ({
      by: own(name),
      rivals: [],
      readings: columns.flatMap(column),
    })),
    { by: initial, rivals: ofTester(column('meterStart').slice(0, 1)) },
    ...readings.slice(-1).map((by) => ({ by, rivals: ofTester([final]) })),
    ...(isTimed ? times : []).map((by) => ({ by, rivals: ofTester([own('samplingTime')]) })),
  ];
}

function rivalriesInSample(sample: Sample, run = ''): Rivalry[] {
  const column = (name: string): Slot[] =>
    sample.weighings.map((inputs, at) => ({
      inputs,
      name,
      path: `${samplePath(sample, run)}/${at + 1}/${name}`,
    }));
  const weighings = [...column('gross'), ...column('tare')];
  // A sample has one of each of these, on whichever of its rows.
  return ['net', 'tare', 'volume'].flatMap((name) => {
    const rivals = [...ofTester(column(name)), ...(name === 'net' ? weighings : [])];
    return column(name).map((by) => ({ by, rivals }));
  });
}

/** "impinger gain 120.4 g and silica gel gain 12.1 g" */
function asSubmitted(rivals: readonly Slot[]): string {
  const stated = rivals.flatMap((slot) => {
    const input = inputIn(slot);
    if (!input || isCorrected(input) || !shownValue(input)) return [];
    return [`${inSentence(input.label.replace(/ \(.*\)$/, ''))} ${shownValue(input)}`];
  });
  return listed(unique(stated));
}

function displace({ by, rivals, readings = [] }: Rivalry): string[] {
  const corrected = inputIn(by);
  if (!corrected || !isCorrected(corrected)) return [];
  const atPoints = readings.map(inputIn).some(isStated) && 'the readings at each point';
  const replaces = atPoints || asSubmitted(rivals);
  if (corrected.replaces === NOTHING_USABLE && replaces)
    by.inputs[by.name] = { ...corrected, replaces };
  for (const { inputs, name } of rivals) delete inputs[name];
  return rivals.map(({ path }) => path);
}

/** Changes the submission, and gives the paths that no longer count. */
export function displaceRivals({ fields, runs, blanks }: Submission): string[] {
  const own = (name: string): Slot => ({ inputs: fields, name, path: `test/${name}` });
  return [
    { by: own('stackDiameter'), rivals: [own('ductLength'), own('ductWidth')] },
    ...runs.flatMap(rivalriesInRun),
    ...runs.flatMap(({ id, samples }) => samples.flatMap((one) => rivalriesInSample(one, id))),
    ...blanks.flatMap((blank) => rivalriesInSample(blank)),
  ].flatMap(displace);
}
