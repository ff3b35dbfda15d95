/** Which methods a text names. */
import { unique } from './words.ts';

/** Traverse, flow, gas, moisture and opacity methods, and instruments: no train of their own. */
const SUPPORTING = /^([1-4][A-H]?|6C|7E|9|10B?|19|22|25[A-B]?|205|320)$/;

/** The ids in text such as "EPA Methods 1-5 and 202 (1991)". */
export function methodIds(text: string): string[] {
  const plain = text
    .toUpperCase()
    .replace(/OTM[\s-]*\d+|40\s*CFR\s*(PART\s*)?[\d.]+/g, '')
    .replace(/202\W*(OF\s*)?1991/g, '202_1991');
  const ids =
    plain.match(/202_1991|(?<!\d|\d\.|PM\s?)\d{1,4}(?:[A-I](?![A-Z]))?(?!\d|\.\d)/g) ?? [];
  return unique(ids.map((id) => id.replace('_', '-'))).filter((id) => !SUPPORTING.test(id));
}

/** Whether the method samples through a nozzle, as those that we review do. */
export const isIsokinetic = (id: string): boolean =>
  /^(5[A-I]?|17|20[12]A?|202-1991|2[369]A?)$/.test(id);

/** Whether the text names either edition of Method 202. */
export const catchesCpm = (methods: string): boolean =>
  methodIds(methods).some((id) => id === '202' || id === '202-1991');

/** Only the present edition has a filter behind the impingers. */
export const hasCpmFilter = (methods: string): boolean => methodIds(methods).includes('202');
