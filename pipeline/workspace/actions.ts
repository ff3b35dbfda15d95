/** What a reviewer asks for, checked against the review and turned into an action for its log. */

import { CHECKLIST } from '../../schemas/checklist.ts';
import type { LimitField } from '../../schemas/fields/limit.ts';
import { LIMIT_FIELDS } from '../../schemas/fields/limit.ts';
import type { Action, Entry } from '../../schemas/log.ts';
import { inForce } from '../../schemas/log.ts';
import { LIMIT_UNITS, pollutantLabel } from '../../schemas/pollutants.ts';
import type { Review, ReviewedLimit, ReviewedTest } from '../../schemas/review.ts';
import type { Scalar } from '../../schemas/submission.ts';
import { unitIn } from '../../schemas/units.ts';
import { listed, someOf, unique } from '../../schemas/words.ts';
import { Refusal } from '../errors.ts';
import { understand } from '../open/grid.ts';
import { typedInput } from '../read/input.ts';
import { checked, fittingUnit } from '../read/strict-input.ts';
import { unfoundIn } from '../report/sections/requests.ts';
import { shownValue } from '../validate/flaw.ts';
import { correctables, pointReading } from './correctables.ts';
import { findingsOf } from './digest.ts';
import { refuseUnlessWritten } from './edit.ts';

export function oneOfThese<const T extends string>(
  value: string,
  choices: readonly T[],
  what: string,
): T {
  const choice = choices.find((one) => one === value);
  if (choice === undefined) throw new Refusal(`Choose ${what}: ${listed(choices, 'or')}.`);
  return choice;
}

function testAt({ tests }: Review, index: number): ReviewedTest {
  const test = tests[index];
  if (!test) throw new Refusal('This review has no such test.');
  return test;
}

const runIn = ({ runs }: ReviewedTest, run: string): string =>
  oneOfThese(
    run,
    runs.map(({ id }) => id),
    'a run',
  );

export function decision(review: Review, findingId: string, as: string): Action {
  const findings = findingsOf(review);
  const finding = findings.find(({ id }) => id === findingId);
  if (!finding) {
    throw new Refusal(
      `This review has no finding "${findingId}". It has ${
        someOf(
          findings.map(({ id }) => id),
          12,
        ) || 'none'
      }.`,
    );
  }
  return {
    kind: 'decide',
    finding: finding.id,
    run: finding.run,
    as: oneOfThese(as, ['confirmed', 'accepted'], 'a decision'),
    statement: finding.statement,
    observed: finding.observed,
  };
}

export function addedFinding(
  review: Review,
  test: number,
  typed: Record<'run' | 'severity' | 'text' | 'action', string>,
): Action {
  refuseUnlessWritten(typed.text, 'what is wrong');
  refuseUnlessWritten(typed.action, 'what the tester must do');
  const run = typed.run === '' ? undefined : typed.run;
  const own = testAt(review, test);
  return {
    kind: 'add-finding',
    test,
    run: run && runIn(own, run),
    severity: oneOfThese(typed.severity, ['error', 'warning', 'note'], 'a severity'),
    text: typed.text.trim(),
    action: typed.action.trim(),
  };
}

export const exclusion = (review: Review, test: number, run: string): Action => ({
  kind: 'exclude-run',
  test,
  run: runIn(testAt(review, test), run),
});

/** A limit as the desk's form shows it. */
export function limitAsTyped(limit: ReviewedLimit): Record<LimitField, string> {
  const { reference, citation = '' } = limit;
  const percentOf = (gas: string): string => (reference?.gas === gas ? `${reference.percent}` : '');
  return {
    pollutant: pollutantLabel(limit.pollutant),
    limit: limit.printedLimit,
    unit: limit.unit,
    referenceO2: percentOf('O2'),
    referenceCo2: percentOf('CO2'),
    derivedWithOtm59: limit.derivedWithOtm59 ? 'Yes' : 'No',
    citation,
  };
}

export function limitSetting(
  review: Review,
  test: number,
  position: number,
  typed: Record<LimitField, string>,
): Action {
  const count = testAt(review, test).limits.length;
  if (!Number.isInteger(position) || position < 1 || position > count + 1)
    throw new Refusal('This test has no such limit.');
  const read = (name: LimitField): Scalar | undefined => {
    const field = LIMIT_FIELDS[name];
    return typed[name].trim() || field.required
      ? checked(typedInput(field, typed[name]).value, field)
      : undefined;
  };
  const values = Object.keys(LIMIT_FIELDS).map((name) => [name, read(name as LimitField)]);
  const limit = {
    ...Object.fromEntries(values.filter(([, value]) => value !== undefined)),
    limit: typed.limit.trim(),
    unit: oneOfThese(typed.unit, LIMIT_UNITS, 'a unit'),
  };
  return { kind: 'set-limit', test, position, limit, corrects: position <= count };
}

export const isLegible = ({ limit, valueName }: ReviewedLimit): boolean =>
  limit !== undefined && valueName !== undefined;

/** Takes the tester's limit, just as it was read, for the agency's own. */
export function limitConfirmation(review: Review, test: number, position: number): Action {
  const limit = testAt(review, test).limits[position - 1];
  if (!limit) throw new Refusal('This test has no such limit.');
  if (!isLegible(limit))
    throw new Refusal('This limit was not read whole. Enter it under Corrections.');
  return limitSetting(review, test, position, limitAsTyped(limit));
}

export function correction(review: Review, test: number, path: string, value: string): Action {
  const own = testAt(review, test);
  const place = correctables(own).find((one) => one.path === path) ?? pointReading(own, path);
  if (!place) throw new Refusal('Choose the value to supply or correct.');
  const { field, title, run } = place;
  const written = field.type === 'number' ? understand(value).figure?.units : undefined;
  const unit = fittingUnit(written, field, unitIn(own.unitSystem, field.unit ?? '1'));
  const input = typedInput(field, value, unit);
  checked(input.value, field);
  return {
    kind: 'correct',
    test,
    path,
    title: run ? `Run ${run}: ${title}` : title,
    value: value.trim(),
    unit,
    shown: shownValue(input),
  };
}

export const LOOKED_FOR = 'The reviewer looked for them in the file';

export function notInFile(review: Review, test: number, named: readonly string[]): Action {
  const unfound = unfoundIn(testAt(review, test)).map(({ what }) => what);
  if (unfound.length === 0)
    throw new Refusal('No record of this test is waiting to be looked for.');
  if (named.length === 0 || !named.every((record) => unfound.includes(record))) {
    const quoted = unfound.map((record) => `“${record}”`);
    throw new Refusal(`Choose the records that are not in the file, among ${listed(quoted)}.`);
  }
  return { kind: 'not-in-file', test, records: unique(named) };
}

export function checklistAnswer(question: string, answer: string): Action {
  const asked = CHECKLIST.filter(({ answeredBy }) => !answeredBy).map(({ id }) => id);
  return {
    kind: 'answer',
    question: oneOfThese(question, asked, 'a question'),
    answer: oneOfThese(answer, ['yes', 'no', 'not-applicable'], 'an answer'),
  };
}

export const undoable = (log: readonly Entry[]): Entry[] =>
  inForce(log).filter(({ kind }) => kind !== 'event' && kind !== 'issue');

export function undoing(log: readonly Entry[], entry: number): Action {
  if (!undoable(log).some(({ number }) => number === entry))
    throw new Refusal(`Entry ${entry} cannot be undone.`);
  return { kind: 'undo', entry };
}
