import { describe, expect, it } from 'vitest';
import { ingest } from '../../../../pipeline/prove/prove.ts';
import { splitProduct } from '../../../../pipeline/read/ert/process.ts';
import { PLAN, readRows, runRows, saying, xmlOf } from './export.ts';

const RATES = [
  ['tblProcessParams', { ProcessParamID: 1, Name: 'Stone Fed', UOM: 'Tons/hr' }],
  ['tblProcessParams', { ProcessParamID: 2, Name: 'Lime Produced', UOM: 'Tons/hr' }],
  ['tblProcessRunData', { ProcessParamID: 1, Run: 1, Value: 50 }],
  ['tblProcessRunData', { ProcessParamID: 2, Run: 1, Value: 25 }],
];

const limit = (Unit: string) => ['tblRegs', { Compound: 'Filterable Particulate', Limit: 1, Unit }];
const chosen = (ProcessParamID: number) => ['tblEmisConcs', { Location: 'Stack', ProcessParamID }];

function read(...rows: unknown[]) {
  const [[table, header], ...others] = runRows();
  const run = [[table, { ...header, ProcRunID: 1 }], ...others];
  const xml = xmlOf([...PLAN.slice(0, 2), ...RATES, ...rows, ...run]);
  const [{ runs, limits, notes }] = ingest(Buffer.from(xml), 'file').submissions;
  return {
    rate: runs[0].fields.processRate?.value,
    units: limits.map(({ unit }) => unit?.value),
    notes: notes.map(({ text }) => text),
  };
}

describe('a limit per ton of product', () => {
  it.each([
    ['lb / Tons of Lime Produced', 'lb / Tons', 'Lime Produced'],
    ['pounds per ton lime', 'pounds per ton', 'lime'],
    ['kg/Mg of feed', 'kg / Mg', 'feed'],
    ['lb/ton', 'lb / ton', undefined],
    ['lb/ton/day', 'lb/ton/day', undefined],
    ['lb/hr', 'lb/hr', undefined],
  ])('splits “%s”', (text, unitText, product) => {
    expect(splitProduct(text)).toEqual({ unitText, product });
  });

  it('is judged by the rate of the product that it names', () => {
    const found = read(limit('lb / Tons of Lime Produced'), chosen(1));
    expect(found).toMatchObject({ rate: 25, units: ['lb/ton'] });
  });

  it('goes by the rate chosen for the train where it names none, or else by the first', () => {
    expect(read(limit('lb/ton'), chosen(2)).rate).toBe(25);
    expect(read(limit('lb/ton')).rate).toBe(50);
  });

  it('warns where the choice of a rate is ours', () => {
    const byHeat = ['tblProcessParams', { ProcessParamID: 3, Name: 'Heat', UOM: 'MMBtu/hr' }];
    expect(read(limit('lb/ton'), chosen(2)).notes).toEqual([]);
    expect(read(limit('lb/hr')).notes).toEqual([]);
    expect(read(limit('lb/ton')).notes).toMatchObject([
      saying(/rate of “Stone Fed”, not .*“Lime Produced”/),
    ]);
    expect(read(limit('lb/ton'), chosen(1), chosen(2)).notes).toHaveLength(1);
    expect(read(limit('lb/ton'), byHeat, chosen(3)).notes).toMatchObject([
      saying(/not that of .*“Heat”/),
    ]);
  });

  it('goes by the chosen rate’s name where its id is not entered', () => {
    const named = ['tblEmisConcs', { ProcessParamID: 0, ProcessParam: 'Lime Produced' }];
    expect(read(limit('lb/ton'), named)).toMatchObject({ rate: 25, notes: [] });
  });

  it('takes the process run from the emission factor’s link where the header has none', () => {
    const link = ['tblEFLink', { Location: 'Stack', RunNumber: 1, Run: 1 }];
    const rateWith = (...rows) =>
      readRows(...RATES, ...rows, ...runRows()).runs[0].fields.processRate;
    expect([rateWith(link).value, rateWith()]).toEqual([50, undefined]);
  });

  it('is left out, with a note, rather than judged by the rate of another product', () => {
    const { units, notes } = read(limit('lb/ton'), limit('lb / Tons of Lime Produced'));
    expect(units).toEqual(['lb/ton']);
    expect(notes).toContainEqual(expect.stringMatching(/Lime Produced.* left out.*“Stone Fed”/));
  });
});
