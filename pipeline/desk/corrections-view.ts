/** The forms with which a reviewer corrects a test. */

import type { Field } from '../../schemas/fields/field.ts';
import { LIMIT_FIELDS } from '../../schemas/fields/limit.ts';
import { POINT_FIELDS } from '../../schemas/fields/point.ts';
import { LIMIT_UNITS } from '../../schemas/pollutants.ts';
import type { Review, ReviewedInput, ReviewedTest } from '../../schemas/review.ts';
import type { UnitSystem } from '../../schemas/units.ts';
import { unitIn, unitText } from '../../schemas/units.ts';
import { groupBy, someOf, unique } from '../../schemas/words.ts';
import { covers } from '../doubt/paths.ts';
import { methodsText, sourceText } from '../report/figures.ts';
import { limitAsTyped } from '../workspace/actions.ts';
import { correctables } from '../workspace/correctables.ts';

function labelIn(system: UnitSystem, title: string, { unit = '1' }: Field): string {
  return unit === '1' ? title : `${title} (${unitText(unitIn(system, unit))})`;
}

/** The values whose equations take it. */
function usedIn({ runs }: ReviewedTest, { path }: ReviewedInput): string {
  const titles = runs
    .flatMap(({ values }) => Object.values(values))
    .filter(({ inputs }) => inputs.some((one) => one.origin && covers(one.path ?? '', path)))
    .map(({ title }) => title);
  return someOf(unique(titles), 3);
}

function testForms(test: ReviewedTest, index: number, chosen: string): object {
  const { unitSystem, runs, limits } = test;
  const groups = groupBy(correctables(test), ({ run }) =>
    run === undefined ? 'The whole test' : `Run ${run}`,
  );
  const stated = limits.map((limit) => ({ ...limitAsTyped(limit), statedBy: limit.statedBy }));
  return {
    index,
    heading: `${sourceText(test)} ${methodsText(test)}`,
    runs,
    groups: [...groups].map(([group, places]) => ({
      group,
      places: places.map(({ path, title, field, shown, run }) => ({
        path,
        isChosen: path === chosen,
        text: `${run ? `Run ${run}: ` : ''}${labelIn(unitSystem, title, field)}${shown ? `, now ${shown}` : ''}`,
      })),
    })),
    points: runs
      .filter(({ traverse }) => traverse.points.length > 0)
      .map(({ id, traverse }) => ({
        id,
        options: traverse.points.map((name, at) => ({ path: `runs/${id}/points/${at + 1}`, name })),
      })),
    columns: Object.entries(POINT_FIELDS)
      .filter(([, { unit }]) => unit)
      .map(([name, field]) => ({ name, text: labelIn(unitSystem, field.label, field) })),
    limits: [...stated, { isNew: true }].map((limit, at) => ({ ...limit, position: at + 1 })),
    corrected: test.inputs
      .filter(({ origin, path }) => origin === 'reviewer' && !path.startsWith('limits/'))
      .map((input) => ({ ...input, usedIn: usedIn(test, input) })),
    unusedCorrections: test.unusedCorrections,
  };
}

/** `path` is the input to offer first, in the test at `position`. */
export function correctionsView({ tests }: Review, position = 0, path = ''): object {
  return {
    tests: tests.map((test, at) => testForms(test, at, at === position ? path : '')),
    isOneOfSeveral: tests.length > 1,
    limitUnits: LIMIT_UNITS,
    pollutants: LIMIT_FIELDS.pollutant.choices,
  };
}
