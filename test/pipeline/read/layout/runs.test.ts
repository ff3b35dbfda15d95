import { expect, it } from 'vitest';
import { readSheets } from '../../../support/sheets.ts';
import { testerTable } from '../../../support/tester.ts';

const VOLUMES = [46.64, 47.12, 46.21];
const volumesIn = (sheets) =>
  readSheets(sheets).runs.map(({ fields }) => fields.meteredVolume?.value);

function turned(table) {
  const [header, ...rows] = table.slice(3);
  const body = header.map((name, at) => [at === 0 ? 'Run' : name, ...rows.map((row) => row[at])]);
  return [...table.slice(0, 3), ...body];
}

const NAMES = [
  ['Run 1', 'Run 2', 'Run 3'],
  ['Test No. 1', 'Test No. 2', 'Test No. 3'],
  ['R1', 'R2', 'R3'],
  ['1st run', '2nd run', '3rd run'],
  ['Corrida 1', 'Corrida 2', 'Corrida 3'],
  ['M17-1', 'M17-2', 'M17-3'],
  ['PM-1', 'PM-2', 'PM-3'],
  ['A-PM-1', 'A-PM-2', 'A-PM-3'],
  ['BH4-OUT-1', 'BH4-OUT-2', 'BH4-OUT-3'],
  [1, 2, 3],
];

it.each(NAMES)('finds runs called %s across the columns', (...names) => {
  expect(volumesIn({ Data: testerTable({}, names) })).toEqual(VOLUMES);
});

it.each(NAMES)('finds runs called %s down the rows', (...names) => {
  expect(volumesIn({ Data: turned(testerTable({}, names)) })).toEqual(VOLUMES);
});

it.each(['Setup', 'Run setup', 'Calibration and field data'])(
  "reads the runs' own columns on a sheet called %s",
  (name) => expect(volumesIn({ [name]: testerTable() })).toEqual(VOLUMES),
);

it("takes an unused run's form for no run, though its constants are filled in", () => {
  const constants = /Pitot|Meter factor|Barometric/;
  const table = testerTable({}, ['Run 1', 'Run 2', 'Run 3', 'Run 4']).map((row) =>
    row.length === 4 ? [...row, constants.test(row[0]) ? row[1] : 0] : row,
  );
  expect(readSheets({ Data: table }).runs.map(({ id }) => id)).toEqual(['1', '2', '3']);
});

it('takes copies of one form for runs, where nothing calls them so', () => {
  const rows = testerTable().slice(4);
  const sheets = ['Mon', 'Tue', 'Wed'].map((day, at) => [
    day,
    rows.map((row) => [row[0], row[at + 1]]),
  ]);
  expect(volumesIn(Object.fromEntries(sheets))).toEqual(VOLUMES);
});

it("takes a sheet for no run's, though it says after which run the blank was taken", () => {
  const Project = 'Pitot coefficient | 0.84\nRecovery blank taken | After run 1';
  const { runs } = readSheets({ Project, Data: testerTable({ 'Pitot coefficient': null }) });
  expect(runs.map(({ fields }) => fields.pitotCoefficient?.value)).toEqual([0.84, 0.84, 0.84]);
});

it('keeps a preliminary survey out of the runs', () => {
  const Preliminary = 'Barometric pressure (in Hg) | 29.9\nMeter volume (ft3) | 21.3';
  expect(volumesIn({ Preliminary, Data: testerTable() })).toEqual(VOLUMES);
});

it('does not take PM2.5 for the run called PM-2', () => {
  const Catch = `
    Sample                | PM-1 | PM-2 | PM-3
    Filter (<2.5), mg     | 9.3  | 10.8 | 10.9
    Rinse <2.5 µm, mg     | 2.7  | 2.4  | 2.1
    Filterable PM2.5, mg  | 12.0 | 13.2 | 13.0`;
  const Data = testerTable({ 'Filterable PM (mg)': null }, ['PM-1', 'PM-2', 'PM-3']);
  const { runs } = readSheets({ Catch, Data });
  expect(runs.map(({ id }) => id)).toEqual(['PM-1', 'PM-2', 'PM-3']);
  expect(runs[1].samples.map(({ name }) => name)).toEqual(['filter', 'pm25Rinse']);
});
