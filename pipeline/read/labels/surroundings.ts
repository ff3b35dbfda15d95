/** Finds what a label means, with as much of its surroundings as that takes. */

import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { isDefined } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf } from '../../open/grid.ts';
import { splitReference } from '../../validate/limits.ts';
import { isBlank, isYesOrNo } from '../input.ts';
import type { Meaning } from '../sighting.ts';
import { headingCells } from './header.ts';
import { isCertain, withoutUnit } from './label.ts';
import type { Scan } from './scan.ts';

const REACH = 20;

/** The nearest of the rows above this one that gives anything. */
function nearestAbove<T>(row: number, look: (row: number) => T | undefined): T | undefined {
  for (let at = row - 1; at >= Math.max(0, row - REACH); at -= 1) {
    const found = look(at);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The texts over a column that tell its values apart, such as "Initial (g)". */
function headingsOver(cell: Cell, scan: Scan): string[] {
  const lowest = nearestAbove(cell.row, (row) => {
    const one = scan.sheet.at(row, cell.column);
    return one && !isValue(one) && !isBlank(one) && !isYesOrNo(one) ? one : undefined;
  });
  const isHeading = (one?: Cell): one is Cell =>
    one !== undefined &&
    !scan.runs.cells.has(one) &&
    headingCells(scan.free(scan.sheet.row(one.row))).includes(one);
  if (!isHeading(lowest)) return [];
  const over = scan.sheet.at(lowest.row - 1, cell.column);
  return isHeading(over) ? [over.text, lowest.text] : [lowest.text];
}

/** The heading of the group of rows that a label is in, such as "Filter" over "Tare". */
function sectionOver(label: Cell, scan: Scan): string | undefined {
  const mergedBeside = (row: number): Cell | undefined => {
    const cell = scan.sheet.at(row, label.column - 1);
    return cell && cell.row + (cell.span?.rows ?? 0) > label.row ? cell : undefined;
  };
  const isSection = (head: Cell | undefined): boolean => {
    if (!head || isValue(head)) return false;
    const row = scan.sheet.row(head.row);
    const next = row.find(({ column }) => column > label.column);
    const headsColumns = !row.some(isValue) && scan.free(row).length === row.length;
    return (
      !next || next.column > lastColumnOf(head) + 3 || headsColumns || scan.runs.cells.has(next)
    );
  };
  const section = (row: number): Cell | undefined => {
    const head = scan.sheet.at(row, label.column) ?? scan.sheet.at(row, label.column - 1);
    return isSection(head) ? head : undefined;
  };
  const merged = label.column > 0 ? nearestAbove(label.row + 1, mergedBeside) : undefined;
  return (merged ?? nearestAbove(label.row, section))?.text;
}

/** A row that gives only a unit repeats the label above it in that unit. */
function continuedLabel([unit, ...others]: readonly Cell[], { sheet }: Scan): Cell[] {
  const isUnit = (cell?: Cell): boolean =>
    unitsSpelled(splitReference(cell?.text ?? '').rest).length > 0;
  if (!unit || others.length > 0 || !isUnit(unit)) return [];
  const labelIn = (row: number): Cell[] | undefined => {
    const [first] = sheet.row(row);
    if (!first || !isUnit(sheet.at(row, unit.column))) return [];
    if (first.column >= unit.column) return undefined;
    return isValue(first) ? [] : [first];
  };
  return nearestAbove(unit.row, labelIn) ?? [];
}

const WATER: readonly string[] = ['impingerGain', 'silicaGain'];
const isWater = ({ target }: Meaning): boolean =>
  target.kind === 'water' || WATER.includes(target.name);

/** A bare "Total" under the impingers may or may not take in the silica gel. */
function isTotalOfWater(own: readonly string[], found: Labelling | undefined, scan: Scan): boolean {
  if (!/^totals?$/i.test(withoutUnit(own).rest)) return false;
  const before = scan.sightings.slice(-REACH).findLast(({ target }) => target.kind !== 'ignored');
  return [...(found?.meanings ?? []), before].filter(isDefined).some(isWater);
}

export interface Labelling {
  readonly meanings: readonly Meaning[];
  readonly label: string;
}

const isSound = ({ meanings }: Labelling): boolean =>
  meanings.some((one) => isCertain(one) && one.units?.length !== 0);

/** `standsAlone` is false for a second value in the row, which only its heading can name. */
export function labelling(
  parts: readonly Cell[],
  value: Cell,
  standsAlone: boolean,
  scan: Scan,
): Labelling {
  const own = [...continuedLabel(parts, scan), ...parts]
    .map(({ text }) => text)
    .filter((text) => text !== '=');
  const [name = ''] = own;
  const group = [parts[0] && sectionOver(parts[0], scan)].filter(isDefined);
  const heading = isValue(value) ? headingsOver(value, scan) : [];
  const attempt = (context: readonly string[], label = name): Labelling => ({
    meanings: scan.lexicon.meanings(own, 'label', context),
    label,
  });
  const plain = attempt([]);
  if (standsAlone && plain.meanings[0]?.target.name === 'totalWater') return plain;
  const headed = (): Labelling[] =>
    [[...group, ...heading], heading, heading.slice(-1)].map((context) =>
      attempt(context, `${name} ${heading.join(' ')}`),
    );
  const grouped = (): Labelling[] => [
    attempt(group, `${group.join()} ${name}`),
    attempt([withoutUnit(group).unitText].filter(isDefined)),
  ];
  // The surroundings matter only where they change what the label means, or give its unit.
  const adds = ({ meanings: [first] }: Labelling): boolean => {
    const [alone] = plain.meanings;
    if (standsAlone && first === alone) return false;
    return (
      !standsAlone ||
      JSON.stringify([first?.target, first?.order]) !==
        JSON.stringify([alone?.target, alone?.order]) ||
      (!alone?.units && first?.units !== undefined)
    );
  };
  const attempts = [
    ...(heading.length > 0 ? headed() : []),
    ...(standsAlone && group.length > 0 ? grouped() : []),
  ];
  const found = attempts.filter(isSound).find(adds);
  if (!plain.meanings[0]?.taught && isTotalOfWater(own, found, scan))
    return { meanings: [{ target: { kind: 'ignored', name: 'ignored' } }], label: name };
  return (
    found ?? (standsAlone ? plain : { meanings: [], label: `${name} ${heading.join(' ')}`.trim() })
  );
}
