/** A tester's errors, each large enough to move a printed result by more than the tolerance. */

import fc from 'fast-check';
import { type Block, fullName, withCells } from '../../../samples/firm/model/blocks.ts';

const RUNS = fc.constantFrom('1', '2', '3');

const RESULTS = 'vmStd bws vs qsd iso fpm cpm fpmGrains fpmRate totalRate';
const STEPS = 'minutes vm tm ps an vwStd md ms qa root stackTemp water impinger1 filter.net';

export const TYPED_OVER = fc.record({
  run: RUNS,
  name: fc.constantFrom(...`${RESULTS} ${STEPS}`.split(' ')),
  factor: fc.constantFrom(1.08, 0.92, 1.15, 0.85),
});

export const typedOver = (blocks: Block[], error, soundValues: Map<string, number>): Block[] =>
  withCells(blocks, (cell, { run }) => {
    if (!error || run !== error.run || cell.name !== error.name) return cell;
    const value = error.factor * soundValues.get(fullName(cell.name, run));
    return { ...cell, formula: undefined, value: Number(value.toPrecision(4)) };
  });

const SLIPS = [
  ['vmStd', '17.64', '17.46'],
  ['vmStd', '17.64', '16.44'],
  ['vwStd', '0.04715', '0.04175'],
  ['tm', '460', '492'],
  ['md', '0.44', '0.64'],
  ['ms', '18', '28'],
  ['vs', '85.49', '84.59'],
  ['vs', '460', '273'],
  ['an', '24', '25.4'],
  ['iso', '0.0945', '0.0954'],
  ['fpmGrains', '0.01543', '0.01453'],
  ['totalRate', '7000', '7700'],
  ['filter.net', '1000', '100'],
];

/** With no run, the error is in the firm's template, and the sibling runs cannot show it up. */
export const WRONG_CONSTANT = fc.record({
  run: fc.option(RUNS, { nil: undefined, freq: 2 }),
  slip: fc.constantFrom(...SLIPS),
});

export const miswritten = (blocks: Block[], error): Block[] =>
  withCells(blocks, (cell, { run }) => {
    const [name, right, wrong] = error?.slip ?? [];
    if (!name || cell.name !== name || (error.run ?? run) !== run) return cell;
    return { ...cell, formula: cell.formula.replace(right, wrong) };
  });

/** Method 5 allows 0.02 cfm at most. */
export const LEAK = fc.record({ run: RUNS, cfm: fc.constantFrom(0.024, 0.031, 0.06, 0.15) });

export const leaking = (test, leak) => ({
  ...test,
  runs: test.runs.map((run) =>
    run.id === leak?.run ? { ...run, fields: { ...run.fields, postTestLeakRate: leak.cfm } } : run,
  ),
});
