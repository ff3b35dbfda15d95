/** Saved layouts: labels whose meaning a reviewer has taught. */

import { type BlankKind, SAMPLES } from '../../schemas/fields/lab.ts';
import type { Layout, Lesson } from '../../schemas/layout.ts';
import { remembering } from '../../schemas/remember.ts';
import { DICTIONARIES, sampleTitle } from '../../schemas/submission.ts';
import { unitFor, unitsSpelled } from '../../schemas/unit-spelling.ts';
import { isDefined } from '../../schemas/words.ts';
import { type Grid, isValue } from '../open/grid.ts';
import { ERT_FORMAT } from '../open/open.ts';
import { LOTUS_FORMAT } from './lotus.ts';
import type { Scored } from './meanings/caption.ts';
import { labelOf } from './meanings/label.ts';
import { type Target, unitOf } from './sighting.ts';

export interface Teachable {
  /** As a layout file names it: `run.nozzleDiameter`. */
  readonly id: string;
  readonly group: string;
  readonly label: string;
  readonly target: Target;
}

function fieldsOfKind(kind: 'test' | 'run' | 'point', group: string): Teachable[] {
  return Object.entries(DICTIONARIES[kind]).map(([name, { label }]) => ({
    id: `${kind}.${name}`,
    group,
    label,
    target: { kind, name } as Target,
  }));
}

function weighingFields(sample: string, blank?: BlankKind): Teachable[] {
  return (['net', 'tare', 'gross', 'volume'] as const).map((name) => ({
    id: `sample.${[blank, sample].filter(isDefined).join('.')}.${name}`,
    group: 'Laboratory',
    label: `${sampleTitle({ name: sample, blank })}: ${name}`,
    target: { kind: 'weighing', name, sample, blank },
  }));
}

export function teachableFields(): Teachable[] {
  const samples = [
    ...Object.keys(SAMPLES).filter((name) => name !== 'bothFractions'),
    'filterablePM',
  ];
  return [
    ...fieldsOfKind('run', 'Run'),
    ...fieldsOfKind('point', 'Column of the traverse'),
    ...samples.flatMap((sample) => weighingFields(sample)),
    ...['bothFractions', 'organic', 'inorganic'].flatMap((sample) =>
      weighingFields(sample, 'recoveryBlank'),
    ),
    ...weighingFields('acetoneRinse', 'acetoneBlank'),
    ...fieldsOfKind('test', 'Test'),
    {
      id: 'ignore',
      group: 'Other',
      label: 'Nothing: leave it unread',
      target: { kind: 'ignored', name: 'ignored' },
    },
  ];
}

/** Letter case, spacing and punctuation do not count. */
export const labelKey = remembering((text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d@√%]/gu, ''),
);

interface Learnt {
  readonly lesson: Lesson;
  readonly key: string;
  readonly target: Target;
}

/** Above anything that the dictionary can give. */
const TAUGHT_SCORE = 2;

function meaningOf({ lesson, target }: Learnt, parts: readonly string[]): Scored {
  const written = parts
    .flatMap((part) => labelOf(part).units)
    .find(({ units }) => unitFor(units, unitOf(target) ?? '1'));
  const unitText = lesson.unit ?? written?.text;
  const units = unitText === undefined ? undefined : unitsSpelled(unitText);
  return { target, taught: true, unitText, units, score: TAUGHT_SCORE };
}

export class Lexicon {
  readonly #lessons: Learnt[];

  constructor(lessons: readonly Lesson[] = []) {
    const fields = lessons.length > 0 ? teachableFields() : [];
    this.#lessons = lessons.flatMap((lesson) => {
      const target = fields.find(({ id }) => id === lesson.field)?.target;
      return target ? [{ lesson, key: labelKey(lesson.label), target }] : [];
    });
  }

  get isTaught(): boolean {
    return this.#lessons.length > 0;
  }

  /** What a label or heading made of these cells was taught to mean. */
  meaning(parts: readonly string[], isColumn: boolean): Scored | undefined {
    if (!this.isTaught) return undefined;
    const keys = [parts.join(' '), parts.slice(0, 2).join(' '), ...parts].map(labelKey);
    const learnt = this.#lessons.findLast(
      ({ lesson, key, target }) =>
        !lesson.offset &&
        keys.includes(key) &&
        (target.kind === 'ignored' || (target.kind === 'point') === isColumn),
    );
    return learnt && meaningOf(learnt, parts);
  }

  /** Lessons that place a value at a distance from this text. */
  offsetsFrom(text: string): { meaning: Scored; rows: number; columns: number }[] {
    return this.#lessons.flatMap((one) =>
      one.lesson.offset && one.key === labelKey(text)
        ? [{ meaning: meaningOf(one, [text]), ...one.lesson.offset }]
        : [],
    );
  }
}

const SHARE_TO_RECOGNISE = 0.75;

const labelKeysIn = ({ sheets }: Grid): Set<string> =>
  new Set(
    sheets
      .flatMap(({ rows }) => rows.flat())
      .filter((cell) => !isValue(cell))
      .map(({ text }) => labelKey(text)),
  );

/** Those whose label stands in the workbook, in one cell or in two. */
export function lessonsOn(grid: Grid, { lessons }: Layout): Lesson[] {
  const present = labelKeysIn(grid).add('');
  const stands = (key: string): boolean =>
    [...key].some((_, cut) => present.has(key.slice(0, cut)) && present.has(key.slice(cut)));
  return lessons.filter(({ label }) => stands(labelKey(label)));
}

export const takesLessons = (format: string): boolean =>
  format !== ERT_FORMAT && !format.startsWith(LOTUS_FORMAT);

/** The layout whose marks the workbook has most of, if it has most of any. */
export function layoutFor(grid: Grid, layouts: readonly Layout[]): Layout | undefined {
  if (layouts.length === 0) return undefined;
  const present = labelKeysIn(grid);
  const share = ({ recognisedBy }: Layout): number =>
    recognisedBy.length === 0
      ? 1
      : recognisedBy.filter((label) => present.has(labelKey(label))).length / recognisedBy.length;
  return layouts
    .filter((layout) => share(layout) >= SHARE_TO_RECOGNISE)
    .sort((a, b) => share(b) - share(a))[0];
}
