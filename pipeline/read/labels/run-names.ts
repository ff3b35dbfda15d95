/** The ways that a cell, a title or a sheet's name says which run is meant. */

import { remembering } from '../../../schemas/remember.ts';
import type { Cell } from '../../open/grid.ts';

const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five', 'six'];
const IN_WORDS = new RegExp(String.raw`(?<=\b(?:run|test)\s)(?:${NUMBER_WORDS.join('|')})\b`, 'i');

const withDigits = (text: string): string =>
  text.replace(IN_WORDS, (word) => String(NUMBER_WORDS.indexOf(word.toLowerCase()) + 1));

const RUN_WORD = String.raw`(?:(?:test\s*)?run|test)\s*(?:no\.?|number|id)?\s*[-:#_]*\s*`;
const METHOD = String.raw`(?:(?:method\s|m-?)\d[\dA/]*\s)?`;
const MARKER = new RegExp(
  String.raw`^${METHOD}(?:${RUN_WORD}(?=[\w/.-]*\d|[a-z]$)|r[-\s]?(?=\d))([\w/.-]{1,16})$`,
  'i',
);
/** "Run 1 (6/3/24)", "Run 2 (void)", "Run 3:" */
const REMARK = /(?<=\d)(?:\s\([^()]*\)|,?\s(?:-\s)?\d+[-/]\d+[-/]\d+|\s?[:*]+)$/;
const WITHIN =
  /(?:^|[^a-z])(?:run\s*(?:no\.?|number)?\s*[-:#_]*\s*|r(?=\d))(\d+[a-z]?)(?![a-z\d]|\s*(?:[-–,&]|and|to)\s*\d)/i;
const RUN_LABEL =
  /^(?:(?:test|sample|sampling)\s*)?run\s*(?:no|number|id|#)?[\s.:#]*$|^test\s*(?:no|number|id|#)[\s.:#]*$/i;
const SUMMARY = /^(?:(?:\d|three|test|run)[- ]?(?:run)?\s*)?(?:averages?|avg\.?|mean|totals?)\b/i;

/** "Run 2", "R2", "Run #2": the id, where the text is nothing else. */
export const markedRun = remembering((text: string): string | undefined =>
  MARKER.exec(withDigits(text).replace(REMARK, ''))?.[1]?.replace(/\.$/, ''),
);
export const isRunLabel = (text: string): boolean => RUN_LABEL.test(text);
export const isSummary = (text: string): boolean => SUMMARY.test(text);

/** Takes the run out of a longer text, such as "Run 2 filter". */
export function splitRun(whole: string): { run?: string; rest: string } {
  const text = withDigits(whole);
  const run = WITHIN.exec(text)?.[1];
  return run ? { run, rest: text.replace(WITHIN, ' ').trim() } : { rest: whole };
}

/** The run that a cell under or beside "Run no." names. */
export function runId({ text, moment }: Cell): string | undefined {
  const bare = /^(?=.*\d|.$)[\w/.-]{1,20}$/.test(text) && !moment ? text : undefined;
  return markedRun(text) ?? bare?.replace(/^(\d+)\.0$/, '$1');
}

export function runOfSheet(name: string): string | undefined {
  const whole = /^run[\s_#-]+(\S+)$/i.exec(withDigits(name.trim()))?.[1];
  const isWord = whole !== undefined && /^[a-z]{4,}$/i.test(whole);
  return (isWord ? undefined : whole) ?? markedRun(name.trim()) ?? splitRun(name).run;
}
