/** Weighs the labels' claims by what the formulas say, and adds those that only formulas make. */

import { unitFor } from '../../../schemas/unit-spelling.ts';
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
function byRole(entry: Entry, evidence: Evidence): Claim[] {
  const { cell, caption, run } = entry;
  const role =
    cell.figure && !cell.formula && evidence.feeds(cell) ? evidence.roleOf([cell], run) : undefined;
  if (!role?.target) return [];
  const wanted = unitOf(role.target) ?? '1';
  const written = [...caption.label, ...caption.heading].flatMap((text) => labelOf(text).units);
  const own = written.find(({ units }) => unitFor(units, wanted));
  const units = own?.units ?? (role.unit && [role.unit]);
  return [
    claimOf(entry, { target: role.target, units, unitText: own?.text, score: BY_FORMULA_ALONE }),
  ];
}

/** A link says of its source what its own label says of it. */
function throughLinks(
  claims: readonly Claim[],
  unclaimed: ReadonlyMap<string, Entry>,
  evidence: Evidence,
): Set<Entry> {
  const sources = claims.map(({ cell }) => unclaimed.get(evidence.formulas.sourceOf(cell).name));
  return new Set(sources.filter((entry) => entry !== undefined));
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

export interface Weighed {
  /** The one likeliest claim on each entry that is no result. */
  readonly inputs: Claim[];
  readonly figures: Claim[];
  readonly unread: Entry[];
}

/** A result's other meanings are tried too, since proof tells them apart at no cost. */
const FIGURE_MARGIN = 0.45;

export function weigh(claimed: ReadonlyMap<Entry, readonly Claim[]>, evidence: Evidence): Weighed {
  const weighed: Weighed = { inputs: [], figures: [], unread: [] };
  const named = [...claimed.values()].flatMap((claims) => claims.slice(0, 1));
  const unnamed = [...claimed].filter(([, claims]) => claims.length === 0);
  const linked = throughLinks(
    named,
    new Map(unnamed.map(([entry]) => [entry.cell.name, entry])),
    evidence,
  );
  for (const [entry, claims] of claimed) {
    const isGain = claims[0]?.target.kind === 'water' && claims[0].target.name === 'gain';
    const isFirm = ((claims[0]?.score ?? 0) >= FIRM_SCORE && !isGain) || linked.has(entry);
    const [role] = isFirm ? [] : byRole(entry, evidence);
    const isSame =
      role?.target.name === claims[0]?.target.name || claims[0]?.target.kind === 'water';
    const best = role && !isSame ? role : withStageOf(role, claims[0]);
    const run = evidence.runOf(entry.cell, entry.run);
    if (!best) {
      if (entry.cell.figure && !entry.isOverRuns && !linked.has(entry) && !isIdentifier(entry))
        weighed.unread.push({ ...entry, run });
    } else if (isFigure(best.target)) {
      const close = claims.filter(
        ({ target, score }) => isFigure(target) && score >= best.score - FIGURE_MARGIN,
      );
      weighed.figures.push(...close.map((claim) => ({ ...claim, run })));
    } else if (best.target.kind !== 'ignored') {
      const bonus =
        (evidence.feeds(entry.cell) && best !== role ? FEEDING : 0) +
        (entry.cell.formula ? 0 : TYPED);
      weighed.inputs.push({ ...best, run, score: best.score + bonus });
    }
  }
  return weighed;
}
