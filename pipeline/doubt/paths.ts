/** The paths that a doubt withholds: what lies under them, and their names in a sentence. */

import { sampleLabel } from '../../schemas/fields/lab.ts';
import { type Section, type Submission, sectionsOf } from '../../schemas/submission.ts';
import { inSentence } from '../../schemas/words.ts';

const isUnder = (path: string, top: string): boolean => `${path}/`.startsWith(`${top}/`);

/** A star in place of a point's number stands for the whole column. */
export const columnOf = (path: string): string => path.replace(/\/points\/\d+\//, '/points/*/');

export const covers = (top: string, path: string): boolean =>
  isUnder(path, top) || isUnder(columnOf(path), top);

export interface Place {
  readonly section: Section;
  readonly name: string;
  readonly path: string;
}

const placeAt = (section: Section, name: string): Place => ({
  section,
  name,
  path: `${section.path}/${name}`,
});

export const placesIn = (submission: Submission): Place[] =>
  sectionsOf(submission).flatMap((section) =>
    Object.keys(section.inputs).map((name) => placeAt(section, name)),
  );

/** The fields that a path names outright, whether or not they were found. */
export function placesNamed(path: string, sections: readonly Section[]): Place[] {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return sections
    .filter(({ dictionary }) => Object.hasOwn(dictionary, name))
    .map((section) => placeAt(section, name))
    .filter((place) => covers(path, place.path));
}

const GROUPS: readonly [RegExp, string][] = [
  [/\/points(\/|$)/, 'traverse readings'],
  [/\/samples$/, 'laboratory results'],
  [/^blanks/, 'blank results'],
  [/^limits/, 'emission limit'],
];

/** Completes "The submission gives no usable …". */
export function pathTitle(path: string, sections: readonly Section[]): string {
  const [place, another] = placesNamed(path, sections);
  if (place) {
    const { dictionary, qualifier } = place.section;
    const label = inSentence(dictionary[place.name]?.label ?? place.name);
    return `${label} ${another ? 'readings' : qualifier}`.trim();
  }
  const [, sample] = /\/samples\/([^/]+)/.exec(path) ?? [];
  if (sample) return `result for “${sampleLabel(sample)}”`;
  return GROUPS.find(([pattern]) => pattern.test(path))?.[1] ?? 'data';
}
