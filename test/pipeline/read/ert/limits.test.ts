import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../../support/sheets.ts';
import { ONE_RUN, readRows, remarksOf, STACK, saying, warningsOf, withFields } from './export.ts';

const limit = (Unit, more = {}) => [
  'tblRegs',
  { Compound: 'Filterable Particulate', Limit: 0.02, Unit, ...more },
];
const asked = (fields) => ['tblEmisConcs', { Location: 'Stack', Method: 'Method 5', ...fields }];
const AT_7 = asked({ EmisConc: 'grains/dscf corrected', CorrAnal: 'O2', CorrPerc: 7 });

function outcomeOf(rows) {
  const submission = readRows(...rows);
  return {
    units: submission.limits.map(({ unit }) => unit.value),
    warnings: warningsOf(submission),
    remarks: remarksOf(submission),
  };
}
const read = (...rows) => outcomeOf([...STACK, ...ONE_RUN, ...rows]);

describe('a reference gas that stands apart from the limit', () => {
  it.each([
    ['among the results asked for', [limit('grains/dscf'), AT_7]],
    ['in the limit’s description', [limit('grains/dscf', { RegDesc: 'Permit, at 7% O2' })]],
  ])('%s is warned of, and not applied', (_, rows) => {
    expect(read(...rows)).toMatchObject({
      units: ['gr/dscf'],
      warnings: [saying(/judged uncorrected, though the file also asks for 7 % O2/)],
    });
  });

  it.each([
    ['a limit with its own', [limit('grains/dscf@3%O2'), AT_7], 'gr/dscf at 3 % O2'],
    ['a rate', [limit('lb/hr'), AT_7], 'lb/hr'],
    ['an empty correction', [limit('mg/dscm'), asked({ CorrAnal: ' ', CorrPerc: 0 })], 'mg/dscm'],
    ['another train', [limit('mg/dscm'), asked({ ...AT_7[1], Method: 'Method 7E' })], 'mg/dscm'],
  ])('is nothing to %s', (_, rows, unit) => {
    expect(read(...rows)).toMatchObject({ units: [unit], warnings: [] });
  });

  it('is applied to a limit that says it is corrected, if there is only one', () => {
    const corrected = limit('grains/dscf corrected');
    const leftOut = {
      units: [],
      warnings: [saying(/left out, since the file gives no one reference/)],
    };
    expect(read(corrected, AT_7)).toMatchObject({
      units: ['gr/dscf at 7 % O2'],
      warnings: [saying(/judged at the 7 % O2 given elsewhere/)],
    });
    expect(read(corrected)).toMatchObject(leftOut);
    expect(read(corrected, AT_7, asked({ CorrAnal: 'CO2', CorrPerc: 12 }))).toMatchObject(leftOut);
  });
});

describe('a location', () => {
  const at = (InletOutlet, Location = 'Stack') =>
    outcomeOf([
      ['tblLocation', { Location, DuctDiam: 54, InletOutlet }],
      ...ONE_RUN.map(([table, row]) => [table, { ...row, Location }]),
      limit('lb/hr'),
    ]);

  it('that is an inlet is not judged', () => {
    expect(at('Inlet')).toEqual({
      units: [],
      warnings: [],
      remarks: [expect.stringMatching(/is an inlet/)],
    });
  });

  it.each([
    ['Outlet', 'Stack'],
    [' ', 'Stack'],
    ['Outlet', 'Fan inlet'],
  ])('marked “%s” and named %s is judged', (mark, name) => {
    expect(at(mark, name)).toEqual({ units: ['lb/hr'], warnings: [], remarks: [] });
  });

  it('that is an inlet only by its name is judged, with a warning', () => {
    expect(at(' ', 'ESP inlet')).toMatchObject({
      units: ['lb/hr'],
      warnings: [saying(/only its name/)],
    });
  });
});

describe('a limit per heat input', () => {
  const factorsFor = (...rows) => {
    const run = withFields(ONE_RUN, 'tblRunHeader', { FdHDR: 9240, FcHDR: 1830 });
    const { runs, limits } = readRows(...STACK, ...run, ...rows);
    const { fd, fc } = valuesOf(runs[0].fields);
    return [limits[0].unit.value, fd, fc];
  };

  it('goes by Fc only where CO2 is asked for', () => {
    const byCo2 = asked({ EmisConc: 'lb/million BTU using CO2' });
    expect(factorsFor(limit('lb/million BTU using CO2'))).toEqual(['lb/MMBtu', undefined, 1830]);
    expect(factorsFor(limit('lb/MMBtu'), byCo2)).toEqual(['lb/MMBtu', undefined, 1830]);
    expect(factorsFor(limit('lb/million BTU using O2'), byCo2)).toEqual(['lb/MMBtu', 9240, 1830]);
  });
});

describe('no limit on what was measured is dropped in silence', () => {
  it.each([
    [limit('lb/fortnight'), { warnings: [saying(/unit is not one that is recomputed/)] }],
    [limit('lb/hr', { Limit: 'see permit' }), { warnings: [saying(/not a number/)] }],
    [limit('lb/hr', { Limit: 0 }), { remarks: [saying(/listed with no figure/)] }],
    [limit('lb/hr', { Compound: 'Respirable PM' }), { warnings: [saying(/on which fraction/)] }],
  ])('%j', (row, told) => {
    expect(read(row)).toMatchObject({ units: [], ...told });
  });

  it('but one on a gas is passed over', () => {
    expect(read(limit('lb/hr', { Compound: 'Carbon Monoxide' }))).toEqual({
      units: [],
      warnings: [],
      remarks: [],
    });
  });
});
