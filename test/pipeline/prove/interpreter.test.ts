import { describe, expect, it } from 'vitest';
import {
  asStandard,
  findingsOf,
  ONE_RUN,
  ONE_RUN_FIELDS,
  readSheets,
  reviewSheets,
  valuesOf,
} from '../../support/sheets.ts';

const withRow = (label, rest) =>
  asStandard({
    Data: ONE_RUN.replace(new RegExp(`(?<=  )${label} .*`), `${label} | ${rest}`),
  });
const fieldsIn = (sheets) => valuesOf(readSheets(sheets).runs[0].fields);
const assumedAt = (sheets, cell) =>
  findingsOf(reviewSheets(sheets), 'input/assumed').filter(({ cells }) => cells.includes(cell));

describe('a unit that is not written', () => {
  it.each([
    [29.5, 29.5, 'in. Hg'],
    [99.9, 29.5, 'kPa'],
  ])('is taken, and said, where only one is plausible: %d', (typed, inHg, unit) => {
    const sheets = withRow('Barometric pressure', typed);
    expect(fieldsIn(sheets).barometricPressure).toBeCloseTo(inHg, 2);
    expect(assumedAt(sheets, 'Data!B2')).toMatchObject([
      { severity: 'note', message: expect.stringContaining(`${unit}, the only plausible one`) },
    ]);
  });

  it("is the workbook's, with a warning, where several are", () => {
    const sheets = withRow('Stack temperature', 330);
    expect(fieldsIn(sheets).meanStackTemp).toBe(330);
    expect(assumedAt(sheets, 'Data!B13')).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('°F or °C') },
    ]);
  });

  it("gives no value where several are plausible, and none is the workbook's", () => {
    const sheets = withRow('Barometric pressure', 749.3);
    expect(fieldsIn(sheets).barometricPressure).toBeUndefined();
    expect(findingsOf(reviewSheets(sheets), 'input/schema')).toMatchObject([
      { cells: ['Data!B2'], message: expect.stringContaining('could be in mm Hg or') },
    ]);
  });
});

describe('a unit that is written', () => {
  it.each([
    ['Barometric pressure', '99.9 | kPa', 'barometricPressure', 29.5],
    ['Stack temperature', '165 | °C', 'meanStackTemp', 329],
    ['Meter volume', '2 | m³', 'meteredVolume', 70.63],
    ['Sampling time', '2 | h', 'samplingTime', 120],
  ])('is converted: %s', (label, rest, name, value) => {
    expect(fieldsIn(withRow(label, rest))[name]).toBeCloseTo(value, 2);
  });

  it.each(['0.227 | °F', '0.227 mg'])(
    'gives no value where it cannot be the field’s: %s',
    (rest) => {
      const sheets = withRow('Nozzle diameter', rest);
      expect(fieldsIn(sheets).nozzleDiameter).toBeUndefined();
      expect(findingsOf(reviewSheets(sheets), 'input/schema')).toHaveLength(1);
    },
  );
});

describe('two candidates for one input', () => {
  const twice = (rest) => asStandard({ Data: ONE_RUN, Equipment: `Nozzle diameter | ${rest}` });

  it('give no value, and one finding that names both cells, if they disagree', () => {
    const review = reviewSheets(twice('0.250 | in'));
    expect(findingsOf(review, 'input/schema')).toMatchObject([
      {
        cells: ['Data!B5', 'Equipment!B1'],
        message: expect.stringMatching(/Data!B5 \(0\.227.*Equipment!B1 \(0\.25/),
      },
    ]);
    expect(review.runs[0].values.isokinetic).toBeUndefined();
    expect(review.runs[0].values.velocity).toBeDefined();
  });

  it.each(['0.227 | in', '0.23 | in', '5.77 | mm'])('agree within their rounding: %s', (rest) => {
    expect(fieldsIn(twice(rest))).toEqual(ONE_RUN_FIELDS);
  });
});
