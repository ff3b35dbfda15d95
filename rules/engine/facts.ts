/** All that a rule can see. Each phase sees what the one before saw, and more. */
import type { BlankKind, SampleKind } from '../../schemas/fields/lab.ts';
import type { PointField } from '../../schemas/fields/point.ts';
import type { RunField } from '../../schemas/fields/run.ts';
import type { TestField } from '../../schemas/fields/test.ts';
import type { EntryOf } from '../../schemas/log.ts';
import type { Comparison, FindingDoubt, ReviewedLimit } from '../../schemas/review.ts';
import type { ReadingNote, Run, Unsure } from '../../schemas/submission.ts';
import type { Train } from '../../schemas/train.ts';
import type { Fact, Statement } from './fact.ts';

export interface FieldFacts<Name extends string> {
  /** Whether the tester wrote anything there, usable or not. */
  states(field: Name): boolean;
  number(field: Name): Fact;
  isNonDetect(field: Name): boolean;
  text(field: Name): Statement<string>;
  flag(field: Name): Statement<boolean>;
}

/** An input that is missing or cannot be used. */
export interface Problem {
  readonly kind: 'schema' | 'formula' | 'implausible';
  readonly subject: string;
  readonly text: string;
  readonly cells: readonly string[];
  /** Only a QA record is affected, and nothing impossible was stated. */
  readonly minor?: boolean;
  /** The record, had it been readable, could have changed a result or voided the run. */
  readonly decisive?: boolean;
  /** The value is left out until the reviewer accepts it. */
  readonly withheld?: boolean;
  /** How the checks that lack it name it. */
  readonly records?: readonly string[];
  /** It may be our misreading, so a question stands in its place. */
  readonly inDoubt?: boolean;
  /** The decision that made it the tester's. */
  readonly decided?: EntryOf<'decide'>;
}

/** A doubt about our own reading, with the reviewer's answer if there is one. */
export interface Question {
  readonly kind: FindingDoubt['kind'];
  readonly subject: string;
  readonly run?: string;
  readonly text: string;
  readonly cells: readonly string[];
  readonly answers: readonly string[];
  readonly paths: readonly string[];
  readonly decided?: EntryOf<'decide'>;
}

export interface SampleFacts {
  readonly name: string;
  readonly kind?: SampleKind;
  readonly title: string;
  readonly blank?: BlankKind;
  readonly isAnalyte: boolean;
  /** As weighed, so it can be negative. */
  readonly net: Fact;
  readonly nonDetect: boolean;
  /** Empty where only a net mass is given. */
  readonly weighings: readonly { gross: Fact; at: Statement<string> }[];
}

/** A run, or the test apart from its runs, whose samples are the blanks. */
export interface PartFacts {
  /** The run's; the test has none. */
  readonly id?: string;
  readonly samples: readonly SampleFacts[];
  readonly problems: readonly Problem[];
}

export interface RunFacts extends FieldFacts<RunField>, PartFacts {
  readonly id: string;
  /** A computed value, by its name in the review. */
  value(name: string): Fact;
  /** One fact for each point; a single unknown where the run has no such column. */
  readings(field: PointField): readonly Fact[];
  /** A computed value that has one result for each point. */
  pointValues(name: string): readonly Fact[];
  readonly voidMark?: Run['voidMark'];
  /** Points of the traverse, however many readings each had. */
  readonly pointCount: Fact;
  /** Equal for runs whose field readings are the same. */
  readonly fingerprint: Statement<string>;
}

export interface LimitFacts {
  readonly pollutant: string;
  /** "the total PM limit of 6.1 lb/hr" */
  readonly title: string;
  /** Tells the limit from the test's others, for a finding's id. */
  readonly subject: string;
  readonly cells: readonly string[];
  readonly derivedWithOtm59: boolean;
  readonly fromProfile: boolean;
  /** What the tester stated, where the agency's limit differs. */
  readonly replaces?: string;
}

/** What the workspace and the agency know that the submission does not say. */
export interface Circumstances {
  readonly receivedOn?: string;
  readonly reportDays?: number;
  /** Other tests by the fingerprints of their runs. Absent outside a workspace. */
  readonly otherTests?: Readonly<Record<string, string>>;
  readonly reviewerFindings: readonly EntryOf<'add-finding'>[];
  /** Records that the reviewer agrees are not in the file. */
  readonly notInFile: readonly string[];
}

export interface TestFacts extends FieldFacts<TestField>, PartFacts {
  readonly train: Train;
  readonly runs: readonly RunFacts[];
  readonly limits: readonly LimitFacts[];
  readonly pollutants: readonly string[];
  readonly notes: readonly ReadingNote[];
  /** The format has no place for weighings or blanks. */
  readonly massesOnly: boolean;
  /** The layout is the tester's own, so what we did not find may still be there. */
  readonly searched: boolean;
  readonly unsure: readonly Unsure[];
  readonly questions: readonly Question[];
  readonly circumstances: Circumstances;
}

export interface JudgedTest extends TestFacts {
  /** The runs that are not invalid. */
  readonly standing: readonly RunFacts[];
}

export interface VerdictFacts extends LimitFacts {
  readonly outcome: ReviewedLimit;
  /** Whether the verdict would turn if every run had caught this much more. */
  turnsWith(massMg: number): boolean;
}

export interface Diagnosis {
  readonly causes: readonly string[];
  /** What the tester did and what it does to the result, in sentences. */
  readonly text: string;
  /** Each cause is an accepted practice or mere rounding. */
  readonly harmless: boolean;
  /** The cells that were typed over. */
  readonly cells?: readonly string[];
}

/** Where in the tester's formulas a figure first goes wrong. */
export interface Origin {
  readonly cells: readonly string[];
  /** Their formula beside the method's equation, in sentences. */
  readonly text: string;
}

export interface DecidedTest extends JudgedTest {
  readonly verdicts: readonly VerdictFacts[];
  comparisons(run: string): readonly Comparison[];
  /** Costly, so asked only where a run has a mismatch. */
  diagnose(run: string): Diagnosis | undefined;
  /** Of the first figure that differs, in a workbook that has formulas. */
  originOfMismatch(run: string): Origin | undefined;
  /** What would be different if the tester's figures were taken as they stand. */
  asReported(run: string): { changesValidity: boolean; changesVerdict: boolean };
}

export interface FactsOfPhase {
  data: TestFacts;
  test: JudgedTest;
  verdict: DecidedTest;
}

export type Phase = keyof FactsOfPhase;
