import fc from 'fast-check';
import { expect, it } from 'vitest';
import { namesOf, withFormulas } from '../../../support/formulas.ts';

const QUESTIONS = `referencesOf dependentsOf inputsOf sourceOf operationOf
  constantsOf shapeOf slopesOf evaluate`.split(/\s+/);

/** Generous, for a busy machine. Without the bounds these cases take many minutes. */
const LIMIT_MS = 30_000;

function askAll(cells, names) {
  const { formulas, grid } = withFormulas({ S: cells }, names);
  const began = performance.now();
  for (const cell of grid.sheets[0].rows.flat())
    for (const question of QUESTIONS) formulas[question](cell);
  expect(performance.now() - began).toBeLessThan(LIMIT_MS);
}

const column = (letter, length, contentOf) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`${letter}${at + 1}`, contentOf(at + 1)]));

const ATOMS = ['A1', 'A2', 'A3', 'B1', 'A:A', 'A1:B3', '1:2', '0', '-2', '1E308', '""', '">0"'];
const ODD_ATOMS = ['"A1"', '{1,2;3,4}', 'Name', '#REF!', 'TRUE', '', 'A1:XFD1048576'];
const CALLS = `SUM AVERAGE SUMPRODUCT SUMIF AVERAGEIFS COUNTIF IF IFERROR INDEX MATCH VLOOKUP
  HLOOKUP LOOKUP XLOOKUP OFFSET INDIRECT CHOOSE ROUND SQRT MIN CONVERT LEFT AND`.split(/\s+/);

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS, ...ODD_ATOMS),
    fc
      .tuple(tie('formula'), fc.constantFrom(...'+-*/^&=: '), tie('formula'))
      .map((p) => p.join('')),
    fc
      .tuple(fc.constantFrom(...CALLS), fc.array(tie('formula'), { maxLength: 4 }))
      .map(([name, args]) => `${name}(${args})`),
  ),
}));
const jumble = fc.array(fc.constantFrom(...ATOMS, ...CALLS, ...`()!'"[]{},#@%`));

it.each([
  ['circular', formula],
  ['malformed', jumble.map((parts) => parts.join(''))],
])(
  'answers for any formulas, however %s',
  (_, texts) => {
    const holds = ([a, b, c, name]) =>
      askAll({ A1: `=${a}`, A2: `=${b}`, A3: `=${c}`, B1: 2 }, [{ name: 'Name', formula: name }]);
    fc.assert(fc.property(fc.tuple(texts, texts, texts, texts), holds), { seed: 1, numRuns: 200 });
  },
  LIMIT_MS,
);

it('follows a chain of 50,000 cells', () => {
  const chain = (step) => column('A', 50_000, (row) => (row === 1 ? 1 : `=A${row - 1}${step}`));
  const links = withFormulas({ S: chain('') });
  expect(links.formulas.sourceOf(links.at('A50000')).name).toBe('S!A1');
  const { formulas, at } = withFormulas({ S: chain('+1') });
  expect(namesOf(formulas.inputsOf(at('A50000')))).toEqual(['A1']);
  expect(formulas.slopesOf(at('A50000')).get(at('A1'))).toBe(1);
}, 60_000);

it.each([
  ['a long circle', () => column('A', 20_000, (row) => `=A${(row % 20_000) + 1}+1`)],
  [
    'whole columns',
    () => ({ ...column('A', 20_000, Number), ...column('B', 5000, () => '=MAX(A:A)') }),
  ],
  ['long sums', () => column('A', 2000, () => `=${'B1+'.repeat(2500)}1`)],
  ['deep brackets', () => column('A', 500, () => `=${'('.repeat(4000)}1${')'.repeat(4000)}`)],
  ['open quotes', () => column('A', 500, () => `=${"'[a".repeat(2700)}`)],
  ['a formula of a megabyte', () => ({ A1: `=${'B1+'.repeat(350_000)}1` })],
])('takes a bounded time over %s', (_, cells) => askAll(cells()), 2 * LIMIT_MS);

it('takes a bounded time over names that double at each step', () => {
  const names = Array.from({ length: 60 }, (_, n) => ({
    name: `n_${n}`,
    formula: `n_${n + 1}+n_${n + 1}`,
  }));
  askAll(
    column('A', 100, () => '=n_0'),
    names,
  );
});
