import { expect, it } from 'vitest';
import { audited } from '../../../pipeline/prove/audit.ts';
import { reviewTest } from '../../../pipeline/review.ts';
import { withFormulas } from '../../support/formulas.ts';
import { findingsOf, ONE_RUN, readSheets } from '../../support/sheets.ts';

// By hand, for ONE_RUN: P = 29.5 + 1.23 / 13.6 = 29.590 in Hg,
// Vm(std) = 17.647 × 77.64 × 0.978 × 29.590 / 534.5 = 74.18 dscf,
// and c = 0.015432 × 24.6 / 74.18 = 0.005118 gr/dscf.
const runIn = (c, pressure = 29.59, volume = 74.18, concentration = 0.005118) => ({
  [`${c}1`]: 29.5,
  [`${c}2`]: [`=${c}1+1.23/13.6`, pressure],
  [`${c}3`]: [`=17.647*77.64*0.978*${c}2/534.5`, volume],
  [`${c}4`]: [`=0.015432*24.6/${c}3`, concentration],
  [`${c}5`]: [`=${c}3`, volume],
});

const FIGURES = [
  { name: 'vmStd', label: 'Vm(std)', unit: 'dscf', row: 5 },
  { name: 'filterablePM.concentration', label: 'c', unit: 'gr/dscf', row: 4 },
];

/** Three equal runs in columns A to C, of which only the first is changed. */
function mismatchWith(changes, figures = FIGURES) {
  const cells = { ...runIn('A'), ...runIn('B'), ...runIn('C'), ...changes };
  const { formulas, at } = withFormulas({ Calc: cells });
  const submission = readSheets({ Data: ONE_RUN });
  const runs = ['A', 'B', 'C'].map((column, index) => ({
    ...submission.runs[0],
    id: String(index + 1),
    reported: figures.map(({ row, ...figure }) => {
      const { name, figure: shown } = at(`${column}${row}`);
      return { ...figure, cell: name, value: shown.value, decimals: shown.decimals };
    }),
  }));
  const test = reviewTest({ ...submission, runs: audited(runs, formulas) });
  const [finding, ...others] = findingsOf(test, 'reported/mismatch');
  expect(others).toEqual([]);
  return finding;
}

it('finds nothing in sound formulas, or in a constant that is right', () => {
  expect(mismatchWith({})).toBeUndefined();
  expect(mismatchWith({ A3: 74.18 })).toBeUndefined();
});

it("shows a constant beside the sibling's formula", () => {
  const { causes, cells, effect } = mismatchWith({ ...runIn('A', 29.59, 80, 0.004745), A3: 80 });
  expect(causes).toEqual(['typed-over']);
  expect(cells).toEqual(['Calc!A3', 'Calc!A5', 'Calc!A4']);
  expect(effect).toBe(
    'The constant 80 is typed in Calc!A3, where run 2 has “=17.647*77.64*0.978*B2/534.5” (Calc!B3).',
  );
});

it('knows that a constant in a summary feeds nothing', () => {
  expect(mismatchWith({ A5: 80 })).toMatchObject({ causes: ['typed-over'], cells: ['Calc!A5'] });
});

it('names an intermediate that is no figure', () => {
  const { causes, cells } = mismatchWith({ ...runIn('A', 27, 67.69, 0.005608), A2: 27 });
  expect([causes, cells[0]]).toEqual([['typed-over'], 'Calc!A2']);
});

// 74.18 / 0.978 = 75.85, as if the meter factor had been left out.
const WITHOUT_Y = runIn('A', 29.59, 75.85, 0.005005);

it('outranks a slip that gives the same figures', () => {
  expect(mismatchWith({ ...WITHOUT_Y, A3: 75.85 }).causes).toEqual(['typed-over']);
});

it("shows a formula beside the sibling's and the method's", () => {
  const changes = { ...WITHOUT_Y, A3: ['=17.647*77.64*A2/534.5', 75.85] };
  const { causes, cells, effect } = mismatchWith(changes);
  expect(causes).not.toContain('typed-over');
  expect(cells[0]).toBe('Calc!A3');
  expect(effect).toContain('Calc!A3 has “=17.647*77.64*A2/534.5”, where run 2 has');
  expect(effect).toMatch(/By Method 5, Eq\. 5-1, Vmstd = .* × Vm × Y ×/);
});

it('does not blame a constant that leaves a figure unexplained', () => {
  const changes = { A3: 74.18, A4: ['=0.015432*33/A3', 0.006865] };
  expect(mismatchWith(changes)).toMatchObject({ causes: [], cells: ['Calc!A4'] });
});

it('tells of a stale result', () => {
  const { effect } = mismatchWith(runIn('A', 29.59, 90, 0.004218));
  expect(effect).toMatch(/Calc!A3 has .*, which gives 74\.18\d?, but holds 90 from an earlier/);
});
