/** Tests that only just exceed their limit, as workbooks, with no reported results to betray a loss. */

import { ingest } from '../../pipeline/prove/prove.ts';
import type { StandardTest } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { reviewReading } from '../../pipeline/review.ts';
import { type Changes, changed, inRuns } from '../support/changes.ts';
import { type cellsOfTest, clean, reviewOf } from '../support/review.ts';
import { bookOf, bytesOf } from '../support/sheets.ts';

export type Sheets = ReturnType<typeof cellsOfTest>;

export const VARIANTS = [
  { shape: 'round', system: 'english', methods: '5/202', pollutant: 'Total PM', unit: 'lb/hr' },
  { shape: 'rectangular', system: 'si', methods: '5', pollutant: 'Filterable PM', unit: 'kg/hr' },
  { shape: 'round', system: 'si', methods: '201A/202', pollutant: 'Total PM10', unit: 'mg/dscm' },
  {
    shape: 'rectangular',
    system: 'english',
    methods: '17',
    pollutant: 'Filterable PM',
    unit: 'lb/MMBtu',
  },
] as const;

type Variant = (typeof VARIANTS)[number];

/** A square duct of the round stack's area. */
function squared({ fields }: StandardTest): Changes['test'] {
  const side = Math.round((Number(fields.stackDiameter) * Math.sqrt(Math.PI)) / 2);
  return { stackDiameter: undefined, ductLength: side, ductWidth: side };
}

export function exceeding({ shape, system, methods, pollutant, unit }: Variant): StandardTest {
  const start = clean({ methods, system }, 7);
  const referenceO2 = unit === 'mg/dscm' ? 1 : undefined;
  const limit = { pollutant, unit, referenceO2, limit: '1' };
  const test = changed(start, {
    test: shape === 'round' ? {} : squared(start),
    lab: { ...inRuns('Filter 2', 6), '2: Nozzle rinse': [{ net: 4 }] },
    limits: [limit],
    reported: [],
  });
  const rounded = Number(reviewOf(test)?.limits[0]?.result?.toPrecision(3));
  const lastDigit = 10 ** (Math.floor(Math.log10(rounded)) - 2);
  return changed(test, { limits: [{ ...limit, limit: (rounded - lastDigit).toPrecision(3) }] });
}

/** Writes the cells as an .xlsx file, and reviews its bytes. */
export function reviewAsFile(sheets: Sheets) {
  const tables = sheets.map(({ name, cells }) => {
    const rows: unknown[][] = Array.from(
      { length: 1 + Math.max(...cells.map(({ row }) => row)) },
      () => [],
    );
    for (const { row, column, value } of cells) Object.assign(rows[row] ?? [], { [column]: value });
    return [name, rows];
  });
  const bytes = bytesOf(bookOf(Object.fromEntries(tables)));
  return reviewReading(ingest(bytes, 'test.xlsx')).tests[0];
}
