import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { readCycloneRecords } from '../../../pipeline/read/forms/cyclone.ts';
import { readSetup } from '../../../pipeline/read/forms/setup-201.ts';
import { blankCyclone, cycloneForm } from '../../../pipeline/report/cyclone-report.ts';
import { setupForm } from '../../../pipeline/report/setup-sheet.ts';
import { formWorkbook } from '../../../pipeline/report/spreadsheets/form-workbook.ts';
import { sample } from '../../support/product.ts';
import { bytesOf, near } from '../../support/sheets.ts';
import { refusalOf } from '../open/packages.ts';

/** A sample with cells such as `Setup!B3` typed over. */
function retyped(name, changes) {
  const book = read(sample(`tools/${name}`));
  for (const [cell, value] of Object.entries(changes)) {
    const [sheet, origin] = cell.split('!');
    utils.sheet_add_aoa(book.Sheets[sheet], [[value]], { origin });
  }
  return bytesOf(book);
}

describe("the setup sheet's inputs", () => {
  const PLAIN = {
    nozzleDiameter: 0.185,
    pitotCoefficient: 0.84,
    orificeCalibration: 10.5,
    barometricPressure: 29.5,
    staticPressure: -0.4,
    meterTemp: 75,
    moisture: 8,
    o2: 14,
    co2: 6,
    velocityHeads: [0.02, 0.1, 0.2, 0.3, 0.4, 0.5],
    stackTemps: [200, 220, 240, 260, 280, 300],
  };
  const SETUP = {
    ...PLAIN,
    totalLfeSlope: 0.23,
    totalLfeIntercept: -0.005,
    recycleLfeSlope: 0.095,
    recycleLfeIntercept: -0.001,
  };
  const json = (changes) =>
    JSON.stringify({
      ...PLAIN,
      totalLfe: { slope: 0.23, intercept: -0.005 },
      recycleLfe: { slope: 0.095, intercept: -0.001 },
      ...changes,
    });
  const workbook = (changes) => retyped('setup-201', changes);

  it.each([
    ['the workbook', sample('tools/setup-201')],
    ['the workbook with text for numbers', workbook({ 'Setup!B3': '0,185', 'Setup!B9': '8 %' })],
    ['JSON', Buffer.from(json())],
    ['JSON in UTF-16', Buffer.from(`\ufeff${json()}`, 'utf16le')],
  ])('are read from %s', (_, bytes) => expect(readSetup(bytes)).toMatchObject(SETUP));

  it('are converted from the units that are written', () => {
    const changes = { 'Setup!B3': 6.35, 'Setup!C3': 'mm', 'Range!B1': 'Stack temperature (°C)' };
    const { nozzleDiameter, stackTemps } = readSetup(workbook(changes));
    expect({ nozzleDiameter, first: stackTemps[0] }).toEqual(
      near({ nozzleDiameter: 0.25, first: 392 }),
    );
  });

  it.each([
    [{ 'Setup!B3': '' }, /Nozzle diameter \(Setup!B3\) is missing/],
    [{ 'Setup!B3': 'small' }, /\(Setup!B3\) must be a number, not “small”/],
    [{ 'Setup!B3': '<0.2' }, /\(Setup!B3\) must be a number, not “<0.2”/],
    [{ 'Setup!B3': -1 }, /\(Setup!B3\) must be above 0/],
    [{ 'Setup!B3': '#REF!' }, /\(Setup!B3\) is the error #REF!/],
    [{ 'Setup!C3': '°F' }, /\(Setup!B3\) has a unit that does not fit it\. Use in/],
    [{ 'Setup!B8': 24, 'Setup!C8': '' }, /\(Setup!B8\) has no unit, and could be in °F or °C/],
    [{ 'Setup!B4': '84%' }, /\(Setup!B4\) has a unit that does not fit it/],
    [{ 'Setup!B3': '0,185', 'Setup!B5': '1.850' }, /\(Setup!B5\) is ambiguous/],
    [
      { 'Setup!A20': 'Nozzle diameter', 'Setup!B20': 0.25 },
      /differently in Setup!B3 and Setup!B20/,
    ],
    [{ 'Setup!B10': 95 }, /O2 and CO2 add up to more than 100/],
  ])('are refused at their cell: %j', (changes, message) => {
    expect(refusalOf(workbook(changes), readSetup)).toMatch(message);
  });

  it.each([
    [json().slice(0, -9), /not valid JSON/],
    [`[${json()}]`, /must be one JSON object/],
    [json({ totalLfe: null }), /\(totalLfe\.slope\) is missing/],
    [json({ o2: 'high' }), /\(o2\) must be a number/],
    [json({ stackTemps: [] }), /from 1 to 60 values/],
    [json({ velocityHeads: [0.1, null] }), /\(velocityHeads\) must be a number/],
  ])('are refused by their key: %#', (text, message) => {
    expect(refusalOf(text, readSetup)).toMatch(message);
  });

  it('are refused from a form that is still blank', async () => {
    expect(refusalOf(await formWorkbook(setupForm(), 'english'), readSetup)).toMatch(/is missing/);
  });
});

describe("a cyclone's records", () => {
  const CUT = 'Cut at 10 µm';
  const workbook = (changes) => retyped('cyclone', changes);

  it('are read from each of the tables', () => {
    const { cutRuns, efficiencyRuns, calibration } = readCycloneRecords(sample('tools/cyclone'));
    expect(cutRuns).toEqual(
      [4.9, 5, 5.15].map((cyclone) => ({ flow: 0.45, cyclone, exitTube: 0.3, filter: 4.7 })),
    );
    expect(efficiencyRuns).toHaveLength(45);
    expect(efficiencyRuns[44]).toMatchObject({ size: 20, velocity: 25, cell: 'Efficiency!A46' });
    expect(calibration.runs).toHaveLength(9);
    expect(calibration.runs[0]).toEqual({ size: 7, flow: 0.871, gasTemp: 200, gasPressure: 29.6 });
    expect(calibration.use).toEqual({
      inletDiameter: 1.27,
      stackTemp: 250,
      stackPressure: 29.5,
      moisture: 4,
      o2: 14,
      co2: 6,
    });
  });

  it('leave out a row of averages', () => {
    const row = { A5: 'Average', B5: 5.02, C5: 0.3, D5: 4.7 };
    const changes = Object.entries(row).map(([cell, value]) => [`${CUT}!${cell}`, value]);
    expect(readCycloneRecords(workbook(Object.fromEntries(changes))).cutRuns).toHaveLength(3);
  });

  it.each([
    [{ [`${CUT}!C3`]: '' }, /Exit tube catch \(Cut at 10 µm!C3\) is missing/],
    [{ [`${CUT}!B2`]: 0, [`${CUT}!C2`]: 0, [`${CUT}!D2`]: 0 }, /Every catch in the row of .*A2/],
    [{ [`${CUT}!C1`]: 'Tube' }, /table at Cut at 10 µm!A1 has no column “Exit tube catch”/],
    [{ 'Cyclone!B4': '' }, /Stack temperature \(Cyclone!B4\) is missing/],
  ])('are refused at their cell: %j', (changes, message) => {
    expect(refusalOf(workbook(changes), readCycloneRecords)).toMatch(message);
  });

  it('are refused where a table is filled in twice', () => {
    const book = read(sample('tools/cyclone'));
    utils.book_append_sheet(book, book.Sheets.Efficiency, 'Copy');
    expect(refusalOf(bytesOf(book), readCycloneRecords)).toMatch(/Efficiency!A2 and at Copy!A2/);
  });

  it('are refused from a form that is still blank', async () => {
    const blank = await formWorkbook(cycloneForm(blankCyclone()), 'english');
    expect(refusalOf(blank, readCycloneRecords)).toMatch(/no wind tunnel runs\. Fill in/);
  });
});
