/** The words that say what a value is, from the nearest to the farthest. */

import { remembering } from '../../../schemas/remember.ts';
import { unitFor } from '../../../schemas/unit-spelling.ts';
import type { Unit } from '../../../schemas/units.ts';
import { unique } from '../../../schemas/words.ts';
import { splitRun } from '../run-names.ts';
import type { Meaning } from '../sighting.ts';
import { type Label, labelOf, type WrittenUnit } from './label.ts';

export interface Caption {
  /** Its own name, with the symbol, unit and description that stand in its row. */
  readonly label: readonly string[];
  /** What stands over its column, from the top down. */
  readonly heading: readonly string[];
  /** Other words of its row, such as the sample that a laboratory's row is for. */
  readonly beside: readonly string[];
  /** The titles of its block, the nearest first, and then the name of its sheet. */
  readonly sections: readonly string[];
}

export const captionOf = (parts: Partial<Caption>): Caption => ({
  label: [],
  heading: [],
  beside: [],
  sections: [],
  ...parts,
});

/** Which run a caption is of changes no meaning, nor does the number of its sheet. */
const ofAnyRun = remembering((text: string): string => {
  const { run, rest } = splitRun(text);
  return run ? `# ${rest}` : text;
});

/** The same for all captions that mean the same. */
export function captionKey({ label, heading, beside, sections }: Caption): string {
  const keys = [label, heading, beside, sections].map((texts) => texts.map(ofAnyRun).join('\t'));
  return keys.join('\n').replace(/ \d$/, ' 1');
}

export interface Setting {
  /** The value is a date or a time. */
  readonly isMoment?: boolean;
  /** It stands in one run's row or column. */
  readonly isOfRun?: boolean;
  /** It is the only value of its row. */
  readonly isAlone?: boolean;
}

/** A meaning, and how well the words support it: 1 where they name it outright. */
export interface Scored extends Meaning {
  readonly score: number;
}

/** A caption taken apart. */
export interface Wordings {
  /** The label's and the heading's. */
  readonly near: readonly Label[];
  readonly words: readonly string[];
  readonly symbols: readonly string[];
  /** The heading's come first, since a row's unit may not hold for all its columns. */
  readonly units: readonly WrittenUnit[];
  readonly heading: readonly Label[];
  readonly beside: readonly Label[];
  readonly sections: readonly Label[];
}

/** A longer text above a block is a remark, whose words say nothing of each value. */
const LONGEST_TITLE = 6;

export function wordingsOf(caption: Caption): Wordings {
  const parsed = (texts: readonly string[]): Label[] => texts.map((text) => labelOf(text));
  const [label, heading] = [parsed(caption.label), parsed(caption.heading)];
  const near = [...label, ...heading];
  return {
    near,
    words: unique(near.flatMap(({ words }) => words)),
    symbols: near.flatMap(({ symbols }) => symbols),
    units: [...heading.toReversed(), ...label].flatMap(({ units }) => units),
    heading,
    beside: parsed(caption.beside),
    sections: parsed(caption.sections).map((one) =>
      one.words.length > LONGEST_TITLE ? { ...one, words: [] } : one,
    ),
  };
}

/** The first answer that a caption's parts give, and how far from the value that part stands. */
export function nearest<T>(
  { near, beside, sections }: Wordings,
  answer: (words: readonly string[]) => T | undefined,
): { found: T; distance: number } | undefined {
  const layers = [near, beside, ...sections.map((section) => [section])];
  for (const [distance, labels] of layers.entries()) {
    for (const { words } of labels) {
      const found = answer(words);
      if (found !== undefined) return { found, distance };
    }
  }
  return undefined;
}

const isBinding = ({ isSure, units }: WrittenUnit): boolean => isSure && !units.includes('1');

/** The written unit that suits `wanted`; `{}` if none is written; nothing if another one is. */
export function unitAmong(
  { units, heading, sections }: Wordings,
  wanted: Unit,
): Pick<Meaning, 'units' | 'unitText'> | undefined {
  const fits = (one: WrittenUnit): boolean => unitFor(one.units, wanted) !== undefined;
  const overColumn = heading.flatMap((label) => label.units).filter(isBinding);
  if (overColumn.length > 0 && !overColumn.some(fits)) return undefined;
  const own = units.find((one) => one.isSure && fits(one));
  if (!own && units.some(isBinding)) return undefined;
  const found = own ?? units.find(fits) ?? sections[0]?.units.filter(isBinding).find(fits);
  return found ? { units: found.units, unitText: found.text } : {};
}
