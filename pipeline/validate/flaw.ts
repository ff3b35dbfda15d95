/** What is wrong with one input, before it is known whether the results need it. */

import { fixed, withUnit } from '../../schemas/numbers.ts';
import type { Input, Section } from '../../schemas/submission.ts';
import { isDefined } from '../../schemas/words.ts';

export interface Flaw {
  readonly section: Section;
  readonly name: string;
  readonly kind: 'missing' | 'unreadable' | 'impossible' | 'formula' | 'unusual';
  /** Completes "The nozzle diameter …". */
  readonly text: string;
  readonly cells: readonly string[];
  readonly withheld?: boolean;
  /** Other fields of the section that are withheld with it. */
  readonly alsoNames?: readonly string[];
  /** It would be withheld, but the reviewer has accepted it. */
  readonly vouchedFor?: boolean;
}

export const pathOf = ({ section, name }: Pick<Flaw, 'section' | 'name'>): string =>
  `${section.path}/${name}`;

/** What a finding is about within its run. All the points of a column are one subject. */
export function subjectOf({ section, name }: Pick<Flaw, 'section' | 'name'>): string {
  if (section.kind === 'point') return `points ${name}`;
  return `${section.path.replace(section.run ? `runs/${section.run}` : 'test', '')} ${name}`;
}

export function flawAt(section: Section, name: string, kind: Flaw['kind'], text: string): Flaw {
  const input = section.inputs[name];
  const cells = [input?.cell, ...(input?.defect?.otherCells ?? [])].filter(isDefined);
  return { section, name, kind, text, cells };
}

/** An input as it was submitted. */
export function shownValue({ value, printed, nonDetect }: Input): string {
  if (printed)
    return `${nonDetect ? '<' : ''}${withUnit(fixed(printed.value, printed.decimals), printed)}`;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return String(value ?? '');
}
