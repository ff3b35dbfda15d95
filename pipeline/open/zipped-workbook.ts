/** Checks the parts of an `.xlsx`, `.xlsm`, `.xlsb` or `.ods` before the parser sees them. */

import { fixed, sum } from '../../schemas/numbers.ts';
import { BOUNDS, COLUMNS_PER_CELL, refuseIfTooManyCells, tooLarge } from './bounds.ts';
import type { Calculation } from './formulas/stale.ts';
import { withMarks } from './marks/marks.ts';
import { markOds } from './marks/ods.ts';
import { marksInXlsb } from './marks/xlsb.ts';
import { markXlsx } from './marks/xlsx.ts';
import { attributeOf, textOf, withoutEntities } from './markup.ts';
import { surveyOds, tidiedOds, withHidden } from './ods.ts';
import { odsNames, withPlainReferences } from './ods-formulas.ts';
import { REFUSALS } from './refusals.ts';
import { sharedFormulaWriter } from './shared-formulas.ts';
import { countMatches } from './text.ts';
import { withFormulasIfSound } from './tokens.ts';
import { readWorkbook, type Workbook } from './workbook.ts';
import { checkedXlsbPart } from './xlsb.ts';
import { xlsbFormulaCheck } from './xlsb-formulas.ts';
import { type Archive, repack } from './zip.ts';

type Zipped = Workbook & { format: string };
type Parts = Map<string, Buffer>;

const DATA_PART =
  /\.(xml|rels)$|^xl\/(workbook|sharedStrings|styles|metadata|\w+sheets\/[^/]+)\.bin$|^mimetype$/i;
const NOT_DATA =
  /activeX|pivotCache|calcChain|binaryIndex|^xl\/((threaded)?comments|(worksheets\/_rels|drawings)\/)/i;
const SHEET_PART = /worksheets\/[^/]+\.(xml|bin)$/i;
const ODS_CONTENT = 'content.xml';

export const isZippedWorkbook = ({ names }: Archive): boolean =>
  names.some((name) => /^(xl\/workbook\.(xml|bin)|content\.xml|encrypted-package)$/i.test(name));

/** Latin-1 keeps every byte, so that what is written back is UTF-8 still. */

const CELL = /<(?:\w+:)?c[ >]/g;
const EMPTY_CELL = /<(?:\w+:)?c r="[^<>]*\/>/g;
const CELL_WITHOUT_ADDRESS = /<(?:\w+:)?c(?:\/?>|\s(?!r="))/;
const HYPERLINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const COLUMNS = /<(?:\w+:)?col\s[^<>]*>/g;

function columnsIn([tag]: RegExpMatchArray): number {
  const bound = (pattern: RegExp): number => Number(pattern.exec(tag)?.[1] ?? 0);
  return Math.abs(bound(/\bmax=["']([^"']*)/) - bound(/\bmin=["']([^"']*)/)) + 1 || 0;
}

/**
 * The parser makes an object for each cell that has only a border or that a hyperlink covers, and
 * for each column that has a width, so these are taken out.
 */
function checkedXmlSheet(
  data: Buffer,
  writeOut: (xml: string) => string,
): { data: Buffer; cells: number } {
  const xml = textOf(data);
  if (!/<\/(\w+:)?worksheet>\s*$|<(\w+:)?worksheet\b[^<>]*\/>\s*$/.test(xml.slice(-2000)))
    throw REFUSALS.damaged();
  const lean = (CELL_WITHOUT_ADDRESS.test(xml) ? xml : xml.replace(EMPTY_CELL, ''))
    .replace(HYPERLINK, '')
    .replace(COLUMNS, (tag) => (/hidden=["'](1|true)/i.test(tag) ? tag : ''));
  const columns = sum([...lean.matchAll(COLUMNS)].map(columnsIn));
  const cells = countMatches(lean, CELL, BOUNDS.cells) + columns / COLUMNS_PER_CELL;
  return { data: Buffer.from(writeOut(lean), 'latin1'), cells };
}

const DEFINITION = /<(?:\w+:)?(?:si|xf|font|mergeCell|definedName)[\s/>]/g;

function checkDefinitions(parts: Parts): void {
  const count = (data: Buffer | undefined, pattern: RegExp): number =>
    countMatches(textOf(data), pattern, BOUNDS.definitions);
  // Each sheet that is listed is parsed, even if all of them name one part.
  if (count(parts.get('xl/workbook.xml'), /<(?:\w+:)?sheet\s/g) > parts.size)
    throw REFUSALS.damaged();
  if (sum([...parts.values()].map((data) => count(data, DEFINITION))) > BOUNDS.definitions)
    throw tooLarge(
      'The workbook has too many texts, formats and names',
      fixed(BOUNDS.definitions, 0),
    );
}

const SHARED_TEXTS = 'xl/sharedStrings.xml';

/** The parser would pass over an empty shared text, and give each later one to the wrong cells. */
function withEmptyTextsOpened(parts: Parts): Parts {
  const texts = parts.get(SHARED_TEXTS);
  const opened = textOf(texts).replace(/<((?:\w+:)?si)\s*\/>/g, '<$1></$1>');
  return texts ? new Map(parts).set(SHARED_TEXTS, Buffer.from(opened, 'latin1')) : new Map(parts);
}

function calculationOf(parts: Parts): Calculation | undefined {
  const [tag = ''] = /<(?:\w+:)?calcPr\s[^<>]*>/.exec(textOf(parts.get('xl/workbook.xml'))) ?? [];
  if (/^(0|false)$/.test(attributeOf(tag, 'calcCompleted') ?? '')) return 'unfinished';
  return /^(1|true)$/.test(attributeOf(tag, 'fullCalcOnLoad') ?? '') ? 'deferred' : undefined;
}

function readExcel(original: Parts, formulas: boolean): Zipped {
  const parts = withEmptyTextsOpened(original);
  const writeOut = sharedFormulaWriter();
  const forFormulas = formulas ? xlsbFormulaCheck() : undefined;
  let cells = 0;
  for (const [name, data] of parts) {
    const [isSheet, isBinary] = [SHEET_PART.test(name), /\.bin$/i.test(name)];
    if (!isSheet && !isBinary) continue;
    const part = isBinary
      ? checkedXlsbPart(Buffer.from(data), isSheet, forFormulas)
      : checkedXmlSheet(data, writeOut);
    cells += part.cells;
    refuseIfTooManyCells(cells);
    parts.set(name, part.data);
  }
  const places = markXlsx(parts) ?? marksInXlsb(original);
  const workbook = readWorkbook(repack(parts), { formulas });
  return {
    ...workbook,
    sheets: withMarks(workbook.sheets, places),
    calculation: calculationOf(parts),
    format: 'Excel workbook',
  };
}

function readOds(parts: Parts): Zipped {
  const xml = textOf(parts.get(ODS_CONTENT));
  const survey = surveyOds(xml);
  refuseIfTooManyCells(survey.cells);
  const { xml: marked, places } = markOds(xml);
  parts.set(ODS_CONTENT, Buffer.from(withPlainReferences(tidiedOds(marked)), 'latin1'));
  const { sheets, date1904 } = readWorkbook(repack(parts), { formulas: true });
  // The parser leaves `&apos;` in a sheet's name.
  const named = sheets.map(({ name, cells }) => ({ name: withoutEntities(name), cells }));
  return {
    format: 'OpenDocument workbook',
    sheets: withMarks(named, places).map((sheet, at) => withHidden(sheet, survey.sheets[at])),
    names: odsNames(xml),
    date1904,
  };
}

export function readZippedWorkbook(archive: Archive): Zipped {
  const parts = archive.unpack((name) => DATA_PART.test(name) && !NOT_DATA.test(name));
  if (textOf(parts.get('META-INF/manifest.xml')).includes('encryption-data'))
    throw REFUSALS.password();
  if (parts.has(ODS_CONTENT)) return readOds(parts);
  checkDefinitions(parts);
  const isBinary = [...parts.keys()].some((name) => /\.bin$/i.test(name));
  return isBinary
    ? withFormulasIfSound((formulas) => readExcel(parts, formulas))
    : readExcel(parts, true);
}
