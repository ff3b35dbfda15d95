import { expect, it } from 'vitest';
import { readSheets, valuesOf } from '../../../support/sheets.ts';
import { testerTable } from '../../../support/tester.ts';

const fieldsWith = (Cover) => valuesOf(readSheets({ Cover, Data: testerTable() }).fields);

it('reads who and what was tested from labels', () => {
  const cover = `
    Plant:     | Example Aggregates
    Source:    | Dryer 2 baghouse
    Tested by: | Example Air Testing
    Methods:   | EPA 1-5`;
  expect(fieldsWith(cover)).toMatchObject({
    facility: 'Example Aggregates',
    emissionUnit: 'Dryer 2 baghouse',
    testingCompany: 'Example Air Testing',
  });
});

it.each([
  ['right of', [['Pitot coefficient', 0.82]]],
  ['left of', [[0.82, 'Pitot coefficient']]],
  ['below', [['Pitot coefficient'], [0.82]]],
  ['above', [[0.82], ['Pitot coefficient']]],
])('reads a value that stands %s its label', (_, Constants) => {
  const { runs } = readSheets({ Constants, Data: testerTable({ 'Pitot coefficient': null }) });
  expect(runs.map(({ fields }) => fields.pitotCoefficient?.value)).toEqual([0.82, 0.82, 0.82]);
});

it.each([
  [{ 'Start time': ['09:04', '11:40', '14:02'], 'Stop time': ['10:09', '12:45', '15:07'] }],
  [{ 'Run time': ['09:04 - 10:09', '11:40 - 12:45', '14:02 - 15:07'] }],
])('reads when each run began and ended from %j', (rows) => {
  const { runs } = readSheets({ Data: testerTable(rows) });
  expect(valuesOf(runs[1].fields)).toMatchObject({ startTime: '11:40', endTime: '12:45' });
});

it("takes no hint for the value that a form's row lacks", () => {
  const form = 'Field | Value | Hint\nFacility | | The name on the permit.';
  expect(fieldsWith(form).facility).toBeUndefined();
});

it.each(['Example Paper Mill', 'Example Steel Plant'])(
  'takes %s for a name, not a label',
  (name) => {
    expect(fieldsWith([['Plant', name]]).facility).toBe(name);
  },
);
