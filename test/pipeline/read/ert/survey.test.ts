import { describe, expect, it } from 'vitest';
import { ingest } from '../../../../pipeline/prove/prove.ts';
import { reviewReading } from '../../../../pipeline/review.ts';
import { columnOf, valuesOf } from '../../../support/sheets.ts';
import { refusalOf, zipOf } from '../../open/packages.ts';
import { ONE_ERT_RUN, PLAN, runRows, xmlOf } from './export.ts';

const read = (content) => ingest(Buffer.from(content), 'file');
const runIn = (content) => read(content).submissions[0].runs[0];
const changed = (pattern, replacement) => {
  expect(ONE_ERT_RUN).toMatch(pattern);
  return ONE_ERT_RUN.replace(pattern, replacement);
};

describe('an ERT export', () => {
  it("gives a run's header, in which only some zeros are values", () => {
    expect(valuesOf(runIn(ONE_ERT_RUN).fields)).toEqual({
      runDate: '2026-08-05',
      barometricPressure: 29.5,
      staticPressure: -0.5,
      totalWater: 95.5,
      meterFactor: 0.98,
      orificeCalibration: 1.8,
      pitotCoefficient: 0.84,
      nozzleDiameter: 0.235,
      co2: 12,
      o2: 7,
      leakCheckVolume: 0.25,
      postTestLeakRate: 0,
      initialMeterReading: 100,
      finalMeterReading: 140,
      samplingTime: 60,
    });
  });

  it('gives each point its own time, and the meter reading at its end', () => {
    const run = runIn(ONE_ERT_RUN);
    expect(columnOf(run, 'time')).toEqual([15, 15, 15, 15]);
    expect(columnOf(run, 'meterReading')).toEqual([110, 120, 130, 140]);
    expect(columnOf(run, 'velocityHead')).toEqual([0.81, 0.64, 0.81, 0.64]);
    expect(columnOf(run, 'filterTemp')).toEqual(Array(4).fill(undefined));
  });

  it("gives ERT's results as reported values", () => {
    expect(runIn(ONE_ERT_RUN).reported).toMatchObject([
      { name: 'flowActual', value: 55_446 },
      { name: 'filterablePM.rate', value: 2.75 },
    ]);
  });

  it('is reviewed against its limit, with no weighing to judge', () => {
    const [{ runs, limits, checks }] = reviewReading(read(ONE_ERT_RUN)).tests;
    expect(runs[0].values.meterVolume.value).toBe(39.75);
    expect(runs[0].values['filterablePM.mass'].value).toBeCloseTo(24.6, 9);
    expect(limits).toMatchObject([{ pollutant: 'filterablePM', limit: 12, unit: 'lb/hr' }]);
    expect(checks.find(({ rule }) => rule === 'lab/constant-weight').outcome).toBe('not-evaluated');
  });

  it('gives a test for each location and isokinetic method', () => {
    const trains = [
      { RunNumber: 1, PbHDR: 29.1 },
      { Location: 'Inlet', PbHDR: 29.2 },
      { Method: 'Method 3A', PbHDR: 29.3 },
      { Method: 'Method 17', PbHDR: 29.4 },
      { RunNumber: 2, PbHDR: 29.5 },
    ];
    const { submissions } = read(xmlOf([...PLAN, ...trains.flatMap(runRows)]));
    expect(submissions.map(({ fields }) => valuesOf(fields))).toEqual(
      [
        { samplingLocation: 'Stack', methods: 'Method 5', stackDiameter: 54 },
        { samplingLocation: 'Inlet', methods: 'Method 5', ductLength: 40, ductWidth: 60 },
        { samplingLocation: 'Stack', methods: 'Method 17', stackDiameter: 54 },
      ].map((fields) => ({ ...fields, facility: 'Lime & Stone' })),
    );
    const runs = submissions.map((one) =>
      one.runs.map(({ id, fields, points }) => [
        id,
        fields.barometricPressure.value,
        points.length,
      ]),
    );
    expect(runs).toEqual([
      [
        ['1', 29.1, 4],
        ['2', 29.5, 4],
      ],
      [['1', 29.2, 4]],
      [['1', 29.4, 4]],
    ]);
  });

  it('joins the process rate on its own id, not on the run number', () => {
    const [[table, header], ...others] = runRows();
    const process = [
      ['tblProcessParams', { ProcessParamID: 7, UOM: 'Tons/hr' }],
      ['tblProcessRunData', { ProcessParamID: 7, Run: 1, Value: 11 }],
      ['tblProcessRunData', { ProcessParamID: 7, Run: 4, Value: 44 }],
    ];
    const xml = xmlOf([...PLAN, ...process, [table, { ...header, ProcRunID: 4 }], ...others]);
    expect(runIn(xml).fields.processRate.value).toBe(44);
  });

  it('gives a row that names no run to none', () => {
    const stray = ['tblRunPoints', { Location: 'Stack', GasMeter: 999, Velocity: 2 }];
    const { points, fields } = runIn(xmlOf([...PLAN, ...runRows(), stray]));
    expect([points.length, fields.finalMeterReading.value]).toEqual([4, 140]);
  });

  it('keeps its thousands commas beside text that looks like a decimal comma', () => {
    expect(runIn(changed('<Point>A1', '<Point>1,2')).reported[0].value).toBe(55_446);
  });

  it.each([
    ['in a zip with attachments', zipOf({ 'a/ERT.XML': ONE_ERT_RUN, 'a/project.zip': 'PK' })],
    ['in a zip made on a Mac', zipOf({ 'a.xml': ONE_ERT_RUN, '__MACOSX/._a.xml': '\0\x05' })],
    ['in a zip beside other XML', zipOf({ 'a.xml': '<receipt/>', 'b.xml': ONE_ERT_RUN })],
    ['in UTF-16', Buffer.from(`\ufeff${ONE_ERT_RUN}`, 'utf16le')],
    [
      'with names in lower case',
      changed(/<\/?(tbl|qry)\w+>|<\/?\w+HDR>/g, (tag) => tag.toLowerCase()),
    ],
    ['with a value in CDATA', changed('>29.5<', '><![CDATA[29.5]]><')],
  ])('is read %s', (_, content) => {
    expect(read(content).format).toBe('ERT XML');
    expect(valuesOf(runIn(content).fields)).toMatchObject({ barometricPressure: 29.5, o2: 7 });
  });

  it('is decoded as it declares', () => {
    const xml = changed('UTF-8', 'windows-1250').replace('Lime &amp; Stone', '\xa3\xf3d\x9f');
    expect(read(Buffer.from(xml, 'latin1')).submissions[0].fields.facility.value).toBe('Łódź');
  });

  it('is refused if it holds only instrumental methods', () => {
    const xml = xmlOf([...PLAN, ...runRows({ Method: 'Method 7E' })]);
    expect(refusalOf(xml)).toMatch(/holds no isokinetic run.* Check that/);
  });

  it.each([
    ['of its own', '<!ENTITY name "Expanded">'],
    ['from a file', '<!ENTITY name SYSTEM "name.txt">'],
  ])('is refused if it declares an entity %s', (_, entity) => {
    const xml = changed('<dataroot', `<!DOCTYPE dataroot [${entity}]><dataroot`);
    expect(refusalOf(xml.replace('&amp;', '&name;'))).toMatch(/declares a DOCTYPE.* Ask for/);
  });

  it('is refused if it uses an entity that XML does not have', () => {
    expect(refusalOf(changed('&amp;', '&name;'))).toMatch(/damaged/);
  });
});
