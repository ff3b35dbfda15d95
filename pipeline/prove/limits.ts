/** Settles which pollutant a limit is on, where its own words leave that open. */

import { POLLUTANTS, type Pollutant } from '../../schemas/pollutants.ts';
import { wordsOf } from '../../schemas/vocabulary/words.ts';
import type { Claim } from '../read/layout/claims.ts';
import { ofKind, type Sighting } from '../read/sighting.ts';
import type { Line } from './figures.ts';

/** A limit in a table of results stands in its result's row or column, or just under it. */
const MOST_ROWS_BELOW = 3;

function distanceBetween(limit: Claim, figure: Claim): number | undefined {
  if (
    limit.entry.sheet !== figure.entry.sheet ||
    limit.entry.names.length + (limit.entry.heading ? 1 : 0) === 0
  )
    return undefined;
  const rows = limit.cell.row - figure.cell.row;
  const isOverIt =
    limit.entry.heading && limit.entry.heading.cells.at(-1) === figure.entry.heading?.cells.at(-1);
  if (rows === 0 || (isOverIt && rows > 0 && figure.entry.run !== limit.entry.run)) return 0;
  return rows > 0 && rows <= MOST_ROWS_BELOW ? rows : undefined;
}

/** The limits, each named as the result that the tester sets against it turned out to be. */
export function limitsNamed(
  limits: readonly Claim[],
  figures: readonly Claim[],
  lines: readonly Line[],
  hasCpm: boolean,
): Sighting[] {
  const proved = new Map(
    lines
      .filter((line) => line.figures.some(({ agrees }) => agrees))
      .flatMap(({ name, figures: own }) => own.map(({ cell }) => [cell, name])),
  );
  return ofKind(limits, 'emission').map((limit) => {
    const { words, form } = limit.target;
    const isOpen = words.every((word) => word.startsWith('pm')) && words[0] !== undefined;
    const isTotalWithoutCpm = !hasCpm && words.includes('total');
    const beside = ofKind(figures, 'emission')
      .filter(({ target, cell }) => target.form === form && proved.has(cell.name))
      .map((figure) => ({ figure, distance: distanceBetween(limit, figure) }))
      .filter(({ distance }) => distance !== undefined)
      .sort((a, b) => (a.distance ?? 0) - (b.distance ?? 0))[0]?.figure;
    if (!beside) return limit;
    const [pollutant] = proved.get(beside.cell.name)?.split('.') ?? [];
    const isSameCaption = beside.cell.row === limit.cell.row;
    const reference = limit.reference ?? (isSameCaption || isOpen ? beside.reference : undefined);
    if (!isOpen && !isTotalWithoutCpm) return { ...limit, reference };
    const { label } = POLLUTANTS[pollutant as Pollutant];
    const remark = `the limit “${limit.label}” is taken as one on ${label}, as the tester's result beside it is`;
    return { ...limit, reference, remark, target: { ...limit.target, words: wordsOf(label) } };
  });
}
