import { describe, expect, it } from 'vitest';
import { understand } from '../../../pipeline/open/grid.ts';
import { openFile } from '../../../pipeline/open/open.ts';
import { odsOf } from './packages.ts';
import { openRows, rich, textsOf } from './seen.ts';

const raised = (text) => [text, { vertAlign: 'superscript' }];
const cellOf = async (...parts) => (await openRows([[rich(...parts)]])).sheets[0].at(0, 0);

describe('a raised part of a cell', () => {
  it.each([
    [['19', raised('1')], 19, '1'],
    [['0.020 ', raised('(a)')], 0.02, '(a)'],
    [[raised('2'), '19'], 19, '2'],
    [['10', raised('2')], 10, '2'],
    [['4 × 10', raised('−3'), ' ', raised('b')], 0.004, 'b'],
  ])('is a footnote mark in %j', async (parts, value, footnote) => {
    expect(await cellOf(...parts)).toMatchObject({ figure: { value }, footnote });
  });

  it.each([
    [['6.1 x 10', raised('-3')], 0.0061],
    [['1.2×10', raised('4')], 12_000],
  ])('is a power in %j', async (parts, value) => {
    expect(await cellOf(...parts)).toMatchObject({ figure: { value }, footnote: undefined });
  });

  it.each([
    [['ft', raised('3')], 'ft³'],
    [['lb/10', raised('6'), ' Btu'], 'lb/10^6 Btu'],
    [[raised('o'), 'F'], '°F'],
    [['2', raised('nd'), ' run'], '2nd run'],
    [['lb/hr', raised('2')], 'lb/hr'],
    [['1', raised('a'), '2'], '1 2'],
  ])('in %j reads “%s”', async (parts, text) => {
    expect((await cellOf(...parts)).text).toBe(text);
  });

  it('is found in an .ods', () => {
    const style =
      '<style:style style:name="T1"><style:text-properties style:text-position="super 58%"/></style:style>';
    const cell =
      '<table:table-cell office:value-type="string"><text:p>19<text:span text:style-name="T1">1</text:span></text:p></table:table-cell>';
    const table = `<table:table table:name="S"><table:table-row>${cell}</table:table-row></table:table>`;
    expect(textsOf(openFile(odsOf(table, style)))).toEqual([['19']]);
  });
});

it('a mark in a cell of its own is no value', async () => {
  const grid = await openRows([[19, 1]], (sheet) => {
    sheet.getCell('B1').font = { vertAlign: 'superscript' };
  });
  expect(textsOf(grid)).toEqual([['19']]);
});

it.each([
  ['19¹', 19],
  ['0.02ᵃ', 0.02],
  ['19*', 19],
  ['19 †', 19],
  ['4.0×10⁻³', 0.004],
  ['4 * 10^-3', 0.004],
  ['1/4', 0.25],
  ['5/16"', 0.3125],
  ['¼ in', 0.25],
  ['34 3/8', 34.375],
  ['5/4', undefined],
  ['5/202', undefined],
  ['1/4/2026', undefined],
])('“%s” is typed for %s', (text, value) => {
  expect(understand(text).figure?.value).toBe(value);
});
