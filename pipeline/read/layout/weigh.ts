/** Weighs the labels' claims by what the formulas say, and adds those that only formulas make. */

import { unitFor } from '../../../schemas/unit-spelling.ts';
import { hasAny, SIDE_STEPS } from '../../../schemas/vocabulary/kinds.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { wordingsOf } from '../meanings/caption.ts';
import { labelOf } from '../meanings/label.ts';
import { FIRM_SCORE } from '../meanings/meanings.ts';
import { unitOf } from '../sighting.ts';
import { type Claim, claimOf, isFigure } from './claims.ts';
import type { Entry } from './entries.ts';
import type { Evidence } from './evidence.ts';

const FEEDING = 0.25;
/** The typed cell is cited before a link to it. */
const TYPED = 0.03;
const BY_FORMULA_ALONE = 0.65;

/** A typed number that feeds a result is what the formulas use it as. */
function byRole(entry: Entry, evidence: Evidence, named?: Claim): Claim[] {
  const { cell, caption, run } = entry;
  const roles = cell.figure && !cell.formula ? evidence.rolesOf([cell], run) : [];
  const role = roles.find(({ target }) => named && target?.name === named.target.name) ?? roles[0];
  if (!role?.target || hasAny(wordingsOf(caption).words, SIDE_STEPS)) return [];
  const wanted = unitOf(role.target) ?? '1';
  const written = [...caption.label, ...caption.heading].flatMap((text) => labelOf(text).units);
  const own = written.find(({ units }) => unitFor(units, wanted));
  const units = own?.units ?? (role.unit && [role.unit]);
  return [
    claimOf(entry, { target: role.target, units, unitText: own?.text, score: BY_FORMULA_ALONE }),
  ];
}

/** Water that the tester's formula takes off is a weight before the run, whatever it is called. */
function withStageOf(role: Claim | undefined, claim: Claim | undefined): Claim | undefined {
  if (claim?.target.kind !== 'water' || role?.target.name !== 'initial') return claim;
  return { ...claim, target: { ...claim.target, name: 'initial' } };
}

/** A whole number with no unit, under "No." or "ID". */
function isIdentifier({ cell, caption }: Entry): boolean {
  const { words, units } = wordingsOf(caption);
  const isCalledSo = words.includes('number') || words.includes('id');
  return isCalledSo && cell.figure?.decimals === 0 && !units.some(({ isSure }) => isSure);
}

/** A row or column that names no run is that of the one run which some of its cells feed. */
function runsOfRows(
  entries: readonly Entry[],
  evidence: Evidence,
): (entry: Entry) => string | undefined {
  const unplaced = entries.filter(({ run }) => run === undefined);
  const runsBy = (keyOf: (entry: Entry) => unknown): Map<unknown, string | undefined> =>
    new Map(
      [...groupBy(unplaced, keyOf)].map(([key, own]) => {
        const fed = unique(
          own.filter(({ cell }) => evidence.feeds(cell)).map(({ cell }) => evidence.runOf(cell)),
        );
        return [key, key && fed.length === 1 ? fed[0] : undefined];
      }),
    );
  const [rowOf, columnOf] = [
    ({ names }: Entry) => names[0],
    ({ heading }: Entry) => heading?.cells.at(-1),
  ];
  const [rows, columns] = [runsBy(rowOf), runsBy(columnOf)];
  return (entry) => rows.get(rowOf(entry)) ?? columns.get(columnOf(entry));
}

export interface Weighed {
  /** The one likeliest claim on each entry that is no result. */
  readonly inputs: Claim[];
  readonly figures: Claim[];
  readonly unread: Entry[];
}

/** A result's other meanings are tried too, since proof tells them apart at no cost. */
const FIGURE_MARGIN = 0.45;

/** The likeliest claim on an entry, once the formulas have been heard. */
function bestOn(entry: Entry, claims: readonly Claim[], evidence: Evidence): Claim | undefined {
  const [named] = claims;
  const isGain = named?.target.kind === 'water' && named.target.name === 'gain';
  const [role] =
    named && named.score >= FIRM_SCORE && !isGain ? [] : byRole(entry, evidence, named);
  if (role && role.target.name !== named?.target.name && named?.target.kind !== 'water')
    return role;
  const claim = withStageOf(role, named);
  const isInput = claim && !isFigure(claim.target);
  return isInput && evidence.feeds(entry.cell) ? { ...claim, score: claim.score + FEEDING } : claim;
}

export function weigh(claimed: ReadonlyMap<Entry, readonly Claim[]>, evidence: Evidence): Weighed {
  const weighed: Weighed = { inputs: [], figures: [], unread: [] };
  // A link says of its source what its own label says of it.
  const linked = new Set(
    [...claimed].flatMap(([{ cell }, [claim]]) =>
      claim && cell.formula ? [evidence.formulas.sourceOf(cell)] : [],
    ),
  );
  const isSpokenFor = (entry: Entry): boolean =>
    !claimed.get(entry)?.length && linked.has(entry.cell);
  const bests = new Map(
    [...claimed].map(([entry, claims]) => [
      entry,
      isSpokenFor(entry) ? undefined : bestOn(entry, claims, evidence),
    ]),
  );
  // What the formulas show in one run holds in the same place of the others.
  const byLine = new Map(
    [...bests].flatMap(([{ line }, best]) =>
      best?.score === BY_FORMULA_ALONE ? [[line, best]] : [],
    ),
  );
  const runOfRow = runsOfRows([...claimed.keys()], evidence);
  for (const [entry, claims] of claimed) {
    const sibling = entry.cell.figure && byLine.get(entry.line);
    const best = bests.get(entry) ?? (sibling && claimOf(entry, sibling));
    const run = evidence.runOf(entry.cell, entry.run ?? runOfRow(entry));
    if (!best) {
      const isAccountedFor = entry.isOverRuns || isSpokenFor(entry) || isIdentifier(entry);
      if (entry.cell.figure && !isAccountedFor) weighed.unread.push({ ...entry, run });
    } else if (isFigure(best.target)) {
      const close = claims.filter(
        ({ target, score }) => isFigure(target) && score >= best.score - FIGURE_MARGIN,
      );
      weighed.figures.push(...close.map((claim) => ({ ...claim, run })));
    } else if (best.target.kind !== 'ignored') {
      weighed.inputs.push({ ...best, run, score: best.score + (entry.cell.formula ? 0 : TYPED) });
    }
  }
  return weighed;
}
