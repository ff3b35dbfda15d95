/** Operators and functions of numbers, each with its slopes. */

import { BLANK, type Functions, type Item, itemwise, numberOf, worked } from '../values.ts';

type Rule = (x: number, y: number) => readonly [value: number, byX?: number, byY?: number];

/** `otherwise` stands for a second argument that is not given. */
const smooth =
  (rule: Rule, otherwise = 0): Functions[string] =>
  (args) =>
    itemwise(args, (x: Item = BLANK, y: Item = { value: otherwise }) => {
      const [value, byX = 0, byY = 0] = rule(numberOf(x), numberOf(y));
      return worked(value, [
        [x, byX],
        [y, byY],
      ]);
    });

/** Rounding is taken to pass a change on whole. Halves go away from zero. */
const rounding = (round: (size: number) => number): Functions[string] =>
  smooth((x, digits) => {
    const scale = 10 ** Math.trunc(digits);
    const size = Number((Math.abs(x) * scale).toPrecision(15));
    return [(Math.sign(x) * round(size)) / scale, 1];
  });

const toMultiple = (round: (size: number) => number): Functions[string] =>
  smooth((x, step) => [round(Number((x / step).toPrecision(15))) * step, 1], 1);

const power = smooth((x, y) => [x ** y, y * x ** (y - 1), x ** y * Math.log(x)]);
const logarithm = smooth((x, base) => {
  const [value, scale] = [Math.log(x) / Math.log(base), Math.log(base)];
  return [value, 1 / (x * scale), -value / (base * scale)];
}, 10);

export const ARITHMETIC: Functions = {
  '+': smooth((x, y) => [x + y, 1, 1]),
  '-': smooth((x, y) => [x - y, 1, -1]),
  '*': smooth((x, y) => [x * y, y, x]),
  '/': smooth((x, y) => [x / y, 1 / y, -x / y ** 2]),
  '^': power,
  POWER: power,
  NEGATE: smooth((x) => [-x, -1]),
  PERCENT: smooth((x) => [x / 100, 0.01]),
  VALUE: smooth((x) => [x, 1]),
  SQRT: smooth((x) => [Math.sqrt(x), 0.5 / Math.sqrt(x)]),
  ABS: smooth((x) => [Math.abs(x), x < 0 ? -1 : 1]),
  SIGN: smooth((x) => [Math.sign(x)]),
  MOD: smooth((x, y) => [x - y * Math.floor(x / y), 1, -Math.floor(x / y)]),
  EXP: smooth((x) => [Math.exp(x), Math.exp(x)]),
  LN: smooth((x) => [Math.log(x), 1 / x]),
  LOG: logarithm,
  LOG10: logarithm,
  COS: smooth((x) => [Math.cos(x), -Math.sin(x)]),
  SIN: smooth((x) => [Math.sin(x), Math.cos(x)]),
  RADIANS: smooth((x) => [(x * Math.PI) / 180, Math.PI / 180]),
  PI: () => ({ value: Math.PI }),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  INT: toMultiple(Math.floor),
  MROUND: toMultiple(Math.round),
  CEILING: toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
};
