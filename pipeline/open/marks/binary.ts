/** The tables of fonts that an `.xls` and an `.xlsb` have in common. */

import { BOUNDS } from '../bounds.ts';
import {
  type Change,
  type Fonts,
  isTelling,
  type Mark,
  markOfFont,
  type Places,
  placeOf,
} from './marks.ts';

const STRUCK_FLAG = 0x08;
const SUPERSCRIPT = 1;
const MOST_CHANGES = 32;

/** Zero beyond the end, since a record may be cut short. */
export const wordAt = (body: Buffer, at: number): number =>
  (body[at] ?? 0) + 256 * (body[at + 1] ?? 0);
export const longAt = (body: Buffer, at: number): number =>
  wordAt(body, at) + 65_536 * wordAt(body, at + 2);

export class FontTables {
  readonly fonts: Mark[] = [];
  /** The mark of each cell format's font. */
  readonly formats: (Mark | undefined)[] = [];
  /** For each shared text. */
  readonly texts: (readonly Change[] | undefined)[] = [];
  readonly #sheets: Map<string, Fonts>[] = [];

  /** For each sheet. Nothing, if no font matters. */
  get places(): Places[] | undefined {
    return this.#sheets.some(({ size }) => size > 0) ? this.#sheets : undefined;
  }

  addFont(flags: number, script: number): void {
    this.fonts.push(markOfFont((flags & STRUCK_FLAG) !== 0, script === SUPERSCRIPT));
  }

  /** Each change is the index of a letter and that of a font. */
  changesIn(runs: Buffer): Change[] {
    const changes = Array.from({ length: Math.floor(runs.length / 4) }, (_, at) => ({
      from: wordAt(runs, 4 * at),
      mark: this.fonts[wordAt(runs, 4 * at + 2)] ?? 'plain',
    }));
    // Only a change of mark counts, and few of them: no value has more.
    const isNew = ({ mark }: Change, at: number): boolean => mark !== changes[at - 1]?.mark;
    return changes
      .filter(isNew)
      .slice(0, MOST_CHANGES)
      .sort((a, b) => a.from - b.from);
  }

  addText(runs: Buffer): void {
    if (this.texts.length < BOUNDS.definitions)
      this.texts.push(runs.length > 0 ? this.changesIn(runs) : undefined);
  }

  beginSheet(): void {
    this.#sheets.push(new Map());
  }

  addCell(row: number, column: number, format: number, changes?: readonly Change[]): void {
    const own = this.formats[format];
    if (isTelling(own) || changes?.some(({ mark }) => isTelling(mark)))
      this.#sheets.at(-1)?.set(placeOf(row, column), { own, changes });
  }
}
