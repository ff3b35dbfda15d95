/** Puts a value that the reviewer typed in the place of the tester's. */

import type { Field } from '../../schemas/fields/field.ts';
import { BLANKS, type BlankKind } from '../../schemas/fields/lab.ts';
import type { EntryOf } from '../../schemas/log.ts';
import { type Section, type Submission, sectionsOf } from '../../schemas/submission.ts';
import { typedInput } from '../read/input.ts';
import { shownValue } from '../validate/flaw.ts';

export const NOTHING_USABLE = 'nothing usable';

/** A reviewer may supply a sample that the submission lacks altogether. */
function addSample(submission: Submission, path: string): void {
  const [, blank, blankSample] = /^blanks\/(\w+)\/(\w+)\/1$/.exec(path) ?? [];
  if (blank && blankSample && Object.hasOwn(BLANKS, blank)) {
    submission.blanks.push({ name: blankSample, blank: blank as BlankKind, weighings: [{}] });
  }
  for (const run of submission.runs) {
    const prefix = `runs/${run.id}/samples/`;
    if (path.startsWith(prefix) && path.endsWith('/1'))
      run.samples.push({ name: path.slice(prefix.length, -2), weighings: [{}] });
  }
}

/** The section and field that a path names, in a submission that may be changed. */
function placeOf(
  submission: Submission,
  path: string,
): { section: Section; name: string; field: Field } | undefined {
  const cut = path.lastIndexOf('/');
  const [sectionPath, name] = [path.slice(0, cut), path.slice(cut + 1)];
  const find = (): Section | undefined =>
    sectionsOf(submission).find((section) => section.path === sectionPath);
  if (!find()) addSample(submission, sectionPath);
  const section = find();
  const field =
    section && Object.hasOwn(section.dictionary, name) ? section.dictionary[name] : undefined;
  return section && field && { section, name, field };
}

export function correct(submission: Submission, { path, value, unit }: EntryOf<'correct'>): void {
  const place = placeOf(submission, path);
  if (!place) return;
  const before = place.section.inputs[place.name];
  const replaces = before?.replaces ?? ((before && shownValue(before)) || NOTHING_USABLE);
  place.section.inputs[place.name] = {
    ...typedInput(place.field, value, unit),
    label: before?.label ?? place.field.label,
    cell: before?.cell,
    origin: 'reviewer',
    replaces,
  };
}
