/** What a spreadsheet's format code says about the number that it shows. */

import { remembering } from '../../schemas/remember.ts';
import { unitsSpelled } from '../../schemas/unit-spelling.ts';
import type { Unit } from '../../schemas/units.ts';

interface NumberFormat {
  readonly isMoment: boolean;
  /** As in `[h]:mm`, which counts past 24 hours. */
  readonly isElapsed: boolean;
  readonly hasTime: boolean;
  readonly isPercent: boolean;
  /** It prints a `<` before the number, as for a non-detect. */
  readonly isBelow: boolean;
  /** It prints nothing, as `;;;` does. */
  readonly isInvisible: boolean;
  /** The decimals that it pads to. */
  readonly decimals: number;
  readonly units?: readonly Unit[];
}

/** Quoted text, an escaped letter, padding as wide as a letter, a fill, a bracket, or one letter. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|General|E[-+]|./gisu;
const ELAPSED = /^\[(h+|m+|s+)\]$/i;

const isLiteral = (token: string): boolean => /^["\\<]/.test(token);
const isDigit = (token: string): boolean => /^([0#?]|General)$/i.test(token);

const printedBy = (tokens: readonly string[]): string =>
  tokens
    .filter(isLiteral)
    .map((token) => token.replace(/^\\|^"|"$/g, ''))
    .join('')
    .trim();

/** Only the part for positive numbers counts. */
export const numberFormat = remembering((code: string): NumberFormat => {
  const all = code.match(TOKEN) ?? [];
  const tokens = all.slice(0, [...all, ';'].indexOf(';'));
  const pattern = tokens.filter((token) => token.length === 1).join('');
  const isElapsed = tokens.some((token) => ELAPSED.test(token));
  const isPercent = pattern.includes('%');
  const isScientific = tokens.some((token) => /^E[-+]$/i.test(token));
  // A format such as `0.00" mm"` prints the unit after the number.
  const suffix = printedBy(tokens.slice(tokens.findLastIndex(isDigit) + 1));
  const units = tokens.some(isDigit) ? unitsSpelled(suffix).filter((unit) => unit !== '1') : [];
  return {
    isMoment: isElapsed || /[dyhs]|mm/i.test(pattern),
    isElapsed,
    hasTime: isElapsed || /[hs]/i.test(pattern),
    isPercent,
    isBelow: /^[<≤]$/.test(printedBy(tokens.slice(0, Math.max(0, tokens.findIndex(isDigit))))),
    isInvisible: code.startsWith(';'),
    decimals: isScientific ? 0 : (/\.(0+)/.exec(pattern)?.[1]?.length ?? 0),
    units: isPercent ? ['%'] : units.length > 0 ? units : undefined,
  };
});
