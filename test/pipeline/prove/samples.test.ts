import { describe, expect, it } from 'vitest';
import type { LabRow } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { type Changes, weighings } from '../../support/changes.ts';
import { expectValues, findingsOf, worked } from '../../support/worked.ts';

// By hand: a filter of 30 mg, a rinse of 12 mg in 100 ml, and a blank of 0.003 mg/ml make 41.7 mg.
const adding = (sample: string | undefined, ...rows: LabRow[]): Changes => ({
  edit: ({ lab }) => lab.push(...rows.map((row) => ({ run: '1', sample, ...row }))),
});
const inNewDish = (mg: number): LabRow[] =>
  weighings(mg, mg).map((row) => ({ ...row, tare: 31, gross: Number(row.gross) + 1 }));

const guessesIn = (review) =>
  findingsOf(review, 'input/assumed')
    .filter(({ severity }) => severity === 'warning')
    .map(({ message }) => message);

describe('a further sample', () => {
  it.each([
    ['a second filter', adding('Filter 2', { net: 8 }), 49.7],
    ['a second filter with the same tare', adding('Filter B', ...weighings(8, 8)), 49.7],
    ['a second filter of the same name', adding('Filter', ...inNewDish(8)), 49.7],
    ['a back-up filter', adding('Back-up filter', { net: 8 }), 49.7],
    ['a filter with a remark', adding('Filter 2 (min 45-90)', { net: 8 }), 49.7],
    ['a thimble', adding('Thimble', { net: 8 }), 49.7],
    ['a rinse with no volume', adding('Nozzle rinse', { net: 8 }), 49.7],
    [
      'a rinse of 50 ml, less its blank',
      adding('Probe/nozzle wash', { net: 8, volume: 50 }),
      49.55,
    ],
    ['a negative one as zero', adding('Filter 2', { net: -3 }), 41.7],
    ['nothing for a net mass that repeats the weighings', adding('Filter', { net: 30.1 }), 41.7],
    ['nothing for a rinse restated', adding('Rinse, blank corrected', { net: 11.7 }), 41.7],
    ['nothing for a blank', adding('Filter blank', { net: 2 }), 41.7],
    ['nothing for a subtotal', adding('Filter total', { net: 30 }), 41.7],
    [
      'a reweighing as the last weighing',
      adding('Filter reweighed', { tare: 30, gross: 30.0302, weighedAt: '2026-08-14 08:00' }),
      41.9,
    ],
  ])('counts %s', (_, changes, mg) => {
    const review = worked(changes);
    expectValues(review, { 'filterablePM.mass': mg });
    expect(guessesIn(review)).toEqual([]);
  });

  it('counts in the back half too', () => {
    expectValues(worked(adding('Organic CPM 2', { net: 2 })), { 'cpm.mass': 23.797 });
    expectValues(worked(adding('Inorganic CPM 2', { net: 3 })), { 'cpm.mass': 24.797 });
  });

  it.each([
    [adding('Filter', { net: 8 }), 49.7, 'taken as a further sample'],
    [adding('Rinse 2 total', { net: 8 }), 41.7, 'though they give 12 mg'],
    [adding(undefined, { net: 8 }), 41.7, 'does not say which run and sample'],
    [
      { lab: { '1: Filter': weighings(30, 30).map((row) => ({ ...row, net: 38 })) } },
      41.7,
      'its weighings give 30 mg',
    ],
  ])('is put to the reviewer where it is unclear (%#)', (changes, mg, says) => {
    const review = worked(changes);
    expectValues(review, { 'filterablePM.mass': mg });
    expect(guessesIn(review)).toEqual([expect.stringContaining(says)]);
  });
});

describe("a laboratory's total", () => {
  it.each([
    ['Total particulate', 'totalPM.mass', 63.497],
    ['Filterable PM', 'filterablePM.mass', 41.7],
    ['Filter + rinse', 'filterablePM.mass', 41.7],
    ['Front half catch', 'filterablePM.mass', 41.7],
    ['CPM', 'cpm.mass', 21.797],
  ])('called “%s” is compared with the sum of its parts', (sample, name, mg) => {
    const review = worked(adding(sample, { net: 10 }));
    expectValues(review, { [name]: mg });
    expect(findingsOf(review, 'reported/mismatch')).toMatchObject([{ run: '1' }]);
  });

  it('is used where there are no parts', () => {
    const lab = { '1: Filter': [], '1: Acetone rinse': [], '1: Filterable PM': [{ net: 10 }] };
    expectValues(worked({ lab }), { 'totalPM.mass': 31.797 });
  });
});

describe('a stack with a diameter and two sides', () => {
  const duct = { ductLength: 72, ductWidth: 36 };

  it('is a duct where the diameter is its equivalent one, 2 × 72 × 36 / 108', () => {
    const review = worked({ test: { ...duct, stackDiameter: 48 } });
    expectValues(review, { stackArea: 18 });
    expect(guessesIn(review)).toEqual([]);
  });

  it('is otherwise put to the reviewer', () => {
    const review = worked({ test: { ...duct, stackDiameter: 40 } });
    expect(guessesIn(review)).toEqual([expect.stringContaining('taken as round')]);
  });
});
