import { describe, expect, it } from 'vitest';
import { review } from '../../pipeline/index.ts';
import { sampleFirm } from '../../samples/catalogue.ts';
import { arithmetic } from '../../samples/firm/model/arithmetic.ts';
import { heldToTruth } from '../properties/firm/truth.ts';
import { reviewOfCells, soundWorkbook } from '../properties/firm/variant.ts';
import { alarmsIn } from '../properties/substance.ts';
import { sample } from '../support/product.ts';
import { office } from '../support/workspace.ts';

describe("the firm's workbook", () => {
  it("is proved by the workspace's workers, and gives the raw data's values", async () => {
    const { submit, testOf } = await office();
    const test = await testOf(await submit('firm.xlsx', sample('firm')));
    expect(test.proof.status).toBe('proved');
    expect(test.proof.agreed).toBe(test.proof.compared);
    expect(heldToTruth(test, soundWorkbook(sampleFirm()))).toEqual({ wrong: [], lacking: [] });
    expect(test.limits.map(({ verdict }) => verdict)).toEqual(['complies', 'complies']);
    expect(alarmsIn(test)).toEqual([]);
  });

  // The property tests skip the file, and a stale file would differ too.
  it('is reviewed alike from its file and from the cells that its code makes', () => {
    const { cells } = soundWorkbook(sampleFirm());
    expect(review(sample('firm')).tests[0]).toEqual(reviewOfCells(cells));
  });

  it.each([
    ['2+3*4^2-(-1)', 51],
    ['SQRT(SUM((9),(7)))/AVERAGE(1,3)-MIN(2,0.5)', 1.5],
    ['AVERAGE(,)', Number.NaN],
  ])('works out %s', (formula, result) => {
    expect(arithmetic(formula)).toBe(result);
  });
});
