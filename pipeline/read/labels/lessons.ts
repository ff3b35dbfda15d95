/** Saved layouts: labels whose meaning a reviewer has taught. */
import { type BlankKind, SAMPLES } from '../../../schemas/fields/lab.ts';
import type { Layout, Lesson } from '../../../schemas/layout.ts';
import { DICTIONARIES, sampleTitle } from '../../../schemas/submission.ts';
import { unitFor, unitsSpelled } from '../../../schemas/unit-spelling.ts';
import { isDefined } from '../../../schemas/words.ts';
import { type Grid, isValue } from '../../open/grid.ts';
import { type Meaning, type Target, unitOf } from '../sighting.ts';
import { meaningsOf } from './label.ts';
import type { Setting } from './meanings.ts';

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
export const labelKey = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d@√%]/gu, '');

export class Lexicon {
  readonly #lessons: { lesson: Lesson; key: string; target: Target }[];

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

  #taught(
    { lesson, target }: { lesson: Lesson; target: Target },
    parts: readonly string[],
  ): Meaning {
    const inBrackets = parts.flatMap((part) => part.split(/[()[\],]/).reverse());
    const unitText =
      lesson.unit ??
      inBrackets
        .find((piece) => unitFor(unitsSpelled(piece.trim()), unitOf(target) ?? '1'))
        ?.trim();
    return {
      target,
      taught: true,
      unitText,
      units: unitText === undefined ? undefined : unitsSpelled(unitText),
    };
  }

  meanings(
    parts: readonly string[],
    setting: Setting = 'label',
    context: readonly string[] = [],
  ): Meaning[] {
    if (!this.isTaught) return meaningsOf(parts, setting, context);
    const keys = [parts.join(' '), ...parts].map(labelKey);
    const taught = this.#lessons.findLast(
      ({ lesson, key, target }) =>
        !lesson.offset &&
        keys.includes(key) &&
        (target.kind === 'ignored' || (target.kind === 'point') === (setting === 'point')),
    );
    return taught ? [this.#taught(taught, parts)] : meaningsOf(parts, setting, context);
  }

  /** Lessons that place a value at a distance from this text. */
  offsetsFrom(text: string): { meaning: Meaning; rows: number; columns: number }[] {
    return this.#lessons.flatMap((one) =>
      one.lesson.offset && one.key === labelKey(text)
        ? [{ meaning: this.#taught(one, [text]), ...one.lesson.offset }]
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
