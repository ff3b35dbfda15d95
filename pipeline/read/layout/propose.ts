/** sheets → entries → claims → the readings that a tester's own layout allows. */

import { Formulas } from '../../open/formulas/formulas.ts';
import type { Grid } from '../../open/grid.ts';
import type { Lexicon } from '../lessons.ts';
import { withoutLists } from '../lists.ts';
import { type Choice, cellsOf, type Proposal } from '../proposal.ts';
import { ofKind, type Sighting } from '../sighting.ts';
import { prevailingSystem } from '../unit-system.ts';
import { type Claim, claimsOn } from './claims.ts';
import type { Entry } from './entries.ts';
import { Evidence } from './evidence.ts';
import { fieldChoices } from './field-choices.ts';
import { gather } from './gather.ts';
import { finishedChoices, labChoices } from './lab-choices.ts';
import { leakVolumeChoice } from './leak-volume.ts';
import type { Setting } from './options.ts';
import { pointSightings, traversesIn } from './points.ts';
import { figuresAtReference, limitsAtReference } from './references.ts';
import { sampledRuns } from './sampled.ts';
import { withLessonsPlaced } from './taught.ts';
import { identityIn, runDatesIn, titledMethods } from './titles.ts';
import type { Traverse } from './traverses.ts';
import { unstatedChoices } from './unstated.ts';
import { waterChoice } from './water-choice.ts';
import { type Weighed, weigh } from './weigh.ts';

/** The claims on all that lies outside the traverses. */
function claimsBeside(
  entries: readonly Entry[],
  traverses: readonly Traverse[],
  lexicon: Lexicon,
): Map<Entry, Claim[]> {
  const inTraverses = new Set(traverses.flatMap((traverse) => traverse.entries));
  const theirHeadings = new Set([...inTraverses].map(({ heading }) => heading?.cells.at(-1)));
  const claimed = (entry: Entry): [Entry, Claim[]] => {
    const headed = claimsOn(entry, lexicon);
    const isUnder = entry.heading && theirHeadings.has(entry.heading.cells.at(-1));
    if (!isUnder || entry.names.length === 0) return [entry, headed];
    // A block under a traverse has labels of its own.
    const own = { ...entry, heading: undefined, caption: { ...entry.caption, heading: [] } };
    const alone = claimsOn(own, lexicon);
    const isReading = alone.length === 0 && /MeterReading$/.test(headed[0]?.target.name ?? '');
    return isReading ? [entry, headed] : [own, alone];
  };
  return new Map(entries.filter((entry) => !inTraverses.has(entry)).map(claimed));
}

/** Leaves out what an unused run's form holds, and a result that is of no one run. */
function inRuns({ inputs, figures, unread }: Weighed, runs: readonly string[]): Weighed {
  const isOfTest = ({ run }: { run?: string }): boolean =>
    run === undefined || runs.length === 0 || runs.includes(run);
  return {
    inputs: inputs.filter((one) => isOfTest(one) && one.target.kind !== 'ignored'),
    figures: figures.filter((one) => isOfTest(one) && (one.run !== undefined || runs.length <= 1)),
    unread: unread.filter(isOfTest),
  };
}

/** A laboratory's client is the tester, and not the facility. */
const namesTester = ({ target, cell }: Claim, identity: readonly Sighting[]): boolean =>
  target.name === 'facility' &&
  identity.some((one) => one.target.name === 'testingCompany' && one.cell.text === cell.text);

function choicesAmong({ inputs, figures }: Weighed, setting: Setting): Choice[] {
  const { runs, formulas } = setting;
  const water = ofKind(inputs, 'water').filter(({ run }) => run !== undefined || runs.length <= 1);
  const weights = ofKind(inputs, 'weighing');
  return [
    ...fieldChoices(inputs, setting),
    ...waterChoice(water, formulas),
    ...labChoices(weights, setting),
    ...finishedChoices(weights, figures, setting),
  ];
}

export function propose(grid: Grid, lexicon: Lexicon): Proposal {
  const { sheets, notes } = withoutLists(grid.sheets);
  const formulas = new Formulas(grid);
  const { entries, taught, runOf } = gather(sheets, lexicon);
  const worked = entries.filter(({ cell }) => cell.formula);
  const evidence = new Evidence(
    formulas,
    worked.flatMap((entry) => claimsOn(entry, lexicon).slice(0, 1)),
  );
  const traverses = traversesIn(entries, lexicon, evidence);
  const beside = claimsBeside(entries, traverses, lexicon);
  const all = weigh(withLessonsPlaced(beside, taught), evidence);
  const runs = sampledRuns([...all.inputs, ...all.figures], traverses);

  const identity = identityIn(sheets);
  const claimed = all.inputs.filter((one) => !namesTester(one, identity));
  const weighed = inRuns({ ...all, inputs: claimed }, runs);
  const { inputs, figures, unread } = weighed;
  const given = new Set<string>(inputs.map(({ target }) => target.name));
  const choices = [
    ...choicesAmong(weighed, { runs, formulas, system: prevailingSystem(inputs) }),
    ...unstatedChoices(given, figures, evidence, sheets),
  ];

  const likeliest = choices.flatMap(({ options }) => options[0]?.sightings ?? []);
  const points = pointSightings(traverses, [...likeliest, ...ofKind(inputs, 'point')], runs);
  const titled = [...identity, ...sheets.flatMap(runDatesIn)]
    .map((one) => ({ ...one, run: runOf(one.run) }))
    .filter(({ target, run }) => !given.has(target.name) && (!run || runs.includes(run)));
  const leaks = given.has('leakCheckVolume') ? [] : leakVolumeChoice(entries, points);
  const spent = new Set(leaks.flatMap(({ options }) => options.flatMap(cellsOf)));
  const references = ofKind(inputs, 'limit');
  return {
    runs,
    settled: [...points, ...titled],
    choices: [...choices, ...leaks],
    figures: figuresAtReference(figures, references),
    limits: limitsAtReference(ofKind(inputs, 'emission'), references),
    unread: unread.filter(({ cell }) => !spent.has(cell.name)),
    notes,
    titledMethods: titledMethods(sheets),
    formulas,
  };
}
