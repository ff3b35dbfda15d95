/** Parses XML strictly and within the bounds. */

import type Sax from 'sax';
import { Refusal } from '../errors.ts';
import { load } from '../paths.ts';
import { BOUNDS, tooLarge } from './bounds.ts';
import { REFUSALS } from './refusals.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** The root lies at a depth of one. */
export interface XmlReader {
  open(name: string, attributes: Attributes, depth: number): void;
  text(text: string): void;
  close(name: string, depth: number): void;
}

/** `writer` names the program whose file it should be. */
export function parseXml(xml: string, writer: string, reader: XmlReader): void {
  const sax: typeof Sax = load('sax');
  // The parser knows XML's five entities and character references, and never reads a DTD's.
  const parser = sax.parser(true, { strictEntities: true } as Sax.SAXOptions);
  let depth = 0;
  parser.ondoctype = () => {
    throw new Refusal(
      `The XML declares a DOCTYPE, which ${writer} never writes. Ask for the file as ${writer} exported it.`,
    );
  };
  parser.onerror = () => {
    throw REFUSALS.damaged();
  };
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > BOUNDS.xmlDepth)
      throw tooLarge('The XML is nested too deeply', `${BOUNDS.xmlDepth} levels`);
    reader.open(name, attributes as Attributes, depth);
  };
  parser.ontext = (text) => reader.text(text);
  parser.oncdata = parser.ontext;
  parser.onclosetag = (name) => reader.close(name, depth--);
  parser.write(xml).close();
}
