import { describe, expect, it } from 'vitest';
import { doubtsIn } from '../../../support/searched.ts';
import { findingsOf, ONE_RUN, reviewSheets, rowsOf } from '../../../support/sheets.ts';

function reviewWith(sheet, replaced) {
  const Data = rowsOf(ONE_RUN).filter(([label]) => label !== replaced);
  return reviewSheets({ 'Run 1': Data, Weights: sheet });
}

describe('a catch of 12.0 mg on the filter and 8.0 mg in the rinse', () => {
  it.each([
    `Sample | Tare (g) | Gross (g)
     Filter | 0.3810   | 0.3930
     Rinse  | 98.1120  | 98.1200`,
    `RUN 1  | TARE GM | WT 1 GM | WT 2 GM
     FILTER | 0.3810  | 0.3930  | 0.3930
     RINSE  | 98.1120 | 98.1200 | 98.1200`,
    `            | Filter | Probe wash
     Final wt, g | 0.3930 | 98.1200
     Tare wt, g  | 0.3810 | 98.1120`,
    `Sample | Before (g) | After (g) | Gain (mg)
     Filter | 0.3810     | 0.3930    | 12.0
     Rinse  | 98.1120    | 98.1200   | 8.0`,
    `Muestra | Peso inicial (g) | Peso final (g)
     Filtro  | 0.3810           | 0.3930
     Lavado con acetona | 98.1120 | 98.1200`,
    `Sample | Wi (g)  | Wf (g)
     Filter | 0.3810  | 0.3930
     Rinse  | 98.1120 | 98.1200`,
    `Sample | Weight A (g) | Weight B (g) | Net (mg)
     Filter | 0.3810       | 0.3930       | 12.0
     Rinse  | 98.1120      | 98.1200      | 8.0`,
    `Front-half filter | Run 1
     Filter / dish no. | Q21546
     Tare, g           | 0.3810
     Gross, g          | 0.3930

     Acetone rinse     | Run 1
     Filter / dish no. | 21806
     Tare, g           | 98.1120
     Gross, g          | 98.1200`,
  ])('is read from\n%s', (sheet) => {
    const test = reviewWith(sheet, 'Filterable PM');
    expect(test.runs[0].values['filterablePM.mass']?.value).toBeCloseTo(20, 3);
    expect(doubtsIn(test)).toEqual([]);
  });
});

describe('a second filter or rinse', () => {
  it.each([
    `Sample   | Tare (g) | Gross (g)
     Filter 1 | 0.3810   | 0.3930
     Filter 2 | 0.3800   | 0.3850
     Rinse    | 98.1120  | 98.1200`,
    `Sample       | Net (mg)
     Filter       | 12
     Probe rinse  | 8
     Nozzle rinse | 5`,
    `Filter gain (mg)        | 12
     Backup filter gain (mg) | 5
     Probe wash (mg)         | 8`,
  ])('adds its 5 mg to the other 20 in\n%s', (sheet) => {
    const test = reviewWith(sheet, 'Filterable PM');
    expect(test.runs[0].values['filterablePM.mass']?.value).toBeCloseTo(25, 3);
  });

  it('is not made of a second weighing of the tare', () => {
    const sheet = `
      Filter tare 1 (g) | 0.3812
      Filter tare 2 (g) | 0.3810
      Filter gross (g)  | 0.3930
      Probe wash (mg)   | 8`;
    const { runs } = reviewWith(sheet, 'Filterable PM');
    expect(runs[0].values['filterablePM.mass']?.value).toBeCloseTo(20, 0);
  });
});

describe('100 g of water in the impingers and 10 g in the silica gel', () => {
  it.each([
    `Impinger   | Initial (g) | Final (g)
     1          | 650.0       | 730.0
     2          | 640.0       | 660.0
     Silica gel | 850.0       | 860.0`,
    `         | Imp 1 | Imp 2 | Silica gel
     Final, g | 730.0 | 660.0 | 860.0
     Tare, g  | 650.0 | 640.0 | 850.0
     Gain, g  | 80.0  | 20.0  | 10.0`,
    `Impinger gain (g)   | 100
     Silica gel gain (g) | 10`,
    `Wimp | 100 | g
     Wsg  | 10  | g`,
  ])('is read from\n%s', (sheet) => {
    const test = reviewWith(sheet, 'Total water');
    // Method 4, Eq. 4-3: 0.04715 ft³ of vapour for each gram.
    expect(test.runs[0].values.vwStd?.value).toBeCloseTo(110 * 0.04715, 1);
    expect(doubtsIn(test)).toEqual([]);
  });
});

it('asks, and takes no beaker for a catch, where nothing tells tare from gross', () => {
  const sheet = 'Sample | Wq (g) | Wz (g)\nFilter | 0.3810 | 0.3930\nRinse | 98.1120 | 98.1200';
  const test = reviewWith(sheet, 'Filterable PM');
  expect(test.runs[0].values['filterablePM.mass']).toBeUndefined();
  expect(test.proof.status).toBe('doubtful');
});

it('finds fault with a heavy blank that only its title names', () => {
  const sheet = `
    Sample | Net (mg) | Volume (ml)
    Filter | 12.0
    Rinse  | 8.0      | 100

    Acetone reagent blank
    Acetone lot | 44817
    Volume (ml) | 200
    Tare (g)    | 97.4410
    Gross (g)   | 97.4452
    Net (mg)    | 4.2`;
  const test = reviewWith(sheet, 'Filterable PM');
  expect(findingsOf(test, 'lab/acetone-blank')).toHaveLength(1);
  expect(doubtsIn(test)).toEqual([]);
});
