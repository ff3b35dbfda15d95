/** sheets → entries → claims → the readings that a tester's own layout allows. */

import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { Formulas } from '../../open/formulas/formulas.ts';
import type { Grid } from '../../open/grid.ts';
import type { Lexicon } from '../lessons.ts';
import { withoutLists } from '../lists.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import type { Choice, Proposal } from '../proposal.ts';
import { fieldOf, ofKind, type Sighting } from '../sighting.ts';
import { pointsOf } from '../traverse.ts';
import { prevailingSystem } from '../unit-system.ts';
import { type Claim, claimsOn, isConstant } from './claims.ts';
import type { Entry } from './entries.ts';
import { Evidence } from './evidence.ts';
import { gather } from './gather.ts';
import { finishedChoices, labChoices } from './lab-choices.ts';
import { amountOf, optionsFor, type Setting } from './options.ts';
import { figuresAtReference, limitsAtReference } from './references.ts';
import { withLessonsPlaced } from './taught.ts';
import { identityIn, runDatesIn, titledMethods } from './titles.ts';
import { ACROSS, DOWN, tablesIn } from './traverse-columns.ts';
import { joined, type Traverse, traverseOf } from './traverses.ts';
import { unstatedChoices } from './unstated.ts';
import { waterChoice } from './water-choice.ts';
import { weigh } from './weigh.ts';

function traversesIn(entries: readonly Entry[], lexicon: Lexicon, evidence: Evidence): Traverse[] {
  return [...groupBy(entries, ({ sheet }) => sheet).values()].flatMap((own) => {
    const along = (axis: typeof DOWN, some: readonly Entry[]): Traverse[] =>
      tablesIn(some, axis, lexicon, evidence).flatMap((table) =>
        traverseOf(table, evidence.formulas),
      );
    const down = along(DOWN, own);
    const taken = new Set(down.flatMap((traverse) => traverse.entries));
    return [
      ...down,
      ...along(
        ACROSS,
        own.filter((entry) => !taken.has(entry)),
      ),
    ];
  });
}

/** What only a run that was sampled has. A blank form has its constants, and zeros. */
const MEASURED = [
  'meteredVolume',
  'finalMeterReading',
  'meanVelocityHead',
  'meanRootVelocityHead',
  'vmStd',
  'velocity',
  'isokinetic',
  'gross',
  'net',
  'barometricPressure',
];

function sampledRuns(claims: readonly Claim[], traverses: readonly Traverse[]): string[] {
  const isTelling = ({ target, cell, score }: Claim): boolean =>
    MEASURED.includes(target.name) &&
    !('blank' in target && target.blank) &&
    (cell.figure?.value ?? 0) > 0 &&
    score >= FIRM_SCORE;
  const told = groupBy(claims.filter(isTelling), ({ run }) => run);
  const kindsIn = (own: readonly Claim[]): number =>
    unique(own.map(({ target }) => target.name)).length;
  const most = Math.max(0, ...[...told].map(([run, own]) => (run ? kindsIn(own) : 0)));
  // A blank form may be filled in with the day's barometric pressure, or hold a stray number.
  const isSampled = (own: readonly Claim[]): boolean => kindsIn(own) >= Math.min(2, most);
  const ids = [
    ...[...told].filter(([, own]) => isSampled(own)).map(([run]) => run),
    ...traverses.map(({ run }) => run),
  ];
  return unique(ids.filter(isDefined));
}

/** A leak rate or a date has no result to prove it by, so its label must be plain. */
const PROVABLE =
  /^(barometric|static|absolute|pitotCoef|nozzle|meterFactor|metered|mean[VROSM]|sampling|o2|co2|initial|final|stackDia|duct|stated|leakCheckV|fd|fc|standard|process|titrant|purgeW)/;

/** No one value of these holds for several runs. */
const OF_ONE_RUN =
  /^(start|end)Time|Leak|Reading|meteredV|^mean[VROSM]|^leakCheck|^highest|^absolute/;

/** A constant that stands only in the first of the runs' columns holds for them all. */
function withConstantsShared(claims: readonly Claim[]): Claim[] {
  const lines = groupBy(claims, ({ entry }) => entry.line);
  const isShared = ({ target, entry }: Claim): boolean =>
    isConstant(target) &&
    lines.get(entry.line)?.length === 1 &&
    unique(claims.filter((one) => one.entry.sheet === entry.sheet).map(({ run }) => run)).length >
      1;
  return claims.map((claim) => (isShared(claim) ? { ...claim, run: undefined } : claim));
}

function fieldChoices(claims: readonly Claim[], setting: Setting): Choice[] {
  const usable = claims
    .filter(({ target, score }) => score >= FIRM_SCORE || PROVABLE.test(target.name))
    .filter(
      ({ target, run }) =>
        run !== undefined || setting.runs.length <= 1 || !OF_ONE_RUN.test(target.name),
    );
  return [...groupBy(usable, ({ target }) => target.name)].map(([name, own]) => {
    const title = (own[0] && fieldOf(own[0].target)?.label) ?? name;
    if (name !== 'midRunLeakRate') return { title, options: optionsFor(own, setting) };
    const highest = [...groupBy(own, ({ run }) => run).values()].flatMap((checks) =>
      checks.toSorted((a, b) => (amountOf(b) ?? 0) - (amountOf(a) ?? 0)).slice(0, 1),
    );
    return { title, options: [{ sightings: highest, score: 1 }] };
  });
}

/** Gives each point the minutes that are stated once, where nothing else gives the run's time. */
function withPointTimes(
  points: readonly Sighting[],
  stated: readonly Sighting[],
  run?: string,
): Sighting[] {
  const own = stated.filter((one) => (one.run ?? run) === run);
  const isTimed = [...points, ...own].some(
    ({ target, order }) =>
      target.name === 'samplingTime' || (target.name === 'time' && order !== undefined),
  );
  const [minutes] = ofKind(own, 'point');
  if (isTimed || !minutes) return [...points];
  const orders = unique(ofKind(points, 'point').map(({ order }) => order));
  return [
    ...points,
    ...orders.map((order) => ({ ...minutes, order, units: minutes.units ?? ['min' as const] })),
  ];
}

function pointSightings(
  traverses: readonly Traverse[],
  stated: readonly Sighting[],
  runs: readonly string[],
): Sighting[] {
  // Beside runs that are named, a traverse of no run is a preliminary one.
  const own = traverses.filter(({ run }) => run !== undefined || runs.length <= 1);
  const hasOthers = (one: Traverse): boolean =>
    own.some((other) => !other.isAside && (other.run === one.run || !one.run));
  const real = own.filter((one) => !one.isAside || (one.run !== undefined && !hasOthers(one)));
  const named = real.some(({ run }) => run) ? real.filter(({ run }) => run) : real;
  return [...groupBy(named, ({ run }) => run)].flatMap(([run, tables]) =>
    withPointTimes(
      pointsOf(
        joined(tables),
        stated.filter((one) => one.run === run),
      ),
      stated,
      run,
    ).map((sighting) => ({ ...sighting, run })),
  );
}

export function propose(grid: Grid, lexicon: Lexicon): Proposal {
  const { sheets, notes } = withoutLists(grid.sheets);
  const formulas = new Formulas(grid);
  const { entries, taught, runOf } = gather(sheets, lexicon);
  const claimed = new Map(entries.map((entry) => [entry, claimsOn(entry, lexicon)]));
  const evidence = new Evidence(
    formulas,
    [...claimed.values()].flatMap((own) => own.slice(0, 1)),
  );

  const traverses = traversesIn(entries, lexicon, evidence);
  const inTraverses = new Set(traverses.flatMap((traverse) => traverse.entries));
  const theirHeadings = new Set([...inTraverses].map(({ heading }) => heading?.cells.at(-1)));
  for (const entry of entries) {
    const isUnder = entry.heading && theirHeadings.has(entry.heading.cells.at(-1));
    if (inTraverses.has(entry) || (isUnder && entry.names.length > 0)) claimed.delete(entry);
    if (inTraverses.has(entry) || !isUnder || entry.names.length === 0) continue;
    // A block under a traverse has labels of its own.
    const own = { ...entry, heading: undefined, caption: { ...entry.caption, heading: [] } };
    const [alone, headed] = [claimsOn(own, lexicon), claimsOn(entry, lexicon)];
    const isReading = alone.length === 0 && /MeterReading$/.test(headed[0]?.target.name ?? '');
    claimed.set(isReading ? entry : own, isReading ? headed : alone);
  }
  const weighed = weigh(withLessonsPlaced(claimed, taught), evidence);
  const runs = sampledRuns(
    [...weighed.inputs, ...weighed.figures],
    traverses.filter(({ isAside }) => !isAside),
  );
  const isOfTest = (one: { run?: string; target?: Claim['target'] }): boolean =>
    one.run === undefined || runs.length === 0 || runs.includes(one.run);
  const identity = identityIn(sheets);
  // A laboratory's client is the tester.
  const isTester = ({ target, cell }: Claim): boolean =>
    target.name === 'facility' &&
    identity.some((one) => one.target.name === 'testingCompany' && one.cell.text === cell.text);
  const inputs = weighed.inputs.filter(
    (one) => isOfTest(one) && one.target.kind !== 'ignored' && !isTester(one),
  );
  const figures = weighed.figures
    .filter(isOfTest)
    .filter(({ run }) => run !== undefined || runs.length <= 1);

  const references = ofKind(inputs, 'limit');
  const given = new Set<string>(inputs.map(({ target }) => target.name));
  const setting = { runs, formulas, system: prevailingSystem(inputs) };
  const choices = [
    ...fieldChoices(
      withConstantsShared(inputs).filter(
        ({ target }) => target.kind === 'test' || target.kind === 'run',
      ),
      setting,
    ),
    ...waterChoice(
      ofKind(inputs, 'water').filter(({ run }) => run !== undefined || runs.length <= 1),
      formulas,
    ),
    ...labChoices(ofKind(inputs, 'weighing'), setting),
    ...finishedChoices(ofKind(inputs, 'weighing'), figures, setting),
    ...unstatedChoices(given, figures, evidence, sheets),
  ];
  const titled = [...identity, ...sheets.flatMap(runDatesIn)]
    .filter(({ target }) => !given.has(target.name))
    .map((one) => ({ ...one, run: runOf(one.run) }));
  return {
    runs,
    settled: [
      ...pointSightings(
        traverses,
        [
          ...choices.flatMap(({ options }) => options[0]?.sightings ?? []),
          ...ofKind(inputs, 'point'),
        ],
        runs,
      ),
      ...titled.filter(isOfTest),
    ],
    choices,
    figures: figuresAtReference(figures, references),
    limits: limitsAtReference(ofKind(inputs, 'emission'), references),
    unread: weighed.unread.filter(isOfTest),
    notes,
    titledMethods: titledMethods(sheets),
    formulas,
  };
}
