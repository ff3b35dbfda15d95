import { describe, expect, it } from 'vitest';
import { openFile } from '../../../../pipeline/open/open.ts';
import { edited } from '../packages.ts';
import { xlsxBytes } from '../seen.ts';

/** Row 1 holds 0.04 and 3, and row 2 the formulas with their stored results. */
async function cellsOf(formulas, calculation = '') {
  const row = formulas.map(([formula, result]) => ({ formula, result }));
  const bytes = await xlsxBytes({ S: [[0.04, 3], row] });
  const saved = edited(bytes, 'xl/workbook.xml', /<calcPr[^>]*>/, `<calcPr ${calculation}/>`);
  return openFile(saved).sheets[0].row(1);
}

const cellOf = async (formula, result, calculation = '') =>
  (await cellsOf([[formula, result]], calculation))[0];

describe('a stored result', () => {
  it.each([
    ['A1/2', 0.02],
    ['A1/B1', 0.0133],
    ['A1-A1', 0],
    ['IF(A1>0.02,"Fail","Pass")', 'Fail'],
    ['UNKNOWN(A1)', 7],
    ['[1]Other!A1', 0],
  ])('of %s stands as %s', async (formula, result) => {
    const { text, stale } = await cellOf(formula, result);
    expect([text, stale]).toEqual([String(result), undefined]);
  });

  it.each([
    ['A1/2', 0.004, '0.02'],
    ['A1/B1', 0.01, '0.01333333333'],
    ['IF(A1>0.02,"Fail","Pass")', 'Pass', 'Fail'],
  ])('of %s is stale as %s', async (formula, result, gives) => {
    expect((await cellOf(formula, result)).stale).toEqual({ holds: String(result), gives });
  });

  it('is no number where it is a placeholder zero', async () => {
    const cell = await cellOf('A1/2', 0);
    expect(cell).toMatchObject({ figure: undefined, stale: { holds: '0', gives: '0.02' } });
  });

  it('is stale where it agrees only with another stale one', async () => {
    const [, second] = await cellsOf([
      ['A1/2', 0.004],
      ['A2*10', 0.04],
    ]);
    expect(second.stale.gives).toBe('0.2');
  });

  it.each([
    ['calcCompleted="0"', 7, true],
    ['fullCalcOnLoad="1"', 0, true],
    ['fullCalcOnLoad="1"', 7, false],
  ])(
    'that cannot be followed, with %s and as %s, is distrusted: %s',
    async (how, result, isStale) => {
      expect(Boolean((await cellOf('UNKNOWN(A1)', result, how)).stale)).toBe(isStale);
    },
  );

  it('is empty where its zero comes only from empty cells', async () => {
    const cells = await cellsOf([
      ['F1', 0],
      ['A2-SUM(F1:G1)', 0],
      ['A1*F1', 0],
      ['F1+1', 1],
    ]);
    expect(cells.map(({ figure }) => figure?.value)).toEqual([undefined, undefined, 0, 1]);
    expect(cells.some(({ stale, fault }) => stale || fault)).toBe(false);
  });
});
