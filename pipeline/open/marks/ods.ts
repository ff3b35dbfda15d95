/** What is struck through or raised in an `.ods`. */

import { attributeOf } from '../markup.ts';
import { repeats } from '../ods.ts';
import { countWhile } from '../sorted.ts';
import {
  type Fonts,
  isTelling,
  type Mark,
  markInXml,
  markOfFont,
  type Places,
  placeOf,
} from './marks.ts';

const STRIKE = /text-line-through-(?:style|type)="(?!none)/;
const RAISED = /text-position="(?:super|[1-9])/;

/** The styles that say either way. */
type Styles = ReadonlyMap<string | undefined, Mark>;

function stylesIn(xml: string): Styles {
  const styles = new Map<string | undefined, Mark>();
  let name: string | undefined;
  for (const [tag, kind] of xml.matchAll(/<style:(style|text-properties)\s[^<>]*>/g)) {
    if (kind === 'style') name = attributeOf(tag, 'name');
    else if ((name && /text-line-through-(?:style|type)=/.test(tag)) || RAISED.test(tag))
      styles.set(name, markOfFont(STRIKE.test(tag), RAISED.test(tag)));
  }
  return styles;
}

const TAG = /<table:(?:covered-)?table(?:-(row|column|cell))?(?=[\s/>])[^<>]*>/g;

function addBlock(
  places: Map<string, Fonts>,
  [top, bottom]: Span,
  [left, right]: Span,
  fonts: Fonts,
): void {
  for (let row = top; row < bottom; row += 1)
    for (let column = left; column < right; column += 1) places.set(placeOf(row, column), fonts);
}

/** From the first up to but not including the end. */
type Span = readonly [first: number, end: number];

const following = ([, end]: Span, length: number): Span => [end, end + length];
const START: Span = [0, 0];

/** A cell with no style of its own has its column's. */
function placesIn(xml: string, styles: Styles): Places[] {
  const sheets: Map<string, Fonts>[] = [];
  let defaults: { span: Span; style?: string }[] = [];
  let [rows, columns] = [START, START];
  for (const [tag, kind] of xml.matchAll(TAG)) {
    if (kind === 'row') [rows, columns] = [following(rows, repeats(tag, 'rows')), START];
    else if (kind) columns = following(columns, repeats(tag, 'columns'));
    else [defaults, rows, columns] = [[], START, START];
    if (!kind) sheets.push(new Map());
    if (kind === 'column')
      defaults.push({ span: columns, style: attributeOf(tag, 'default-cell-style-name') });
    if (!tag.startsWith('<table:table-cell') || !tag.includes('value-type')) continue;
    const column = defaults[countWhile(defaults, ({ span }) => span[1] <= columns[0])];
    const style = attributeOf(tag, 'style-name') ?? column?.style;
    const own = styles.get(style);
    if (isTelling(own)) addBlock(sheets.at(-1) ?? new Map(), rows, columns, { own });
  }
  return sheets;
}

/** Only for a file whose count of cells is known to be within bounds. */
export function markOds(xml: string): { xml: string; places?: Places[] } {
  if (!STRIKE.test(xml) && !RAISED.test(xml)) return { xml };
  const styles = stylesIn(xml);
  const marked = xml.replace(/<\/?text:span\b[^<>]*>/g, (tag) => {
    const mark = tag.endsWith('/>') ? undefined : styles.get(attributeOf(tag, 'style-name'));
    return tag + markInXml(mark ?? 'asCell');
  });
  return { xml: marked, places: placesIn(xml, styles) };
}
