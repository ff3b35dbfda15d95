/** What must hold of every variant of the firm's workbook. */

import fc from 'fast-check';
import { expect } from 'vitest';
import { isDoubt } from '../../../schemas/doubt.ts';
import { alarmsIn } from '../substance.ts';
import { heldToTruth } from './truth.ts';
import { reviewOfCells, workbookOf } from './variant.ts';

/** The findings that the planted errors call for. */
function findingsDue({ typedOver, wrongConstant, leak }) {
  const slip = typedOver ?? wrongConstant;
  const runs = slip ? (slip.run ?? '1 2 3').split(' ') : [];
  const mismatches = runs.map((run) => ({ rule: 'reported/mismatch', run }));
  if (!leak) return mismatches;
  return [...mismatches, { rule: 'sampling/leak-rate', run: leak.run }, { rule: 'test/run-count' }];
}

const alike = (a) => (b) => a.rule === b.rule && a.run === b.run;

/** A doubt excuses a value or a finding that is lacking, but never one that is wrong. */
export function outcomeOf(variant) {
  const workbook = workbookOf(variant);
  const review = reviewOfCells(workbook.cells);
  const { wrong, lacking } = heldToTruth(review, workbook);
  const due = findingsDue(variant);
  const blame = alarmsIn(review)
    .filter((finding) => !isDoubt(finding) && !due.some(alike(finding)))
    .map(({ rule, headline }) => `${rule}: ${headline}`);
  const missed = due
    .filter((finding) => !review.findings.some(alike(finding)))
    .map(({ rule, run = 'any' }) => `${rule} is not found in run ${run}`);
  const unproved = review.proof.status === 'proved' ? [] : [`it is ${review.proof.status}`];
  const doubts = review.findings.filter(isDoubt).map(({ headline }) => headline);
  const silent = doubts.length > 0 ? [] : [...lacking, ...missed, ...unproved];
  return { breaches: [...wrong, ...blame, ...silent], doubts };
}

const CASES = 20;
/** Each step of shrinking costs a review. */
const SHRINKING_STEPS = 25;

const SEEDS = fc.noShrink(fc.integer({ min: 1, max: 1000 }));

/** `leastWhole` is the share of cases that must raise no doubt, or doubting all would pass. */
export function expectNeverMisread(changes, leastWhole: number): void {
  const doubted: string[] = [];
  let stepsLeft = Number.POSITIVE_INFINITY;
  const holds = (variant) => {
    stepsLeft -= 1;
    if (stepsLeft < 0) return;
    const { breaches, doubts } = outcomeOf(variant);
    if (breaches.length > 0) stepsLeft = Math.min(stepsLeft, SHRINKING_STEPS);
    expect(breaches.slice(0, 5)).toEqual([]);
    if (doubts.length > 0) doubted.push(`${JSON.stringify(variant)}: ${doubts[0]}`);
  };
  const variants = fc.record({ seed: SEEDS, ...changes });
  fc.assert(fc.property(variants, holds), { seed: 1, numRuns: CASES });
  expect((CASES - doubted.length) / CASES, doubted.join('\n')).toBeGreaterThanOrEqual(leastWhole);
}
