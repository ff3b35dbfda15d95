import { expect, it } from 'vitest';
import { openFile } from '../../../pipeline/open/open.ts';
import { edited } from './packages.ts';
import { openText, textsOf, xlsxBytes } from './seen.ts';

it('a zip may have backslashes in its names', async () => {
  const bytes = await xlsxBytes({ S: [['a', 1]] });
  const names = /xl\/(?:worksheets\/|_rels\/)?(?=\w+\.xml)/g;
  const saved = bytes.toString('latin1').replace(names, (name) => name.replaceAll('/', '\\'));
  expect(saved).toContain('xl\\worksheets\\sheet1.xml');
  expect(textsOf(openFile(Buffer.from(saved, 'latin1')))).toEqual([['a', '1']]);
});

it('an empty shared text does not shift those after it', async () => {
  const bytes = await xlsxBytes({ S: [['a', 'b', 'c']] });
  const saved = edited(bytes, 'xl/sharedStrings.xml', '<si><t>a</t></si>', '<si/>');
  expect(openFile(saved).sheets[0].rows[0]).toMatchObject([
    { name: 'S!B1', text: 'b' },
    { name: 'S!C1', text: 'c' },
  ]);
});

it('letters that a code page lost are restored, and a question stays one', () => {
  expect(textsOf(openText('?p (in. H?O),Mean ??p,Stack (?F),CO?,Passed?'))).toEqual([
    ['Δp (in. H2O)', 'Mean √Δp', 'Stack (°F)', 'CO2', 'Passed?'],
  ]);
});

it('a text may be padded with a NUL', () => {
  expect(textsOf(openText(`${'Cp,0.84\n'.repeat(20)}Pbar\0,29.5`)).at(-1)).toEqual([
    'Pbar',
    '29.5',
  ]);
});
