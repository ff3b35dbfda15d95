/** The firm's balance room: each sample and blank, weighed twice. */

import type { LabRow } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { BLANKS, SAMPLES } from '../../../schemas/fields/lab.ts';
import type { Block, Row } from '../model/blocks.ts';
import { decoy, entry, headings, moment, text, worked } from '../model/blocks.ts';

const COLUMNS = [
  'Container no.',
  'Volume (ml)',
  'Tare (g)',
  'Gross 1 (g)',
  'Date/time 1',
  'Gross 2 (g)',
  'Date/time 2',
  'Net (mg)',
];

const FRACTIONS = [
  ['Filter', 'filter', SAMPLES.filter],
  ['Probe wash (acetone)', 'rinse', SAMPLES.acetoneRinse],
  ['Organic fraction', 'organic', SAMPLES.organic],
  ['Aqueous fraction', 'inorganic', SAMPLES.inorganic],
] as const;

const BLANK_SAMPLES = [
  ['Acetone blank', 'acetone', BLANKS.acetoneBlank, SAMPLES.acetoneRinse],
  ['Field train blank, organic', 'organicBlank', BLANKS.recoveryBlank, SAMPLES.organic],
  ['Field train blank, aqueous', 'inorganicBlank', BLANKS.recoveryBlank, SAMPLES.inorganic],
] as const;

function weighings(lab: readonly LabRow[], owner: string, kind: string, name: string): Row {
  const own = lab.filter(({ run, sample }) => run === owner && sample === kind);
  const [first = {}] = own;
  return [
    decoy(700 + lab.indexOf(first)),
    entry(`${name}.volume`, first.volume),
    entry(`${name}.tare`, first.tare, 4),
    ...own.flatMap(({ gross, weighedAt }, at) => [
      entry(`${name}.gross${at + 1}`, gross, 4),
      moment(weighedAt),
    ]),
    worked(`${name}.net`, `1000*({${name}.gross${own.length}}-{${name}.tare})`, 1),
  ];
}

export function gravimetryBlocks(lab: readonly LabRow[], runs: readonly string[]): Block[] {
  const table = { sheet: 'Gravimetry', head: [headings('Sample', ...COLUMNS)] };
  const samples = (run: string): Row[] =>
    FRACTIONS.map(([value, name, { label }]) => [
      { value, labels: `${name}.net` },
      ...weighings(lab, run, label, name),
    ]);
  const blanks = BLANK_SAMPLES.map(
    ([value, name, blank, { label }]): Row => [
      text(value),
      ...weighings(lab, blank.label, label, name),
    ],
  );
  return [
    ...runs.map((run) => ({
      ...table,
      kind: 'weighings',
      run,
      title: `Run ${run}: sample weights`,
      body: samples(run),
    })),
    { ...table, kind: 'blanks', title: 'Blanks', body: blanks },
  ];
}
