import { expect, it } from 'vitest';
import { audited, isTypedOver } from '../../../pipeline/prove/audit.ts';
import { withFormulas } from '../../support/formulas.ts';

/** Row 4 holds the figure: a link to twice the root of row 1. Each run has a column. */
const runIn = (c) => ({
  [`${c}1`]: 9,
  [`${c}2`]: [`=SQRT(${c}1)`, 3],
  [`${c}3`]: [`=2*${c}2`, 6],
  [`${c}4`]: [`=${c}3`, 6],
});

function figuresWith(changes, columns = ['A', 'B', 'C']) {
  const { formulas, at } = withFormulas({
    S: Object.assign({}, ...columns.map(runIn), changes),
  });
  const runs = columns.map((c, index) => ({
    id: String(index + 1),
    reported: [{ name: 'vs', cell: `S!${c}4`, value: at(`${c}4`).figure.value }],
  }));
  return audited(runs, formulas).map(({ reported: [figure] }) => figure);
}

const departuresWith = (changes, columns) =>
  figuresWith(changes, columns).map(({ audit }) =>
    audit.departures.map(({ kind, cell }) => `${kind} ${cell}`).join(),
  );

it('gives the formula behind the links', () => {
  expect(figuresWith({})[1].audit).toEqual({ cell: 'S!B3', formula: '2*B2', departures: [] });
});

it.each([
  ['the link', { B4: 7 }, 'S!B4'],
  ['the figure', { B3: 7, B4: ['=B3', 7] }, 'S!B3'],
  ['an intermediate', { B2: 3 }, 'S!B2'],
  ['an intermediate, after an equals sign', { B2: ['=3', 3] }, 'S!B2'],
])('finds a constant typed over %s', (_, changes, cell) => {
  expect(departuresWith(changes)).toEqual(['', `typed-over ${cell}`, '']);
  expect(figuresWith(changes).map(isTypedOver)).toEqual([false, true, false]);
});

it("gives the sibling's formula, and the slope as the figure is printed", () => {
  expect(figuresWith({ B2: 3, B4: ['=B3', 6, '0%'] })[1].audit.departures).toMatchObject([
    { value: 3, slope: 200, sibling: { run: '1', cell: 'S!A2', formula: 'SQRT(A1)' } },
  ]);
});

it('finds a constant where the others link to their own field sheets', () => {
  const changes = { B1: ['=B9', 9], C1: ['=C9', 9], B9: 9, C9: 9 };
  expect(departuresWith(changes)).toEqual(['typed-over S!A1', '', '']);
});

it.each([
  ["link to run 1's", { B1: ['=A1', 9], C1: ['=B1', 9] }],
  ["link to run 1's, or have their own", { B1: ['=A1', 9] }],
  ['link to one cell', { B1: ['=Z1', 9], C1: ['=Z1', 9], Z1: 9 }],
  ['add theirs up from constants', { B1: ['=4+5', 9], C1: ['=3+6', 9] }],
])('an input is not typed over where the others %s', (_, changes) => {
  expect(departuresWith(changes)).toEqual(['', '', '']);
});

it('finds the formula that is unlike the others', () => {
  expect(departuresWith({ C2: ['=C1/3', 3] })).toEqual(['', '', 'other-formula S!C2']);
});

it('finds stale results, the furthest upstream first, in a lone run too', () => {
  expect(departuresWith({ A1: 16, A3: ['=2*A2', 8], A4: ['=A3', 8] }, ['A'])).toEqual([
    'stale S!A2,stale S!A3',
  ]);
});

it('ends in a circle', () => {
  const circle = (c) => ({ [`${c}1`]: [`=${c}4+3`, 9] });
  expect(departuresWith({ ...circle('A'), ...circle('B'), ...circle('C') })).toEqual(['', '', '']);
});
