import { describe, expect, it } from 'vitest';
import { findingsOf, valuesOf } from '../../../support/sheets.ts';
import {
  ONE_RUN,
  readRows,
  remarksOf,
  reviewRows,
  STACK,
  saying,
  warningsOf,
  withFields,
} from './export.ts';

const rowsWith = (table, fields) => withFields([...STACK, ...ONE_RUN], table, fields);
const read = (table, fields) => readRows(...rowsWith(table, fields));

describe('a laboratory’s mass', () => {
  it.each([
    [{ Flag: 'BDL' }, true],
    [{ Flag: 'DLL' }, true],
    [{ Mass: '&lt;0.0246' }, true],
    [{ Flag: 'ADL' }, false],
    [{}, false],
  ])('with %j counts whole, and is a non-detect: %s', (fields, isMarked) => {
    const test = reviewRows(...rowsWith('tblRunLab', fields));
    expect(test.runs[0].values['filterablePM.mass'].value).toBeCloseTo(24.6, 9);
    expect(findingsOf(test, 'lab/non-detect').map(({ message }) => message)).toMatchObject(
      isMarked ? [saying(/wholly or in part, and counts as 24.6 mg/)] : [],
    );
  });

  it('is told of where its flag is not one of ERT’s', () => {
    expect(remarksOf(read('tblRunLab', { Flag: 'J' }))).toMatchObject([saying(/flagged “J”/)]);
    expect(remarksOf(read('tblRunLab', { Flag: 'ADL' }))).toEqual([]);
  });

  it('is warned of where it is zero', () => {
    expect(warningsOf(read('tblRunLab', { Mass: 0 }))).toMatchObject([
      saying(/may mean “not entered”/),
    ]);
  });

  it('is warned of where it belongs to no run', () => {
    expect(warningsOf(read('tblRunLab', { RunNumber: 4 }))).toMatchObject([
      saying(/rows for run 4/),
    ]);
  });
});

describe('the points', () => {
  const withPoints = (column, values) =>
    ONE_RUN.map(([table, row], at) => [
      table,
      { ...row, ...(table === 'tblRunPoints' && { [column]: values[at - 1] ?? ' ' }) },
    ]);
  const timesOf = (...clocks) => {
    const rows = withPoints(
      'Clock',
      clocks.map((clock) => `1899-12-30T${clock}:00`),
    );
    const { startTime, endTime } = valuesOf(readRows(...STACK, ...rows).runs[0].fields);
    return [startTime, endTime];
  };

  it('give the run’s start, and its end if the closing row has a clock', () => {
    expect(timesOf('08:00', '08:15', '08:30', '08:45', '09:00')).toEqual(['08:00', '09:00']);
    expect(timesOf('08:00', '08:15', '08:30', '08:45')).toEqual(['08:00', undefined]);
    expect(timesOf(...Array(5).fill('00:00'))).toEqual([undefined, undefined]);
  });

  it('are warned of where one reading is zero among others, but not in a closing row', () => {
    const warningsWith = (heads) =>
      warningsOf(readRows(...STACK, ...withPoints('Velocity', heads)));
    expect(warningsWith([0.8, 0, 0.8, 0.6])).toMatchObject([
      saying(/Δp is taken as zero at 1 point of run 1/),
    ]);
    expect(warningsWith([0.8, 0.6, 0.8, 0.6, 0])).toEqual([]);
  });
});

describe('the plan', () => {
  it.each([
    [{ Part63: 1 }, 'Compliance'],
    [{ SIP: -1, TestPurpose: 'Annual test' }, 'Compliance: Annual test'],
    [{ Part63: 0, TestPurpose: 'Annual test' }, 'Annual test'],
    [{ Part63: 0, Other: 1 }, undefined],
  ])('with %j has the purpose %s', (fields, purpose) => {
    expect(read('tblTestPlan', fields).fields.purpose?.value).toBe(purpose);
  });

  it('is warned of where a duct is both round and rectangular', () => {
    const sides = { DuctLength: 40, DuctWidth: 60 };
    expect(warningsOf(read('tblLocation', sides))).toMatchObject([saying(/taken as round/)]);
    expect(warningsOf(read('tblLocation', { ...sides, DuctDiam: 0 }))).toEqual([]);
  });
});

it.each([
  ['tblTestPlan', 'TestInAccordanceDesc', 'Probe unheated'],
  ['tblLocation', 'VUpStreamDist', 40],
  ['tblRunHeader', 'PercCOHDR', 0.4],
  ['tblRunHeader', 'Mansense', 0.001],
  ['tblRunHeader', 'FwHDR', 10610],
  ['tblRunLab', 'Comments', 'Beaker cracked'],
  ['tblRunPoints', 'Notes', 'Nozzle touched the port'],
])('%s.%s raises a note only when filled', (table, column, value) => {
  expect(remarksOf(read(table, { [column]: value }))).toMatchObject([saying(/enters no result/)]);
  for (const empty of [0, ' ']) expect(read(table, { [column]: empty }).notes).toEqual([]);
});
