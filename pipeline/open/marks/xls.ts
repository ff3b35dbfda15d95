/** What is struck through or raised in an `.xls` (MS-XLS). */

import { FontTables, longAt, wordAt } from './binary.ts';
import type { Places } from './marks.ts';

const TYPE = {
  font: 0x0031,
  continuation: 0x003c,
  severalNumbers: 0x00bd,
  cellFormat: 0x00e0,
  sharedTexts: 0x00fc,
  sharedTextCell: 0x00fd,
};
/** No font has this number. */
const SKIPPED_FONT = 4;
const FLAG = { wide: 0x01, phonetic: 0x04, rich: 0x08 };

/** Reads the table of shared texts, which runs on through several records. */
class SharedTexts {
  readonly #bytes: Buffer;
  /** Where each record ends. */
  readonly #ends: number[] = [];
  #record = 0;
  #at = 8;

  constructor(records: readonly Buffer[]) {
    this.#bytes = Buffer.concat(records);
    for (const { length } of records) this.#ends.push((this.#ends.at(-1) ?? 0) + length);
  }

  /** The changes of font in each text. */
  *runs(): Generator<Buffer> {
    while (this.#at < this.#bytes.length) {
      const letters = wordAt(this.#take(2), 0);
      const [flags = 0] = this.#take(1);
      const runs = flags & FLAG.rich ? wordAt(this.#take(2), 0) : 0;
      const phonetic = flags & FLAG.phonetic ? longAt(this.#take(4), 0) : 0;
      this.#skipLetters(letters, flags);
      yield this.#take(4 * runs);
      this.#take(phonetic);
    }
  }

  #take(length: number): Buffer {
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  /** Where the letters run into another record, that says afresh how wide they are. */
  #skipLetters(count: number, firstFlags: number): void {
    let [left, flags] = [count, firstFlags];
    for (; this.#record < this.#ends.length; this.#record += 1) {
      const room = (this.#ends[this.#record] ?? 0) - this.#at;
      if (room < 0) continue;
      const width = flags & FLAG.wide ? 2 : 1;
      const letters = Math.min(left, Math.floor(room / width));
      this.#take(letters * width);
      left -= letters;
      if (left === 0) return;
      [flags = 0] = this.#take(1);
    }
  }
}

/** Is shown the records in their order. */
export class XlsMarks {
  readonly #tables = new FontTables();
  #textRecords: Buffer[] = [];

  get places(): Places[] | undefined {
    return this.#tables.places;
  }

  beginSheet(): void {
    this.#tables.beginSheet();
  }

  see(type: number, body: Buffer, isCell: boolean): void {
    const { fonts, formats } = this.#tables;
    const goesOn = type === TYPE.continuation && this.#textRecords.length > 0;
    if (!goesOn) this.#readTexts();
    if (goesOn || type === TYPE.sharedTexts) this.#textRecords.push(body);
    else if (type === TYPE.font) {
      if (fonts.length === SKIPPED_FONT) fonts.push('plain');
      this.#tables.addFont(wordAt(body, 2), wordAt(body, 8));
    } else if (type === TYPE.cellFormat) formats.push(fonts[wordAt(body, 0)]);
    else if (isCell) this.#cells(type, body);
  }

  #readTexts(): void {
    if (this.#textRecords.length === 0) return;
    for (const runs of new SharedTexts(this.#textRecords).runs()) this.#tables.addText(runs);
    this.#textRecords = [];
  }

  #cells(type: number, body: Buffer): void {
    const [row, column] = [wordAt(body, 0), wordAt(body, 2)];
    const count = type === TYPE.severalNumbers ? (body.length - 6) / 6 : 1;
    const changes = type === TYPE.sharedTextCell ? this.#tables.texts[longAt(body, 6)] : undefined;
    for (let at = 0; at < count; at += 1)
      this.#tables.addCell(row, column + at, wordAt(body, 4 + 6 * at), changes);
  }
}
