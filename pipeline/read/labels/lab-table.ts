/** Reads a laboratory table: a row for each weighing or sample, under a Sample heading. */

import {
  type BlankKind,
  WEIGHING_FIELDS,
  type WeighingField,
  WHOLE_BLANK,
} from '../../../schemas/fields/lab.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import type { Unit } from '../../../schemas/units.ts';
import { Vocabulary, wordsOf } from '../../../schemas/vocabulary/vocabulary.ts';
import { isDefined } from '../../../schemas/words.ts';
import { type Cell, isValue } from '../../open/grid.ts';
import { TABLE_ROWS } from '../../prove/assemble/samples.ts';
import { pollutantNamed } from '../../validate/limits.ts';
import { isBlank } from '../input.ts';
import {
  cellIn,
  type Heading,
  headingCells,
  headingLabel,
  isRunHeading,
  readHeading,
  scoreOf,
  type TableScanner,
} from './header.ts';
import { withoutUnit } from './label.ts';
import { blankFor, sampleNamed } from './meanings.ts';
import { isSummary, markedRun, runId, splitRun } from './run-names.ts';
import type { Scan } from './scan.ts';

const WEIGHING_NAMES = new Vocabulary(WEIGHING_FIELDS);
const SAMPLE_HEADING =
  /^(sample|fraction|analyte|compound|container|component|description)( (name|type|fraction|description))?$/i;

/** A heading as a column of weighings: "Gross (g)", "Final weight 2, g". */
function weighingColumn(
  parts: readonly string[],
): { name: WeighingField; units?: readonly Unit[]; unitText?: string } | undefined {
  const { rest, unitText } = withoutUnit(parts);
  const words = wordsOf(rest).filter((word) => !/^\d$|^number$/.test(word));
  const [name] = words.join() === 'weighing' ? (['gross'] as const) : WEIGHING_NAMES.byWords(words);
  return (
    name && { name, unitText, units: unitText === undefined ? undefined : unitsSpelled(unitText) }
  );
}

interface Owner {
  readonly run?: string;
  readonly sample: string;
  readonly blank?: BlankKind;
}

/** Whose sample a row is. A name that is not known is an analyte's, where a run is given. */
function ownerOf(
  runCell: Cell | undefined,
  sampleCell: Cell | undefined,
  run: string | undefined,
): Owner | undefined {
  const words = wordsOf(splitRun(sampleCell?.text ?? '').rest);
  const blank =
    sampleNamed(wordsOf(runCell?.text ?? ''))?.blank ??
    (/^blank$/i.test(runCell?.text ?? '') ? blankFor(sampleNamed(words)?.sample) : undefined);
  const known = sampleNamed(words);
  if (blank)
    return {
      blank,
      sample: blank === 'acetoneBlank' ? 'acetoneRinse' : (known?.sample ?? WHOLE_BLANK[blank]),
    };
  if (known) return { ...known, run };
  const finished = pollutantNamed(words, true);
  const isAnalyteName =
    sampleCell && !isValue(sampleCell) && !isSummary(sampleCell.text) && !words.includes('blank');
  return run !== undefined && runCell && (finished || isAnalyteName)
    ? { run, sample: finished ?? sampleCell?.text ?? '' }
    : undefined;
}

/** "Run 2 filter", or a sample's number such as 24-R2-F. */
const runNamedIn = (row: readonly Cell[]): string | undefined =>
  row.map(({ text }) => splitRun(text).run).find(isDefined);

type WeighingColumn = NonNullable<ReturnType<typeof weighingColumn>> & {
  readonly heading: Heading;
};

function readRow(
  at: number,
  { run, ...sample }: Owner,
  columns: readonly WeighingColumn[],
  scan: Scan,
): void {
  const cells = columns.map((column) => ({
    ...column,
    cell: scan.sheet.place(at, column.heading.column),
  }));
  const filled = (name: WeighingField): typeof cells =>
    cells.filter((one) => one.name === name && !isBlank(one.cell));
  const isWeighing = filled('gross').length + filled('tare').length > 0;
  const counts = new Map<WeighingField, number>();
  for (const { name, cell, heading, units, unitText } of cells) {
    const repeats = name === 'gross' || name === 'weighedAt';
    const position = repeats ? (counts.get(name) ?? 0) : 0;
    counts.set(name, position + 1);
    // An empty cell is kept only where the row needs it, so that a finding can point at it.
    const isNeeded =
      position === 0 && (isWeighing ? name === 'gross' || name === 'tare' : name === 'net');
    const isSuperseded =
      name === 'tare' && filled('tare').length > 1 && cell !== filled('tare').at(-1)?.cell;
    if ((isBlank(cell) && !isNeeded) || isSuperseded) continue;
    const order = isWeighing ? TABLE_ROWS * (at + 1) + position : TABLE_ROWS;
    scan.sight(
      { target: { kind: 'weighing', name, ...sample }, units, unitText, order },
      cell,
      headingLabel(heading),
      run,
    );
  }
}

export const labTable: TableScanner = (table, scan) => {
  const sampleHeading = table.headings.find(({ parts }) =>
    parts.some((part) => SAMPLE_HEADING.test(part)),
  );
  const runHeading = table.headings.find(isRunHeading);
  if (!sampleHeading) return undefined;
  const columns = table.headings.flatMap((heading) => {
    const column = heading.parts.some(markedRun) ? undefined : readHeading(heading, weighingColumn);
    return column ? [{ ...column, heading }] : [];
  });
  if (
    !columns.some(({ name }) => name === 'gross' || name === 'net') ||
    table.headerCells.some(({ text }) => markedRun(text))
  )
    return undefined;
  const read = (): boolean => {
    const before = scan.sightings.length;
    let runCell: Cell | undefined;
    for (const row of table.body()) {
      const sampleCell = cellIn(row, sampleHeading);
      const ownRun = runHeading && cellIn(row, runHeading);
      runCell = ownRun ?? runCell;
      const place = sampleCell ?? ownRun;
      const run = runCell ? runId(runCell) : (runNamedIn(row) ?? (place && scan.runs.runAt(place)));
      const owner = place && ownerOf(runCell, sampleCell, run);
      if (!owner && (headingCells(row).length > 0 || (ownRun && !run))) break;
      if (!owner) continue;
      readRow(place.row, owner, columns, scan);
      scan.claim(row);
    }
    return scan.sightings.length > before;
  };
  return { score: 4 + scoreOf(columns), read };
};
