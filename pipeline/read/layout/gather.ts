/** All of a workbook's entries, each with its run under one name. */

import { groupBy, isDefined, unique } from '../../../schemas/words.ts';
import { BOUNDS, tooLarge } from '../../open/bounds.ts';
import { isValue, type Sheet } from '../../open/grid.ts';
import type { Lexicon } from '../lessons.ts';
import { captionOf } from '../meanings/caption.ts';
import { markedRun, sameRuns } from '../run-names.ts';
import { type Claim, claimOf, isAside } from './claims.ts';
import { type Entry, entriesOf } from './entries.ts';
import { withIdsSpelled, withNumberingSpelled } from './numbering.ts';
import { Runs, runsByLikeness } from './runs.ts';
import { sentencesIn } from './sentences.ts';

/** Values that a lesson places at a distance from a label. */
function taughtByOffset(whole: Sheet, runs: Runs, lexicon: Lexicon): Claim[] {
  const anchors = lexicon.isTaught ? whole.rows.flat().filter((cell) => !isValue(cell)) : [];
  return anchors.flatMap((anchor) =>
    lexicon.offsetsFrom(anchor.text).flatMap(({ meaning, rows, columns }) => {
      const [row, column] = [anchor.row + rows, anchor.column + columns];
      const spans = runs.spansAt(row).map(({ first }) => first);
      return (spans.includes(column) ? spans : [column]).map((at) => {
        const cell = whole.place(row, at);
        const caption = captionOf({ label: [anchor.text] });
        const line = `taught ${anchor.text} ${rows} ${columns}`;
        return claimOf(
          { cell, sheet: whole, caption, names: [], run: runs.at(cell), line },
          meaning,
        );
      });
    }),
  );
}

/** A laboratory's row may name its run only by a filter's number, which the run's form has too. */
function withRunsByIdentifier(
  entries: readonly Entry[],
  places: ReadonlyMap<Sheet, Runs>,
): Entry[] {
  const isIdentifier = (text: string): boolean => /^(?=.*\d{2})[\w-]{3,16}$/.test(text);
  const marked = [...places].flatMap(([sheet, runs]) =>
    sheet.rows
      .flat()
      .flatMap((cell) =>
        isIdentifier(cell.text) && !cell.moment ? [{ cell, run: runs.at(cell) }] : [],
      ),
  );
  const byText = groupBy(
    marked.filter(({ run }) => run),
    ({ cell }) => cell.text,
  );
  return entries.map((entry) => {
    if (entry.run !== undefined || entry.isOverRuns || !entry.heading) return entry;
    const keys = entry.sheet
      .row(entry.cell.row)
      .slice(0, 3)
      .filter((cell) => !cell.figure || cell.figure.value > 999);
    const [run, other] = unique(
      keys.flatMap(({ text }) => byText.get(text) ?? []).map((one) => one.run),
    );
    return run && !other ? { ...entry, run } : entry;
  });
}

export function gather(
  sheets: readonly Sheet[],
  lexicon: Lexicon,
): { entries: Entry[]; taught: Claim[]; runOf: (id?: string) => string | undefined } {
  const forms = sheets.filter(({ name }) => !isAside({ caption: captionOf({ sections: [name] }) }));
  const alike = runsByLikeness(forms);
  const numbered = sheets.map(withNumberingSpelled);
  const marks = numbered.flatMap(({ rows }) =>
    rows.flat().filter((cell) => !isValue(cell) && markedRun(cell.text)),
  );
  const coded = unique(marks.map(({ text }) => markedRun(text) ?? '')).filter((id) =>
    /^\D{2,}\d|-/.test(id),
  );
  const initials = unique(marks.map(({ stored }) => String(stored).charAt(0).toLowerCase())).join(
    '',
  );
  const spelled = numbered.map((one, at) => ({
    sheet: sheets[at] as Sheet,
    spelled: withIdsSpelled(one, coded.slice(0, BOUNDS.runs), initials),
  }));
  const read = spelled.map((one) => ({
    ...one,
    runs: new Runs(one.spelled, alike.get(one.sheet)),
  }));
  const placed = read.flatMap(({ spelled: sheet, runs }) => [
    ...entriesOf(sheet, runs),
    ...sentencesIn(sheet),
  ]);
  const found = withRunsByIdentifier(placed, new Map(read.map((one) => [one.spelled, one.runs])));
  const ids = unique(found.map(({ run }) => run).filter(isDefined));
  if (ids.length > BOUNDS.runs)
    throw tooLarge(`The file has ${ids.length} runs`, String(BOUNDS.runs));
  const names = sameRuns(ids);
  const runOf = (id?: string): string | undefined => id && (names.get(id) ?? id);
  const renamed = <T extends { run?: string }>(one: T): T =>
    runOf(one.run) === one.run ? one : { ...one, run: runOf(one.run) };
  const taught = read
    .flatMap(({ sheet, runs }) => taughtByOffset(sheet, runs, lexicon))
    .map(renamed);
  return { entries: found.map(renamed), taught, runOf };
}
