/** Reads a table of emission limits. */

import { LIMIT_FIELDS, type LimitField } from '../../../schemas/fields/limit.ts';
import { formOf } from '../../../schemas/pollutants.ts';
import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { Vocabulary, wordsOf } from '../../../schemas/vocabulary/vocabulary.ts';
import { slug } from '../../../schemas/words.ts';
import { type Cell, isValue } from '../../open/grid.ts';
import { pollutantNamed, splitReference } from '../../validate/limits.ts';
import { cellIn, headingLabel, readHeading, type TableScanner } from './header.ts';
import { withoutUnit } from './label.ts';

const LIMIT_NAMES = new Vocabulary(LIMIT_FIELDS);

export const limitTable: TableScanner = (table, scan) => {
  const columns = table.headings.flatMap((heading) => {
    const name = readHeading(heading, (parts) => LIMIT_NAMES.find(withoutUnit(parts).rest)[0]);
    return name ? [{ heading, name }] : [];
  });
  const has = (wanted: LimitField): boolean => columns.some(({ name }) => name === wanted);
  if (!has('pollutant') || !has('limit') || !has('unit')) return undefined;
  const read = (): boolean => {
    for (const row of table.body()) {
      const cellOf = (wanted: LimitField): Cell | undefined =>
        columns.filter(({ name }) => name === wanted).map(({ heading }) => cellIn(row, heading))[0];
      const [pollutant, limit, unit] = [cellOf('pollutant'), cellOf('limit'), cellOf('unit')];
      const isUnit = unitsSpelled(splitReference(unit?.text ?? '').rest).some(
        (one) => (formOf(one) ?? 'mass') !== 'mass',
      );
      const isPollutantName = pollutantNamed(wordsOf(pollutant?.text ?? ''), false) !== undefined;
      const onOwnSheet = slug(scan.sheet.name) === 'limits' && limit && isValue(limit);
      if (!isUnit && !isPollutantName && !onOwnSheet) {
        if (row.length > 1) break;
        continue;
      }
      for (const { heading, name } of columns) {
        const cell = scan.sheet.place(row[0]?.row ?? 0, heading.column);
        const units = LIMIT_FIELDS[name].unit === '%' ? (['%'] as const) : undefined;
        scan.sight(
          { target: { kind: 'limit', name }, units, order: cell.row },
          cell,
          headingLabel(heading),
          undefined,
        );
      }
    }
    return true;
  };
  return { score: 2 * columns.length, read };
};
