import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { covers } from '../../pipeline/doubt/paths.ts';
import { ingest } from '../../pipeline/prove/prove.ts';
import { standardWorkbook } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { reviewReading } from '../../pipeline/review.ts';
import { correction } from '../../pipeline/workspace/actions.ts';
import { correctables, pointReading } from '../../pipeline/workspace/correctables.ts';
import { cleanTest, withOtm59 } from '../../samples/synthetic/clean-test.ts';
import { POINT_FIELDS } from '../../schemas/fields/point.ts';
import { unitText } from '../../schemas/units.ts';
import { changed } from '../support/changes.ts';
import { logOf } from '../support/log.ts';
import { sample } from '../support/product.ts';

const RECTANGULAR = { test: { stackDiameter: undefined, ductLength: 48, ductWidth: 36 } };

const written = (seed, methods, system, change = (test) => test) =>
  standardWorkbook(change(cleanTest(seed, { methods, system, points: 12 })));

const WORKBOOKS = [
  ["a firm's own layout", () => sample('firm')],
  ['Method 5/202 with OTM-59, English', () => written(1, '5/202', 'english', withOtm59)],
  ['Method 17, SI, rectangular', () => written(2, '17', 'si', (one) => changed(one, RECTANGULAR))],
  ['Method 201A, SI', () => written(3, '201A', 'si')],
  ['Method 201, English', () => written(4, '201', 'english')],
];

/** Every figure that the two forms offer in one run, with its value if it has one. */
function offersIn(test, { id, traverse }) {
  const listed = correctables(test)
    .filter(({ run }) => run === undefined || run === id)
    .map((one) => ({ ...one, now: test.inputs.find(({ path }) => path === one.path)?.value }));
  const readings = Object.keys(POINT_FIELDS).map((name) => ({
    ...pointReading(test, `runs/${id}/points/3/${name}`),
    now: traverse.columns.find(({ field }) => field === name)?.values[2],
  }));
  return [...listed, ...readings].filter(({ field }) => field.type === 'number');
}

/** A little above what it was, or else within its usual range. */
function figureFor({ now, field }, share) {
  const [least, most] = field.usual ?? [0, 2];
  const figure = now ? now * (1 + share / 1000) : least + share * (most - least);
  return Number.isInteger(now ?? 0) ? Math.ceil(figure) : Number(figure.toPrecision(9));
}

const operandsOn = ({ runs }, path) =>
  runs
    .flatMap(({ values }) => Object.values(values))
    .flatMap(({ inputs }) => inputs)
    .filter((operand) => operand.path && covers(operand.path, path));

const resultsOf = ({ runs }) => runs.map(({ values }) => values);
const checksOf = ({ checks }) => checks.filter(({ rule }) => !rule.startsWith('input/'));

function expectRefused(before, after, path) {
  expect(after.unusedCorrections).toMatchObject([{ path, reason: expect.stringMatching(/\w \w/) }]);
  expect(after.inputs).toEqual(before.inputs);
  expect(resultsOf(after)).toEqual(resultsOf(before));
  expect(operandsOn(before, path)).toEqual([]);
}

function expectTraced(operands, figure) {
  for (const { value, origin } of operands) {
    expect(origin).toBe('reviewer');
    expect([value].flat()).toContainEqual(expect.closeTo(figure, 6));
  }
}

describe('each correction that the desk offers', () => {
  it.each(WORKBOOKS)('is traced, checked, or refused with a reason: %s', async (_, bytesOf) => {
    const reading = ingest(await bytesOf(), 'test.xlsx');
    const review = reviewReading(reading, {});
    const [before] = review.tests;
    const afterEntry = (action) => reviewReading(reading, { log: logOf(action) }).tests[0];
    const seen = { traced: 0, checked: 0, refused: 0 };

    function outcomeOf(offer, share) {
      const { path, field } = offer;
      const figure = figureFor(offer, share);
      const action = correction(review, 0, path, `${figure} ${unitText(field.unit ?? '1')}`);
      const after = afterEntry(action);
      if (after.unusedCorrections) {
        expectRefused(before, after, path);
        return 'refused';
      }
      const operands = operandsOn(after, path);
      expectTraced(operands, figure);
      if (operands.length > 0) return 'traced';
      // No equation takes it, so some check must turn on it.
      const turns = (test) => JSON.stringify(checksOf(test)) !== JSON.stringify(checksOf(before));
      const others = ['illegible', `${3 * figure}`, `${figure / 3}`];
      const matters =
        turns(after) || others.some((value) => turns(afterEntry({ ...action, value })));
      expect(matters, `${path} is listed, and nothing depends on it`).toBe(true);
      return 'checked';
    }

    const offers = offersIn(before, before.runs[1]);
    const shares = fc.sample(fc.integer({ min: 20, max: 60 }), { seed: 1, numRuns: offers.length });
    for (const [at, offer] of offers.entries()) seen[outcomeOf(offer, shares[at] / 100)] += 1;
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
  });
});
