import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../../samples/synthetic/random.ts';
import { clean } from '../../support/review.ts';
import { near, readSheets, valuesOf } from '../../support/sheets.ts';
import { figuresOf, randomLayout, SHAPES } from './random-layout.ts';

const TEST = clean();
const LAYOUTS_PER_SHAPE = Number(process.env.LAYOUTS_PER_SHAPE ?? 60);

const only = (values, names) => near(Object.fromEntries(names.map((name) => [name, values[name]])));

function readFigures({ fields: { stackDiameter, ductLength } }, { fields, samples }) {
  const nets = samples.map(({ name, weighings }) => [name, weighings[0].net]);
  return valuesOf({ stackDiameter, ductLength, ...fields, ...Object.fromEntries(nets) });
}

function expectSameValues(shape, seed) {
  const { sheets, fields, columns } = randomLayout(seeded(seed), TEST, shape);
  const read = readSheets(sheets);
  expect(read.runs.map(({ id }) => id)).toEqual(['1', '2', '3']);
  TEST.runs.forEach((run, at) => {
    expect(readFigures(read, read.runs[at])).toEqual(only(figuresOf(TEST, run), fields));
    expect(read.runs[at].points.map(valuesOf)).toEqual(
      columns.length > 0 ? run.points.map((point) => only(point, columns)) : [],
    );
  });
}

describe('one test in random layouts', () => {
  it.each(Object.keys(SHAPES))('gives the same values, and no others, with runs %s', (shape) => {
    fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => expectSameValues(shape, seed)),
      { seed: 202, numRuns: LAYOUTS_PER_SHAPE },
    );
  });
});
