import { describe, it } from 'vitest';
import { DECOYS, GARBLINGS, MOVES, PASTINGS, SPLITS, TURNS } from './changes.ts';
import { expectNeverMisread } from './outcome.ts';

const ALL = { moves: MOVES, turns: TURNS, splits: SPLITS, decoys: DECOYS };

describe("a firm's workbook gives the same values or a doubt, and blames nobody", () => {
  it.each([
    ['its blocks moved', { moves: MOVES }, 0.8],
    ['its blocks transposed', { turns: TURNS }, 0.8],
    ['its blocks split over sheets', { splits: SPLITS }, 0.8],
    ['decoys added', { decoys: DECOYS }, 0.8],
    ['its formulas removed', { pastings: PASTINGS }, 0.8],
    ['the labels of its inputs garbled', { garblings: GARBLINGS }, 0.6],
    ['all rearranged, and its formulas removed', { ...ALL, pastings: PASTINGS }, 0.4],
    ['all rearranged, and its labels garbled', { ...ALL, garblings: GARBLINGS }, 0.4],
  ])('with %s', (_, changes, leastWhole) => {
    expectNeverMisread(changes, leastWhole);
  });
});
