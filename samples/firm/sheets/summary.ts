/** The table that goes into the firm's report, linked to the runs' sheets. */

import { type Block, headings, type Row, text, worked } from '../model/blocks.ts';

const RESULTS = [
  ['Sample volume', 'dscf', 'vmStd', 2],
  ['Moisture', '%', 'bws', 1],
  ['Stack gas velocity', 'ft/sec', 'vs', 1],
  ['Stack gas flow', 'dscfm', 'qsd', 0],
  ['Isokinetics', '%', 'iso', 1],
  ['Filterable PM', 'gr/dscf', 'fpmGrains', 5],
  ['Filterable PM', 'lb/hr', 'fpmRate', 3],
  ['Total PM', 'lb/hr', 'totalRate', 3],
] as const;

export function summaryBlock(runs: readonly string[]): Block {
  const body = RESULTS.map(([label, unit, name, decimals]): Row => {
    const shown = (run = ''): string => `summary.${name}.${run}`;
    return [
      text(label),
      text(unit),
      ...runs.map((run) => worked(shown(run), `{${run}/${name}}`, decimals)),
      worked(shown('mean'), `AVERAGE({${shown(runs[0])}:${shown(runs.at(-1))}})`, decimals),
    ];
  });
  const head = [headings('Parameter', 'Units', ...runs.map((run) => `Run ${run}`), 'Average')];
  return { kind: 'summary', sheet: 'Summary', title: 'Summary of results', head, body };
}
