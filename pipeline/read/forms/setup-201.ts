/** The setup sheet's inputs, from its workbook or from JSON in English units. */

import type { Setup } from '../../../schemas/fields/setup.ts';
import { SETUP_AXES, SETUP_FIELDS } from '../../../schemas/fields/setup.ts';
import type { Scalar } from '../../../schemas/submission.ts';
import { isDefined } from '../../../schemas/words.ts';
import { messageOf, Refusal } from '../../errors.ts';
import { BOUNDS } from '../../open/bounds.ts';
import type { Grid } from '../../open/grid.ts';
import { openFile } from '../../open/open.ts';
import { decodeText } from '../../open/text.ts';
import { checked } from '../strict-input.ts';
import { readBlock, readTable } from './form.ts';

const MOST_ON_AN_AXIS = 60;

type Json = Record<string, Record<string, Scalar> & Scalar & Scalar[]>;

function fromJson(text: string): Setup {
  let json: Json;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Refusal(`The file is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
  if (typeof json !== 'object' || Array.isArray(json))
    throw new Refusal('The file must be one JSON object, with a key for each input.');
  const entries = Object.entries(SETUP_FIELDS).map(([name, field]) => {
    const [, lfe = '', part = ''] = /^(\w+Lfe)(\w+)$/.exec(name) ?? [];
    const [key, value] = lfe
      ? [`${lfe}.${part.toLowerCase()}`, json[lfe]?.[part.toLowerCase()]]
      : [name, json[name]];
    return [name, field.required ? checked(value ?? undefined, field, key) : value?.toString()];
  });
  const axes = Object.entries(SETUP_AXES).map(([name, field]) => {
    const list = json[`${name}s`];
    return [
      `${name}s`,
      Array.isArray(list) ? list.map((value) => checked(value, field, `${name}s`)) : [],
    ];
  });
  return Object.fromEntries([...entries, ...axes]);
}

function fromWorkbook(grid: Grid): Setup {
  const values = readBlock(grid, SETUP_FIELDS);
  const rows = readTable(grid, SETUP_AXES, ['velocityHead', 'stackTemp']).map((row) => row.values);
  return {
    ...values,
    velocityHeads: rows.map(({ velocityHead }) => velocityHead).filter(isDefined),
    stackTemps: rows.map(({ stackTemp }) => stackTemp).filter(isDefined),
  } as Setup;
}

export function refuseImpossibleGas({ o2, co2 }: { o2: number; co2: number }): void {
  if (o2 + co2 > 100) throw new Refusal('O2 and CO2 add up to more than 100 %.');
}

export function readSetup(bytes: Buffer): Setup {
  const text = bytes.length > BOUNDS.parsedBytes ? undefined : decodeText(bytes)?.trim();
  const setup =
    text !== undefined && /^\{|"nozzleDiameter"/.test(text)
      ? fromJson(text)
      : fromWorkbook(openFile(bytes));
  refuseImpossibleGas(setup);
  if (
    [setup.velocityHeads, setup.stackTemps].some(
      ({ length }) => length < 1 || length > MOST_ON_AN_AXIS,
    )
  ) {
    throw new Refusal(
      `Give from 1 to ${MOST_ON_AN_AXIS} values of Δp, and likewise of the stack temperature.`,
    );
  }
  return setup;
}
