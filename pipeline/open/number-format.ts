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
  /** The decimals that it pads to. */
  readonly decimals: number;
  readonly units?: readonly Unit[];
}

/** A format such as `0.00" mm"` prints the unit after the number. */
function unitsShownBy(code: string): readonly Unit[] | undefined {
  const [, suffix] = /^[^";]*[0#][^";]*"([^"]+)"/.exec(code) ?? [];
  const units = suffix ? unitsSpelled(suffix.trim()) : [];
  return units.length > 0 ? units : undefined;
}

export const numberFormat = remembering((code: string): NumberFormat => {
  const pattern =
    code.replace(/"[^"]*"|\\.|\[(?![hm]+\])[^\]]*\]|General|E[-+]/gi, '').split(';')[0] ?? '';
  const isPercent = pattern.includes('%');
  return {
    isMoment: /[dyhs]|mm/i.test(pattern),
    isElapsed: /\[[hm]/i.test(pattern),
    hasTime: /[hs[]/i.test(pattern),
    isPercent,
    decimals: /E[-+]/i.test(code) ? 0 : (/\.(0+)/.exec(pattern)?.[1]?.length ?? 0),
    units: isPercent ? ['%'] : unitsShownBy(code),
  };
});
