/** Small help with XML that is kept as Latin-1 text, byte for byte, on its way to the parser. */

import { remembering } from '../../schemas/remember.ts';

export const textOf = (data?: Buffer): string => data?.toString('latin1') ?? '';

const patternFor = remembering(
  (name: string): RegExp => new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`),
);

/** The name is without its prefix. */
export function attributeOf(tag: string, name: string): string | undefined {
  const match = tag.includes(name) ? patternFor(name).exec(tag) : undefined;
  return match?.[1] ?? match?.[2];
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

const LAST_LETTER = 0x10ffff;

function letterFor(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN;
  return code <= LAST_LETTER ? String.fromCodePoint(code) : (ENTITIES[name] ?? entity);
}

export const withoutEntities = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|apos|#x?[\da-fA-F]+);/g, letterFor);

export const unescaped = (xml: string): string =>
  withoutEntities(Buffer.from(xml, 'latin1').toString());

export const escaped = (text: string): string =>
  Buffer.from(text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`)).toString('latin1');
