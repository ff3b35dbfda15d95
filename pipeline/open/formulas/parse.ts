/** Turns the text of a formula into its tree. */

import {
  type AstExpression,
  MAX_COLS,
  MAX_ROWS,
  parse,
  parseA1Ref,
  type RangeA1,
  tokenize,
} from '@borgar/fx';
import type { Sheet } from '../grid.ts';
import type { Area, Book } from './book.ts';
import { UNFOLLOWED, weightOf } from './budget.ts';
import { argsOf, call, type Tree, UNKNOWN } from './tree.ts';

/** Excel's own limit. Here it covers the names that a formula uses, too. */
const LONGEST_FORMULA = 8192;
/** Each term of `A1+A2+…` lies one deeper. */
const DEEPEST = 400;
const STEPS_PER_LETTER = 4;

const UNARY: Readonly<Record<string, string>> = { '-': 'NEGATE', '%': 'PERCENT', '#': 'SPILL' };

function syntaxOf(formula: string): AstExpression {
  try {
    return parse(tokenize(formula));
  } catch {
    throw UNFOLLOWED;
  }
}

function areaOf(sheet: Sheet, { top, left, bottom, right }: RangeA1): Tree {
  const [lastRow, lastColumn] = [bottom ?? MAX_ROWS, right ?? MAX_COLS];
  const area = { sheet, top: top ?? 0, left: left ?? 0, bottom: lastRow, right: lastColumn };
  return { kind: 'area', area };
}

export const spanning = (a: Area, b: Area): Area => ({
  sheet: a.sheet,
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

function binary(operator: string, args: readonly Tree[]): Tree {
  const [a, b] = args;
  if (operator === ':' && a?.kind === 'area' && b?.kind === 'area')
    return { kind: 'area', area: spanning(a.area, b.area) };
  return call(operator === ',' ? 'UNION' : operator, args);
}

/** Reads one formula. */
class Parser {
  readonly #book: Book;
  readonly #sheet: Sheet;
  #letters = 0;

  constructor(book: Book, sheet: Sheet) {
    this.#book = book;
    this.#sheet = sheet;
  }

  formula(text: string, depth: number): Tree {
    this.#letters += text.length;
    if (this.#letters > LONGEST_FORMULA) throw UNFOLLOWED;
    this.#book.budget.spend(STEPS_PER_LETTER * weightOf(text));
    return this.#tree(syntaxOf(text), depth);
  }

  #tree(node: AstExpression | null, depth: number): Tree {
    if (depth > DEEPEST) throw UNFOLLOWED;
    if (!node) return { kind: 'constant' };
    const trees = (nodes: readonly AstExpression[]): Tree[] =>
      nodes.map((each) => this.#tree(each, depth + 1));
    switch (node.type) {
      case 'Literal':
        return { kind: 'constant', value: node.value };
      case 'ErrorLiteral':
        return { kind: 'constant', value: Number.NaN };
      case 'ReferenceIdentifier':
        return this.#reference(node.value, depth);
      case 'UnaryExpression': {
        const [name, args] = [UNARY[node.operator], trees(node.arguments)];
        return name ? call(name, args) : (args[0] ?? UNKNOWN);
      }
      case 'BinaryExpression':
        return binary(node.operator, trees(node.arguments));
      case 'CallExpression': {
        const name = node.callee.name?.toUpperCase().replace(/^(_XL\w+\.)+/, '') ?? '?';
        const args = trees(node.arguments).flatMap((arg) => argsOf(arg, 'UNION') ?? arg);
        return call(name, args);
      }
      case 'ArrayExpression': {
        const rows = node.elements.map((row) => call('ARRAYROW', trees(row)));
        return call('ARRAY', rows);
      }
      default:
        return UNKNOWN;
    }
  }

  #reference(text: string, depth: number): Tree {
    const reference = parseA1Ref(text);
    const [sheetName, ofAnotherBook] = reference?.context ?? [];
    if (!reference || ofAnotherBook !== undefined) return UNKNOWN;
    const sheets = sheetName === undefined ? [this.#sheet] : this.#book.sheets(sheetName);
    if (!sheets[0]) return UNKNOWN;
    if ('name' in reference) {
      const defined = this.#book.name(reference.name, sheets[0]);
      return defined ? this.formula(defined.formula, depth + 1) : UNKNOWN;
    }
    this.#book.budget.spend(sheets.length);
    const areas = sheets.map((sheet) => areaOf(sheet, reference.range));
    return areas.length > 1 ? call('UNION', areas) : (areas[0] ?? UNKNOWN);
  }
}

export const treeOf = (formula: string, book: Book, sheet: Sheet): Tree =>
  new Parser(book, sheet).formula(formula, 0);
