import { describe, expect, it } from 'vitest';
import { readOpened } from '../../../pipeline/prove/prove.ts';
import { taught } from '../../../pipeline/read/teach.ts';
import { layoutText, parseLayout } from '../../../pipeline/settings/layout-file.ts';
import { columnOf, gridFrom, ONE_RUN, readSheets, rowsOf } from '../../support/sheets.ts';
import { refusalOf } from '../open/packages.ts';

const EMPTY = { formatVersion: 1, name: 'Firm', recognisedBy: [], lessons: [] };

/** A firm's own words for the nozzle (row 4), the meter factor (under its label) and Δp. */
const summary = (nozzles) => `
  Parameter           | Run 1 | Run 2
  Barometric (in Hg)  | 29.5  | 29.4
  Pitot coefficient   | 0.84  | 0.84
  Snout               | ${nozzles.join(' | ')}
  Static (in H2O)     | -0.5  | -0.4`;
const fieldSheet = (factor, heads) => `
  Box fudge
  ${factor}

  Point | Time (min) | Puff (in H2O) | ΔH (in H2O) | Stack temp (°F)
  ${heads.map((head, at) => `A${at + 1} | 5 | ${head} | 1.2 | 330`).join('\n')}`;
const workbook = (nozzles, factors, heads) => ({
  Summary: summary(nozzles),
  'Run 1': fieldSheet(factors[0], heads),
  'Run 2': fieldSheet(factors[1], heads.toReversed()),
});

const FIRST = workbook([6.35, 7.62], [0.98, 0.99], [0.7, 0.8, 0.9]);
const POINTINGS = [
  { field: 'run.nozzleDiameter', cell: 'Summary!B4', unit: 'mm' },
  { field: 'run.meterFactor', cell: 'Run 1!A2' },
  { field: 'point.velocityHead', cell: 'Run 1!C6' },
];

const teach = (sheets, ...pointings) =>
  pointings.reduce((layout, pointing) => taught(gridFrom(sheets), layout, pointing), EMPTY);
const ofRuns = ({ runs }, name) =>
  runs.map(({ fields }) => fields[name] && Number(fields[name].value.toFixed(6)));

describe('teaching a layout', () => {
  it('is needed for words that the dictionary lacks', () => {
    const read = readSheets(FIRST);
    expect(ofRuns(read, 'nozzleDiameter')).toEqual([undefined, undefined]);
    expect(read.notes).toContainEqual(expect.objectContaining({ kind: 'unread', text: 'Snout' }));
  });

  it('takes a row for all runs from one of its cells', () => {
    const layout = teach(FIRST, POINTINGS[0]);
    expect(layout.lessons).toEqual([{ label: 'Snout', field: 'run.nozzleDiameter', unit: 'mm' }]);
    expect(ofRuns(readSheets(FIRST, [layout]), 'nozzleDiameter')).toEqual([0.25, 0.3]);
  });

  it("takes a cell on every run's sheet by the label above it", () => {
    const layout = teach(FIRST, POINTINGS[1]);
    expect(layout.lessons).toEqual([{ label: 'Box fudge', field: 'run.meterFactor' }]);
    expect(ofRuns(readSheets(FIRST, [layout]), 'meterFactor')).toEqual([0.98, 0.99]);
  });

  it('takes a cell at a distance from a label', () => {
    const lesson = {
      label: 'Box fudge',
      field: 'run.meterFactor',
      offset: { rows: 1, columns: 0 },
    };
    const layout = { ...EMPTY, lessons: [lesson] };
    expect(ofRuns(readSheets(FIRST, [layout]), 'meterFactor')).toEqual([0.98, 0.99]);
  });

  it('takes a column of every traverse by its heading', () => {
    const { runs } = readSheets(FIRST, [teach(FIRST, POINTINGS[2])]);
    expect(runs.map((run) => columnOf(run, 'velocityHead'))).toEqual([
      [0.7, 0.8, 0.9],
      [0.9, 0.8, 0.7],
    ]);
  });

  it("is applied from its file to the firm's next workbook, where the cells have moved", () => {
    const moved = Object.entries(workbook([5.08, 12.7], [1.01, 1.02], [0.3, 0.4, 0.5, 0.6])).map(
      ([name, sheet]) => [
        name,
        [['A title'], [], [], ...rowsOf(sheet)].map((row) => [undefined, ...row]),
      ],
    );
    const saved = parseLayout(layoutText(teach(FIRST, ...POINTINGS)));
    const { layout, submissions } = readOpened(gridFrom(Object.fromEntries(moved)), [saved]);
    const [read] = submissions;
    expect(layout).toBe('Firm');
    expect(ofRuns(read, 'nozzleDiameter')).toEqual([0.2, 0.5]);
    expect(ofRuns(read, 'meterFactor')).toEqual([1.01, 1.02]);
    expect(columnOf(read.runs[0], 'velocityHead')).toEqual([0.3, 0.4, 0.5, 0.6]);
    expect(read.runs[1].fields.nozzleDiameter.cell).toBe('Summary!D7');
  });

  it("is not applied to another firm's workbook", () => {
    const other = gridFrom({ Data: `${ONE_RUN}\nSnout | 9` });
    const { layout, submissions } = readOpened(other, [teach(FIRST, ...POINTINGS)]);
    expect(layout).toBeUndefined();
    expect(ofRuns(submissions[0], 'nozzleDiameter')).toEqual([0.227]);
  });

  it.each([
    [{ field: 'run.nozzleDiameter', cell: 'Data!B17' }, 0.25],
    [{ field: 'ignore', cell: 'Data!B17' }, 0.227],
  ])('settles two candidates that disagree: %j', (pointing, nozzle) => {
    const sheets = { Data: `${ONE_RUN}\nDn | 0.25 | in` };
    expect(ofRuns(readSheets(sheets, [teach(sheets, pointing)]), 'nozzleDiameter')).toEqual([
      nozzle,
    ]);
  });

  it('keeps a workbook that is poorly understood, until it is taught', () => {
    const words = ['Method 5 stack test', 'Isokinetic'].map((text) => [text]);
    const numbers = Array.from({ length: 20 }, (_, at) => [`Item ${'x'.repeat(at)}`, at]);
    expect(readOpened(gridFrom({ Data: [...words, ...numbers] })).understood).toBe(false);
  });

  it.each([
    [{ field: 'run.colour', cell: 'Summary!B4' }, /Choose a field/],
    [{ field: 'run.o2', cell: 'Summary!Z9' }, /a cell that holds its value/],
    [{ field: 'run.o2', cell: 'Summary!B4', unit: 'mm' }, /“mm” is not a unit of that field/],
    [{ field: 'run.o2', cell: 'Loose!A1' }, /no label or heading.* Corrections/],
  ])('refuses %j', (pointing, message) => {
    expect(refusalOf({ ...FIRST, Loose: '7' }, (sheets) => teach(sheets, pointing))).toMatch(
      message,
    );
  });
});

describe('a layout file', () => {
  const text = layoutText({ ...EMPTY, lessons: [{ label: 'Snout', field: 'run.o2', unit: '%' }] });

  it.each([
    ['Windows line ends', '\n', '\r\n'],
    ['old Mac line ends', '\n', '\r'],
    ['non-breaking spaces', ' ', '\u00a0'],
  ])('is read with %s', (_, from, to) => {
    expect(parseLayout(text.replaceAll(from, to)).lessons).toEqual([
      { label: 'Snout', field: 'run.o2', unit: '%' },
    ]);
  });

  it.each([
    ['run.o2', 'run.oxygen', /line 7: "run.oxygen" is not a known field/],
    ['"%"', 'furlongs', /line 8: "furlongs" is not a known unit/],
    ['"%"', 'mm', /line 8: "mm" is not a unit of run.o2/],
    ['label', 'lable', /line 6: "lable" is not a known setting/],
    ['Snout', '*Snout', /line 6: .*in quotes/],
  ])('with %s changed to %s is refused at its line', (from, to, message) => {
    expect(refusalOf(text.replace(from, to), (bytes) => parseLayout(`${bytes}`))).toMatch(message);
  });
});
