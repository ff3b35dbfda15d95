/** Joins what validation found with what the equations lacked: one problem for each mistake. */

import type { Problem } from '../../rules/engine/index.ts';
import type { Field } from '../../schemas/fields/field.ts';
import { WEIGHING_FIELDS } from '../../schemas/fields/lab.ts';
import { type Input, type Section, sectionsOf } from '../../schemas/submission.ts';
import { counted, groupBy, inSentence, isDefined, unique } from '../../schemas/words.ts';
import type { Failure } from '../equations/calculation.ts';
import type { Need } from '../equations/equation.ts';
import { type Flaw, flawAt, pathOf, subjectOf } from './flaw.ts';
import type { Validated } from './validate.ts';

export interface RunProblem extends Problem {
  readonly run?: string;
  /** The inputs whose correction would mend it. */
  readonly paths?: readonly string[];
  /** What was not found, where that is the trouble. */
  readonly sought?: { readonly field: Field; readonly title: string };
  /** Another unit would make the value usual. */
  readonly suspect?: boolean;
}

const KINDS: Record<Flaw['kind'], Problem['kind']> = {
  missing: 'schema',
  unreadable: 'schema',
  impossible: 'schema',
  formula: 'formula',
  unusual: 'implausible',
};

/** No result is worked from these, but no run stands without them. */
const DECIDE_VALIDITY: readonly string[] = ['postTestLeakRate', 'midRunLeakRate', 'pitotLeakCheck'];

/** "the tare weight of “Filter”" */
function titleOf({ section, name }: Flaw): string {
  const label = inSentence(section.dictionary[name]?.label ?? name);
  const isWeight = section.kind === 'weighing' && name !== 'volume' && name !== 'weighedAt';
  return ['the', label, isWeight ? 'weight' : '', section.qualifier].filter(Boolean).join(' ');
}

function soughtFor(first: Flaw, others: number): RunProblem['sought'] {
  const field = first.section.dictionary[first.name];
  if (!field || first.kind !== 'missing') return undefined;
  const more = others > 0 ? ` and at ${counted(others, 'more point')}` : '';
  return { field, title: `${titleOf(first)}${more}` };
}

function problemOf(all: readonly Flaw[], matters: (flaw: Flaw) => boolean): RunProblem[] {
  const [first] = all;
  if (!first) return [];
  const { section } = first;
  const others = section.kind === 'point' ? all.length - 1 : 0;
  const more = others > 0 ? `, and likewise at ${counted(others, 'more point')}` : '';
  return [
    {
      run: all.every((flaw) => flaw.section.run === section.run) ? section.run : undefined,
      kind: KINDS[first.kind],
      subject: subjectOf(first),
      text: `${titleOf(first)} ${first.text}${more}`,
      cells: unique(all.flatMap(({ cells }) => cells)),
      paths: all.map(pathOf),
      sought: soughtFor(first, others),
      minor: !all.some(matters),
      decisive: section.dictionary[first.name]?.decisive,
      withheld: all.some(({ withheld }) => withheld),
      suspect: all.some(({ withheld, vouchedFor }) => withheld || vouchedFor),
    },
  ];
}

/** One bad cell that several runs draw on is one mistake; so is a column within a run. */
function mistakeOf(flaw: Flaw): string {
  const [cell] = flaw.cells;
  const place =
    cell && flaw.section.kind !== 'point'
      ? `${cell} ${flaw.name}`
      : `${flaw.section.run} ${subjectOf(flaw)}`;
  return `${KINDS[flaw.kind]} ${place}`;
}

function missingFlaw({ path }: Need, sections: ReadonlyMap<string, Section>): Flaw | undefined {
  const cut = path.lastIndexOf('/');
  const section = sections.get(path.slice(0, cut));
  return section && flawAt(section, path.slice(cut + 1), 'missing', 'is missing');
}

function absentSample({ path, label }: Need, run: string): RunProblem {
  const result = `result for “${label.split(':')[0]}”`;
  return {
    run: path.startsWith('blanks/') ? undefined : run,
    kind: 'schema',
    subject: path.replace(`runs/${run}`, ''),
    text: `there is no ${result}`,
    cells: [],
    paths: [path],
    records: [label],
    sought: { field: WEIGHING_FIELDS.net, title: `a ${result}` },
  };
}

export interface Shortfall {
  readonly run: string;
  readonly failure: Failure;
}

/** What the results do with the inputs. */
export interface Demand {
  readonly shortfalls: readonly Shortfall[];
  uses(input: Input | undefined): boolean;
  /** A doubt already answers for this path. */
  isWithheld(path: string): boolean;
}

export function problemsIn(
  { usable, ...validated }: Validated,
  { shortfalls, uses, isWithheld }: Demand,
): RunProblem[] {
  const flaws = validated.flaws.filter((flaw) => !isWithheld(pathOf(flaw)));
  const needs = new Map(
    shortfalls.flatMap(({ run, failure }) =>
      failure.needs.map((need) => [need.path, { run, need }]),
    ),
  );
  const sections = new Map(
    needs.size > 0 ? sectionsOf(usable).map((section) => [section.path, section]) : [],
  );
  const explained = new Set(flaws.map(pathOf));
  const unexplained = [...needs.values()].filter(
    ({ need: { path } }) => !explained.has(path) && !isWithheld(path),
  );
  const missing = unexplained.map(({ need }) => missingFlaw(need, sections));
  const absent = unexplained
    .filter((_, at) => !missing[at])
    .map(({ need, run }) => absentSample(need, run));
  const nonsense = shortfalls.flatMap(({ run, failure }) =>
    failure.nonsense.map(
      ({ text, cells }): RunProblem => ({ run, kind: 'schema', subject: text, text, cells }),
    ),
  );
  // An impossible value is the tester's error, unless we may have misread it.
  const matters = (flaw: Flaw): boolean =>
    flaw.kind === 'missing' ||
    flaw.section.kind === 'limit' ||
    (flaw.kind === 'formula' && DECIDE_VALIDITY.includes(flaw.name)) ||
    needs.has(pathOf(flaw)) ||
    (usable.search ? uses(flaw.section.inputs[flaw.name]) : flaw.kind === 'impossible');
  const mistakes = groupBy([...flaws, ...missing.filter(isDefined)], mistakeOf);
  const once = new Map(nonsense.map((problem) => [`${problem.run} ${problem.text}`, problem]));
  const named = (problem: RunProblem): RunProblem => ({
    ...problem,
    // In a tester's own layout, what cannot be read may be a cell that we mistook.
    decisive: problem.decisive && !usable.search,
    records: problem.paths?.map((path) => needs.get(path)?.need.label).filter(isDefined),
  });
  return [
    ...[...mistakes.values()].flatMap((group) => problemOf(group, matters)).map(named),
    ...absent,
    ...once.values(),
  ];
}
