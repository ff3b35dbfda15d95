/** Turns a reviewer's pointing at one cell into a lesson that holds for every run. */

import { isDeepStrictEqual } from 'node:util';
import { parseCell } from '../../schemas/cells.ts';
import type { Layout, Lesson } from '../../schemas/layout.ts';
import { unitFor, unitsSpelled } from '../../schemas/unit-spelling.ts';
import { unique } from '../../schemas/words.ts';
import { Refusal } from '../errors.ts';
import type { Cell, Grid } from '../open/grid.ts';
import { isValue, lastColumnOf, type Sheet } from '../open/grid.ts';
import { propose } from './layout/propose.ts';
import { Lexicon, labelKey, teachableFields } from './lessons.ts';
import type { Sighting } from './sighting.ts';
import { unitOf } from './sighting.ts';

export interface Pointing {
  /** As a layout file names it. */
  readonly field: string;
  readonly cell: string;
  readonly unit?: string;
}

const MOST_MARKS = 24;

const isLabel = (cell: Cell | undefined): cell is Cell =>
  cell !== undefined && !isValue(cell) && labelKey(cell.text) !== '';

/** Labels beside or above numbers belong to the firm's layout; other text belongs to the test. */
function marksOf({ sheets }: Grid): string[] {
  const labels = sheets.flatMap((sheet) =>
    sheet.rows.flat().filter((cell) => {
      const neighbours = [
        sheet.at(cell.row, lastColumnOf(cell) + 1),
        sheet.at(cell.row, lastColumnOf(cell) + 2),
        sheet.at(cell.row + 1, cell.column),
      ];
      return (
        isLabel(cell) &&
        /\p{L}{2}/u.test(cell.text) &&
        cell.text.length <= 60 &&
        neighbours.some((one) => one?.figure)
      );
    }),
  );
  const texts = unique(labels.map(({ text }) => text));
  const step = Math.ceil(texts.length / MOST_MARKS);
  return texts.filter((_, at) => at % step === 0);
}

const isRunName = ({ text }: Cell): boolean => /^(run|test)\W*(no\W*)?\d*$/i.test(text);

/** The likeliest first: the row's label, the column's heading, then either at a fixed distance. */
function candidates(
  sheet: Sheet,
  cell: Cell,
  isColumn: boolean,
): Pick<Lesson, 'label' | 'offset'>[] {
  const names = (one: Cell | undefined): one is Cell =>
    isLabel(one) && !isRunName(one) && unitsSpelled(one.text.replace(/[()[\]]/g, '')).length === 0;
  const left = sheet
    .row(cell.row)
    .filter((one) => one.column < cell.column)
    .filter(names)
    .reverse()
    .slice(0, 2);
  const above = sheet.rows
    .map(([first]) =>
      first && first.row < cell.row ? sheet.at(first.row, cell.column) : undefined,
    )
    .filter(names)
    .reverse()
    .slice(0, 2);
  const near = isColumn ? above : [...left, ...above];
  const joined =
    above.length > 1 && isColumn
      ? [
          {
            label: above
              .toReversed()
              .map(({ text }) => text)
              .join(' '),
          },
        ]
      : [];
  return [
    ...joined,
    ...near.map(({ text }) => ({ label: text })),
    ...(isColumn ? [] : near).map(({ text, row, column }) => ({
      label: text,
      offset: { rows: cell.row - row, columns: cell.column - column },
    })),
  ];
}

/** Tries each candidate by reading the workbook with it, so that only a lesson that works is kept. */
export function taught(grid: Grid, layout: Layout, { field, cell: name, unit }: Pointing): Layout {
  const target = teachableFields().find(({ id }) => id === field)?.target;
  const address = parseCell(name);
  const sheet = grid.sheets.find((one) => one.name === address?.sheet);
  const cell = address && sheet?.at(address.row, address.column);
  if (!target || !sheet || !cell)
    throw new Refusal('Choose a field, and a cell that holds its value.');
  if (unit && !unitFor(unitsSpelled(unit), unitOf(target) ?? '1'))
    throw new Refusal(`“${unit}” is not a unit of that field.`);
  const recognisedBy = layout.lessons.length > 0 ? layout.recognisedBy : marksOf(grid);
  const readsAs = (trial: Layout): Sighting[] => {
    const { settled, choices, figures, limits } = propose(grid, new Lexicon(trial.lessons));
    const chosen = choices.flatMap(({ options }) => options.flatMap(({ sightings }) => sightings));
    return [...settled, ...chosen, ...figures, ...limits].filter((one) =>
      [one.cell.name, ...(one.alsoCells ?? [])].includes(cell.name),
    );
  };
  const wasRead = readsAs(layout).length > 0;
  if (target.kind === 'ignored' && !wasRead)
    throw new Refusal(`${name} is not read as it is, so the lesson would change nothing.`);
  const isColumn =
    target.kind === 'point' ||
    (target.kind === 'ignored' && readsAs(layout).some((one) => one.target.kind === 'point'));
  for (const candidate of candidates(sheet, cell, isColumn)) {
    const isReplaced = (old: Lesson): boolean =>
      (old.field === field && field !== 'ignore') ||
      (labelKey(old.label) === labelKey(candidate.label) &&
        isDeepStrictEqual(old.offset, candidate.offset));
    const trial = {
      ...layout,
      recognisedBy,
      lessons: [
        ...layout.lessons.filter((old) => !isReplaced(old)),
        { ...candidate, field, ...(unit && { unit }) },
      ],
    };
    const read = readsAs(trial).filter((one) => one.target.kind !== 'ignored');
    if (
      target.kind === 'ignored'
        ? read.length === 0
        : read.some((one) => one.taught && one.target.name === target.name)
    )
      return trial;
  }
  throw new Refusal(
    `${name} has no label or heading by which it could be found again. Supply the value under Corrections instead.`,
  );
}
