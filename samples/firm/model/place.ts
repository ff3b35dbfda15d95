/** Gives every cell of the blocks its address. */

import type { Address } from '../../../schemas/cells.ts';
import { groupBy } from '../../../schemas/words.ts';
import type { Block, Cell, Row } from './blocks.ts';

export interface Placed extends Cell, Address {
  readonly run?: string;
}

const rowsOf = ({ title, head, body }: Block): Row[] => [
  [{ value: title, role: 'title' }],
  ...head,
  ...body,
];

function placeBlock(block: Block, top: number, left: number): Placed[] {
  const { sheet, run } = block;
  return rowsOf(block).flatMap((cells, down) =>
    cells.flatMap((cell, across) =>
      cell ? { ...cell, sheet, run, row: top + down, column: left + across } : [],
    ),
  );
}

function placeSheet(blocks: readonly Block[]): Placed[] {
  let [top, right, bottom] = [0, -1, -1];
  return blocks.flatMap((block) => {
    const space = 1 + (block.gap ?? 0);
    const left = block.beside ? right + space : 0;
    if (!block.beside) top = bottom + space;
    const rows = rowsOf(block);
    right = left + Math.max(...rows.map(({ length }) => length));
    bottom = Math.max(bottom, top + rows.length);
    return placeBlock(block, top, left);
  });
}

export const place = (blocks: readonly Block[]): Placed[] =>
  [...groupBy(blocks, ({ sheet }) => sheet).values()].flatMap(placeSheet);
