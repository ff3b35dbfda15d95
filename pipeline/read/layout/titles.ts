/** What the titles at the top of the sheets say of the test. */

import type { TestField } from '../../../schemas/fields/test.ts';
import { fuelNamed } from '../../../schemas/fuels.ts';
import { isIsokinetic, methodIds } from '../../../schemas/methods.ts';
import { hasAny, SOURCES, TESTING_FIRMS } from '../../../schemas/vocabulary/kinds.ts';
import { wordsOf } from '../../../schemas/vocabulary/words.ts';
import { groupBy, unique } from '../../../schemas/words.ts';
import { type Cell, isValue, type Sheet } from '../../open/grid.ts';
import { isKnownWord } from '../meanings/dictionaries.ts';
import { splitRun } from '../run-names.ts';
import type { Sighting } from '../sighting.ts';
import { partOf } from './prose.ts';

const TITLE_ROWS = 6;

const METHODS =
  /\b(?:m[eé]t(?:h|h?odo?s?)\.?\s*(?:(?:US\s?)?EPA\s+)?|R?M-?|EPA\s+)(\d(?:[\d\s,/&+-]|[A-I](?![a-z])|and|y|M(?=\d))*)/gi;

function methodsIn(texts: readonly string[]): string | undefined {
  const named = texts.flatMap((text) =>
    [...text.matchAll(METHODS)].flatMap(([, ids = '']) => methodIds(ids)),
  );
  const ids = unique(named).filter(isIsokinetic);
  // Method 17 borrows Method 5's forms and equations, and so often its name.
  return ids.filter((id) => id !== '5' || !ids.includes('17')).join('/') || undefined;
}

/** The isokinetic methods that the sheets' names and first rows mention, or else any text. */
export function titledMethods(sheets: readonly Sheet[]): string | undefined {
  const textsDownTo = (last?: number): string[] =>
    sheets.flatMap(({ name, rows }) => [
      name,
      ...rows
        .slice(0, last)
        .flat()
        .filter((cell) => !isValue(cell))
        .map(({ text }) => text),
    ]);
  return methodsIn(textsDownTo(TITLE_ROWS)) ?? methodsIn(textsDownTo());
}

const titlesOf = ({ rows }: Sheet): Cell[] =>
  rows
    .slice(0, TITLE_ROWS)
    .flatMap((row) =>
      row.length <= 2 && !row.some(isValue) && !row[0]?.text.endsWith(':') ? row.slice(0, 1) : [],
    );

const DIVIDER = /\s[-–—|·/]\s|,\s(?!(?:inc|llc|ltd|s\.a)\b)|\s{2,}/i;
const OF_A_REPORT = [
  'summary',
  'sheet',
  'report',
  'table',
  'synthetic',
  'nomenclature',
  'calculation',
];

/** A name of its own, as opposed to the trade's words. */
function isProperName(text: string): boolean {
  const words = wordsOf(text);
  const unknown = words.filter((word) => !isKnownWord(word) && !/\d/.test(word));
  const isOfReport = OF_A_REPORT.some((word) => words.includes(word)) || words.includes('method');
  return (
    /^\p{Lu}/u.test(text) &&
    words.length > 1 &&
    2 * unknown.length >= words.length &&
    !isOfReport &&
    !/[:=]/.test(text)
  );
}

const sighted = (name: TestField, cell: Cell | undefined): Sighting[] =>
  cell ? [{ target: { kind: 'test', name }, cell, label: 'Title' }] : [];

/** The tester heads every sheet; the facility and its source stand together in one title. */
export function identityIn(sheets: readonly Sheet[]): Sighting[] {
  const titles = sheets.flatMap(titlesOf);
  const pieces = titles.map((cell) =>
    cell.text.split(DIVIDER).map((piece) => ({ ...cell, text: piece.trim() })),
  );
  const firms = pieces.flatMap(([first]) =>
    first && isProperName(first.text) && hasAny(wordsOf(first.text), TESTING_FIRMS) ? [first] : [],
  );
  const [[tester] = []] = [...groupBy(firms, ({ text }) => text).values()].sort(
    (a, b) => b.length - a.length,
  );
  const isSource = ({ text }: Cell): boolean =>
    hasAny(wordsOf(text), SOURCES) && !/data|method|sheet/i.test(text);
  const named = pieces.flatMap((parts) => {
    const at = parts.findIndex(
      (part, place) =>
        isProperName(part.text) &&
        !isSource(part) &&
        part.text !== tester?.text &&
        place < parts.length - 1,
    );
    return at < 0 ? [] : [{ facility: parts[at], source: parts.slice(at + 1).find(isSource) }];
  });
  const { facility, source } = named.find((one) => one.source) ?? {};
  return [
    ...sighted('testingCompany', tester),
    ...sighted('facility', facility),
    ...sighted('emissionUnit', source),
  ];
}

/** The one fuel that the titles name. */
export function fuelIn(sheets: readonly Sheet[]): Sighting[] {
  const named = sheets.flatMap(titlesOf).flatMap((cell) =>
    cell.text.split(/[-–,()]/).flatMap((piece) => {
      const fuel = fuelNamed(piece);
      return fuel ? [{ ...cell, text: fuel.name }] : [];
    }),
  );
  return unique(named.map(({ text }) => text)).length === 1 ? sighted('fuel', named[0]) : [];
}

/** The date in a title such as "Run 2, March 18, 2026". */
export function runDatesIn(sheet: Sheet): Sighting[] {
  return sheet.rows.flat().flatMap((cell) => {
    const { run, rest } = isValue(cell) ? { run: undefined, rest: '' } : splitRun(cell.text);
    const dated =
      run && /\d{2}/.test(rest) ? partOf(cell, rest.replace(/^\W+|\W+$/g, '')) : undefined;
    return dated?.moment?.date
      ? [{ target: { kind: 'run', name: 'runDate' }, cell: dated, label: 'Title', run }]
      : [];
  });
}
