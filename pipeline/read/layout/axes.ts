/** The two ways in which a traverse is laid out. */

import { type Cell, lastColumnOf } from '../../open/grid.ts';
import { type Caption, captionOf } from '../meanings/caption.ts';
import type { Entry } from './entries.ts';

/** A traverse is read along one axis: down its columns, or across its rows. */
export interface Axis {
  /** Which point a cell belongs to. */
  readonly positionOf: (cell: Cell) => number;
  readonly seriesOf: (cell: Cell) => number;
  readonly placeOf: (position: number, series: number) => readonly [number, number];
  readonly captionOf: (entry: Entry) => Caption;
  /** The words that name the entry's point. */
  readonly pointOf: (entry: Entry) => readonly Cell[];
  readonly tableOf: (entry: Entry) => number | undefined;
  readonly fewestPoints: number;
}

/** The last of these cells, and those before it without a gap. Others are another block's. */
function adjoining(cells: readonly Cell[]): Cell[] {
  const inOrder = cells.toSorted((a, b) => a.column - b.column);
  const gap = inOrder.findLastIndex(
    (cell, at) => at > 0 && cell.column > lastColumnOf(inOrder[at - 1] as Cell) + 1,
  );
  return inOrder.slice(Math.max(0, gap));
}

export const DOWN: Axis = {
  positionOf: ({ row }) => row,
  seriesOf: ({ column }) => column,
  placeOf: (position, series) => [position, series],
  captionOf: ({ caption: { heading, sections } }) => captionOf({ heading, sections }),
  pointOf: ({ names }) => adjoining(names),
  tableOf: ({ heading }) => (heading?.isStray ? undefined : heading?.table),
  fewestPoints: 2,
};

export const ACROSS: Axis = {
  positionOf: ({ column }) => column,
  seriesOf: ({ row }) => row,
  placeOf: (position, series) => [series, position],
  captionOf: ({ caption }) => ({ ...caption, heading: [] }),
  pointOf: ({ heading }) => heading?.cells ?? [],
  tableOf: ({ heading }) => heading?.table ?? -1,
  fewestPoints: 6,
};
