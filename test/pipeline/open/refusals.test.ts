import { CFB } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { sample } from '../../support/product.ts';
import { bookOf, bytesOf, ONE_RUN } from '../../support/sheets.ts';
import { directoryRecord, edited, partsOf, refusalOf, SHEET, zipOf } from './packages.ts';

const saved = (type) => bytesOf(bookOf({ Data: ONE_RUN }), type);
const firstHalf = (bytes) => bytes.subarray(0, bytes.length / 2);
const ACCESS = Buffer.from('\0\x01\0\0Standard ACE DB\0', 'latin1');

function compoundFile(streams) {
  const file = CFB.utils.cfb_new();
  for (const [name, data] of Object.entries(streams)) CFB.utils.cfb_add(file, name, data);
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}

/** A FilePass record follows the first record of an `.xls` that needs a password. */
function lockedXls() {
  const stream = Buffer.from(
    CFB.find(CFB.read(saved('xls'), { type: 'buffer' }), 'Workbook').content,
  );
  const filePass = Buffer.from('2f000600000012345678', 'hex');
  return compoundFile({
    Workbook: Buffer.concat([stream.subarray(0, 20), filePass, stream.subarray(20)]),
  });
}

function lockedZip() {
  const zip = zipOf({ 'test.xml': '<dataroot/>' });
  zip[directoryRecord(zip, 'test.xml') + 8] |= 1;
  return zip;
}

function without(name) {
  const { [name]: _, ...others } = partsOf(sample('clean'));
  return zipOf(others);
}

const EMPTY = /is empty\. .*send it again/;
const DAMAGED = /damaged or incomplete.* send it again/;
const LOCKED = /password-protected\. Ask .* without a password/;
const FOREIGN = /not a workbook.* Ask the tester for the workbook/;
const NO_TEST = /holds no stack test.* Check that it is the right file/;
const DATABASE = /Access database alone\. Ask for the ERT submission package/;
const OTHER_FORMAT = /Open it in a spreadsheet program, and save it as \.xlsx/;

describe('a refusal names the cause and the remedy', () => {
  it.each([
    ['no bytes', () => '', EMPTY],
    ['only white space', () => ' \r\n', EMPTY],
    ['space reserved with zeros', () => Buffer.alloc(9000), DAMAGED],
    ['half an .xlsx', () => firstHalf(saved('xlsx')), DAMAGED],
    ['half an .xlsb', () => firstHalf(saved('xlsb')), DAMAGED],
    ['half an .xls', () => firstHalf(saved('xls')), DAMAGED],
    ['half an .ods', () => firstHalf(saved('ods')), DAMAGED],
    ['half a .wk1', () => firstHalf(Buffer.from(saved('wk1'))), DAMAGED],
    ['half an XML file', () => '<dataroot><tblRunHeader><PbHDR>29.', DAMAGED],
    ['a sheet cut short', () => edited(saved('xlsx'), SHEET, /<row r="12".*/s, ''), DAMAGED],
    [
      'an .ods sheet cut short',
      () => edited(saved('ods'), 'content.xml', /Total water.*/s, ''),
      DAMAGED,
    ],
    ['a run sheet that is lost', () => without('xl/worksheets/sheet4.xml'), DAMAGED],
    ['text that is lost', () => without('xl/sharedStrings.xml'), DAMAGED],
    ['a CSV file that ends inside quotes', () => 'Nozzle diameter,"0.2', DAMAGED],
    [
      'an encrypted .xlsx',
      () => compoundFile({ EncryptionInfo: Buffer.alloc(99), EncryptedPackage: Buffer.alloc(99) }),
      LOCKED,
    ],
    ['an encrypted .xls', lockedXls, LOCKED],
    [
      'an encrypted .ods',
      () => edited(saved('ods'), 'META-INF/manifest.xml', '/>', '/><manifest:encryption-data/>'),
      LOCKED,
    ],
    [
      'an .ods that is encrypted whole',
      () =>
        zipOf({
          mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
          'encrypted-package': 'x',
          'META-INF/manifest.xml': '<manifest:encryption-data/>',
        }),
      LOCKED,
    ],
    ['an encrypted zip', lockedZip, LOCKED],
    ['a PDF', () => '%PDF-1.7\n', /is a PDF.* Ask the tester for the workbook/],
    ['an Access database', () => ACCESS, DATABASE],
    ['a zip of an Access database', () => zipOf({ 'test.accdb': ACCESS }), DATABASE],
    ['a zip of a workbook', () => zipOf({ 'a.xlsx': saved('xlsx') }), /no ERT XML.* unpack it/],
    [
      'a zip of two ERT files',
      () => zipOf({ 'a.xml': '<dataroot/>', 'b.xml': '<dataroot/>' }),
      /several ERT submissions\. Unpack it/,
    ],
    ['a Word document', () => zipOf({ 'word/document.xml': '<w:document/>' }), FOREIGN],
    ['an old Word document', () => compoundFile({ WordDocument: Buffer.alloc(99) }), FOREIGN],
    ['a picture', () => Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), FOREIGN],
    ['other XML', () => '<?xml version="1.0"?><invoice></invoice>', FOREIGN],
    ['a flat .fods', () => saved('fods'), OTHER_FORMAT],
    ['a budget', () => bytesOf(bookOf({ Budget: 'Rent | 1200\nFuel | 300' })), NO_TEST],
    ['a letter', () => 'Dear reviewer,\nthe stack test is attached.', NO_TEST],
  ])('for %s', (_, make, message) => expect(refusalOf(make())).toMatch(message));
});
