/** What a rule says of one thing that it looked at. Saying nothing means it does not apply. */
import type { EntryOf } from '../../schemas/log.ts';
import type { FindingDoubt, Severity } from '../../schemas/review.ts';
import type { Measure } from '../../schemas/units.ts';
import { groupBy, runsNamed } from '../../schemas/words.ts';
import { lacking, lacks, type Unknown } from './fact.ts';
import type { TestFacts } from './facts.ts';

/** How far a fault can move a run's result. A positive amount means that it reads high. */
export interface Bias {
  readonly amount: number;
  /** A share of every result, or a mass in one half of the train. */
  readonly of: 'percent' | 'filterableMg' | 'cpmMg';
  readonly eitherWay?: boolean;
}

export interface Details {
  /** Faults with different subjects become separate findings. */
  readonly subject?: string;
  readonly severity?: Severity;
  readonly citation?: string;
  readonly effect?: string;
  readonly action?: string;
  readonly bias?: Bias;
  readonly causes?: readonly string[];
  readonly observed?: Measure;
  readonly allowed?: Measure;
  /** The cells from which what is allowed is worked out. They are not at fault. */
  readonly restsOn?: readonly string[];
  /**
   * Completes "We did not find …", for a fault that is only an absence and could change a verdict.
   * In a tester's own layout the reviewer is asked first.
   */
  readonly unfound?: string;
  readonly doubt?: FindingDoubt;
  /** The run that is undetermined until the finding is accepted. */
  readonly suspends?: string;
  /** A decision that was recorded under another id, and holds for this finding too. */
  readonly decided?: EntryOf<'decide'>;
}

export interface Fault extends Details {
  /** A clause, such as "the purge time is 45 min, below the 60 min required". */
  readonly fault: string;
  readonly cells: readonly string[];
}

export interface Met {
  readonly met: true;
  readonly observed?: string;
}

export type Judgement = Met | Fault | Unknown;
export type Judgements = Judgement | readonly Judgements[];

export const MET: Met = { met: true };
export const NOT_APPLICABLE: Judgements = [];

export const isFault = (judgement: Judgement): judgement is Fault => 'fault' in judgement;
export const isMet = (judgement: Judgement): judgement is Met => 'met' in judgement;

export function fault(text: string, cells: readonly string[] = [], details: Details = {}): Fault {
  return { fault: text, cells, ...details };
}

/** The want of a record is no fault while our reading may simply have missed it. */
export function wanting(test: TestFacts, record: string, absence: Judgements): Judgements {
  return test.searched && !test.circumstances.notInFile.includes(record) ? lacks(record) : absence;
}

export function flatten(judgements: Judgements): Judgement[] {
  return Array.isArray(judgements) ? judgements.flatMap(flatten) : [judgements as Judgement];
}

/** Adds details to whichever of the judgements are faults. */
export function detailed(judgements: Judgements, details: Details | (() => Details)): Judgement[] {
  const resolve = (): Details => (typeof details === 'function' ? details() : details);
  return flatten(judgements).map((one) => (isFault(one) ? { ...one, ...resolve() } : one));
}

type AllKnown<Facts> = { [Index in keyof Facts]: Exclude<Facts[Index], Unknown> };

/** Judges facts once all are known; otherwise names the inputs that are missing. */
export function given<const Facts extends readonly object[]>(
  facts: Facts,
  judge: (known: AllKnown<Facts>) => Judgements,
): Judgements {
  return lacking(facts) ?? judge(facts as AllKnown<Facts>);
}

/** For a rule on the whole test: judges each run, and says a fault that runs share only once. */
export function inEachRun<Run extends { id: string }>(
  runs: readonly Run[],
  judge: (run: Run) => Judgements,
): Judgements {
  const all = runs.flatMap((run) => flatten(judge(run)).map((one) => ({ id: run.id, one })));
  const faults = all.flatMap(({ id, one }) => (isFault(one) ? [{ id, one }] : []));
  const shared = [...groupBy(faults, ({ one }) => one.fault)].map(([text, group]) => ({
    ...group[0]?.one,
    fault: `in ${runsNamed(group.map(({ id }) => id))} ${text}`,
    cells: group.flatMap(({ one }) => one.cells),
  }));
  return [shared, all.map(({ one }) => one).filter((one) => !isFault(one))];
}
