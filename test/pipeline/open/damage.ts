/** Seeded ways to damage a file, each a function of the random source and the sound content. */

import { partsOf, zipOf } from './packages.ts';

const index = (random, { length }) => Math.floor(random.between(0, length));
const times = (random, most) => Array.from({ length: 1 + index(random, { length: most }) });

export function damagedBytes(random, sound) {
  const bytes = Buffer.from(sound);
  const at = index(random, bytes);
  const end = Math.min(bytes.length, at + 1 + index(random, { length: 600 }));
  return random.pick([
    () => bytes.subarray(0, at),
    () => bytes.fill(random.pick([0, 0xff]), at, end),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(end)]),
    () => Buffer.concat([bytes.subarray(0, end), bytes.subarray(at)]),
    ...Array(4).fill(() => {
      for (const _ of times(random, 6)) bytes[index(random, bytes)] = random.between(0, 256);
      return bytes;
    }),
  ])();
}

const ODD_VALUES = [
  ...[0, -1, 1e-320, 1e308, -1e308, 2 ** 53, -459.67, 100, 99_999, true],
  ...['', '-', 'NaN', '1e999', '#N/A', '<0.1', '24:00', '0000-00-00', '9999-12-31', '1,2', '('],
  ...[
    'Run 2',
    'Average',
    'Point',
    '__proto__',
    'constructor',
    'Method 201A',
    'mg',
    'x'.repeat(900),
  ],
];

export function damagedXml(random, sound) {
  const pieces = sound
    .toString()
    .split(/(<[^<>]*>)/)
    .filter(Boolean);
  for (const _ of times(random, 4)) {
    const at = index(random, pieces);
    const odd = String(random.pick(ODD_VALUES)).replace('<', '&lt;');
    const piece = pieces[at];
    pieces[at] = random.pick(
      piece.startsWith('<')
        ? [
            '',
            piece + piece,
            piece.replace(/"[^"]*"/, `"${odd}"`),
            piece.replace(/\d+/, '99999999'),
          ]
        : ['', odd, odd],
    );
  }
  return Buffer.from(pieces.join(''));
}

/** Damage done before the zip was made, which its checksums cannot show. */
export function damagedPart(random, sound) {
  const parts = partsOf(sound);
  const name = random.pick(Object.keys(parts).filter((one) => /^xl\/(?!theme)|^content/.test(one)));
  if (parts[name].length === 0) return sound;
  const damage = name.endsWith('.bin') ? damagedBytes : damagedXml;
  return zipOf({ ...parts, [name]: damage(random, parts[name]) });
}

/** Cells typed over, emptied or exchanged, and rows lost or repeated. */
export function damagedCells(random, sound) {
  const sheets = structuredClone(sound);
  for (const _ of times(random, 12)) {
    const rows = random.pick(Object.values(sheets));
    const at = index(random, rows);
    const [row = [], other = []] = [rows[at], random.pick(rows)];
    const column = index(random, row);
    random.pick([
      ...Array(4).fill(() => row.splice(column, 1, random.pick(ODD_VALUES))),
      () => row.splice(column, 1, other[index(random, other)]),
      () => row.splice(column, 1),
      () => rows.splice(at, 1),
      () => rows.splice(at, 0, [...other]),
    ])();
  }
  return sheets;
}
