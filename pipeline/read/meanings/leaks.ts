/** Leak checks, whose rows and columns often say only "Pre", "Post" and a unit. */

import type { RunField } from '../../../schemas/fields/run.ts';
import { AFTER, BEFORE, hasAny, isQualified } from '../../../schemas/vocabulary/kinds.ts';
import { unitOf } from '../sighting.ts';
import { nearest, type Scored, unitAmong, type Wordings } from './caption.ts';

type Stage = 'pre' | 'mid' | 'post';

function stageNamed(words: readonly string[]): Stage | undefined {
  if (words.includes('mid') || words.includes('port')) return 'mid';
  const [before, after] = [hasAny(words, BEFORE), hasAny(words, AFTER)];
  if (before === after) return undefined;
  return before ? 'pre' : 'post';
}

const RATES: Record<Stage, RunField> = {
  pre: 'preTestLeakRate',
  mid: 'midRunLeakRate',
  post: 'postTestLeakRate',
};
const VACUUMS: Partial<Record<Stage, RunField>> = {
  pre: 'preTestLeakVacuum',
  post: 'postTestLeakVacuum',
};

/** Other things are checked for leaks too. */
const NOT_THE_TRAIN = ['orsat', 'bag', 'recycle', 'box', 'time', 'duration', 'volume', 'reading'];

/** A check of no stated time is the one that the method requires, after the run. */
const UNTIMED = 0.25;

function pitotCheck(stage: Stage | undefined, score: number): Scored[] {
  const isWanted = stage === undefined || stage === 'post';
  return isWanted ? [{ target: { kind: 'run', name: 'pitotLeakCheck' }, score }] : [];
}

export function leaksNamed(wordings: Wordings): Scored[] {
  const { words, beside } = wordings;
  const stage = nearest(wordings, stageNamed);
  const isVacuum = words.includes('vacuum');
  const leak = nearest(wordings, (some) => some.includes('leak') || undefined);
  const distance = leak?.distance ?? (isVacuum && stage?.distance === 0 ? 1 : undefined);
  if (distance === undefined || distance > 3 || isQualified(words)) return [];
  const timed = stage && stage.distance <= Math.max(2, distance) ? stage.found : undefined;
  const score = 1 - 0.05 * distance;
  const own = [...words, ...beside.slice(0, 2).flatMap((label) => label.words)];
  if (own.includes('pitot')) return pitotCheck(timed, score);
  if (NOT_THE_TRAIN.some((word) => words.includes(word))) return [];
  if (distance > 1 && (stage?.distance ?? 9) > 1 && !words.includes('rate')) return [];
  const names = [isVacuum && !words.includes('rate') ? undefined : RATES[timed ?? 'post']];
  return [...names, VACUUMS[timed ?? 'post']].flatMap((name) => {
    const target = name && ({ kind: 'run', name } as const);
    const unit = target && unitAmong(wordings, unitOf(target) ?? '1');
    return target && unit ? [{ target, ...unit, score: score - (timed ? 0 : UNTIMED) }] : [];
  });
}
