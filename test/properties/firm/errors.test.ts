import { describe, it } from 'vitest';
import { DECOYS, GARBLINGS, MOVES, PASTINGS } from './changes.ts';
import { LEAK, TYPED_OVER, WRONG_CONSTANT } from './errors.ts';
import { expectNeverMisread } from './outcome.ts';

describe.each([
  ['a constant typed over a formula', { typedOver: TYPED_OVER }],
  ['a wrong constant in a formula', { wrongConstant: WRONG_CONSTANT }],
  ['a failed leak check', { leak: LEAK }],
])("%s gives its finding or a doubt, and the raw data's values", (_, error) => {
  it.each([
    ['among moved blocks and decoys', { moves: MOVES, decoys: DECOYS }, 0.8],
    ['with formulas removed', { pastings: PASTINGS }, 0.5],
    ['with labels garbled', { garblings: GARBLINGS }, 0.4],
  ])('%s', (_, changes, leastWhole) => {
    expectNeverMisread({ ...error, ...changes }, leastWhole);
  });
});
