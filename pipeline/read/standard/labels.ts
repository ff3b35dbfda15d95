/** The standard workbook's labels, which are the dictionary's own. */

import type { Named } from '../../../schemas/fields/field.ts';
import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { formOf } from '../../../schemas/pollutants.ts';
import { remembering } from '../../../schemas/remember.ts';
import { RESULTS } from '../../../schemas/results.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { splitReference } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { isDefined } from '../../../schemas/words.ts';
import { labelKey } from '../lessons.ts';
import { captionOf } from '../meanings/caption.ts';
import { meaningsOf } from '../meanings/meanings.ts';
import type { Meaning, Target } from '../sighting.ts';

export function splitUnit(text: string): { name: string; unitText?: string } {
  const [, name, round, square] = /^(.*?\S)\s*(?:\((.*)\)|\[(.*)\])[\s:*]*$/.exec(text) ?? [];
  return { name: name ?? text, unitText: round ?? square };
}

export const writtenAs = (unitText: string | undefined): Pick<Meaning, 'units' | 'unitText'> =>
  unitText === undefined ? {} : { unitText, units: unitsSpelled(splitReference(unitText).rest) };

const byLabel = remembering(
  (dictionary: Readonly<Record<string, Named>>) =>
    new Map(Object.entries(dictionary).map(([name, { label }]) => [labelKey(label), name])),
);

/** The entry whose label this is, whatever its case, spacing, punctuation and unit. */
export function exactName<Name extends string>(
  dictionary: Readonly<Record<Name, Named>>,
  text: string,
): Name | undefined {
  return byLabel(dictionary).get(labelKey(splitUnit(text).name)) as Name | undefined;
}

/** One of our own labels for an input. */
export function inputNamed(text: string): Target | undefined {
  const [test, run] = [exactName(TEST_FIELDS, text), exactName(RUN_FIELDS, text)];
  if (test) return { kind: 'test', name: test };
  return run && { kind: 'run', name: run };
}

/** A label of ours that the tester has put in other words. */
export function inputReworded(text: string): Target | undefined {
  const [best] = meaningsOf(captionOf({ label: [text] }));
  const isInput = best?.target.kind === 'run' || best?.target.kind === 'test';
  return isInput && best.score >= 0.95 ? best.target : undefined;
}

const OF_A_FORM = ['weight', 'concentration', 'emission', 'rate', 'factor', 'catch'];
const OF_AN_ADJUSTMENT = ['adjusted', 'post', 'otm', '59'];

/** A row of the Reported sheet: a result of the train, or a pollutant or analyte in some form. */
export function resultNamed(text: string, unitText: string | undefined): Meaning | undefined {
  const name = exactName(RESULTS, text);
  if (name) return { target: { kind: 'result', name } };
  const { rest, reference } = splitReference(`${splitUnit(text).name}`);
  const unit = splitReference(unitText ?? '');
  const form = unitsSpelled(unit.rest).map(formOf).find(isDefined);
  const [loose] = meaningsOf(captionOf({ label: [text, unitText ?? ''] }), { isOfRun: true });
  if (!form || (loose && loose.target.kind !== 'emission' && loose.target.kind !== 'weighing'))
    return loose;
  const all = wordsOf(rest);
  const words = all.filter((word) => !OF_A_FORM.includes(word) && !OF_AN_ADJUSTMENT.includes(word));
  const adjusted = all.includes('adjusted') || all.includes('otm');
  return {
    target: { kind: 'emission', name: 'result', form, words, adjusted },
    reference: reference ?? unit.reference,
  };
}
