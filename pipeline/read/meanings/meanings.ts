/** All that a caption can stand for, the likeliest first. */

import { remembering } from '../../../schemas/remember.ts';
import { type Caption, captionKey, type Scored, type Setting, wordingsOf } from './caption.ts';
import { emissionsNamed, referenceNamed } from './emissions.ts';
import { columnsNamed, fieldsNamed, pointTimeNamed } from './fields.ts';
import { leaksNamed } from './leaks.ts';
import { waterNamed } from './water.ts';
import { weighingsNamed } from './weighings.ts';

/** Below this, a meaning is not worth a trial. */
const LEAST_SCORE = 0.45;
/** From this on, a meaning may stand without the proof's support. */
export const FIRM_SCORE = 0.7;

/** From this on, a label leaves no word unexplained. */
export const PLAIN_SCORE = 0.89;

const WATER_FIELDS: readonly string[] = ['impingerGain', 'silicaGain', 'totalWater'];

export const bestFirst = <T extends Scored>(found: readonly T[]): T[] =>
  found.filter(({ score }) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score);

export const meaningsOf = remembering(
  (caption: Caption, setting: Setting = {}): readonly Scored[] => {
    const wordings = wordingsOf(caption);
    const fields = fieldsNamed(wordings).filter(
      ({ target }) => !WATER_FIELDS.includes(target.name),
    );
    const weighings = weighingsNamed(wordings, setting.isMoment ?? false);
    if (setting.isMoment) return bestFirst([...weighings, ...fields]);
    const others = [
      pointTimeNamed(wordings),
      leaksNamed(wordings),
      waterNamed(wordings),
      emissionsNamed(wordings, setting),
      referenceNamed(wordings),
    ];
    return bestFirst([...fields, ...weighings, ...others.flat()]);
  },
  (caption, { isMoment, isOfRun, isAlone } = {}) =>
    `${isMoment} ${isOfRun} ${isAlone} ${captionKey(caption)}`,
);

/** The columns of a traverse that it can head. */
export const columnMeaningsOf = remembering(
  (caption: Caption): readonly Scored[] => bestFirst(columnsNamed(wordingsOf(caption))),
  captionKey,
);
