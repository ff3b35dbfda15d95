/** The ways that a cell, a title or a sheet's name says which run is meant. */

import { remembering } from '../../schemas/remember.ts';
import { ENGLISH } from '../../schemas/vocabulary/english.ts';
import { SPANISH } from '../../schemas/vocabulary/spanish.ts';
import { termsOf } from '../../schemas/vocabulary/words.ts';

const RUN_WORDS = [ENGLISH, SPANISH].flatMap(({ runs }) => runs.split(', '));
const RUN_WORD = String.raw`(?:(?:test|sampl\w+)\s*)?(?:${RUN_WORDS.join('|').replaceAll('on', '[oó]n')})\.?`;
const NUMBER_SIGN = String.raw`\s*(?:no\.?|n\.?\s?[°º.]|n[uú]m\w*\.?|nro\.?|i\.?d\.?)?\s*[-:#_]*\s*`;
/** A run's number is small, which tells "Test 2" from "Test 26-0417". */
const NUMBER = String.raw`0?1?\d[a-z]?`;
const ENDS = String.raw`(?![a-z\d°]|[./]\d|\s*(?:[-–,&]|and|to|y)\s*\d(?![\d/]))`;

const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five', 'six'];
const IN_WORDS = new RegExp(String.raw`(?<=\b${RUN_WORD}\s)(?:${NUMBER_WORDS.join('|')})\b`, 'i');

const WHOLE = new RegExp(
  String.raw`^${RUN_WORD}${NUMBER_SIGN}((?:[\w/.]{1,10}[-_]){1,3}r?${NUMBER}|${NUMBER}[-_][a-z][\w/.]{0,9}|(?<=[\s#-])[a-h])$`,
  'i',
);
const WITHIN = [
  `(?<![a-z]|p(?:re|ost)[- ])${RUN_WORD}${NUMBER_SIGN}[rct]?-?(${NUMBER})${ENDS}`,
  String.raw`\brun${NUMBER_SIGN}(\d{2,3})${ENDS}`,
  String.raw`(?<![a-z\d])r-?(${NUMBER})${ENDS}`,
  String.raw`\b(\d)(?:st|nd|rd|th|ra|da|[aªº°])\.?\s+${RUN_WORD}\b`,
  String.raw`\bm-?(?:5|17|201a?|202)(?:[/_-]202)?[-_](\d)(?![a-z\d])`,
].map((pattern) => new RegExp(pattern, 'i'));

const VOID_WORDS = [ENGLISH, SPANISH].flatMap(({ voidMarks }) => voidMarks.split(/,\s*/));
const VOID_MARK = new RegExp(
  String.raw`[\s_*–—-]{0,4}(?<![a-z]|\bno[nt]?[\s-])(?:${VOID_WORDS.join('|')})(?![a-z])\**`,
  'i',
);

/** What stands before and after the mark in "Run 4 VOID" or "4 (aborted, pump failed)". */
export function splitVoidMark(text: string): { before: string; mark: string; after: string } {
  const { 0: mark = '', index = text.length } = VOID_MARK.exec(text) ?? {};
  return { before: text.slice(0, index), mark, after: text.slice(index + mark.length) };
}

export const withoutVoidMark = (text: string): string =>
  text
    .replace(VOID_MARK, '')
    .replace(/\s*[([]\s*[)\]]/, '')
    .trim();

/** Takes the run out of a text such as "Run 2", "2nd run", "R2 filter" or "M5-2". */
export const splitRun = remembering((whole: string): { run?: string; rest: string } => {
  const text = whole.replace(IN_WORDS, (word) => `${NUMBER_WORDS.indexOf(word.toLowerCase()) + 1}`);
  const id = WHOLE.exec(text.replace(/:$/, ''))?.[1];
  if (id) return { run: id, rest: '' };
  const pattern = WITHIN.find((one) => one.test(text));
  const run = pattern?.exec(text)?.[1]?.replace(/^0(?=\d)/, '');
  return pattern ? { run, rest: text.replace(pattern, ' ').trim() } : { rest: whole };
});

/** The run that a text names, where it says nothing else but for a remark or a date. */
export function markedRun(text: string): string | undefined {
  const { run, rest } = splitRun(withoutVoidMark(text));
  return /\p{L}{2}/u.test(rest.replace(/\(.*\)/, '')) ? undefined : run;
}

/** Whether the text is what stands before a run's number, and no more. */
export const isRunLabel = (text: string): boolean =>
  splitRun(`${text.replace(/[\s:]+$/, '')} 1`).rest === '' && !/\d/.test(text);

export function runOfSheet(marked: string): string | undefined {
  const name = withoutVoidMark(marked);
  const own = /^run[\s_#-]+(\S*\d\S*|[a-z]|[iv]+)$/i.exec(name)?.[1];
  return own ?? splitRun(name).run;
}

const SUMMARIES = ['mean', 'total', 'maximum', 'minimum', 'min'];

/** Whether a text heads the mean, sum or extreme of a table's rows or columns. */
export const isSummary = (text: string): boolean =>
  termsOf(text).some((term) => SUMMARIES.includes(term));

/** One sheet's "M5-1" is another's "1", and "1a" is "1A". Gives each id its run's one name. */
export function sameRuns(ids: readonly string[]): Map<string, string> {
  const numberOf = (id: string): string =>
    (/^(\d)[-_][a-z]{2}/i.exec(id) ??
      /(?:^|[-_ ])(?:r|run ?)?0*(\w+)$/i.exec(id))?.[1]?.toLowerCase() ?? id;
  const isBare = (id: string): boolean => !/[-_ ]/.test(id);
  const sameRun = (id: string): string => {
    const alike = ids.filter((other) => numberOf(other) === numberOf(id));
    return alike.filter((other) => !isBare(other)).length > 1 ? id : (alike[0] ?? id);
  };
  return new Map(ids.map((id) => [id, sameRun(id)]));
}
