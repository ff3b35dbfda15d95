import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { LabRow } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { cellName } from '../../schemas/cells.ts';
import { weighings } from '../support/changes.ts';
import { cellsOfTest } from '../support/review.ts';
import { exceeding, reviewAsFile, type Sheets, VARIANTS } from './exceeding.ts';

/** Set EVERY_CELL=1 to try each damage on each cell, which takes some minutes. */
const DAMAGES_TRIED = process.env.EVERY_CELL ? Number.POSITIVE_INFINITY : 60;
const SEED = 11;

const DAMAGES = {
  removed: () => undefined,
  blanked: () => ' ',
  garbled: () => 'zq&x',
  mistyped: (value) => String(value).replace(/^(.).?/, '$1§'),
};

/** An empty cell here is a statement, "no reference", and nothing in the file can contradict it. */
const isOptional = (sheet: string, { row, column }) =>
  sheet === 'Limits' && row > 0 && column === 3;

/** The first run's sheet stands for the others. */
function damagesTo(sheets: Sheets) {
  return sheets
    .filter(({ name }) => !/^Run [23]/.test(name))
    .flatMap(({ name, cells }) =>
      cells.flatMap((cell) =>
        Object.entries(DAMAGES)
          .filter(([how]) => !(isOptional(name, cell) && ['removed', 'blanked'].includes(how)))
          .map(([how, damage]) => ({
            title: `${cellName({ sheet: name, ...cell })} (${cell.value}) ${how}`,
            apply: (): Sheets =>
              sheets.map((sheet) => ({
                ...sheet,
                cells: sheet.cells.map((one) =>
                  one === cell ? { ...one, value: damage(one.value) } : one,
                ),
              })),
          })),
      ),
    );
}

const alarms = (review) => review.findings.filter(({ severity }) => severity !== 'note');

describe.each(VARIANTS)('a $shape stack in $system units by Method $methods', (variant) => {
  const test = exceeding(variant);
  const sheets = cellsOfTest(test);

  it('exceeds, and raises nothing else', () => {
    expect(alarms(reviewAsFile(sheets)).map(({ rule }) => rule)).toEqual(['limit/exceeded']);
  });

  it('never complies quietly when one cell is lost or spoilt', { timeout: 1_800_000 }, () => {
    const all = damagesTo(sheets);
    const length = Math.min(all.length, DAMAGES_TRIED);
    const [tried = []] = fc.sample(fc.subarray(all, { minLength: length, maxLength: length }), {
      seed: SEED,
      numRuns: 1,
    });
    const quiet = tried.filter(({ apply }) => {
      const review = reviewAsFile(apply());
      // The limit is so near that rounding would warn of almost any loss.
      const warned = alarms(review).some(({ rule }) => rule !== 'limit/rounding');
      return review?.limits.some(({ verdict }) => verdict === 'complies') && !warned;
    });
    expect(quiet.map(({ title }) => title)).toEqual([]);
  });

  it('never has a lower result for more catch', () => {
    const before = reviewAsFile(sheets)?.limits[0]?.result ?? Number.NaN;
    const names = [
      ...new Set(test.lab.filter(({ run }) => run === '1').map(({ sample }) => sample)),
      'Filter B',
      'Probe wash',
      'Back-up filter',
      'Total PM',
    ];
    const addition = fc.record({
      run: fc.constantFrom('1', '2', '3'),
      sample: fc.constantFrom(...names),
      mg: fc.integer({ min: 1, max: 500 }).map((tenths) => tenths / 10),
      as: fc.constantFrom('heavier', 'net', 'weighings'),
    });
    const neverLower = fc.property(addition, ({ run, sample, mg, as }) => {
      const isOwn = (row: LabRow) => row.run === run && row.sample === sample && row.gross;
      const rows =
        as === 'net'
          ? [{ net: mg }]
          : weighings(mg, mg).map((row) => ({ ...row, tare: 31, gross: Number(row.gross) + 1 }));
      const lab =
        as === 'heavier'
          ? test.lab.map((row) =>
              isOwn(row) ? { ...row, gross: Number(row.gross) + mg / 1000 } : row,
            )
          : [...test.lab, ...rows.map((row) => ({ ...row, run, sample }))];
      const [limit] = reviewAsFile(cellsOfTest({ ...test, lab }))?.limits ?? [];
      expect(limit?.result).toBeGreaterThanOrEqual(before * (1 - 1e-12));
      expect(limit?.verdict).toBe('exceeds');
    });
    fc.assert(neverLower, { seed: SEED, numRuns: 20 });
  });
});
