/** The firm's workbook after some changes and errors, and our review of it. */

import { gridOf } from '../../../pipeline/open/grid.ts';
import { readOpened } from '../../../pipeline/prove/prove.ts';
import { reviewTest } from '../../../pipeline/review.ts';
import { fullName } from '../../../samples/firm/model/blocks.ts';
import { calculate, DIVISION_BY_ZERO } from '../../../samples/firm/model/calculate.ts';
import { firmBlocks, firmTest } from '../../../samples/firm/workbook.ts';
import { groupBy } from '../../../schemas/words.ts';
import { cluttered, garbled, moved, pasted, split, transposed } from './changes.ts';
import { leaking, miswritten, typedOver } from './errors.ts';

/** `sound` is what the tester's formulas make of the raw data, before any error is planted. */
export function soundWorkbook(test) {
  const blocks = firmBlocks(test);
  const cells = calculate(blocks);
  const sound = new Map(cells.map(({ name = '', run, value }) => [fullName(name, run), value]));
  return { test, blocks, cells, sound };
}

export function workbookOf(variant) {
  const test = leaking(firmTest(variant.seed, { points: 12 }), variant.leak);
  const { blocks, sound } = soundWorkbook(test);
  const steps = [
    (before) => typedOver(before, variant.typedOver, sound),
    (before) => miswritten(before, variant.wrongConstant),
    (before) => garbled(before, variant.garblings),
    (before) => cluttered(before, variant.decoys),
    (before) => split(before, variant.splits),
    (before) => transposed(before, variant.turns),
    (before) => moved(before, variant.moves),
  ];
  const changed = steps.reduce((before, step) => step(before), blocks);
  return { test, sound, cells: pasted(calculate(changed), variant.pastings) };
}

/** Without the cost of writing and unpacking a file. */
export function reviewOfCells(cells) {
  const sheets = [...groupBy(cells, ({ sheet }) => sheet)].map(([name, own]) => ({
    name,
    cells: own.map(({ row, column, value, format, formula }) => {
      const fault = value === DIVISION_BY_ZERO ? 'error' : undefined;
      return { row, column, value, format, formula, fault };
    }),
  }));
  return reviewTest(readOpened({ format: 'cells', ...gridOf(sheets) }).submissions[0]);
}
