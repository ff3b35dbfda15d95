/** A fact is a value with its cells, or the list of inputs that it lacks. */
import { brief, fixed, withUnit } from '../../schemas/numbers.ts';
import type { Printed } from '../../schemas/submission.ts';
import { convert, type Unit } from '../../schemas/units.ts';
import { unique } from '../../schemas/words.ts';

export interface Stated<T> {
  readonly value: T;
  readonly label: string;
  readonly cells: readonly string[];
}

export interface Known extends Stated<number> {
  readonly unit: Unit;
  /** The unit that the tester works in. */
  readonly shownIn: Unit;
  readonly printed?: Printed;
  readonly nonDetect?: boolean;
  /** The traverse point of a reading. */
  readonly point?: string;
}

export interface Unknown {
  /** Labels of the inputs to ask for. */
  readonly missing: readonly string[];
}

export type Fact = Known | Unknown;
export type Statement<T> = Stated<T> | Unknown;

export const isUnknown = (fact: object): fact is Unknown => 'missing' in fact;
export const isKnown = <T extends object>(fact: T): fact is Exclude<T, Unknown> => !isUnknown(fact);

export const lacks = (...missing: string[]): Unknown => ({ missing });

/** The value, or nothing where it is not known. */
export const valueOr = <T>(fact: Statement<T>): T | undefined =>
  isUnknown(fact) ? undefined : fact.value;

export const cellsIn = (...facts: readonly Statement<unknown>[]): string[] =>
  unique(facts.flatMap((fact) => (isUnknown(fact) ? [] : fact.cells)));

export function lacking(facts: readonly object[]): Unknown | undefined {
  const gaps = facts.filter(isUnknown);
  return gaps.length > 0 ? { missing: unique(gaps.flatMap((gap) => gap.missing)) } : undefined;
}

interface Derivation {
  readonly label: string;
  readonly unit: Unit;
  readonly shownIn?: Unit;
}

/** A fact worked out from others, which keeps their cells and is unknown if any of them is. */
export function derived<const Facts extends readonly Fact[]>(
  { label, unit, shownIn = unit }: Derivation,
  facts: Facts,
  work: (values: { [Index in keyof Facts]: number }) => number,
): Fact {
  const gap = lacking(facts);
  if (gap) return gap;
  const value = work(facts.map(valueOr) as { [Index in keyof Facts]: number });
  if (!Number.isFinite(value)) return lacks(`Values from which the ${label} can be worked out`);
  return { value, unit, shownIn, label, cells: cellsIn(...facts) };
}

/** The fact as the tester would write it. */
export function show(fact: Known, figures = 4): string {
  if (fact.printed) return withUnit(fixed(fact.printed.value, fact.printed.decimals), fact.printed);
  const value = convert(fact.value, fact.unit, fact.shownIn);
  return withUnit(brief(value, figures), { unit: fact.shownIn });
}
