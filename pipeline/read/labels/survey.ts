/** Reads a workbook by its labels, whether it is the standard one or a tester's own. */

import type { Layout } from '../../../schemas/layout.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { methodIds } from '../../compute/methods.ts';
import { type Cell, type Grid, isValue, Sheet } from '../../open/grid.ts';
import type { Sighting, Survey } from '../sighting.ts';
import { pointsOf } from '../traverse.ts';
import { type Claim, type Table, type TableScanner, tablesAt } from './header.ts';
import { labTable } from './lab-table.ts';
import { readLabelRows } from './label-rows.ts';
import { Lexicon } from './lessons.ts';
import { limitTable } from './limit-table.ts';
import { withoutLists } from './lists.ts';
import { pointTable } from './point-table.ts';
import { runTable } from './run-table.ts';
import { Scan } from './scan.ts';
import { readSideSheet, sideSheets } from './side-sheets.ts';

const TABLE_SCANNERS: readonly TableScanner[] = [pointTable, labTable, limitTable, runTable];

function readTables(scan: Scan, scanners = TABLE_SCANNERS): void {
  const claimsAt = (index: number): { table: Table; claim: Claim }[] =>
    tablesAt(scan.sheet, index).flatMap((table) => {
      const claim = scanners.reduce<Claim | undefined>(
        (found, scanner) => found ?? scanner(table, scan),
        undefined,
      );
      return claim ? [{ table, claim }] : [];
    });
  scan.sheet.rows.forEach((row, index) => {
    if (scan.free(row).length < row.length) return;
    const [best] = claimsAt(index).sort((a, b) => b.claim.score - a.claim.score);
    // A title or a row of labels above a header must not be taken for its first row.
    const isBettered =
      best &&
      claimsAt(index + 1).some(({ claim }) => claim.score >= best.claim.score) &&
      best.table.headerCells.some(({ row: at }) => at > (row[0]?.row ?? 0));
    if (best && !isBettered && best.claim.read()) scan.claim(best.table.headerCells);
  });
}

const FEWEST_POINTS_ACROSS = 6;

/** A traverse with its points across the columns is an ordinary one, turned. */
function readTurnedTraverses(scan: Scan): void {
  const bands: Cell[][] = [[]];
  for (const row of scan.sheet.rows.map(scan.free, scan)) {
    const isOfRuns = (scan.runs.headingOver(row[0]?.row ?? 0)?.columns.length ?? 0) > 1;
    if (row.length > FEWEST_POINTS_ACROSS && !isOfRuns) bands.at(-1)?.push(...row);
    else bands.push([]);
  }
  for (const band of bands.filter((cells) => cells.length > 0)) {
    const sheet = new Sheet(
      scan.sheet.name,
      band.map((cell) => ({ ...cell, row: cell.column, column: cell.row, span: undefined })),
    );
    const turned = new Scan(sheet, scan.lexicon);
    readTables(turned, [pointTable]);
    if (!turned.traverses.some(({ rows }) => rows.length >= FEWEST_POINTS_ACROSS)) continue;
    scan.claim(band);
    scan.traverses.push(
      ...turned.traverses.map(({ rows }) => ({ rows, run: band[0] && scan.runs.runAt(band[0]) })),
    );
  }
}

function readOffsets(scan: Scan): void {
  for (const anchor of scan.sheet.rows.flat().filter((cell) => !isValue(cell))) {
    for (const { meaning, rows, columns } of scan.lexicon.offsetsFrom(anchor.text)) {
      const cell = scan.sheet.place(anchor.row + rows, anchor.column + columns);
      const under = scan.runs.headingOver(cell.row)?.columns ?? [];
      const slots = under.some(({ first }) => first === cell.column)
        ? under
        : [{ first: cell.column, run: scan.runs.runAt(cell) }];
      for (const { first, run } of slots)
        scan.sight(meaning, scan.sheet.place(cell.row, first), anchor.text, run);
    }
  }
}

/** A table that is wider than the block of labels has begun. */
const endsHints = (row: readonly Cell[], hintColumn = 0): boolean =>
  row.filter(({ column }) => column > hintColumn).length > 1;

/** A column of hints beside the values would be taken for the value wherever that is empty. */
function withoutHints(sheet: Sheet): Sheet {
  const hints = new Set<Cell>();
  let column: number | undefined;
  for (const row of sheet.rows) {
    if (row.some(({ text }) => /^value$/i.test(text)))
      column = row.find(({ text }) => /^(hint|comment|note|remark)s?$/i.test(text))?.column;
    else if (endsHints(row, column)) column = undefined;
    const cell = row.find((one) => one.column === column);
    if (cell && !isValue(cell)) hints.add(cell);
  }
  return hints.size === 0
    ? sheet
    : new Sheet(
        sheet.name,
        sheet.rows.flat().filter((cell) => !hints.has(cell)),
      );
}

function scanSheet(whole: Sheet, lexicon: Lexicon): Scan {
  const sheet = withoutHints(whole);
  const scan = new Scan(sheet, lexicon);
  if (lexicon.isTaught) readOffsets(scan);
  readTables(scan);
  readTurnedTraverses(scan);
  readLabelRows(scan);
  return scan;
}

/** Tables of one run continue one another on a sheet; on another sheet they repeat it. */
function pointSightings(
  { traverses }: Scan,
  stated: ReadonlyMap<string | undefined, Sighting[]>,
): Sighting[] {
  return [...groupBy(traverses, ({ run }) => run)].flatMap(([run, tables]) => {
    return pointsOf(
      tables.flatMap(({ rows }) => rows),
      stated.get(run) ?? [],
    ).map((sighting) => ({ ...sighting, run }));
  });
}

function titledMethods({ sheets }: Grid): string | undefined {
  const titles = sheets
    .flatMap(({ rows }) => rows.slice(0, 6).flat())
    .map(
      ({ text }) =>
        /\b(?:methods?\s+|M-?)(\d[\dA-I\s,/&-]*(?:and\s+\d+A?)?)(?![a-z])/.exec(
          text.replace(/methods?/i, 'method'),
        )?.[1] ?? '',
    );
  const ids = unique(titles.flatMap(methodIds)).filter((id) =>
    /^(5[A-I]?|17|20[12]A?|2[369]A?)$/.test(id),
  );
  return ids.length > 0 ? ids.join('/') : undefined;
}

function runSightings(scans: readonly Scan[]): Sighting[] {
  const stated = groupBy(
    scans.flatMap((scan) => scan.sightings),
    ({ run }) => run,
  );
  const unnamed = scans.filter(({ traverses }) => traverses.some(({ run }) => run === undefined));
  return scans.flatMap((scan) => {
    // Several sheets that each hold a traverse, and name no run, are runs in their order.
    const position = unnamed.length > 1 ? unnamed.indexOf(scan) : -1;
    if (position < 0) return [...scan.sightings, ...pointSightings(scan, stated)];
    const points = pointSightings(
      scan,
      groupBy(scan.sightings, ({ run }) => run),
    );
    return [...scan.sightings, ...points].map((one) => ({
      ...one,
      run: one.run ?? String(position + 1),
    }));
  });
}

export function surveyByLabels(grid: Grid, layout?: Layout): Survey {
  const lexicon = new Lexicon(layout?.lessons);
  const forms = withoutLists(grid.sheets);
  const all = forms.sheets.map((sheet) => scanSheet(sheet, lexicon));
  const side = sideSheets(all);
  const scans = all.filter((scan) => !side.includes(scan));
  const ofRuns = runSightings(scans);
  const given = new Set(ofRuns.filter(({ cell }) => cell.text).map(({ target }) => target.name));
  const aside = side.map((scan) => readSideSheet(scan, given));
  return {
    sightings: [...ofRuns, ...aside.flatMap(({ sightings }) => sightings)].filter(
      ({ target }) => target.kind !== 'ignored',
    ),
    notes: [
      ...scans.flatMap(({ notes }) => notes),
      ...aside.map(({ note }) => note),
      ...forms.notes,
    ],
    titledMethods: titledMethods(grid),
  };
}
