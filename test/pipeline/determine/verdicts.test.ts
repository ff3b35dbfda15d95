import { describe, expect, it } from 'vitest';
import { exceeds, overallVerdict } from '../../../pipeline/determine/verdicts.ts';
import { type Changes, inRuns } from '../../support/changes.ts';
import { logOf } from '../../support/log.ts';
import { about, worked } from '../../support/worked.ts';
import { decision } from './decided.ts';

const limitOf = (limit: string) => ({ pollutant: 'Filterable PM', limit, unit: 'lb/hr' });

/** By hand: 41.7 mg is 3.38597 lb/hr, and these filters make 41.7, 83.4 and 166.8 mg. */
const RATE = 3.38597;
const UNEQUAL = { lab: inRuns('Filter', 30, 71.7, 155.1), limits: [limitOf('9.0')] };

describe('a result against its limit', () => {
  // Rounded half to even to the limit's figures, taken as at least two and at most three.
  it.each([
    [0.0304, '0.030', false],
    [0.0305, '0.030', false],
    [0.03051, '0.030', true],
    [0.0315, '0.031', true],
    [0.0304, '0.0300', true],
    [0.104, '0.1', false],
    [0.14, '0.1', true],
    [5.06, '5', true],
    [100.5, '100', false],
    [101, '100', true],
    [1.004, '1.000', false],
    [14.27, '14.28', false],
    [14.29, '14.28', true],
    [0, '0.1', false],
  ])('%f against %s exceeds: %s', (result, limit, over) => {
    const decimals = limit.split('.')[1]?.length ?? 0;
    expect(exceeds(result, { value: Number(limit), decimals, unit: '1' })).toBe(over);
  });
});

describe('a verdict', () => {
  it('rests on the mean of the runs, though one of them is over', () => {
    expect(worked(UNEQUAL).limits).toMatchObject([
      { result: about((7 * RATE) / 3), rounded: 7.9, verdict: 'complies' },
    ]);
  });

  it('is provisional, from the other runs, where one is invalid', () => {
    const [limit] = worked({ ...UNEQUAL, run: { sampleLost: true } }).limits;
    expect(limit).toMatchObject({ result: about(3 * RATE), verdict: 'indeterminate' });
    expect(limit?.runs.map(({ counted }) => counted)).toEqual([false, true, true]);
  });

  it('is provisional, from all runs, where one is undetermined', () => {
    expect(worked({ ...UNEQUAL, run: { postTestLeakRate: undefined } }).limits).toMatchObject([
      { result: about((7 * RATE) / 3), verdict: 'indeterminate' },
    ]);
  });

  it('needs the value in three runs, not just three valid runs', () => {
    expect(worked({ limits: UNEQUAL.limits, lab: { '1: Filter': [] } }).limits).toMatchObject([
      { result: about(RATE), verdict: 'indeterminate' },
    ]);
  });

  it('has no result where no run has the value', () => {
    expect(
      worked({ limits: [{ ...limitOf('9.0'), pollutant: 'Total PM10' }] }).limits,
    ).toMatchObject([{ result: undefined, verdict: 'indeterminate' }]);
  });

  it.each([
    [2, 'accepted', 'complies'],
    [2, 'confirmed', 'indeterminate'],
    [1, 'accepted', 'indeterminate'],
  ] as const)('on %i runs, with the shortfall %s, is “%s”', (runCount, as, verdict) => {
    const changes = { ...UNEQUAL, runCount };
    const log = logOf(decision(worked(changes), 'test/run-count', as));
    expect(worked(changes, { log }).limits[0]?.verdict).toBe(verdict);
  });

  it('is not lifted by accepting the exceedance', () => {
    const changes = { limits: [limitOf('3.0')] };
    const log = logOf(decision(worked(changes), 'limit/exceeded', 'accepted'));
    expect(worked(changes, { log }).limits[0]?.verdict).toBe('exceeds');
  });

  it("on the whole test is the worst of its limits', which keep their order", () => {
    const { limits } = worked({
      limits: [limitOf('3.4'), { ...limitOf('1'), unit: 'bags' }, limitOf('3.38')],
    });
    expect(limits.map(({ verdict }) => verdict)).toEqual(['complies', 'indeterminate', 'exceeds']);
    const worst = [3, 2, 1, 0].map((count) => overallVerdict(limits.slice(0, count)));
    expect(worst).toEqual(['exceeds', 'indeterminate', 'complies', undefined]);
  });
});

describe('a fourth run', () => {
  /** It is like the others but for its filter. With 0 mg there, the mean is 2.777 lb/hr. */
  const fourth = (limit: string, fields = {}, id = '4', filter: object = { net: 0 }): Changes => ({
    limits: [limitOf(limit)],
    edit: ({ runs, lab }) => {
      runs.push(
        ...runs.slice(0, 1).map((run) => ({ ...run, id, fields: { ...run.fields, ...fields } })),
      );
      lab.push(
        { run: '4', sample: 'Filter', ...filter },
        { run: '4', sample: 'Acetone rinse', volume: 100, net: 12 },
      );
    },
  });
  const UNPROVEN = { postTestLeakRate: undefined };

  it.each([
    ['valid', fourth('3.0'), 'complies'],
    ['invalid', fourth('3.0', { sampleLost: true }), 'exceeds'],
    ['unproven, and decides', fourth('3.0', UNPROVEN), 'indeterminate'],
    ['unproven, under a limit that is met either way', fourth('3.4', UNPROVEN), 'complies'],
    ['unproven, over a limit either way', fourth('2.7', UNPROVEN), 'exceeds'],
    ['marked void, and decides', fourth('3.0', {}, '4 VOID'), 'indeterminate'],
    ['without its result', fourth('3.4', {}, '4', {}), 'indeterminate'],
  ])('that is %s', (_, changes, verdict) => {
    expect(worked(changes).limits[0]?.verdict).toBe(verdict);
  });

  it('that is marked void counts once the reviewer accepts it', () => {
    const changes = fourth('3.0', {}, '4 (aborted)');
    const before = worked(changes);
    expect(before.runs[3]).toMatchObject({ id: '4', status: 'undetermined' });
    const after = worked(changes, { log: logOf(decision(before, 'input/assumed', 'accepted')) });
    expect(after.runs[3]?.status).toBe('valid');
    expect(after.limits).toMatchObject([
      { result: about((RATE * (3 + 11.7 / 41.7)) / 4), verdict: 'complies' },
    ]);
  });
});
