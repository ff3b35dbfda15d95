import { describe, expect, it } from 'vitest';
import { findingsOf, valuesOf } from '../../../support/sheets.ts';
import {
  ONE_RUN,
  readRows,
  remarksOf,
  reviewRows,
  runRows,
  STACK,
  saying,
  THREE_RUNS,
  warningsOf,
  withFields,
} from './export.ts';

const rowsWith = (fields, rows = ONE_RUN) => [
  ...STACK,
  ...withFields(rows, 'tblRunHeader', fields),
];

function read(fields, rows = ONE_RUN) {
  const submission = readRows(...rowsWith(fields, rows));
  const [run] = submission.runs;
  return {
    ...valuesOf(run.fields),
    run,
    warnings: warningsOf(submission),
    remarks: remarksOf(submission),
  };
}

describe('a run’s status', () => {
  const statusOf = (fields) => reviewRows(...rowsWith(fields)).runs[0].status;
  // This nozzle makes the run isokinetic, so that nothing else decides its status.
  const SOUND = { DnHDR: 0.228 };

  it('leaves a rejected run undetermined, with a warning at the cell', () => {
    const test = reviewRows(...rowsWith({ ...SOUND, RunStatus: 'Rejected' }));
    expect(test.runs[0].status).toBe('undetermined');
    expect(findingsOf(test, 'input/assumed')).toMatchObject([
      { severity: 'warning', cells: [expect.stringMatching(/^tblRunHeader!/)] },
    ]);
  });

  it.each(['Accepted', ' ', undefined])('leaves a run valid that is “%s”', (RunStatus) => {
    expect(statusOf({ ...SOUND, RunStatus })).toBe('valid');
  });

  it('takes a mark out of the run’s number', () => {
    expect(read({}, runRows({ RunNumber: '4 VOID' })).run).toMatchObject({
      id: '4',
      voidMark: { text: '4 VOID' },
    });
  });

  it('marks only the rejected one of two runs with the same number', () => {
    const again = ONE_RUN.map(([table, row]) => [
      table,
      { ...row, RunDate: '2026-08-06T00:00:00' },
    ]);
    const { runs } = readRows(...rowsWith({ RunStatus: 'Rejected' }), ...again);
    expect(runs.map(({ id, voidMark }) => [id, voidMark?.text])).toEqual([
      ['1 (2026-08-05)', 'Rejected'],
      ['1 (2026-08-06)', undefined],
    ]);
  });
});

describe('the gases', () => {
  it('were not entered where both are zero', () => {
    const rows = rowsWith({ PercO2HDR: 0, PercCO2HDR: 0 });
    expect(valuesOf(readRows(...rows).runs[0].fields)).not.toHaveProperty('o2');
    expect(findingsOf(reviewRows(...rows), 'input/schema')).toHaveLength(2);
  });

  it.each([
    [0, 12, [saying(/O2 of run 1 is taken as zero/)]],
    [18.9, 0, [saying(/CO2 of run 1 is taken as zero/)]],
    [19, 0, []],
  ])('are used at %s %% O2 and %s %% CO2', (o2, co2, warnings) => {
    expect(read({ PercO2HDR: o2, PercCO2HDR: co2 })).toMatchObject({ o2, co2, warnings });
  });
});

describe('the water', () => {
  // 80 + 5 + 10.5 = 95.5 g
  const WEIGHTS = {
    Impinit1: 100,
    Impfin1: 180,
    Impinit2: 0,
    Impfin2: 5,
    Impinit3: 0,
    Impfin3: 0,
    Silicainit: 200,
    Silicafin: 210.5,
  };

  it.each([0, undefined])('is the vessels’ gain where the total is %s', (VlcHDR) => {
    const { totalWater, run, warnings } = read({ ...WEIGHTS, VlcHDR });
    expect([totalWater, run.fields.totalWater.alsoCells.length, warnings]).toEqual([95.5, 5, []]);
  });

  it.each([
    ['no weights', { Impinit1: 0, Impfin1: 0 }],
    ['no final weight of an impinger', { ...WEIGHTS, Impfin1: 0 }],
    ['no first weight of the silica gel', { ...WEIGHTS, Silicainit: 0 }],
  ])('is missing, never zero, with no total and %s', (_, weights) => {
    expect(read({ ...weights, VlcHDR: 0 }).totalWater).toBeUndefined();
  });

  it.each([
    [96.5, []],
    [96.6, [saying(/stated 96.6 g, though its vessels gained 95.5 g/)]],
    [94.4, [saying(/stated 94.4 g/)]],
  ])('is a stated total of %s, held against the gains', (totalWater, warnings) => {
    expect(read({ ...WEIGHTS, VlcHDR: totalWater })).toMatchObject({ totalWater, warnings });
  });

  it('may be more than the silica gel’s gain, where only that is entered', () => {
    expect(read({ Silicainit: 200, Silicafin: 210 }).warnings).toEqual([]);
  });
});

describe('the leak-check volume', () => {
  // The meter stops at 118.5 ft³ after the second point, and starts again at 120 ft³.
  const BROKEN = ONE_RUN.toSpliced(3, 0, ['tblRunPoints', { RunNumber: 1, GasMeter: 118.5 }]);

  it.each([0, undefined])('is the break in the readings where FinalDGM is %s', (FinalDGM) => {
    const { runs } = reviewRows(...rowsWith({ FinalDGM }, BROKEN));
    expect(runs[0].values.meterVolume.value).toBe(38.5);
  });

  it('is none with neither', () => {
    expect(reviewRows(...rowsWith({ FinalDGM: 0 })).runs[0].values.meterVolume.value).toBe(40);
  });

  it.each([
    [1.52, []],
    [1.53, [saying(/drawn 1.53 ft³, though the meter readings break by 1.5 ft³/)]],
  ])('is a stated %s, held against the break', (FinalDGM, warnings) => {
    expect(read({ FinalDGM }, BROKEN)).toMatchObject({ leakCheckVolume: FinalDGM, warnings });
  });

  it('is counted from InitDGM, with a warning unless the readings bear it out', () => {
    const readings = { InitDGM: 118.5, FinalDGM: 120 };
    expect(read(readings, BROKEN)).toMatchObject({ leakCheckVolume: 1.5, warnings: [] });
    expect(read(readings)).toMatchObject({
      leakCheckVolume: 1.5,
      warnings: [saying(/less InitDGM/)],
    });
  });
});

describe('the checks', () => {
  it.each([
    ['Fail', 'Pass', false],
    ['No', undefined, false],
    ['Yes', 'No', false],
    ['N/A', 'Yes', true],
    ['Pass', undefined, undefined],
  ])('of the pitot, %s in mid-run and %s after, give %s', (PitotCkMid, PitotCkPost, passed) => {
    expect(read({ PitotCkMid, PitotCkPost }).pitotLeakCheck).toBe(passed);
  });

  it('that no rule judges are told of where they fail', () => {
    expect(read({ NozzleCkPost: 'Fail', StackTCCKPre: 'No', NozzleCkPre: 'Yes' })).toMatchObject({
      warnings: [saying(/nozzle inspection after it is entered as “Fail”/)],
      remarks: [saying(/thermocouple check before it/)],
    });
  });
});

describe('what the runs share', () => {
  const inRun2 = (fields, others) =>
    THREE_RUNS.map(([table, row]) => [
      table,
      table === 'tblRunHeader' ? { ...row, ...(row.RunNumber === 2 ? fields : others) } : row,
    ]);
  const fieldsOf = (...rows) => readRows(...STACK, ...rows).fields;

  it('is in conflict where their standard temperatures differ', () => {
    expect(fieldsOf(...inRun2({ tstdHDR: 77 }, { tstdHDR: 77 })).standardTemp.value).toBe(77);
    expect(fieldsOf(...inRun2({ tstdHDR: 77 }, { tstdHDR: 68 })).standardTemp.defect.kind).toBe(
      'conflict',
    );
  });

  it('is a mixture where their fuels differ, and no fuel where it is overridden', () => {
    expect(fieldsOf(...inRun2({ FuelType: 'Oil' }, { FuelType: 'Wood' })).fuel.value).toBe(
      'Wood and Oil',
    );
    expect(fieldsOf(...inRun2({ FuelType: 'Override' }, {})).fuel).toBeUndefined();
  });
});
