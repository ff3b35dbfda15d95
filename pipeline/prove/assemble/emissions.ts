/** The tester's results, and limits that stand among them, once the test's pollutants are known. */

import { LIMIT_FIELDS, type LimitField } from '../../../schemas/fields/limit.ts';
import {
  adjusted,
  type Expression,
  FORMS,
  pollutantLabel,
  valueName,
} from '../../../schemas/pollutants.ts';
import type { Inputs, Reported } from '../../../schemas/submission.ts';
import { pollutantNamed } from '../../../schemas/vocabulary/pollutant-names.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { inputFrom, isBlank } from '../../read/input.ts';
import { ofKind, type Sighting, type SightingOf, unitOf } from '../../read/sighting.ts';
import { writtenUnit } from '../../read/unit-system.ts';
import type { Interpreter } from './interpreter.ts';

export interface Pollutants {
  readonly hasCpm: boolean;
  readonly analytes: readonly string[];
}

function pollutantOf(
  { target }: SightingOf<'emission'>,
  { hasCpm, analytes }: Pollutants,
): string | undefined {
  const words = target.words.every((word) => word === 'total')
    ? [...target.words, 'pm']
    : target.words;
  return (
    pollutantNamed(words, hasCpm) ??
    analytes.find((name) => wordsOf(name).join(' ') === words.join(' '))
  );
}

function expressionOf(
  sighting: SightingOf<'emission'>,
  pollutants: Pollutants,
): Expression | undefined {
  const { target, reference } = sighting;
  const pollutant = pollutantOf(sighting, pollutants);
  if (!pollutant) return undefined;
  return {
    pollutant: target.adjusted ? adjusted(pollutant) : pollutant,
    form: target.form,
    reference: target.form === 'concentration' ? reference : undefined,
  };
}

function reportedFrom(sighting: Sighting, name: string, expression?: Expression): Reported[] {
  const { cell, label, target, units } = sighting;
  const unit = writtenUnit(sighting, unitOf(target) ?? '1');
  if (!cell.figure || (!unit && units && !units.includes('1'))) return [];
  return [
    {
      name,
      expression,
      label,
      cell: cell.name,
      value: cell.figure.value,
      decimals: cell.figure.decimals,
      unit,
    },
  ];
}

export function resultsFrom(
  sightings: readonly Sighting[],
  pollutants: Pollutants,
  interpreter: Interpreter,
): Reported[] {
  const emissions = ofKind(sightings, 'emission').filter(({ target }) => target.name === 'result');
  return [...ofKind(sightings, 'result'), ...emissions].flatMap((sighting) => {
    const [emission] = ofKind([sighting], 'emission');
    const expression = emission && expressionOf(emission, pollutants);
    const name = emission ? expression && valueName(expression) : sighting.target.name;
    const reported = name ? reportedFrom(sighting, name, expression) : [];
    if (reported.length === 0 && !isBlank(sighting.cell))
      interpreter.note('unread', sighting.label, [sighting.cell.name]);
    return reported;
  });
}

function unitAt({ target, reference }: SightingOf<'emission'>, unit = ''): string {
  const isCorrected = reference && target.form === 'concentration';
  return isCorrected ? `${unit} at ${reference.percent} % ${reference.gas}` : unit;
}

/** Limits written as a label and a number, such as "Filterable PM limit (lb/hr)". */
export function labelledLimits(
  sightings: readonly Sighting[],
  pollutants: Pollutants,
  interpreter: Interpreter,
  isSearched = false,
): Inputs<LimitField>[] {
  const stated = ofKind(sightings, 'emission').filter(
    ({ target, cell }) => target.name === 'limit' && cell.figure,
  );
  const limits = stated.flatMap((sighting): (readonly [string, Inputs<LimitField>])[] => {
    const { cell, label } = sighting;
    const expression = expressionOf(sighting, pollutants);
    const unit = expression && writtenUnit(sighting, FORMS[expression.form]);
    const place = { label, cell: cell.name };
    const limit = { ...place, ...inputFrom(cell, LIMIT_FIELDS.limit, '1') };
    if (!expression || !unit) {
      // Without its pollutant it holds back the verdict, until the reviewer supplies that.
      const written = writtenUnit(sighting, FORMS[sighting.target.form]);
      const open = {
        pollutant: place,
        unit: { ...place, value: unitAt(sighting, written) },
        limit,
      };
      if (isSearched && written) return [[cell.name, open] as const];
      const text = `“${label}” is a limit, but it does not say on which fraction of the PM`;
      interpreter.note('doubt', text, [cell.name]);
      return [];
    }
    if (sighting.remark) interpreter.note('assumed', sighting.remark, [cell.name]);
    const inputs = {
      pollutant: { ...place, value: pollutantLabel(expression.pollutant) },
      unit: { ...place, value: unitAt(sighting, unit) },
      limit,
    };
    return [[`${valueName(expression)} ${cell.figure?.value}`, inputs] as const];
  });
  return [...new Map(limits).values()];
}
