/** Reads a YAML file that a person wrote, and refuses a mistake with its line. */

import { readFileSync } from 'node:fs';
import type { ErrorObject } from 'ajv';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { listed, unique } from '../../schemas/words.ts';
import { Refusal } from '../errors.ts';
import { decodeText } from '../open/text.ts';
import type { SchemaName } from '../validate/validators.ts';
import { schemaErrors } from '../validate/validators.ts';

export type Path = readonly (string | number)[];

export interface Mistake {
  readonly path: Path;
  readonly text: string;
}

function mistakeOf({ instancePath, keyword, params, message }: ErrorObject): Mistake {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/'));
  const name = `"${path.at(-1) ?? 'the file'}"`;
  const TYPES: Record<string, string> = {
    object: 'a group of "name: value" lines',
    array: 'a list',
    string: 'text',
    integer: 'a whole number',
    boolean: 'true or false',
  };
  switch (keyword) {
    case 'additionalProperties':
      return {
        path: [...path, params.additionalProperty],
        text: `"${params.additionalProperty}" is not a known setting here`,
      };
    case 'required':
      return { path, text: `"${params.missingProperty}" is missing` };
    case 'enum':
      return { path, text: `${name} must be ${listed(params.allowedValues, 'or')}` };
    case 'type':
      return { path, text: `${name} must be ${TYPES[params.type] ?? 'a number'}` };
    case 'pattern':
      return { path, text: `${name} must be a number above zero` };
    default:
      return { path, text: `${name} ${message}` };
  }
}

/** Where the last step of the path is written. */
function offsetOf(document: Document, path: Path): number {
  const parent = path.length > 1 ? document.getIn(path.slice(0, -1), true) : document.contents;
  const node = isMap(parent)
    ? parent.items
        .map(({ key }) => key)
        .find((key) => isScalar(key) && String(key.value) === path.at(-1))
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? 0;
}

export interface YamlKind<T> {
  readonly schema: SchemaName;
  /** Adjusts the document before it becomes data. */
  readonly prepare?: (document: Document) => void;
  /** What the schema cannot tell. */
  readonly mistakesIn?: (data: T) => Mistake[];
}

export function parseYaml<T>(text: string, name: string, kind: YamlKind<T>): T {
  const lineCounter = new LineCounter();
  // To the parser, a file with an old Mac's line ends is one comment. Web pages bring hard spaces.
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const document = parseDocument(plain, { lineCounter, prettyErrors: false });
  const at = (offset: number, what: string): string =>
    `${name}, line ${lineCounter.linePos(offset).line}: ${what}.`;
  const [broken] = document.errors;
  if (broken) throw new Refusal(at(broken.pos[0], broken.message));
  visit(document, {
    Alias: (_, alias) => {
      if (alias.resolve(document)) return;
      throw new Refusal(at(alias.range?.[0] ?? 0, 'text that begins with * must stand in quotes'));
    },
  });
  kind.prepare?.(document);
  // A heading whose lines are all commented out holds nothing, which is no mistake.
  const data = document.toJS({ reviver: (_, value) => value ?? undefined }) ?? {};
  const errors = schemaErrors(kind.schema, data);
  const mistakes = errors.length > 0 ? errors.map(mistakeOf) : (kind.mistakesIn?.(data) ?? []);
  if (mistakes.length === 0) return data;
  throw new Refusal(
    unique(mistakes.map((one) => at(offsetOf(document, one.path), one.text))).join('\n'),
  );
}

export function readYaml<T>(path: string, kind: YamlKind<T>): T {
  return parseYaml(decodeText(readFileSync(path)) ?? '\0', path, kind);
}
