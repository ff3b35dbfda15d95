/** Small helpers for the sentences that findings and reports are made of. */

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "run 2", "runs 2 and 3" */
export const runsNamed = (ids: readonly string[]): string =>
  `run${ids.length > 1 ? 's' : ''} ${listed(ids)}`;

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[], most = 5): string {
  if (items.length <= most + 1) return listed(items);
  return listed([...items.slice(0, most), `${items.length - most} more`]);
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A label as it stands inside a sentence. Abbreviations such as CPM keep their capitals. */
export const inSentence = (label: string): string =>
  /^(?!Method|Reynolds|Cunningham|Yqa|Fd|Fc)[A-Z][a-z]/.test(label)
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** Lower-case ASCII words joined by hyphens: safe in a URL, a shell and a file name. */
export const slug = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const isDefined = <T>(value: T | undefined): value is T => value !== undefined;

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
}

export function inGroupsOf<T>(size: number, items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
