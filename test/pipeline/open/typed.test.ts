import { describe, expect, it } from 'vitest';
import {
  asStandard,
  columnOf,
  findingsOf,
  ONE_RUN,
  ONE_RUN_FIELDS,
  readSheets,
  reviewSheets,
  rowsOf,
  valuesOf,
} from '../../support/sheets.ts';

const fieldsIn = (sheet) => valuesOf(readSheets({ Data: sheet }).runs[0].fields);
const retyped = (type) => rowsOf(ONE_RUN).map(([label, value, unit]) => [label, type(value), unit]);
const withValue = (wanted, typed, rows = rowsOf(ONE_RUN)) =>
  rows.map(([label, value, unit]) => [label, label === wanted ? typed : value, unit]);
const withCommas = () => retyped((value) => String(value).replace('.', ','));

describe('numbers typed as text', () => {
  it.each([
    ['plainly', String],
    ['with decimal commas', (value) => String(value).replace('.', ',')],
    ['between non-breaking spaces', (value) => `\u00a0${value}\u202f`],
    ['after an apostrophe', (value) => `'${value}`],
    ['with a true minus', (value) => String(value).replace('-', '−')],
    ['with a dash for the minus', (value) => String(value).replace('-', '–')],
    ['with brackets for the minus', (value) => (value < 0 ? `(${-value})` : `${value}`)],
    ['with no leading zero', (value) => String(value).replace(/\b0\./, '.')],
    [
      'in full-width digits',
      (value) => String(value).replace(/\d/g, (at) => '０１２３４５６７８９'[at]),
    ],
    ['in E-notation', (value) => value.toExponential().toUpperCase()],
    ['with thousands commas', (value) => value.toLocaleString('en-US')],
    ['with thousands points', (value) => value.toLocaleString('de-DE')],
    ['with thousands spaces', (value) => value.toLocaleString('fr-FR')],
  ])('are read %s', (_, type) => expect(fieldsIn(retyped(type))).toEqual(ONE_RUN_FIELDS));

  it('are found by labels and units that hold non-breaking spaces', () => {
    const rows = rowsOf(ONE_RUN).map((row) =>
      row.map((cell) => (typeof cell === 'string' ? cell.replaceAll(' ', '\u00a0') : cell)),
    );
    expect(fieldsIn(rows)).toEqual(ONE_RUN_FIELDS);
  });

  it('may carry their own unit', () => {
    expect(fieldsIn(withValue('Nozzle diameter', '6.35 mm')).nozzleDiameter).toBeCloseTo(0.25, 9);
  });

  it('have a decimal comma only where some number shows that they must', () => {
    expect(fieldsIn(withValue('Total water', '1,229')).totalWater).toBe(1229);
    expect(fieldsIn(withValue('Mean ΔH', '1,229', withCommas())).meanOrificeDrop).toBe(1.229);
  });

  it('raise a warning where the workbook uses both marks', () => {
    const rows = withValue('Mean ΔH', '1,229', withValue('O2', '7.6', withCommas()));
    expect(findingsOf(reviewSheets(asStandard({ Data: rows })), 'input/assumed')).toContainEqual(
      expect.objectContaining({ severity: 'warning', cells: ['Data!B12'] }),
    );
  });

  it.each(['0.2.27', '0.227 or 0.25', 'O.227', '0.22-0.23', '1/7', '0x10', 'see note'])(
    'are a finding, not a guess, when they read “%s”',
    (typed) => {
      const review = reviewSheets(asStandard({ Data: withValue('Nozzle diameter', typed) }));
      expect(review.runs[0].values.isokinetic).toBeUndefined();
      expect(findingsOf(review, 'input/schema')).toMatchObject([{ cells: ['Data!B5'] }]);
    },
  );

  it('are no numbers when they are the text of an error', () => {
    const review = reviewSheets({ Data: withValue('Nozzle diameter', '#REF!') });
    expect(findingsOf(review, 'input/formula')).toMatchObject([{ cells: ['Data!B5'] }]);
  });
});

describe('dates and times typed as text', () => {
  const withRows = (...rows) => [...rowsOf(ONE_RUN), ...rows];

  it.each([
    '2026-08-25',
    '2026/08/25',
    '8/25/2026',
    '08/25/26',
    '25/08/2026',
    '25.08.2026',
    '25-Aug-26',
    'August 25, 2026',
    'Tuesday, 25th August 2026',
    '2026-08-25T00:00:00',
    '2026-08-25T23:30:00-05:00',
    '20260825',
  ])('give the day: %s', (typed) => {
    expect(fieldsIn(withRows(['Run date', typed])).runDate).toBe('2026-08-25');
  });

  it('take the month first, and say so, where nothing shows the order', () => {
    const { runs, notes } = readSheets({ Data: withRows(['Run date', '8/5/2026']) });
    expect(runs[0].fields.runDate.value).toBe('2026-08-05');
    expect(notes).toContainEqual({
      kind: 'assumed',
      text: 'dates are read with the month before the day',
      cells: ['Data!B17'],
    });
  });

  it('take the day first where another date shows it', () => {
    const rows = withRows(['Run date', '8/5/2026'], ['Report date', '20/6/2026']);
    expect(fieldsIn(rows).runDate).toBe('2026-05-08');
  });

  it('say what they assume where other dates show both orders', () => {
    const rows = withRows(['Run date', '8/5/2026'], ['Report date', '20/6/2026'], ['6/21/2026']);
    expect(readSheets({ Data: rows }).notes).toContainEqual(
      expect.objectContaining({ kind: 'assumed', cells: ['Data!B17'] }),
    );
  });

  it('are not moved to another day when theirs does not exist', () => {
    const review = reviewSheets(asStandard({ Data: withRows(['Run date', '2/30/2026']) }));
    expect(findingsOf(review, 'input/schema')).toMatchObject([{ cells: ['Data!B17'] }]);
  });

  it.each([
    ['7:05', '07:05'],
    ['7:05 PM', '19:05'],
    ['12:10 a.m.', '00:10'],
    ['19:05:00', '19:05'],
    ['0705', '07:05'],
  ])('give the time: %s', (typed, time) => {
    expect(fieldsIn(withRows(['Start time', typed])).startTime).toBe(time);
  });

  it.each([
    ['1:30', 90],
    ['1:02:30', 62.5],
  ])('give a duration: %s', (typed, minutes) => {
    expect(fieldsIn(withValue('Sampling time', typed)).samplingTime).toBe(minutes);
  });

  it.each([
    [['23:50', '23:55', '0:00', '0:05', '0:10', '0:15'], 5],
    [['23:55:00', '23:57:30', '0:00:00', '0:02:30', '0:05:00', '0:07:30'], 2.5],
    [['23:50', '0:00', '0:10', '0:20'], 10],
  ])("follow a traverse's clock past midnight: %j", ([first, ...times], minutes) => {
    const rows = withRows(
      [],
      ['Point', 'Time', 'Meter reading (ft³)', 'Δp (in H2O)', 'Stack temp (°F)'],
      ['Start', first, 100],
      ...times.map((time, at) => [`A${at + 1}`, time, 103 + 3 * at, 0.8, 330]),
    );
    expect(columnOf(readSheets({ Data: rows }).runs[0], 'time')).toEqual(times.map(() => minutes));
  });
});
