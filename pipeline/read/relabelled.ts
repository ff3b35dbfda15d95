/** The standard workbook with a few labels in a firm's own words, which a reviewer has taught. */

import type { Lesson } from '../../schemas/layout.ts';
import { isDefined } from '../../schemas/words.ts';
import { type Cell, type Grid, Sheet } from '../open/grid.ts';
import { labelKey, teachableFields } from './lessons.ts';
import type { Survey } from './sighting.ts';
import { splitUnit } from './standard/labels.ts';
import { surveyStandard } from './standard/survey.ts';

interface Renaming {
  readonly theirs: string;
  readonly ours: string;
}

function renamingFor({ label, field, unit, offset }: Lesson): Renaming | undefined {
  const known = teachableFields().find(({ id }) => id === field);
  if (!known || offset || !['test', 'run', 'point'].includes(known.target.kind)) return undefined;
  const unitText = unit ?? splitUnit(label).unitText;
  return { theirs: label, ours: unitText ? `${known.label} (${unitText})` : known.label };
}

function renamed(sheet: Sheet, renamings: readonly Renaming[]): Sheet {
  const byKey = new Map(renamings.map(({ theirs, ours }) => [labelKey(theirs), ours]));
  const inOurWords = (cell: Cell): Cell => ({
    ...cell,
    text: byKey.get(labelKey(cell.text)) ?? cell.text,
  });
  return new Sheet(sheet.name, sheet.rows.flat().map(inOurWords));
}

/** Nothing, unless each lesson only renames a field that the form does not give otherwise. */
export function surveyRelabelled(grid: Grid, lessons: readonly Lesson[]): Survey | undefined {
  const renamings = lessons.map(renamingFor);
  if (!renamings.every(isDefined)) return undefined;
  const sheets = grid.sheets.map((sheet) => renamed(sheet, renamings));
  const survey = surveyStandard({ ...grid, sheets });
  if (!survey) return undefined;
  const isPlain = ({ ours }: Renaming): boolean => {
    const { target } = survey.sightings.find(({ label }) => label === ours) ?? {};
    const alike = survey.sightings.filter((one) => one.target.name === target?.name);
    const isRepeated = new Set(alike.map(({ run }) => run)).size < alike.length;
    if (!target || alike.some(({ label }) => label !== ours)) return false;
    return target.kind === 'point' || !isRepeated;
  };
  if (!renamings.every(isPlain)) return undefined;
  const sightings = survey.sightings.map((one) => {
    const label = renamings.find(({ ours }) => ours === one.label)?.theirs;
    return label === undefined ? one : { ...one, label, taught: true };
  });
  return { ...survey, sightings };
}
