import { listed, unique } from '../../schemas/words.ts';
import {
  cellsIn,
  type Details,
  fault,
  type Judgements,
  MET,
  type SampleFacts,
  type TestFacts,
  testRule,
} from '../engine/index.ts';
import { diameterOf, isTooSmall, SMALLEST_STACK } from '../site/shared/geometry.ts';

const MAY_BE_PM: Details = {
  severity: 'warning',
  effect: 'If it belongs to the catch that a limit judges, the result reads low.',
  action: 'Confirm what the sample is, or have it listed under the name of its fraction.',
};

function aboutSamples(
  samples: readonly SampleFacts[],
  text: string,
  details?: Details,
): Judgements {
  if (samples.length === 0) return [];
  const titles = listed(unique(samples.map(({ title }) => `“${title}”`)));
  return fault(`${titles} ${text}`, cellsIn(...samples.map(({ net }) => net)), details);
}

/** An analyte that no limit or method calls for may be PM under a name that we do not know. */
function unusedSamples({ runs, train, limits }: TestFacts): Judgements {
  if (!train.has('filterable')) return [];
  const analytes = runs.flatMap(({ samples }) => samples.filter(({ isAnalyte }) => isAnalyte));
  const hasOwnAnalytes = train.methods.some(
    ({ features }) => features.includes('own-laboratory') && !features.includes('filterable'),
  );
  const isCalledFor = ({ name, weighings }: SampleFacts): boolean =>
    limits.some(({ pollutant }) => pollutant === name) ||
    (hasOwnAnalytes && weighings.length === 0);
  const text = 'counts as an analyte of its own, and not as PM';
  return aboutSamples(analytes, text, analytes.every(isCalledFor) ? {} : MAY_BE_PM);
}

/** Behind a cyclone a rinse is fine PM, so its name must say where it was taken. */
function unsizedRinses({ runs, train }: TestFacts): Judgements {
  const rinses = runs
    .flatMap(({ samples }) => samples)
    .filter(({ kind }) => kind === 'acetoneRinse');
  const text = 'names no size, and counts only in PM of all sizes';
  return train.has('sizing') ? aboutSamples(rinses, text, MAY_BE_PM) : [];
}

export default testRule({
  id: 'test/method-coverage',
  title: "The test's methods and samples are ones that stackreview checks in full",
  severity: 'note',
  citation: 'Scope of stackreview',
  effect: "The sampling train's arithmetic and rules are applied all the same.",
  action: 'Review that part by hand.',
  check: (test) => [
    MET,
    test.train.methods
      .filter(({ features }) => features.includes('own-laboratory'))
      .map(({ id }) =>
        fault(`Method ${id}'s own laboratory checks and blank corrections are not covered`),
      ),
    unusedSamples(test),
    unsizedRinses(test),
    isTooSmall(test, SMALLEST_STACK)
      ? fault(
          `Method 1 does not apply to a stack under ${SMALLEST_STACK.value} in., so the site is not checked`,
          cellsIn(diameterOf(test)),
        )
      : [],
  ],
});
