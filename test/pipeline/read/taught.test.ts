import { describe, expect, it } from 'vitest';
import { gridOf } from '../../../pipeline/open/grid.ts';
import { readOpened } from '../../../pipeline/prove/prove.ts';
import { cellsOfTest, clean } from '../../support/review.ts';
import { ONE_RUN, readSheets } from '../../support/sheets.ts';

const layoutOf = (...lessons) => [{ formatVersion: 1, name: 'Firm', recognisedBy: [], lessons }];

describe("a lesson on a firm's layout", () => {
  it('takes the value that it means, and leaves its neighbours theirs', () => {
    const leaks = `
      Leak checks | cfm   | in Hg
      Pre-test    | 0.001 | 15
      Port change | 0.004 | 10
      Post-test   | 0.003 | 9`;
    const lesson = { label: 'Port change', field: 'run.midRunLeakRate' };
    const [{ fields }] = readSheets({ 'Run 1': `${ONE_RUN}\n${leaks}` }, layoutOf(lesson)).runs;
    expect(fields.midRunLeakRate.value).toBe(0.004);
    expect(fields.postTestLeakRate.value).toBe(0.003);
  });

  it("takes its unit from the block's title", () => {
    const Lab = `
      Net weights, g | Run 1  | Run 2
      Snow           | 0.0196 | 0.0208`;
    const lesson = { label: 'Snow', field: 'sample.filter.net' };
    const read = readSheets({ 'Run 1': ONE_RUN, 'Run 2': ONE_RUN, Lab }, layoutOf(lesson));
    const filter = read.runs[0].samples.find(({ name }) => name === 'filter');
    expect(filter.weighings[0].net.value).toBeCloseTo(19.6, 9);
    expect(read.search.doubts.filter(({ cells }) => cells.includes('Lab!B2'))).toEqual([]);
  });
});

describe('a lesson on the standard workbook', () => {
  const test = clean();
  const read = (lesson, words = {}) => {
    const sheets = cellsOfTest(test).map(({ name, cells }) => ({
      name,
      cells: cells.map((cell) => ({ ...cell, value: words[cell.value] ?? cell.value })),
    }));
    return readOpened({ format: 'cells', ...gridOf(sheets) }, layoutOf(lesson)).submissions[0];
  };
  const SNOUT = { label: 'Snout', field: 'run.nozzleDiameter' };

  it('leaves it exact where its label is absent', () => {
    expect(read(SNOUT).search).toBeUndefined();
  });

  it("leaves it exact where it only renames a field, and cites the firm's label", () => {
    const { search, runs } = read(SNOUT, { 'Nozzle diameter': 'Snout' });
    expect(search).toBeUndefined();
    expect(runs[0].fields.nozzleDiameter).toMatchObject({
      label: 'Snout',
      value: test.runs[0].fields.nozzleDiameter,
    });
  });

  it('outranks our own label for that field', () => {
    const { runs } = read({ label: 'Snout', field: 'run.o2' }, { CO2: 'Snout' });
    expect(runs[0].fields.o2.value).toBe(test.runs[0].fields.co2);
  });
});
