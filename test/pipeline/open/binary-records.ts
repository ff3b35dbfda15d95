/** Puts records that no writer at hand makes into an `.xls` or an `.xlsb`. */

import { CFB, utils } from '@e965/xlsx';
import { bytesOf } from '../../support/sheets.ts';
import { partsOf, zipOf } from './packages.ts';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

export function double(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleLE(value);
  return bytes.toString('hex');
}

/** One sheet, with 2 in A1 and 3 in A2. */
function smallBook(type) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([[2], [3]]), 'S');
  return bytesOf(book, type);
}

const word = (value) => Buffer.from([value & 0xff, value >> 8]);

/** `records` are pairs of a type and its content in hex. They come last in the sheet. */
export function xlsWith(records, edit = () => {}) {
  const file = CFB.read(smallBook('xls'), { type: 'buffer' });
  const stream = Buffer.from(CFB.find(file, 'Workbook').content);
  edit(stream);
  const added = records.flatMap(([type, body]) => [word(type), word(hex(body).length), hex(body)]);
  const end = stream.lastIndexOf(hex('0a00 0000'));
  const content = Buffer.concat([stream.subarray(0, end), ...added, hex('0a00 0000')]);
  CFB.utils.cfb_add(file, '/Workbook', content);
  return CFB.write(file, { type: 'buffer' });
}

const packed = (value) => Buffer.from(value < 0x80 ? [value] : [value | 0x80, value >> 7]);

/** The records come last in row 2. */
export function xlsbWith(records) {
  const parts = partsOf(smallBook('xlsb'));
  const name = 'xl/worksheets/sheet1.bin';
  const added = records.flatMap(([type, body]) => [
    packed(type),
    packed(hex(body).length),
    hex(body),
  ]);
  const end = parts[name].lastIndexOf(hex('9201 00'));
  const sheet = Buffer.concat([parts[name].subarray(0, end), ...added, parts[name].subarray(end)]);
  return zipOf({ ...parts, [name]: sheet });
}
