/** Validates a submission against its JSON Schema, and sets aside each value that cannot be used. */

import type { ErrorObject } from 'ajv';
import type { Field } from '../../schemas/fields/field.ts';
import { measureText } from '../../schemas/numbers.ts';
import {
  type Defect,
  editableCopy,
  type Scalar,
  type Section,
  type Submission,
  sectionsOf,
} from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import { groupBy } from '../../schemas/words.ts';
import { crampedSite } from './distances.ts';
import { type Flaw, flawAt, shownValue } from './flaw.ts';
import { zeroNonDetects } from './non-detects.ts';
import { gasesAsFractions, unusualValue } from './plausibility.ts';
import { schemaErrors } from './validators.ts';

const EXPECTED: Record<Field['type'], string> = {
  number: 'a number',
  text: 'text',
  boolean: 'Yes or No',
  date: 'a date',
  time: 'a time of day',
  dateTime: 'a date with its time',
};

function valuesOf({ inputs }: Section): Record<string, Scalar | undefined> {
  const values: Record<string, Scalar | undefined> = {};
  for (const name in inputs) values[name] = inputs[name]?.value;
  return values;
}

function schemaFlaw(error: ErrorObject, section: Section, name: string): Flaw | undefined {
  const field = section.dictionary[name];
  const input = section.inputs[name];
  if (!field || input?.defect) return undefined;
  if (!input || error.keyword === 'required') return flawAt(section, name, 'missing', 'is missing');
  if (error.params.limit === undefined) {
    return flawAt(
      section,
      name,
      'unreadable',
      `is “${shownValue(input)}”, which is not ${EXPECTED[field.type]}`,
    );
  }
  const bound = measureText({ value: error.params.limit, unit: field.unit ?? '1' });
  const side = { minimum: 'at least', exclusiveMinimum: 'above' }[error.keyword] ?? 'at most';
  return flawAt(
    section,
    name,
    'impossible',
    `is ${shownValue(input)}, but must be ${side} ${bound}`,
  );
}

function schemaFlaws(sections: readonly Section[]): Flaw[] {
  const byKind = groupBy(sections, ({ kind }): string => kind);
  const document = Object.fromEntries(
    [...byKind].map(([kind, list]) => [kind, list.map(valuesOf)]),
  );
  return schemaErrors('submission', document).flatMap((error) => {
    const [, kind = '', index, name = error.params.missingProperty] = error.instancePath.split('/');
    const section = byKind.get(kind)?.[Number(index)];
    return (section && schemaFlaw(error, section, name)) ?? [];
  });
}

function readingFlaw(section: Section, name: string): Flaw | undefined {
  const defect = section.inputs[name]?.defect;
  if (!defect || defect.kind === 'doubt') return undefined;
  const kinds = { formula: 'formula', conflict: 'impossible' } as Record<string, Flaw['kind']>;
  return flawAt(section, name, kinds[defect.kind] ?? 'unreadable', defect.text);
}

function setAside({ section: { inputs }, name, alsoNames = [], kind, text }: Flaw): void {
  const defect: Defect = { kind: kind === 'unusual' ? 'doubt' : 'withheld', text };
  for (const one of [name, ...alsoNames]) {
    const input = inputs[one];
    if (input?.value !== undefined) inputs[one] = { ...input, value: undefined, defect };
  }
}

function eachInput(
  sections: readonly Section[],
  find: (section: Section, name: string) => Flaw | undefined,
): Flaw[] {
  const flaws: Flaw[] = [];
  for (const section of sections) {
    for (const name in section.inputs) {
      const flaw = find(section, name);
      if (flaw) flaws.push(flaw);
    }
  }
  return flaws;
}

export interface Validated {
  /** Holds only values that may be used. */
  readonly usable: Submission;
  readonly flaws: readonly Flaw[];
}

/** `isAccepted` tells whether the reviewer has vouched for an unusual value. */
export function validate(
  submission: Submission,
  train: Train,
  isAccepted: (flaw: Flaw) => boolean,
): Validated {
  const usable = editableCopy(submission);
  const sections = sectionsOf(usable);
  sections.forEach(zeroNonDetects);
  const broken = [...eachInput(sections, readingFlaw), ...schemaFlaws(sections)];
  broken.forEach(setAside);
  const unusual = [
    ...eachInput(sections, (section, name) => unusualValue(section, name, train)),
    ...sections.filter(({ kind }) => kind === 'test').flatMap(crampedSite),
    ...sections.filter(({ kind }) => kind === 'run').flatMap(gasesAsFractions),
  ].map((flaw) =>
    isAccepted(flaw) ? { ...flaw, withheld: false, vouchedFor: flaw.withheld } : flaw,
  );
  unusual.filter(({ withheld }) => withheld).forEach(setAside);
  return { usable, flaws: [...broken, ...unusual] };
}
