/** Writes a synthetic test as some testing firm might. */

import { mean, sum } from '../../../schemas/numbers.ts';
import { AVERAGES, CATCHES, COLUMNS, CONSTANTS, DECOYS, INITIAL_READING } from './wordings.ts';

const SAMPLE_KINDS = {
  Filter: 'filter',
  'Acetone rinse': 'acetoneRinse',
  'Organic CPM': 'organic',
  'Inorganic CPM': 'inorganic',
};
const RUN_NAMES = ['Run ', 'Run #', 'R', 'RUN ', 'Test ', 'Run No. ', 'Run-'];
const NOTES = ['Shaded cells are typed in', 'Light rain after noon', 'Checked by the crew chief'];

/** Every figure that can be written for a run, in the fields' own units. */
export function figuresOf(test, { id, fields, points }) {
  const all = (name) => points.map((point) => point[name]);
  const catches = test.lab
    .filter(({ run }) => run === id)
    .map(({ sample, tare, gross }) => [SAMPLE_KINDS[sample], 1000 * (gross - tare)]);
  return {
    ...fields,
    ...Object.fromEntries(catches),
    stackDiameter: test.fields.stackDiameter,
    samplingTime: sum(all('time')),
    meteredVolume: points.at(-1).meterReading - fields.initialMeterReading,
    meanRootVelocityHead: mean(all('velocityHead').map(Math.sqrt)),
    meanOrificeDrop: mean(all('orificeDrop')),
    meanStackTemp: mean(all('stackTemp')),
    meanMeterTemp: mean([...all('meterInletTemp'), ...all('meterOutletTemp')]),
  };
}

const shuffled = (random, items) =>
  items
    .map((item) => [random.between(0, 1), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** One firm's wording of each field, in its own order. */
function worded(random, fields) {
  return shuffled(random, Object.entries(fields)).map(([key, { names, symbols, units }]) => {
    const [name, symbol, unit] = [names, symbols, units].map(random.pick);
    const label = symbol ? random.pick([name, name, symbol, `${name}, ${symbol}`]) : name;
    return { key, label, unit: unit.text, of: (figures) => written(figures[key], unit) };
  });
}

const written = (value, { from }) =>
  typeof value === 'number' ? Number(from(value).toPrecision(10)) : value;

function withUnit({ label, unit }, { brackets: [open, close] }) {
  return unit ? `${label}${open}${unit}${close}` : label;
}

function labelRow(entry, values, style) {
  const { label, unit } = entry;
  if (style.unitPlace === 'before') return [label + style.colon, unit, ...values];
  if (style.unitPlace === 'after') return [label + style.colon, ...values, unit];
  return [withUnit(entry, style) + style.colon, ...values, undefined];
}

function header(entries, style) {
  if (style.unitPlace === 'label') return [entries.map((entry) => withUnit(entry, style))];
  return [entries.map(({ label }) => label), entries.map(({ unit }) => unit)];
}

function sideBySide(rows, blocks) {
  const height = Math.ceil(rows.length / blocks);
  return rows
    .slice(0, height)
    .map((_, at) =>
      rows.filter((_, index) => index % height === at).flatMap((row) => [...row, undefined]),
    );
}

function traverse({ points }, { columns, style }) {
  const timed = points.map((point, at) =>
    style.cumulative ? { ...point, time: point.time * (at + 1) } : point,
  );
  const average = columns.map(({ key, of }) => {
    if (key === 'point') return 'Average';
    return key === 'stackTemp' ? of(points[0]) : undefined;
  });
  return [
    ...header(columns, style),
    ...timed.map((point) => columns.map(({ of }) => of(point))),
    ...(style.averages ? [average] : []),
  ];
}

function fieldSheet(run, firm) {
  const { entries, style } = firm;
  const rows = entries.map((entry) => labelRow(entry, [entry.of(run.figures)], style));
  return [...sideBySide(rows, style.blocks), [], ...(style.points ? traverse(run, firm) : [])];
}

const traverseSheets = (runs, firm) =>
  firm.style.points ? runs.map((run) => [run.name, traverse(run, firm)]) : [];

function across(runs, firm) {
  const { entries, style } = firm;
  const names = [...runs.map(({ name }) => name), ...(style.averages ? ['Average'] : [])];
  const rows = entries.map((entry) => {
    const values = runs.map(({ figures }) => entry.of(figures));
    return labelRow(entry, style.averages ? [...values, mean(values)] : values, style);
  });
  const head = { label: 'Parameter', unit: style.unitPlace === 'label' ? undefined : 'Units' };
  return [['Summary', [labelRow(head, names, style), ...rows]], ...traverseSheets(runs, firm)];
}

function down(runs, firm) {
  const { entries, style } = firm;
  const rows = runs.map(({ id, name, figures }) => [
    style.colon ? name : Number(id),
    ...entries.map(({ of }) => of(figures)),
  ]);
  const table = [...header([{ label: 'Run' }, ...entries], style), ...rows];
  return [['Summary', table], ...traverseSheets(runs, firm)];
}

export const SHAPES = {
  across,
  down,
  'a sheet per run': (runs, firm) => runs.map((run) => [run.name, fieldSheet(run, firm)]),
  stacked: (runs, firm) => [
    ['Field data', runs.flatMap((run) => [[run.name], ...fieldSheet(run, firm), [], []])],
  ],
};

function randomFirm(random) {
  const either = () => random.pick([true, false]);
  const style = {
    unitPlace: random.pick(['label', 'before', 'after']),
    brackets: random.pick([
      [' (', ')'],
      [' [', ']'],
      [', ', ''],
    ]),
    colon: random.pick(['', ':']),
    blocks: random.pick([1, 2, 3]),
    points: either(),
    cumulative: either(),
    averages: either(),
  };
  const sampling = style.points ? { initialMeterReading: INITIAL_READING } : AVERAGES;
  const decoys = [random.pick(DECOYS), random.pick(DECOYS)].map(([label, value]) => ({
    label,
    of: () => value,
  }));
  const entries = [...worded(random, { ...CONSTANTS, ...CATCHES, ...sampling }), ...decoys];
  const { point, ...readings } = COLUMNS;
  const columns = [...worded(random, { point }), ...worded(random, readings)];
  return { style, entries: shuffled(random, entries), columns };
}

function placed(random, rows) {
  const indent = Array(random.pick([0, 1, 3])).fill(undefined);
  const above = [['Synthetic Testing Ltd.'], ...Array(random.pick([0, 1, 4])).fill([])];
  const all = [...random.pick([[], above]), ...rows, [], [random.pick(NOTES)]];
  return all.map((row) => [...indent, ...row]);
}

/** The sheets, and the names of the fields that they hold. */
export function randomLayout(random, test, shape) {
  const firm = randomFirm(random);
  const prefix = random.pick(RUN_NAMES);
  const runs = test.runs.map((run) => ({
    ...run,
    name: prefix + run.id,
    figures: figuresOf(test, run),
  }));
  const sheets = SHAPES[shape](runs, firm).map(([name, rows]) => [name, placed(random, rows)]);
  return {
    sheets: Object.fromEntries(sheets),
    fields: firm.entries.flatMap(({ key }) => key ?? []),
    columns: firm.style.points ? firm.columns.map(({ key }) => key) : [],
  };
}
