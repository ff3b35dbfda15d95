/** The log and the checklist in words. */

import { CHECKLIST } from '../../schemas/checklist.ts';
import { DOUBT_RULE } from '../../schemas/doubt.ts';
import type { Entry } from '../../schemas/log.ts';
import { DETERMINATIONS } from '../../schemas/log.ts';
import { capitalised, slug } from '../../schemas/words.ts';
import type { Answered } from '../determine/checklist.ts';

export const ANSWER_WORDS = { yes: 'Yes', no: 'No', 'not-applicable': 'Not applicable' };

export function entryText(entry: Entry): string {
  const inRun = 'run' in entry && entry.run !== undefined ? ` in run ${entry.run}` : '';
  switch (entry.kind) {
    case 'decide':
      if (entry.finding.split('.').includes(slug(DOUBT_RULE)))
        return `Settled the doubt${inRun} (${entry.as}): ${entry.statement}`;
      return `${capitalised(entry.as)} the finding${inRun} that ${entry.statement}`;
    case 'add-finding':
      return `Added a finding${inRun} (${entry.severity}): ${entry.text}`;
    case 'exclude-run':
      return `Excluded run ${entry.run}`;
    case 'set-limit':
      return `Set limit ${entry.position}: ${entry.limit.pollutant}, ${entry.limit.limit} ${entry.limit.unit}`;
    case 'correct':
      return `Set “${entry.title}” to ${entry.shown}`;
    case 'not-in-file':
      return `Agreed that the file does not hold: ${entry.records.join('; ')}`;
    case 'answer':
      return `Answered “${ANSWER_WORDS[entry.answer]}” to: ${CHECKLIST.find(({ id }) => id === entry.question)?.text ?? entry.question}`;
    case 'undo':
      return `Undid entry ${entry.entry}`;
    case 'issue':
      return `Issued revision ${entry.revision}: ${DETERMINATIONS[entry.determination].toLowerCase()}`;
    case 'event':
      return entry.text;
  }
}

export const checklistView = (checklist: readonly Answered[]): (Answered & { word: string })[] =>
  checklist.map((one) => ({
    ...one,
    word: one.answer ? ANSWER_WORDS[one.answer] : 'Not answered',
  }));
