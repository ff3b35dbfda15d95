/** The values that can be reached in more than one way, and which way a review took. */

import type { Operand, ReviewedTest, Value } from '../../schemas/review.ts';
import { inSentence, listed, someOf, unique } from '../../schemas/words.ts';
import { columnOf } from '../doubt/paths.ts';

/** The fields that give each value, of which a run uses only some. */
const WAYS: Readonly<Record<string, readonly string[]>> = {
  meteredVolume: ['meteredVolume', 'initialMeterReading', 'finalMeterReading'],
  sampleTime: ['samplingTime', 'time'],
  rootVelocityHead: ['meanRootVelocityHead', 'meanVelocityHead', 'velocityHead'],
  orificeDrop: ['meanOrificeDrop', 'orificeDrop'],
  stackTemp: ['meanStackTemp', 'stackTemp'],
  meterTemp: ['meanMeterTemp', 'meterTemp', 'meterInletTemp', 'meterOutletTemp'],
  waterCollected: ['totalWater', 'impingerGain', 'silicaGain'],
  stackPressure: ['absolutePressure', 'staticPressure'],
  stackArea: ['statedArea', 'stackDiameter', 'ductLength', 'ductWidth'],
  dryMolWeight: ['statedDryMolWeight'],
};

const valueGivenBy = (field: string): string | undefined =>
  Object.keys(WAYS).find((value) => WAYS[value]?.includes(field));

export const isOneOfTwoWays = (field: string): boolean => valueGivenBy(field) !== undefined;

/** The value that an input at this path would give, as the review worked it out. */
function valueFor({ runs }: ReviewedTest, path: string): Value | undefined {
  const run = runs.find(({ id }) => path.startsWith(`runs/${id}/`)) ?? runs[0];
  const sample = /(?:samples|^blanks)\/(.+)\/\d+\/(?:net|gross|tare)$/.exec(path)?.[1];
  const name = sample
    ? `${sample.replace('/', '.')}.net`
    : valueGivenBy(path.split('/').at(-1) ?? '');
  return name === undefined ? undefined : run?.values[name];
}

function operandText({ label, value, cells = [], origin }: Operand): string {
  const name = `“${label}”${Array.isArray(value) ? ' at each point' : ''}`;
  if (origin && !Array.isArray(value)) return `${name} as the ${origin} entered it`;
  return cells.length > 0 ? `${name} (${someOf(cells, 2)})` : name;
}

/** "the stack area comes from “Stack diameter” (Test!B14)", where this input has no part in it. */
export function otherWayFor(test: ReviewedTest, path: string): string | undefined {
  const value = valueFor(test, path);
  const given = value?.inputs.filter((operand) => operand.path) ?? [];
  const own = [path, columnOf(path)];
  if (!value || given.some((operand) => own.includes(operand.path ?? ''))) return undefined;
  return `the ${inSentence(value.title)} comes from ${listed(unique(given.map(operandText)))}`;
}
