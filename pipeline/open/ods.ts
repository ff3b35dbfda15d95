/** What the parser does not tell of an `.ods`: what is hidden, and how many cells it will make. */

import type { RawCell, RawSheet } from './grid.ts';
import { REFUSALS } from './refusals.ts';
import { countWhile } from './sorted.ts';

/** Rows or columns, from the first up to but not including the end. */
type Band = readonly [first: number, end: number];

export interface OdsSheet {
  readonly hidden: boolean;
  readonly hiddenRows: Band[];
  readonly hiddenColumns: Band[];
}

const attribute = (tag: string, name: string): string | undefined =>
  tag.includes(name) ? tag.split(`:${name}="`)[1]?.split('"')[0] : undefined;

export const repeats = (tag: string, what: 'rows' | 'columns'): number =>
  Math.max(1, Number(attribute(tag, `number-${what}-repeated`)) || 1);

const isCollapsed = (tag: string): boolean => /:visibility="(collapse|filter)"/.test(tag);

function hiddenSheetStyles(xml: string): Set<string | undefined> {
  const styles = xml.matchAll(
    /(<style:style\b[^<>]*>)\s*<style:table-properties\b[^<>]*table:display="false"/g,
  );
  return new Set([...styles].map(([, tag = '']) => attribute(tag, 'name')));
}

/** One cell can be repeated a billion times in a few bytes. The parser skips only empty tags. */
function cellsMadeOf(tag: string, rows: number): number {
  if (tag.startsWith('<table:covered')) return repeats(tag, 'columns');
  return tag.endsWith('/>') && !tag.includes('value-type') ? 0 : rows * repeats(tag, 'columns');
}

const TABLE_TAG = /<table:(?:covered-)?table(?:-(row|column|cell))?(?=[\s/>])[^<>]*>/g;

export function surveyOds(xml: string): { sheets: OdsSheet[]; cells: number } {
  if (!/<\/office:document-content>\s*$/.test(xml.slice(-2000))) throw REFUSALS.damaged();
  const hiddenStyles = hiddenSheetStyles(xml);
  const sheets: OdsSheet[] = [];
  let [cells, row, column, rows] = [0, 0, 0, 1];
  for (const [tag, kind] of xml.matchAll(TABLE_TAG)) {
    if (kind === 'cell') cells += cellsMadeOf(tag, rows);
    else if (kind === 'row') {
      rows = repeats(tag, 'rows');
      if (isCollapsed(tag)) sheets.at(-1)?.hiddenRows.push([row, row + rows]);
      row += rows;
    } else if (kind === 'column') {
      const end = column + repeats(tag, 'columns');
      if (isCollapsed(tag)) sheets.at(-1)?.hiddenColumns.push([column, end]);
      column = end;
    } else {
      const hidden = hiddenStyles.has(attribute(tag, 'style-name') ?? '');
      sheets.push({ hidden, hiddenRows: [], hiddenColumns: [] });
      [row, column] = [0, 0];
    }
  }
  return { sheets, cells };
}

function isWithin(bands: readonly Band[], index: number): boolean {
  const [, end = 0] = bands[countWhile(bands, ([first]) => first <= index) - 1] ?? [];
  return index < end;
}

export function withHidden({ name, cells }: RawSheet, sheet?: OdsSheet): RawSheet {
  const { hidden = false, hiddenRows = [], hiddenColumns = [] } = sheet ?? {};
  const isHidden = ({ row, column }: RawCell): boolean =>
    hidden || isWithin(hiddenRows, row) || isWithin(hiddenColumns, column);
  return { name, cells: cells.map((cell) => (isHidden(cell) ? { ...cell, hidden: true } : cell)) };
}

const EMPTY_RESULT = / table:formula="[^"<]*"(?=[^<>]*><text:p\/><\/table:table-cell>)/g;
const REPEATED_SPACE = /<text:s text:c="\d+"\/>/g;

/** A formula whose result is empty text would pass for one never worked. Spaces can be billions. */
export const tidiedOds = (xml: string): string =>
  xml.replace(EMPTY_RESULT, '').replace(REPEATED_SPACE, '<text:s/>');
