import { expect, it } from 'vitest';
import { understand } from '../../../pipeline/open/grid.ts';

it.each([
  '0.00_)',
  '0.00_m_m',
  '0.00_%',
  '0.00" "',
  '* 0.00',
  '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)',
  '[Red]0.00_d',
])('the padding of %s is no unit, percentage or date', (code) => {
  expect(understand(29.5, code).figure).toEqual({ value: 29.5, decimals: 2, units: undefined });
});

it('a printed unit counts, beside padding too', () => {
  expect(understand(6.35, '0.00" mm"_)').figure.units).toContain('mm');
  expect(understand(7.6, '0.0"%"').figure).toMatchObject({ value: 7.6, units: ['%'] });
});

it('a printed < marks a non-detect', () => {
  expect(understand(0.5, '"<"0.0').figure).toMatchObject({ value: 0.5, nonDetect: true });
});

it.each([
  [5 / 1440, 'h:mm', 5],
  [2.5 / 1440, 'mm:ss', 2.5],
  [120 / 1440, '[mm]', 120],
  [1.25, '[h]:mm', 1800],
  ['30:00:00', '', 1800],
])('%s as %s lasts %s minutes', (value, code, minutes) => {
  expect(understand(value, code).moment.minutes).toBe(minutes);
});
