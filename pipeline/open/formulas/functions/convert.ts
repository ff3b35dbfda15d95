/** `CONVERT`, for the units of a stack test, as a spreadsheet spells them. */

import { UNFOLLOWED } from '../budget.ts';
import { ERROR, type Functions, itemOf, numberOf, textOf, worked } from '../values.ts';

const FOOT = 0.3048;

/** For each quantity, the size of each unit. */
const SIZES: readonly Readonly<Record<string, number>>[] = [
  { m: 1, cm: 0.01, mm: 0.001, um: 1e-6, in: 0.0254, ft: FOOT, yd: 3 * FOOT },
  { m2: 1, cm2: 1e-4, mm2: 1e-6, in2: 0.0254 ** 2, ft2: FOOT ** 2 },
  { m3: 1, l: 0.001, L: 0.001, ml: 1e-6, mL: 1e-6, ft3: FOOT ** 3, gal: 0.003785411784 },
  { g: 1, kg: 1000, mg: 0.001, ug: 1e-6, lbm: 453.59237, grain: 0.06479891, ton: 907_184.74 },
  { Pa: 1, hPa: 100, kPa: 1000, atm: 101_325, mmHg: 133.322, psi: 6894.757293168 },
  { sec: 1, s: 1, mn: 60, min: 60, hr: 3600, day: 86_400, d: 86_400 },
  { K: 1, kel: 1, C: 1, cel: 1, F: 5 / 9, fah: 5 / 9, Rank: 5 / 9 },
];

/** How far a scale's zero lies above absolute zero, in its own degrees. */
const ZEROS: Readonly<Record<string, number>> = { C: 273.15, cel: 273.15, F: 459.67, fah: 459.67 };

export const CONVERSION: Functions = {
  CONVERT: ([amount, ...units]) => {
    const [from = '', to = ''] = units.map((unit) => textOf(unit).replace('^', ''));
    const sizes = SIZES.find((each) => Object.hasOwn(each, from) && Object.hasOwn(each, to));
    if (!sizes) throw UNFOLLOWED;
    if (!amount) return ERROR;
    const ratio = (sizes[from] as number) / (sizes[to] as number);
    const value = (numberOf(amount) + (ZEROS[from] ?? 0)) * ratio - (ZEROS[to] ?? 0);
    return worked(value, [[itemOf(amount), ratio]]);
  },
};
