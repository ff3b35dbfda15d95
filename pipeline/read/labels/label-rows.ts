/** Reads values that stand to the right of their labels: one, or one for each run. */

import { unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { unique } from '../../../schemas/words.ts';
import { type Cell, isValue, lastColumnOf, understand } from '../../open/grid.ts';
import { splitReference } from '../../validate/limits.ts';
import { isBlank } from '../input.ts';
import { fieldOf } from '../sighting.ts';
import { withoutUnit } from './label.ts';
import { splitRun } from './run-names.ts';
import { BLANK_COLUMN } from './runs.ts';
import { meaningFor, type Scan } from './scan.ts';
import { labelling } from './surroundings.ts';

interface Slot {
  readonly cell: Cell;
  readonly run?: string;
}

interface Labelled {
  /** The label with its symbol and unit, wherever in the row they stand. */
  readonly parts: readonly Cell[];
  readonly slots: readonly Slot[];
}

const isUnitCell = (cell: Cell): boolean =>
  !isValue(cell) && unitsSpelled(splitReference(cell.text).rest).length > 0;
const isSymbolCell = ({ text }: Cell): boolean =>
  text === '=' || (text.length <= 10 && !/\s|:$/.test(text));

function underRunColumns(row: readonly Cell[], scan: Scan): Labelled | undefined {
  const [label] = row;
  const columns =
    label && scan.runs.headingOver(label.row)?.columns.filter(({ first }) => first > label.column);
  const first = columns?.[0]?.first;
  if (!label || !columns || first === undefined) return undefined;
  const before = row.filter(({ column }) => column < first);
  const nextLabel = row.find(
    (cell) =>
      cell.column > first &&
      !isValue(cell) &&
      !isUnitCell(cell) &&
      !columns.some((one) => one.first <= cell.column && cell.column <= one.last),
  );
  const slots = columns
    .filter((column) => !nextLabel || column.first < nextLabel.column)
    .flatMap(({ run, first: from, last }) => {
      const values = row.filter(
        (cell) => cell.column >= from && cell.column <= last && isValue(cell),
      );
      return (values.length > 0 ? values : [scan.sheet.place(label.row, from)]).map((cell) => ({
        cell,
        run,
      }));
    });
  if (before.some(isValue) || slots.every(({ cell }) => cell.text === '' || cell === label))
    return undefined;
  const unit = before.slice(1).some(isUnitCell)
    ? undefined
    : row.find(
        (cell) =>
          cell.column > first &&
          isUnitCell(cell) &&
          !slots.some((slot) => slot.cell === cell) &&
          !isBlank(cell),
      );
  return { parts: [...before, ...(unit ? [unit] : [])], slots };
}

function besideLabel(row: readonly Cell[], scan: Scan): Labelled | undefined {
  const [label, ...rest] = row;
  if (!label) return undefined;
  const field = scan.lexicon.meanings([label.text]).map(({ target }) => fieldOf(target))[0];
  const takesWords = field !== undefined && field.type !== 'number';
  const firstValue = rest.findIndex(isValue);
  const between = firstValue < 0 ? rest : rest.slice(0, firstValue);
  const leadsToValue =
    !takesWords &&
    firstValue >= 0 &&
    between.length <= 3 &&
    between.every((cell) => isUnitCell(cell) || isSymbolCell(cell));
  const isOwnLabel = (cell: Cell): boolean =>
    cell.text.endsWith(':') ||
    scan.lexicon
      .meanings([cell.text])
      .some(({ target }) => fieldOf(target) && target.name !== field?.result);
  // "Cp | Y | 0.98" is an empty Cp and then Y, but "Meter factor | Y | 0.98" is one label.
  const isOtherField = (cell: Cell): boolean =>
    field !== undefined &&
    !isUnitCell(cell) &&
    isOwnLabel(cell) &&
    !scan.lexicon.meanings([cell.text]).some(({ target }) => fieldOf(target) === field);
  const run = scan.runs.runAt(label);
  if (leadsToValue && !between.some(isOtherField)) {
    const end = rest.findIndex((cell, at) => at > firstValue && !isValue(cell));
    const unit = rest[end];
    const isUnit =
      unit &&
      !between.some(isUnitCell) &&
      (isUnitCell(unit)
        ? rest[end + 1]?.column !== unit.column + 1 || !isOwnLabel(unit)
        : scan.isUnderUnitHeading(unit));
    return {
      parts: [label, ...between, ...(isUnit ? [unit] : [])],
      slots: rest.slice(firstValue, end < 0 ? undefined : end).map((cell) => ({ cell, run })),
    };
  }
  if (!field) return undefined;
  const [next, after] = rest;
  const isNear = next !== undefined && next.column <= lastColumnOf(label) + (takesWords ? 3 : 1);
  const isContent =
    isNear &&
    (takesWords
      ? !next.text.endsWith(':') && !(after && isValue(after) && isOwnLabel(next))
      : !isUnitCell(next) && !isOwnLabel(next));
  const cell = isContent
    ? next
    : { ...scan.sheet.place(label.row, lastColumnOf(label) + 1), text: '' };
  return { parts: [label], slots: [{ cell, run }] };
}

/** "Impinger | Final | Initial" over rows of numbers names their columns, and holds no value. */
function headsColumns([first, ...rest]: readonly Cell[], { sheet, lexicon }: Scan): boolean {
  const type =
    first && lexicon.meanings([first.text]).map(({ target }) => fieldOf(target)?.type)[0];
  const isOverNumber = (cell: Cell): boolean =>
    !isValue(cell) &&
    !isBlank(cell) &&
    !isUnitCell(cell) &&
    sheet.at(cell.row + 1, cell.column)?.figure !== undefined;
  return (
    rest.length > 1 &&
    (type ?? 'number') === 'number' &&
    rest.every(isOverNumber) &&
    unique(rest.map(({ text }) => text)).length > 1
  );
}

/** Replicate analyses of the gas, such as "O2 | 7.1 | 7.3 | 7.2", of which the last is the mean. */
function meanOfReplicates({ parts, slots }: Labelled, scan: Scan): Slot | undefined {
  const [first, last] = [slots[0], slots.at(-1)];
  if (slots.length < 3 || !last || first?.run !== last.run) return undefined;
  const name = scan.lexicon.meanings(parts.map(({ text }) => text))[0]?.target.name;
  const isHeadedMean = [1, 2, 3, 4].some((up) =>
    /^(av(era)?g|mean)/i.test(scan.sheet.at(last.cell.row - up, last.cell.column)?.text ?? ''),
  );
  return (name === 'o2' || name === 'co2') && isHeadedMean ? last : undefined;
}

function readLabelled(labelled: Labelled, scan: Scan): void {
  const mean = meanOfReplicates(labelled, scan);
  const named = splitRun(labelled.parts[0]?.text ?? '');
  const parts = labelled.parts.map((part, at) =>
    at === 0 ? { ...part, text: named.rest || part.text } : part,
  );
  const slots = mean ? [mean] : labelled.slots;
  slots.forEach(({ cell, run }, at) => {
    const isFirst = at === 0 || slots[at - 1]?.run !== run;
    const { meanings, label } = labelling(parts, cell, isFirst, scan);
    const meaning = meaningFor(meanings, cell);
    if (run === BLANK_COLUMN) scan.sightAsBlank(meaning, cell, `${label}, blank`);
    else if (meaning) scan.sight(meaning, cell, label, named.run ?? run);
    else scan.leaveUnread(label, cell);
  });
}

/** "Plant: Example Mill" in one cell. */
function readInline(cell: Cell, scan: Scan): boolean {
  const [, label, content] = /^([^:=]{1,60})[:=]\s*(\S.*)$/.exec(cell.text) ?? [];
  const [meaning] = label && content ? scan.lexicon.meanings([label]) : [];
  if (!meaning || !label || !content || !fieldOf(meaning.target)) return false;
  const inner = { ...cell, ...understand(content) };
  if (fieldOf(meaning.target)?.type === 'number' && !inner.figure) return false;
  scan.sight(meaning, inner, label, scan.runs.runAt(cell));
  return true;
}

/** "Duct size | 84 x 60 in." */
function readDuctSize([label, cell]: readonly Cell[], scan: Scan): boolean {
  if (!label || !cell || !/^(duct|stack|flue) (size|dimensions)\b/i.test(label.text)) return false;
  const sides = cell.text.split(/\s*[x×]\s*/i).map((side) => understand(side));
  if (sides.length !== 2 || !sides.every(({ figure }) => figure)) return false;
  const units = sides[1]?.figure?.units ?? unitsSpelled(withoutUnit([label.text]).unitText ?? '');
  for (const [at, name] of (['ductLength', 'ductWidth'] as const).entries()) {
    scan.sight(
      { target: { kind: 'test', name }, units: units.length > 0 ? units : undefined },
      { ...cell, ...sides[at] },
      label.text,
      undefined,
    );
  }
  return true;
}

export function readLabelRows(scan: Scan): void {
  for (const whole of scan.sheet.rows) {
    let row = scan.free(whole).filter((cell) => !scan.runs.cells.has(cell));
    if (headsColumns(row, scan)) continue;
    while (row[0]) {
      const labelled =
        isValue(row[0]) || readInline(row[0], scan) || readDuctSize(row, scan)
          ? undefined
          : (underRunColumns(row, scan) ?? besideLabel(row, scan));
      if (labelled) readLabelled(labelled, scan);
      const used = [
        row[0],
        ...(labelled
          ? [
              ...labelled.parts,
              ...labelled.slots.map(({ cell }) => cell).filter(({ text }) => text),
            ]
          : []),
      ];
      const end = Math.max(...used.map(({ column }) => column));
      row = row.filter(({ column }) => column > end);
    }
  }
}
