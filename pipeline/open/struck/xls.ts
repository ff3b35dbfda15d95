/** The cells of an `.xls` whose font is struck through. The parts of a text are not told apart. */

import { type Places, placeOf } from './marks.ts';

const TYPE = { font: 0x0031, cellFormat: 0x00e0, severalNumbers: 0x00bd };
const STRUCK_FLAG = 0x08;
/** No font has this number. */
const SKIPPED_FONT = 4;

const wordAt = (body: Buffer, at: number): number => (body[at] ?? 0) + 256 * (body[at + 1] ?? 0);

/** Is shown the records in their order. */
export class XlsStrikes {
  readonly #fonts: boolean[] = [];
  readonly #formats: boolean[] = [];
  readonly #sheets: Set<string>[] = [];

  /** For each sheet. Nothing, if nothing is struck. */
  get places(): Places[] | undefined {
    return this.#sheets.some(({ size }) => size > 0) ? this.#sheets : undefined;
  }

  beginSheet(): void {
    this.#sheets.push(new Set());
  }

  see(type: number, body: Buffer, isCell: boolean): void {
    if (type === TYPE.font) {
      if (this.#fonts.length === SKIPPED_FONT) this.#fonts.push(false);
      this.#fonts.push((wordAt(body, 2) & STRUCK_FLAG) !== 0);
    } else if (type === TYPE.cellFormat) this.#formats.push(this.#fonts[wordAt(body, 0)] ?? false);
    else if (isCell) this.#cells(body, type === TYPE.severalNumbers ? (body.length - 6) / 6 : 1);
  }

  #cells(body: Buffer, count: number): void {
    for (let at = 0; at < count; at += 1)
      if (this.#formats[wordAt(body, 4 + 6 * at)])
        this.#sheets.at(-1)?.add(placeOf(wordAt(body, 0), wordAt(body, 2) + at));
  }
}
