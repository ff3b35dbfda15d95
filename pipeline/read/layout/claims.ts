/** What each entry may be: the meanings of its caption that its value and its place allow. */

import type { Field } from '../../../schemas/fields/field.ts';
import { CALIBRATED, CONSTANT } from '../../../schemas/fields/traits.ts';
import { isUsual, plausibleUnits } from '../../../schemas/fields/usual.ts';
import { isIsokinetic, methodIds } from '../../../schemas/methods.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import { convert } from '../../../schemas/units.ts';
import { ASIDES, hasAny, isQualified, LIMITS } from '../../../schemas/vocabulary/kinds.ts';
import { groupBy } from '../../../schemas/words.ts';
import { type Cell, isValue } from '../../open/grid.ts';
import { figureIn, isYesOrNo } from '../input.ts';
import type { Lexicon } from '../lessons.ts';
import type { Scored } from '../meanings/caption.ts';
import { MAXIMUM_SCORE } from '../meanings/emissions.ts';
import { labelOf } from '../meanings/label.ts';
import { bestFirst, meaningsOf, PLAIN_SCORE } from '../meanings/meanings.ts';
import { fieldOf, type Sighting, type Target } from '../sighting.ts';
import { type Entry, labelText } from './entries.ts';

/** A sighting that may or may not be taken. */
export interface Claim extends Sighting, Scored {
  readonly entry: Entry;
}

export const claimOf = (entry: Entry, meaning: Scored): Claim => ({
  ...meaning,
  entry,
  cell: entry.cell,
  label: labelText(entry),
  run: entry.run,
  isLoose: meaning.score < PLAIN_SCORE,
});

/** One of the tester's results, as opposed to something that we would work from. */
export const isFigure = ({ kind, name }: Target): boolean =>
  kind === 'result' || (kind === 'emission' && name === 'result');

const COST = {
  unusual: 0.45,
  wrongKind: 0.3,
  /** An error under a plain label is that input's, unless a number claims it too. */
  fault: 0.02,
  aside: 0.35,
  headingIgnored: 0.3,
  farHeading: 0.04,
  strayHeading: 0.35,
};
const NEVER = Number.POSITIVE_INFINITY;

function misfitOfNumber(cell: Cell, field: Field, { units }: Scored): number {
  const figure = figureIn(cell, field);
  if (!figure) return isValue(cell) || !/\d/.test(cell.text) ? NEVER : COST.unusual;
  const own = field.unit ?? '1';
  const unit = unitFor(figure.units ?? units ?? [], own);
  // No leak is larger than all that a train draws.
  if (own === 'cfm' && figure.value > (unit === 'L/min' ? 30 : 1)) return NEVER;
  if (figure.units && !unit) return COST.unusual + 0.05;
  if (unit) return isUsual(field, convert(figure.value, unit, own)) ? 0 : COST.unusual;
  return plausibleUnits(field, [figure.value]).length > 0 ? 0 : COST.unusual + 0.1;
}

function misfitOfText({ text, figure, moment }: Cell, { target }: Scored): number {
  if (target.name === 'methods')
    return methodIds(text).length > 0 && methodIds(text).every(isIsokinetic) ? 0 : NEVER;
  // The crew's initials are not the firm.
  const isInitials =
    target.name === 'testingCompany' &&
    (/^\p{Lu}\.\s?\p{Lu}/u.test(text) || !/\p{L}{4}/u.test(text));
  const isNumber = figure && !['frsId', 'scc', 'blankAfterRun'].includes(target.name);
  return isInitials || moment || isNumber ? NEVER : 0;
}

/** Tens of grams are water, not particulate. */
const isTooHeavy = (value: number, { target, units }: Scored): boolean =>
  target.kind === 'emission' && Boolean(units?.includes('g')) && value > 10;

function misfitOf(cell: Cell, meaning: Scored): number {
  const field = fieldOf(meaning.target);
  if (cell.fault) return field ? COST.fault : NEVER;
  if (!field) return cell.figure && !isTooHeavy(cell.figure.value, meaning) ? 0 : NEVER;
  const isClock = cell.figure && /^\d{3,4}$/.test(cell.text);
  const fits: Record<Field['type'], () => number> = {
    number: () => misfitOfNumber(cell, field, meaning),
    text: () => misfitOfText(cell, meaning),
    boolean: () => (isYesOrNo(cell) ? 0 : NEVER),
    date: () => (cell.moment?.date || /^20\d{6}$/.test(cell.text) ? 0 : NEVER),
    dateTime: () => (cell.moment?.date ? 0 : NEVER),
    time: () => (cell.moment?.time || isClock ? 0 : NEVER),
  };
  return fits[field.type]();
}

/** A whole number beside "Filter" or "Nozzle ID" is its serial number. */
function isSerialNumber({ cell, caption }: Entry, { units, target }: Scored): boolean {
  if (units || cell.figure?.units || cell.figure?.decimals !== 0) return false;
  const words = [...caption.label, ...caption.heading].flatMap((text) => labelOf(text).words);
  const isEquipment = target.kind === 'weighing' || /Diameter/.test(target.name);
  return isEquipment && (words.length === 1 || words.includes('id'));
}

/** "Port 1" names a row, and is not the number of ports. */
const isNumberedRow = ({ caption }: Entry, { target }: Scored): boolean =>
  (target.name === 'ports' || target.name === 'traversePoints') && /\d/.test(caption.label.join());

/** A balance that reads to a tenth of a milligram is the laboratory's, not the field's. */
const isTooFineForWater = ({ figure, formula }: Cell, { target }: Scored): boolean =>
  target.kind === 'water' && !formula && (figure?.decimals ?? 0) >= 4;

/** Whether it lies in a calibration or a preliminary survey. */
export function isAside({ caption: { sections }, run }: Pick<Entry, 'caption' | 'run'>): boolean {
  // A run's own form often has a block headed "Calibration" above the rest of its data.
  const titles = run === undefined ? sections : sections.slice(-1);
  return titles.some((title) => hasAny(labelOf(title).words, ASIDES));
}

/** A "maximum" that is worked out, or repeats one run's result, is no limit. */
function isHighestOfRuns({ cell, sheet, isOverRuns }: Entry): boolean {
  if (cell.formula || !isOverRuns) return cell.formula !== undefined;
  const inColumn = sheet.rows.flat().filter(({ column }) => column === cell.column);
  return [...sheet.row(cell.row), ...inColumn].some(
    (one) => one !== cell && one.text === cell.text,
  );
}

function costOfPlace(entry: Entry, { target, score }: Scored): number {
  const isLimit = target.kind === 'limit' || target.name === 'limit';
  if (isLimit && score <= MAXIMUM_SCORE && isHighestOfRuns(entry)) return NEVER;
  const isOfTest = target.kind === 'test' || (target.kind === 'weighing' && target.blank);
  if (entry.isOverRuns && !isLimit)
    return isOfTest ? 0.05 : CONSTANT.has(target.name) ? 0.2 : NEVER;
  if (!isAside(entry) || isLimit) return 0;
  return isOfTest || CALIBRATED.has(target.name) ? COST.aside / 2 : COST.aside;
}

/** By its label and heading together, and by its label alone where the heading may be another's. */
function meaningsOfEntry({ caption, cell, heading, run, isAlone }: Entry): Scored[] {
  const setting = {
    isMoment: cell.moment !== undefined,
    isOfRun: run !== undefined,
    isAlone: isAlone && run === undefined,
  };
  const less = (cost: number) => (one: Scored) => ({ ...one, score: one.score - cost });
  const says = caption.heading.map((text) => labelOf(text));
  const costOfHeading = ({ target }: Scored): number => {
    const saysLimit = target.name === 'limit' && says.some(({ words }) => hasAny(words, LIMITS));
    if (heading?.isStray && !saysLimit) return COST.strayHeading;
    return heading?.isFar ? COST.farHeading : 0;
  };
  const together = meaningsOf(caption, setting).map((one) => less(costOfHeading(one))(one));
  if (!heading || caption.label.length === 0) return together;
  const binds = says.some(
    ({ words, units }) => isQualified(words) || units.some((one) => one.isSure),
  );
  if (!heading.isFar && binds) return together;
  const alone = meaningsOf({ ...caption, heading: [] }, setting);
  return [
    ...together,
    ...alone.map(less(heading.isFar ? COST.farHeading + 0.01 : COST.headingIgnored)),
  ];
}

/** The likeliest first. */
export function claimsOn(entry: Entry, lexicon: Lexicon): Claim[] {
  const { label, heading, beside } = entry.caption;
  const taught = [[...label, ...beside], heading]
    .map((parts) => (entry.isOverRuns ? undefined : lexicon.meaning(parts, false)))
    .find(Boolean);
  if (taught) return [claimOf(entry, taught)];
  const possible = meaningsOfEntry(entry)
    .filter((meaning) => !isSerialNumber(entry, meaning) && !isNumberedRow(entry, meaning))
    .map((meaning) => {
      const unfit = isTooFineForWater(entry.cell, meaning) ? COST.wrongKind : 0;
      const cost = misfitOf(entry.cell, meaning) + costOfPlace(entry, meaning) + unfit;
      return { ...meaning, score: meaning.score - cost };
    });
  const keyOf = ({ target, reference }: Scored): string => JSON.stringify([target, reference]);
  const once = [...groupBy(bestFirst(possible), keyOf).values()].flatMap((alike) =>
    alike.slice(0, 1),
  );
  return once.map((meaning) => claimOf(entry, meaning));
}
