import { describe, expect, it } from 'vitest';
import { logOf } from '../../support/log.ts';
import { correct, ownLayout, reviewAfter, TWO_FACTORS } from '../../support/searched.ts';
import { expectValues, findingsOf, worked } from '../../support/worked.ts';

const after = (changes, ...actions) => worked(changes, { log: logOf(...actions) });
const inRun1 = (name, value) => correct(`runs/1/${name}`, value);
const inputAt = ({ inputs }, path) => inputs.find((input) => input.path === path);

// The worked run meters 43 ft³ in 60 min, for 40.7877 dscf, at 54.2664 ft/s with a mean √Δp of 0.8.
describe("the reviewer's total or mean", () => {
  it.each([
    ['meteredVolume', '86', { meterVolume: 86, vmStd: 2 * 40.7877 }],
    ['finalMeterReading', '150', { meterVolume: 50 }],
    ['samplingTime', '120', { sampleTime: 120, isokinetic: 100.09 / 2 }],
    ['meanRootVelocityHead', '0.4', { velocity: 54.2664 / 2 }],
    ['meanStackTemp', '350', { stackTemp: 350 }],
    ['meanMeterTemp', '140', { vmStd: (40.7877 * 540) / 600 }],
    ['totalWater', '200', { vwStd: 9.43 }],
    ['absolutePressure', '28', { stackPressure: 28 }],
  ])('prevails over the readings: %s', (name, value, figures) =>
    expectValues(after({}, inRun1(name, value)), figures),
  );

  it('says what it replaces, and the report no longer lists that', () => {
    const test = after({}, inRun1('totalWater', '200'));
    expect(inputAt(test, 'runs/1/totalWater').replaces).toMatch(/gain 85.* g and .*gain 15.* g/);
    expect(inputAt(test, 'runs/1/impingerGain')).toBeUndefined();
    expect(inputAt(test, 'runs/2/impingerGain').value).toBe(85);
  });

  it("gives way in turn, where the tester's is a total and the reviewer's a part", () => {
    const test = after({ run: { finalMeterReading: 143 } }, inRun1('points/4/meterReading', '150'));
    expectValues(test, { meterVolume: 50 });
  });
});

describe('a correction that nothing uses', () => {
  it.each([
    ['test/statedArea', '20', /stack area comes from “Stack diameter” \(Test!B\d+\)/],
    ['runs/1/meanVelocityHead', '0.5', /comes from “Δp” at each point/],
    ['runs/1/samples/filter/1/volume', '50', /no result or check of this test depends on it/],
    ['runs/9/o2', '3', /has no such run/],
  ])('is left out, with the reason: %s', (path, value, reason) => {
    const test = after({}, correct(path, value));
    expect(test.unusedCorrections).toMatchObject([
      { entry: 1, path, reason: expect.stringMatching(reason) },
    ]);
    expect(test.inputs.filter(({ origin }) => origin)).toEqual([]);
    expectValues(test, { 'totalPM.rate': 5.15586 });
  });

  it('may be one that a later total has displaced', () => {
    const test = after({}, inRun1('silicaGain', '20'), inRun1('totalWater', '200'));
    expect(test.unusedCorrections).toMatchObject([
      { entry: 1, reason: expect.stringContaining('as the reviewer entered it') },
    ]);
  });

  it('is not one whose equation still lacks another input', () => {
    const lacking = { run: { o2: undefined, co2: undefined } };
    expect(after(lacking, inRun1('o2', '8')).unusedCorrections).toBeUndefined();
    expectValues(after(lacking, inRun1('o2', '8'), inRun1('co2', '12')), { dryMolWeight: 30.24 });
  });
});

describe('a warning about a value', () => {
  it('goes when the value is replaced, and stays for the others', () => {
    const submission = ownLayout();
    const noteOn = ({ fields }) => ({
      kind: 'assumed',
      text: `the water in ${fields.impingerGain.cell} is taken as grams`,
      cells: [fields.impingerGain.cell],
    });
    const notes = submission.runs.slice(0, 2).map(noteOn);
    const warned = (...actions) =>
      findingsOf(reviewAfter({ ...submission, notes }, ...actions), 'input/assumed').flatMap(
        ({ cells }) => cells,
      );
    expect(warned()).toEqual(notes.flatMap(({ cells }) => cells));
    expect(warned(inRun1('impingerGain', '150'))).toEqual(notes[1].cells);
    expect(warned(inRun1('totalWater', '150'))).toEqual(notes[1].cells);
  });

  it('goes with it too, where it is a doubt about a displaced one', () => {
    const doubts = [{ ...TWO_FACTORS, withholds: ['runs/1/impingerGain'] }];
    const statusAfter = (...actions) =>
      reviewAfter(ownLayout({}, { doubts }), ...actions).proof.status;
    expect(statusAfter()).toBe('doubtful');
    expect(statusAfter(inRun1('totalWater', '150'))).toBe('confirmed');
  });
});

describe("a limit that was entered before the tester's was found", () => {
  const limits = [{ pollutant: 'Total PM', limit: 5, unit: 'lb/hr' }];
  const entry = (pollutant, corrects) => ({
    kind: 'set-limit',
    test: 0,
    position: 1,
    limit: { pollutant, limit: '9', unit: 'lb/hr' },
    corrects,
  });
  const verdictsAfter = (action) =>
    after({ limits }, action).limits.map(({ pollutant, limit }) => `${pollutant} ${limit}`);

  it.each([
    ['stands beside one on another pollutant', entry('CPM', false), ['cpm 9', 'totalPM 5']],
    ['replaces one on the same', entry('Total PM', false), ['totalPM 9']],
    ['differs from a correction, which replaces any', entry('CPM', true), ['cpm 9']],
  ])('%s', (_, action, expected) => expect(verdictsAfter(action)).toEqual(expected));
});
