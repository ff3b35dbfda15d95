/** The review: the product's one result, from which every page and spreadsheet is made. */
import { type Static, Type } from '@sinclair/typebox';
import {
  oneOf,
  optionalText,
  SeverityName,
  text,
  texts,
  UnitId,
  UnitSystemName,
} from './typebox.ts';

const { Array: List, Boolean: Flag, Number: Figure, Object: Shape, Optional } = Type;

const Cells = texts('Cells, or ranges down a column, such as Run 1!D29:D52.');
const MeasureShape = Shape({ value: Figure(), unit: UnitId });
const PrintedShape = Shape({ value: Figure(), unit: UnitId, decimals: Figure() });

const OperandShape = Shape({
  symbol: text(),
  label: text(),
  value: Type.Union([Figure(), List(Figure())]),
  unit: UnitId,
  from: optionalText('The name of the value that this is.'),
  path: optionalText('The path of the input that this is.'),
  cells: Optional(Cells),
  origin: Optional(Type.Literal('reviewer', { description: 'It is a correction, or holds one.' })),
});

const ValueShape = Shape({
  value: Figure({ description: 'Unrounded.' }),
  unit: UnitId,
  title: text(),
  symbol: text(),
  equation: text('Arithmetic over the symbols of the inputs.'),
  citation: text(),
  inputs: List(OperandShape),
  cells: Cells,
  nonDetect: Optional(Flag({ description: 'A detection limit went into it.' })),
});

const ComparisonShape = Shape({
  name: text('The name of our value.'),
  label: text(),
  cell: text(),
  reported: PrintedShape,
  ours: Optional(Figure({ description: "In the tester's unit." })),
  differencePercent: Optional(Figure()),
  agrees: Optional(Flag()),
});

const ColumnShape = Shape({
  field: text(),
  label: text(),
  unit: UnitId,
  submittedUnit: UnitId,
  values: List(Type.Union([Figure(), Type.Null()])),
  cells: Cells,
});

const RunShape = Shape({
  id: text(),
  status: oneOf('valid', 'invalid', 'undetermined'),
  excluded: optionalText("The reviewer's reason for leaving the run out."),
  values: Type.Record(Type.String(), ValueShape),
  comparisons: List(ComparisonShape),
  traverse: Shape({ points: texts(), columns: List(ColumnShape) }),
  fingerprint: optionalText('A hash of the field readings, for finding copies.'),
});

const LimitShape = Shape({
  pollutant: text(),
  unit: text(),
  limit: Optional(Figure()),
  printedLimit: text('With the digits that it was stated in.'),
  reference: Optional(Shape({ gas: oneOf('O2', 'CO2'), percent: Figure() })),
  derivedWithOtm59: Flag(),
  citation: optionalText(),
  statedBy: oneOf('tester', 'profile', 'reviewer'),
  valueName: optionalText('The value of each run that is averaged.'),
  runs: List(Shape({ run: text(), value: Figure(), counted: Flag() })),
  result: Optional(Figure({ description: 'The unrounded mean of the counted runs.' })),
  rounded: Optional(Figure()),
  significantFigures: Optional(Figure()),
  verdict: oneOf('complies', 'exceeds', 'indeterminate'),
  reason: optionalText('Why the verdict is indeterminate.'),
});

const DecisionShape = Shape({
  as: oneOf('confirmed', 'accepted'),
  reason: text(),
  reviewer: text(),
  at: text(),
  decidedOn: optionalText('The statement that was decided on, where it has changed since.'),
});

const ImpactShape = Shape({
  direction: oneOf('high', 'low', 'either'),
  percent: Figure({ description: "The most that it moves a run's result." }),
  couldTurnVerdict: Optional(Flag()),
  text: text(),
});

const DoubtShape = Shape({
  /** Our `reading` may be wrong; a needed `value` is lacking; a rule would blame an `absence`. */
  kind: oneOf('reading', 'value', 'absence'),
  answers: texts('The likeliest answers.'),
  paths: texts('The inputs that it withholds or lacks, each with all that lies under it.'),
});

const FindingShape = Shape({
  id: text('Made from the rule, the run and the subject, so it survives a new review.'),
  rule: text(),
  severity: SeverityName,
  run: optionalText(),
  message: text('The headline, citation, cells, effect and action in one paragraph.'),
  headline: text(),
  statement: text('The headline without its lead-in.'),
  citation: text(),
  effect: text(),
  action: text(),
  cells: texts('Every cell at fault.'),
  causes: texts('Slips that reproduce the reported values.'),
  invalidates: Flag({ description: 'It voids its run unless the reviewer accepts it.' }),
  observed: Optional(MeasureShape),
  allowed: Optional(MeasureShape),
  impact: Optional(ImpactShape),
  doubt: Optional(DoubtShape),
  decision: Optional(DecisionShape),
});

const CheckShape = Shape({
  rule: text(),
  run: optionalText(),
  outcome: oneOf('passed', 'finding', 'not-applicable', 'not-evaluated'),
  observed: optionalText(),
  missing: Optional(texts('What the rule lacked.')),
});

const InputShape = Shape({
  path: text('Names the input in a correction.'),
  field: text(),
  title: text(),
  run: optionalText(),
  label: text('As the tester wrote it.'),
  cell: optionalText(),
  value: Optional(Type.Union([Figure(), Type.String(), Flag()])),
  unit: Optional(UnitId),
  shown: text('As it was submitted.'),
  origin: Optional(oneOf('reviewer', 'profile')),
  replaces: optionalText(),
});

const UnusedCorrectionShape = Shape({
  entry: Figure({ description: 'Its number in the log.' }),
  path: text(),
  title: text(),
  shown: text(),
  reason: text('Why nothing uses it.'),
});

const BandShape = Shape({ field: text(), least: Optional(Figure()), most: Optional(Figure()) });

const ProofShape = Shape(
  {
    status: oneOf('exact', 'proved', 'unproved', 'doubtful', 'confirmed'),
    agreed: Figure({ description: "The tester's figures that our reading reproduces." }),
    compared: Figure({ description: "The tester's figures for which we have one of our own." }),
  },
  { description: 'How far the reading is proved. A review that was stored earlier may lack it.' },
);

const TestShape = Shape({
  facility: optionalText(),
  source: optionalText(),
  location: optionalText(),
  dates: texts(),
  methods: List(Shape({ id: text(), title: text() })),
  unitSystem: UnitSystemName,
  pollutants: texts('Those that have a mass in this test.'),
  adjustment: Shape({ requested: Flag(), applied: Flag(), representedSource: optionalText() }),
  proof: Optional(ProofShape),
  notInFile: Optional(texts("Records that the reviewer agrees are not in a tester's own layout.")),
  runs: List(RunShape),
  limits: List(LimitShape),
  findings: List(FindingShape),
  checks: List(CheckShape),
  inputs: List(InputShape, { description: 'All but the point readings, which runs hold.' }),
  unusedCorrections: Optional(List(UnusedCorrectionShape)),
  bands: List(BandShape, { description: 'The temperatures allowed along the traverse, in °F.' }),
});

export const ReviewShape = Shape(
  {
    formatVersion: Type.Literal(1),
    file: Shape({ name: text(), sha256: text() }),
    versions: Shape({ product: text(), rules: text(), profile: text() }),
    reading: Shape({
      format: text(),
      layout: optionalText('The saved layout that was applied.'),
      understood: Flag({ description: 'False where most needed inputs were not found.' }),
    }),
    departures: texts('Where the agency profile departs from the federal default.'),
    tests: List(TestShape),
  },
  { title: 'stackreview review' },
);

export type Review = Static<typeof ReviewShape>;
export type ReviewedTest = Static<typeof TestShape>;
export type ReviewedRun = Static<typeof RunShape>;
export type ReviewedLimit = Static<typeof LimitShape>;
export type ReviewedInput = Static<typeof InputShape>;
export type UnusedCorrection = Static<typeof UnusedCorrectionShape>;
export type Value = Static<typeof ValueShape>;
export type Operand = Static<typeof OperandShape>;
export type Comparison = Static<typeof ComparisonShape>;
export type Column = Static<typeof ColumnShape>;
export type Band = Static<typeof BandShape>;
export type Finding = Static<typeof FindingShape>;
export type Impact = Static<typeof ImpactShape>;
export type Decision = Static<typeof DecisionShape>;
export type Proof = Static<typeof ProofShape>;
export type FindingDoubt = Static<typeof DoubtShape>;
export type Check = Static<typeof CheckShape>;
export type Severity = Finding['severity'];
export type RunStatus = ReviewedRun['status'];
export type Verdict = ReviewedLimit['verdict'];
