/** What a reviewer can do to a review. The log is append-only; a review is replayed from it. */
import type { PermitLimit } from './profile.ts';
import type { Decision, Severity } from './review.ts';
import type { Measure, Unit } from './units.ts';

/** From best to worst. */
export const DETERMINATIONS = {
  accepted: 'Test accepted',
  'accepted-with-deviations': 'Test accepted with deviations',
  'more-information': 'More information needed',
  rejected: 'Test rejected',
} as const;

export type Determination = keyof typeof DETERMINATIONS;

/** `test` counts from zero, in the order of the review's tests. */
export type Action =
  | {
      kind: 'decide';
      finding: string;
      run?: string;
      as: Decision['as'];
      statement: string;
      /** The figure that was decided on, where the finding has one. */
      observed?: Measure;
    }
  | {
      kind: 'add-finding';
      test: number;
      run?: string;
      severity: Severity;
      text: string;
      action: string;
    }
  | { kind: 'exclude-run'; test: number; run: string }
  | {
      kind: 'set-limit';
      test: number;
      position: number;
      limit: PermitLimit;
      /** A limit stood there when it was entered. Entries of the first release do not say. */
      corrects?: boolean;
    }
  | {
      kind: 'correct';
      test: number;
      path: string;
      title: string;
      value: string;
      unit?: Unit;
      shown: string;
    }
  /** Records that our reading did not find, and that the reviewer could not find either. */
  | { kind: 'not-in-file'; test: number; records: string[] }
  | { kind: 'answer'; question: string; answer: 'yes' | 'no' | 'not-applicable' }
  | { kind: 'undo'; entry: number }
  | { kind: 'issue'; revision: number; determination: Determination }
  /** Something done to the review as a whole, such as a new reading. */
  | { kind: 'event'; text: string };

export interface Signature {
  readonly reviewer: string;
  readonly reason: string;
}

export type Entry = Action & Signature & { readonly number: number; readonly at: string };

export type EntryOf<Kind extends Action['kind']> = Extract<Entry, { kind: Kind }>;

/** The entries that no later entry has undone. */
export function inForce(log: readonly Entry[]): Entry[] {
  const undone = new Set(log.flatMap((entry) => (entry.kind === 'undo' ? [entry.entry] : [])));
  return log.filter((entry) => entry.kind !== 'undo' && !undone.has(entry.number));
}

export function entriesOf<Kind extends Action['kind']>(
  entries: readonly Entry[],
  kind: Kind,
): EntryOf<Kind>[] {
  return entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind);
}
