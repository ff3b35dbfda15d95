import { expect, it } from 'vitest';
import { pointsOf } from '../../../../pipeline/read/traverse.ts';
import { doubtsIn } from '../../../support/searched.ts';
import {
  columnOf,
  gridFrom,
  ONE_RUN,
  readSheets,
  reviewSheets,
  rowsOf,
} from '../../../support/sheets.ts';

const CONSTANTS = rowsOf(ONE_RUN).filter(([label]) => !/Mean|temp|time|volume/.test(label));
const runWith = (table) => readSheets({ 'Run 1': [...CONSTANTS, [], ...rowsOf(table)] }).runs[0];

const HEADS = [0.81, 0.86, 0.84, 0.79];

it.each([
  [
    'a port change and an average row',
    `Point | Time (min) | Meter (ft3) | Δp (in H2O) | ΔH (in H2O) | Stack (°F) | Meter (°F)
     Start | 0          | 100.00
     A-1   | 5          | 103.81      | 0.81        | 1.9         | 330        | 70
     A-2   | 10         | 107.72      | 0.86        | 2.0         | 331        | 71
     Port change
     B-1   | 15         | 111.59      | 0.84        | 1.9         | 332        | 73
     B-2   | 20         | 115.35      | 0.79        | 1.8         | 329        | 74
     Average |          | 15.35       | 0.825       | 1.9         | 330.5      | 72`,
  ],
  [
    'a header of three rows, repeated for the second port',
    `    | Time | Gas meter | Velocity | Orifice | Temperatures
     Pt  |      | reading   | head     |         | Stack | Meter
         | min  | ft3       | in H2O   | in H2O  | °F    | °F
     1   | 5    | 103.81    | 0.81     | 1.9     | 330   | 70
     2   | 10   | 107.72    | 0.86     | 2.0     | 331   | 71
         | Time | Gas meter | Velocity | Orifice | Temperatures
     Pt  |      | reading   | head     |         | Stack | Meter
         | min  | ft3       | in H2O   | in H2O  | °F    | °F
     3   | 15   | 111.59    | 0.84     | 1.9     | 332   | 73
     4   | 20   | 115.35    | 0.79     | 1.8     | 329   | 74`,
  ],
  [
    'terse headings, a starting row and another block beside its header',
    `Pt    | Min    | DGM    | dP    | dH    | Stk | Mtr | | Date | 5/8/2026
           | per pt | cf     | "wc   | "wc   | F   | F   | | Box  | 12
     Start |        | 100.00
     A1    | 2.5    | 101.81 | 0.81  | 1.9   | 330 | 70
     A2    | 2.5    | 103.72 | 0.86  | 2.0   | 331 | 71
     B1    | 2.5    | 105.59 | 0.84  | 1.9   | 332 | 73
     B2    | 2.5    | 107.35 | 0.79  | 1.8   | 329 | 74`,
  ],
  [
    'Spanish headings and a column of roots',
    `Punto | Tiempo (min) | ΔP (pulg H2O) | √ΔP   | ΔH (pulg H2O) | Temp. chimenea (°F)
     1     | 5            | 0.81          | 0.900 | 1.9           | 330
     2     | 10           | 0.86          | 0.927 | 2.0           | 331
     3     | 15           | 0.84          | 0.917 | 1.9           | 332
     4     | 20           | 0.79          | 0.889 | 1.8           | 329`,
  ],
])('reads all four points, and no other row, of a traverse with %s', (_, table) => {
  const run = runWith(table);
  expect(columnOf(run, 'velocityHead')).toEqual(HEADS);
  expect(new Set(columnOf(run, 'time'))).toEqual(new Set([table.includes('2.5') ? 2.5 : 5]));
  expect(columnOf(run, 'stackTemp')).toEqual([330, 331, 332, 329]);
});

it('reads a traverse whose points stand across the columns', () => {
  const run = runWith(`
    Point       | X1   | X2   | X3   | X4   | Y1   | Y2   | Y3   | Y4
    Time (min)  | 5    | 10   | 15   | 20   | 25   | 30   | 35   | 40
    Δp (in H2O) | 0.81 | 0.86 | 0.84 | 0.79 | 0.81 | 0.86 | 0.84 | 0.79
    ΔH (in H2O) | 1.9  | 2.0  | 1.9  | 1.8  | 1.9  | 2.0  | 1.9  | 1.8
    Stack (°F)  | 330  | 331  | 332  | 329  | 330  | 331  | 332  | 329`);
  expect(columnOf(run, 'velocityHead')).toEqual([...HEADS, ...HEADS]);
});

it('asks about rows that go on under a traverse, and were not read as its points', () => {
  const table = rowsOf(`
    Point | Time (min) | Meter (ft3) | Δp (in H2O) | ΔH (in H2O) | Stack (°F) | Meter (°F)
    1     | 5          | 103.81      | 0.81        | 1.9         | 330        | 70
    2     | 10         | 107.72      | 0.86        | 2.0         | 331        | 71
    West  | Qa         | Qb          | Qc          | Qd          | Qe         | Qf
    3     | 15         | 111.59      | 0.84        | 1.9         | 332        | 73
    4     | 20         | 115.35      | 0.79        | 1.8         | 329        | 74`);
  const test = reviewSheets({
    'Run 1': [...CONSTANTS, ['Initial meter (ft3)', 100], [], ...table],
  });
  expect(doubtsIn(test).map(({ message }) => message)).toEqual([
    expect.stringContaining('may be part of a traverse'),
  ]);
});

it('finds the gas that a leak check drew at the port change, and asks whether to take it off', () => {
  const table = rowsOf(`
    Point | Time (min) | Meter (ft3) | Δp (in H2O) | ΔH (in H2O) | Stack (°F) | Meter (°F)
    Start | 0          | 100.00
    1     | 5          | 103.81      | 0.81        | 1.9         | 330        | 70
    2     | 10         | 107.72      | 0.86        | 2.0         | 331        | 71
    3     | 15         | 111.89      | 0.84        | 1.9         | 332        | 73
    4     | 20         | 115.65      | 0.79        | 1.8         | 329        | 74

    Leak check  | Rate (cfm) | DGM before | DGM after
    Port change | 0.001      | 107.72     | 108.02
    Post-test   | 0.002`);
  const sheets = { 'Run 1': [...CONSTANTS, [], ...table] };
  expect(readSheets(sheets).runs[0].fields.leakCheckVolume.value).toBeCloseTo(0.3, 6);
  expect(doubtsIn(reviewSheets(sheets))).toHaveLength(1);
});

it('finds a break in the readings, though the leak-check volume is stated as zero', () => {
  const readingOf = (name, value) => ({
    target: { kind: 'point', name },
    label: name,
    cell: gridFrom({ Sheet: [[value]] }).sheets[0].at(0, 0),
  });
  const rows = [
    [100, 103.81],
    [103.81, 107.72],
    [108.02, 111.89],
  ].map(([start, end]) => ({
    meterStart: readingOf('meterStart', start),
    meterReading: readingOf('meterReading', end),
  }));
  const zero = { ...readingOf('', 0), target: { kind: 'run', name: 'leakCheckVolume' } };
  const volume = pointsOf(rows, [zero]).find(({ target }) => target.name === 'leakCheckVolume');
  expect(volume.cell.figure.value).toBeCloseTo(0.3, 6);
});
