import { describe, expect, it } from 'vitest';
import { doubtsIn, seriousIn } from '../../support/searched.ts';
import { findingsOf, readSheets, reviewSheets } from '../../support/sheets.ts';
import { cellOf, FIGURES, NO_FIGURES, testerTable } from '../../support/tester.ts';

const reviewed = (rows) => reviewSheets({ Data: testerTable(rows) });
const inputOf = (rows, name) =>
  readSheets({ Data: testerTable(rows) }).runs.map(({ fields }) => fields[name]?.value);
const times = (label, factors) => ({
  [label]: FIGURES[label].map((value, run) => Number((value * factors[run]).toFixed(3))),
});
const blamesIn = (test) => seriousIn(test).filter((id) => !id.startsWith('input-doubt'));

describe('a reading', () => {
  it('is proved where it gives all six figures of three runs', () => {
    const test = reviewed();
    expect(test.proof).toMatchObject({ status: 'proved', agreed: 18, compared: 18 });
    expect(seriousIn(test)).toEqual([]);
  });

  it('is unproved where the tester gives no figure', () => {
    expect(reviewed(NO_FIGURES).proof).toMatchObject({ status: 'unproved', compared: 0 });
  });
});

describe('two cells that could be one input', () => {
  const rival = { 'Meter factor': [1.031, 1.031, 1.031], 'Meter Y': [0.978, 0.978, 0.978] };

  it("are told apart by the tester's figures", () => {
    expect(inputOf(rival, 'meterFactor')).toEqual([0.978, 0.978, 0.978]);
    expect(doubtsIn(reviewed(rival))).toEqual([]);
  });

  it('are one doubt, with both as answers, where no figure tells', () => {
    const test = reviewed({ ...rival, ...NO_FIGURES });
    const [doubt, ...others] = doubtsIn(test);
    expect(others).toEqual([]);
    expect(JSON.stringify(doubt)).toMatch(/1\.031.*0\.978|0\.978.*1\.031/);
    expect(test.proof.status).toBe('doubtful');
    expect(test.limits[0].verdict).toBe('indeterminate');
  });
});

describe('a figure that differs', () => {
  const label = 'Velocity (ft/s)';

  it("is the tester's where the sibling runs bear the reading out", () => {
    const rows = times('PM emission rate (lb/hr)', [1, 0.87, 1]);
    const test = reviewed(rows);
    const [finding] = findingsOf(test, 'reported/mismatch');
    expect(finding.cells).toContain(cellOf(testerTable(rows), 'PM emission rate (lb/hr)', 2));
    expect(doubtsIn(test)).toEqual([]);
  });

  it('is a doubt, and blames nobody, where nothing bears the reading out', () => {
    const test = reviewed({ ...NO_FIGURES, ...times(label, [1.37, 1.37, 1.37]) });
    expect(doubtsIn(test)).toHaveLength(1);
    expect(blamesIn(test)).toEqual([]);
  });

  it('is never made to agree by a number that no label offers', () => {
    const rows = { 'Meter factor': [1.031, 1.031, 1.031], 'Widget count': [0.978, 0.978, 0.978] };
    expect(inputOf(rows, 'meterFactor')).not.toContain(0.978);
    expect(reviewed(rows).proof.agreed).toBeLessThan(18);
  });
});

describe('a number that was not read', () => {
  it('is only noted where it can change nothing', () => {
    const test = reviewed({ 'Crew size': [3, 3, 2] });
    expect(doubtsIn(test)).toEqual([]);
    expect(findingsOf(test, 'input/unread')[0].message).toContain('Crew size');
  });

  it.each([
    ['Allowable (lb/1000 lb of gas)', 1],
    ['Permit limit (lb/batch)', 1],
    ['Permit limit', 1],
    ['Permit limit (tons/yr)', 0],
    ['Opacity limit (%)', 0],
  ])('under “%s” gives %i doubts about a limit', (label, count) => {
    const test = reviewSheets({ Data: testerTable(), Permit: [[label, 14]] });
    expect(doubtsIn(test).map(({ cells }) => cells)).toEqual(Array(count).fill(['Permit!B1']));
  });

  it('is asked of the reviewer, not of the tester, where an input is lacking', () => {
    const test = reviewed({ 'Pitot coefficient': null, 'Tube constant K9': [0.84, 0.84, 0.84] });
    expect(doubtsIn(test)).toHaveLength(1);
    expect(JSON.stringify(doubtsIn(test))).toContain('Tube constant K9');
    expect(blamesIn(test)).toEqual([]);
  });
});

describe('a check that fails', () => {
  const rates = [0.002, 0.045, 0.003];

  it('is a finding under a plain label', () => {
    const test = reviewed({ 'Post-test leak rate (cfm)': rates });
    expect(findingsOf(test, 'sampling/leak-rate').map(({ run }) => run)).toEqual(['2']);
  });

  it('is first a question under a loose one', () => {
    const test = reviewed({ ...NO_FIGURES, 'Leak (cfm)': rates });
    expect(findingsOf(test, 'sampling/leak-rate')).toEqual([]);
    expect(doubtsIn(test)[0].message).toContain('“Leak (cfm)”');
  });
});
