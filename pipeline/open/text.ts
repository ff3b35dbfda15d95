/** Decodes a text file by what it marks, and otherwise by what its bytes allow. */
import { isUtf8 } from 'node:buffer';

function encodingOf(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Unless it streams, Node 20 takes Windows-1252 for Latin-1, and a dash typed as a minus is lost. */
const decodeLegacy = (bytes: Buffer, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function decodeAsDeclared(bytes: Buffer): string | undefined {
  const [, name] =
    /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200)) ?? [];
  try {
    return name && decodeLegacy(bytes, name);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte has more sound letters than faults; Windows-1252 has next to none. */
function decodeUnmarked(bytes: Buffer): string {
  const text = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return text;
  const head = text.slice(0, 1_000_000);
  const count = (pattern: RegExp): number => countMatches(head, pattern, head.length);
  const isMostlyUtf8 = count(/[\u00a0-\ufffc]/g) >= Math.max(1, count(/\ufffd/g));
  return decodeAsDeclared(bytes) ?? (isMostlyUtf8 ? text : decodeLegacy(bytes, 'windows-1252'));
}

/** A fixed-width export pads a text with a few NULs, but has no other control letters. */
function isBinary(head: string): boolean {
  const nuls = head.split('\0').length - 1;
  return nuls > 0 && (nuls > head.length / 100 || /[^\P{Cc}\0\t\r\n]/u.test(head));
}

/** Nothing where the bytes are not text. */
export function decodeText(bytes: Buffer): string | undefined {
  const encoding = encodingOf(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : decodeUnmarked(bytes);
  return isBinary(text.slice(0, 4096)) ? undefined : text;
}

/** Stops once the count is past `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0;
  for (const _ of text.matchAll(pattern)) if (++count > most) break;
  return count;
}
