/** Changes to the firm's workbook that leave its test the same. Sibling runs change alike. */

import fc from 'fast-check';
import { type Block, decoy, line, withCells } from '../../../samples/firm/model/blocks.ts';
import { PORT_CHANGE } from '../../../samples/firm/sheets/traverse.ts';

const LISTS = ['client', 'stack', 'setup', 'gas', 'emissions'];
const TABLES = ['permit', 'summary', 'water', 'leaks', 'traverse', 'weighings', 'blanks'];
const KINDS = [...LISTS, ...TABLES];

const some = <T>(items: T[], maxLength = items.length) =>
  fc.subarray(items, { minLength: 1, maxLength });

const someWith = <T>(keys: string[], each: fc.Arbitrary<T>, maxKeys: number) =>
  fc.dictionary(fc.constantFrom(...keys), each, { minKeys: 1, maxKeys, noNullPrototype: true });

export const MOVES = someWith(
  KINDS,
  fc.record({ rank: fc.integer({ min: -2, max: 2 }), beside: fc.boolean(), gap: fc.nat(3) }),
  KINDS.length,
);

export const moved = (blocks: Block[], moves = {}): Block[] =>
  blocks
    .map((block) => ({ rank: 0, ...block, ...moves[block.kind] }))
    .toSorted((a, b) => a.rank - b.rank);

export const TURNS = some(KINDS, 4);

function turned(block: Block): Block {
  const rows = [...block.head, ...block.body];
  const length = Math.max(...rows.map((row) => row.length));
  return {
    ...block,
    head: [],
    body: Array.from({ length }, (_, at) => rows.map((row) => row[at])),
  };
}

export const transposed = (blocks: Block[], kinds: string[] = []): Block[] =>
  blocks.map((block) => (kinds.includes(block.kind) ? turned(block) : block));

/** A block goes whole or by its second half, to a sheet of its own or one that the runs share. */
export const SPLITS = someWith(KINDS, fc.record({ halved: fc.boolean(), shared: fc.boolean() }), 3);

/** A range sums the vessels, and no range can run over two sheets. */
const INDIVISIBLE = ['water'];

function halves(block: Block): Block[] {
  const { body, title } = block;
  const change = body.findIndex(([first]) => first?.value === PORT_CHANGE);
  const middle = change < 0 ? Math.ceil(body.length / 2) : change + 1;
  return [
    { ...block, body: body.slice(0, middle) },
    { ...block, title: `${title} (continued)`, body: body.slice(middle) },
  ];
}

export const split = (blocks: Block[], splits = {}): Block[] =>
  blocks.flatMap((block) => {
    const how = splits[block.kind];
    if (!how) return block;
    const page = `Page ${'ABCDEFGHIJKL'[KINDS.indexOf(block.kind)]}`;
    const sheet = how.shared || !block.run ? page : `Run ${block.run} ${page}`;
    const parts = how.halved && !INDIVISIBLE.includes(block.kind) ? halves(block) : [block];
    return parts.with(-1, { ...parts.at(-1), sheet, beside: false });
  });

/** Many share words, a unit or a size with an input. */
const CLUTTER = {
  'Filter no.': [4417],
  'Pitot no.': [12],
  'Nozzle no.': [7],
  'Meter box ID': [22],
  'Barometer serial no.': [2992],
  'Probe heater setting': [250, '°F'],
  'Site elevation': [840, 'ft'],
  'Stack height': [120, 'ft'],
  'Wind speed': [7, 'mph'],
  'Relative humidity': [45, '%'],
  'K factor': [4.31],
  'Assumed moisture': [17, '%'],
  'Ideal nozzle dia.': [0.412, 'in.'],
  'Airport pressure at sea level': [30.41, 'in. Hg'],
  'Steam pressure': [150, 'psig'],
  'Last year’s flow': [41_250, 'dscfm'],
};

export const DECOYS = someWith(
  Object.keys(CLUTTER),
  fc.record({ kind: fc.constantFrom(...LISTS), at: fc.nat(15) }),
  6,
);

export const cluttered = (blocks: Block[], decoys = {}): Block[] =>
  blocks.map((block) => {
    const body = [...block.body];
    for (const [label, { kind, at }] of Object.entries(decoys)) {
      const [value, unit] = CLUTTER[label];
      if (kind === block.kind) body.splice(at, 0, line(label, decoy(value), unit));
    }
    return { ...block, body };
  });

/** The inputs that feed the tester's formulas. */
const FEEDERS = `diameter meterFactor initialMeterReading pitotCoefficient nozzleDiameter
  barometricPressure staticPressure o2 co2 time meterReading velocityHead orificeDrop stackTemp
  meterInletTemp meterOutletTemp impinger1 silica filter.net rinse.net organic.net inorganic.net`;

const GARBLERS = {
  mistyped: (label: string) => label.replace(/(\p{L})(\p{L})(\p{L})/u, '$1$3$2'),
  clipped: (label: string) => label.replace(/\B[aeiou]/g, ''),
  enciphered: (label: string) =>
    label.replace(/\p{L}/gu, (letter) => 'qzxjkwv'[letter.charCodeAt(0) % 7]),
};

export const GARBLINGS = someWith(
  FEEDERS.split(/\s+/),
  fc.constantFrom(...Object.keys(GARBLERS)),
  4,
);

export const garbled = (blocks: Block[], garblings = {}): Block[] =>
  withCells(blocks, (cell) => {
    const garble = GARBLERS[garblings[cell.labels]];
    return garble ? { ...cell, value: garble(String(cell.value)) } : cell;
  });

/** The sheets whose formulas are pasted as values, by the first word of their names. */
export const PASTINGS = fc.record({
  sheets: fc.oneof(fc.constant('all'), some(['Job', 'Summary', 'Field', 'Gravimetry'])),
  asShown: fc.boolean(),
});

export const pasted = (cells, { sheets = [], asShown = false } = {}) =>
  cells.map((cell) => {
    const { formula, sheet, value, format } = cell;
    if (!formula || (sheets !== 'all' && !sheets.includes(sheet.split(' ')[0]))) return cell;
    const decimals = format.split('.')[1]?.length ?? 0;
    const kept = asShown && typeof value === 'number' ? Number(value.toFixed(decimals)) : value;
    return { ...cell, formula: undefined, value: kept };
  });
