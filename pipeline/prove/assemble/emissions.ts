/** The tester's results, and limits that stand among them, once the test's pollutants are known. */

import { LIMIT_FIELDS, type LimitField } from '../../../schemas/fields/limit.ts';
import {
  adjusted,
  atReference,
  type Expression,
  FORMS,
  pollutantLabel,
  valueName,
} from '../../../schemas/pollutants.ts';
import type { Inputs, Reported } from '../../../schemas/submission.ts';
import type { Unit } from '../../../schemas/units.ts';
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

function limitInputs(
  { cell, label, target, reference }: SightingOf<'emission'>,
  unit: Unit,
  expression?: Expression,
): Inputs<LimitField> {
  const place = { label, cell: cell.name };
  const unitText = atReference(unit, target.form === 'concentration' ? reference : undefined);
  return {
    pollutant: expression ? { ...place, value: pollutantLabel(expression.pollutant) } : place,
    unit: { ...place, value: unitText },
    limit: { ...place, ...inputFrom(cell, LIMIT_FIELDS.limit, '1') },
  };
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
  const limits = stated.flatMap((sighting) => {
    const { cell, label, target } = sighting;
    const expression = expressionOf(sighting, pollutants);
    const unit = writtenUnit(sighting, FORMS[target.form]);
    // In a tester's own layout it is kept without its pollutant, and so holds back the verdict.
    if (!unit || !(expression || isSearched)) {
      const text = `“${label}” is a limit, but it does not say on which fraction of the PM`;
      interpreter.note('doubt', text, [cell.name]);
      return [];
    }
    if (expression && sighting.remark) interpreter.note('assumed', sighting.remark, [cell.name]);
    const key = expression ? `${valueName(expression)} ${cell.figure?.value}` : cell.name;
    return [[key, limitInputs(sighting, unit, expression)] as const];
  });
  return [...new Map(limits).values()];
}
