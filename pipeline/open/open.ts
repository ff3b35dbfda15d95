/** Tells what a file is by its content, never by its name, and opens it as a grid of cells. */

import { Refusal } from '../errors.ts';
import { BOUNDS, refuseIfTooLarge } from './bounds.ts';
import { workbookStream } from './compound-file.ts';
import { readCsv } from './csv.ts';
import { isErtXml, readErtXml } from './ert-xml.ts';
import { isExcelXml, readExcelXml } from './excel-xml.ts';
import { withStaleMarked } from './formulas/stale.ts';
import { type Grid, gridOf, type RawSheet } from './grid.ts';
import { withMarks, withStrokes } from './marks/marks.ts';
import { XlsMarks } from './marks/xls.ts';
import { checkedLotus, checkedXls } from './records.ts';
import { REFUSALS } from './refusals.ts';
import { withRepeats } from './repeats.ts';
import { decodeText } from './text.ts';
import { withFormulasIfSound } from './tokens.ts';
import { isWebArchive, readWebArchive } from './web-archive.ts';
import { isWebPage, readWebPage } from './web-page.ts';
import { readWorkbook, type Workbook } from './workbook.ts';
import { type Archive, openZip } from './zip.ts';
import { isZippedWorkbook, readZippedWorkbook } from './zipped-workbook.ts';

export interface Opened extends Grid {
  readonly format: string;
}

export const ERT_FORMAT = 'ERT XML';

const startsWith = (bytes: Buffer, hex: string): boolean =>
  bytes.subarray(0, hex.length / 2).toString('hex') === hex;
const isZip = (bytes: Buffer): boolean => startsWith(bytes, '504b') && (bytes[2] ?? 0) < 9;
const isAccess = (name: string): boolean => /\.(accdb|mdb)$/i.test(name);

const unstroked = ({ name, cells }: RawSheet): RawSheet => ({
  name,
  cells: cells.map(withStrokes),
});

/** The cells as a person would take them, and with each stale result marked. */
function openedWorkbook(
  format: string,
  { sheets, names, date1904, calculation }: Workbook,
): Opened {
  const grid = gridOf(sheets.map(unstroked), { date1904 }, names);
  return { ...withRepeats(withStaleMarked(grid, calculation)), format };
}

const openedText = (format: string, sheets: readonly RawSheet[]): Opened => ({
  ...withRepeats(gridOf(sheets.map(unstroked))),
  format,
});

/** ERT's commas separate thousands, whatever a tester typed in some field of text. */
const openErt = (xml: string): Opened => ({
  ...gridOf(readErtXml(xml), { decimalComma: false }),
  format: ERT_FORMAT,
});

function openText(bytes: Buffer): Opened {
  const text = decodeText(bytes);
  if (text === undefined) throw REFUSALS.unknown();
  if (text.trim() === '') throw REFUSALS.empty();
  if (isErtXml(text)) return openErt(text);
  if (isWebArchive(text)) return openedText('Web page', readWebArchive(text));
  if (!text.trimStart().startsWith('<')) return openedText('CSV', readCsv(text));
  if (isExcelXml(text)) return openedWorkbook('Excel 2003 XML workbook', readExcelXml(text));
  if (isWebPage(text)) return openedText('Web page', readWebPage(text));
  if (/<(workbook|office:document)\b/i.test(text)) throw REFUSALS.markup();
  throw text.includes('</') ? REFUSALS.unknown() : REFUSALS.damaged();
}

/** A package is read for its ERT XML alone. */
function openPackage(archive: Archive): Opened {
  const isOwn = (name: string): boolean => !name.startsWith('__MACOSX/');
  const xmls = [...archive.unpack((name) => isOwn(name) && /\.xml$/i.test(name)).values()];
  const [ert, ...others] = xmls
    .map(decodeText)
    .filter((text) => text !== undefined && isErtXml(text));
  if (others.length > 0)
    throw new Refusal(
      'The zip holds several ERT submissions. Unpack it, and put each XML file in by itself.',
    );
  if (ert) return openErt(ert);
  if (archive.names.some(isAccess)) throw REFUSALS.access();
  throw new Refusal(
    'The zip holds no ERT XML. If a workbook or another zip is inside, unpack it and put that in.',
  );
}

function openZipped(bytes: Buffer): Opened {
  const archive = openZip(bytes);
  if (archive.names.some((name) => /^(word|ppt)\//.test(name))) throw REFUSALS.unknown();
  if (!isZippedWorkbook(archive)) return openPackage(archive);
  const workbook = readZippedWorkbook(archive);
  return openedWorkbook(workbook.format, workbook);
}

function readXls(stream: Buffer, formulas: boolean): Workbook {
  const marks = new XlsMarks();
  const workbook = readWorkbook(checkedXls(stream, formulas, marks), { formulas });
  return { ...workbook, sheets: withMarks(workbook.sheets, marks.places) };
}

function openBinaryWorkbook(bytes: Buffer): Opened | undefined {
  if (startsWith(bytes, '00000200'))
    return openedWorkbook('Lotus 1-2-3 worksheet', readWorkbook(checkedLotus(bytes)));
  if (!startsWith(bytes, 'd0cf11e0')) return undefined;
  const stream = workbookStream(bytes);
  const workbook = withFormulasIfSound((formulas) => readXls(stream, formulas));
  return openedWorkbook('Excel 97 workbook', workbook);
}

export function openFile(content: Uint8Array): Opened {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const head = bytes.subarray(0, 1024);
  if (bytes.length === 0) throw REFUSALS.empty();
  refuseIfTooLarge(bytes.length, BOUNDS.packageBytes);
  if (isZip(bytes)) return openZipped(bytes);
  // A copy in progress may have reserved its space with zeros.
  if (head.every((byte) => byte === 0)) throw REFUSALS.damaged();
  if (head.includes('%PDF-')) throw REFUSALS.pdf();
  if (head.includes('Standard Jet DB') || head.includes('Standard ACE DB')) throw REFUSALS.access();
  refuseIfTooLarge(bytes.length, BOUNDS.parsedBytes);
  return openBinaryWorkbook(bytes) ?? openText(bytes);
}
