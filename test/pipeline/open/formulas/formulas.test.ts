import { describe, expect, it } from 'vitest';
import { namesOf, withFormulas } from '../../../support/formulas.ts';

const DATA = { A1: 4, A2: 9, A3: 'port change', A4: 16, B1: 10, B2: 20, B3: 25, B4: 30, C1: 'b' };
const OTHERS = { 'Run 1': { A1: 3 }, 'Run 2': { A1: 5, B1: ['=S!A2', 9] }, 'Run 3': { A1: 10 } };
const NAMES = [
  { name: 'Pbar', formula: "'Run 1'!$A$1" },
  { name: 'Rankine', formula: '460' },
  { name: 'Own', formula: 'S!$A$1' },
  { name: 'Own', formula: 'S!$A$2', sheet: 'S' },
  { name: 'Loop', formula: 'Loop+Loop' },
];

function ask(question, formula) {
  const { formulas, at } = withFormulas({ S: { ...DATA, Z9: formula }, ...OTHERS }, NAMES);
  return formulas[question](at('Z9'));
}

describe('a formula is worked out', () => {
  it.each([
    ['=-A1^2+B1*5%', 16.5],
    ['=AVERAGE(A1:A2,B1:B2)', 10.75],
    ['=SUM(A:A)', 29],
    ["=AVERAGE('Run 1:Run 3'!A1)", 6],
    ['=SUMPRODUCT(SQRT(A1:A2))/COUNT(A1:A4)', 5 / 3],
    ['=SUMPRODUCT(A1:A4,B1:B4)', 700],
    ['=AVERAGE(IF(B1:B4>20,B1:B4))', 27.5],
    ['=AVERAGEIF(B1:B4,">10")', 25],
    ['=SUMIF(A1:A4,"PORT CHANGE",B1:B4)', 25],
    ['=SUMIFS(B1:B4,A1:A4,">4",B1:B4,"<30")', 20],
    ['=COUNTIF(A1:A4,"<>9")+COUNTA(A1:A9)+COUNTBLANK(C1:C4)', 10],
    ['=MAX(A:A)-MIN(B1:B4)+MEDIAN(B1:B4)', 28.5],
    ['=STDEV(1,3,5)*PRODUCT(A1:A2)', 72],
    ['=ROUND(1.005,2)+ROUNDUP(-1.21,1)+ROUNDDOWN(19,-1)', 9.71],
    ['=POWER(A2,0.5)+ABS(-2)+LN(EXP(2))+LOG(1000)+LOG(8,2)', 13],
    ['=PI()*(24/24)^2', Math.PI],
    ['=IF(AND(A1>3,OR(C1="B",A1<0)),1,2)', 1],
    ['=IF(ISBLANK(D1),IF(ISNUMBER(A3),1,2),UNKNOWN())', 2],
    ['=IFERROR(A1/D1,7)', 7],
    ['=INDEX(B1:B4,MATCH(16,A1:A4,0))', 30],
    ['=INDEX(A1:B4,2,2)+INDEX(A1:B1,2)', 30],
    ['=VLOOKUP(15,A1:B4,2)+HLOOKUP(10,A1:B4,3,FALSE)', 45],
    ['=_xlfn.XLOOKUP(9,A1:A4,B1:B4)+LOOKUP(2,{1,3},{5,6})', 25],
    ['=SUM(B1:INDEX(B:B,2))+OFFSET(A1,3,1)', 60],
    ['=CHOOSE(2,A1,A2)', 9],
    [`=INDIRECT("'Run "&2&"'!A1")`, 5],
    ['=CONVERT(68,"F","C")+CONVERT(2,"in","mm")', 70.8],
    ['=pbar+Rankine+Own', 472],
  ])('%s', (formula, value) => expect(ask('evaluate', formula)).toBeCloseTo(value, 9));

  it.each([
    '=UNKNOWN(A1)',
    '=IFERROR(UNKNOWN(A1),0)',
    '=[1]S!A1',
    '=Gone!A1',
    '=Table1[Mass]',
    '=Loop',
    '=A1+',
    '=A1/D1',
    '=A3+1',
    '=constructor(1)',
  ])('but not %s', (formula) => expect(ask('evaluate', formula)).toBeUndefined());
});

it.each([
  ['=B2+A1*B2', ['B2', 'A1']],
  ['=SUM(A:A)', ['A1', 'A2', 'A3', 'A4']],
  ['=UNKNOWN(Pbar,D1,2:2)', ['Run 1!A1', 'A2', 'B2']],
  ['=INDIRECT(C1&2)', ['B2', 'C1']],
])('%s refers to %j', (formula, cells) => {
  expect(namesOf(ask('referencesOf', formula))).toEqual(cells);
});

it.each([
  ["=+'Run 2'!B1", 'A2'],
  ['=Pbar', 'Run 1!A1'],
  ['=ROUND(A1,2)', 'A1'],
  ['=IF(A1="","",A1)', 'A1'],
  ['=IFERROR(VLOOKUP(9,A1:B4,2,0),"")', 'B2'],
  ['=INDIRECT("B"&3)', 'B3'],
  ['=IF(A1>0,0,A1)', 'Z9'],
  ['=IF(A1<B1,A1,B1)', 'Z9'],
  ['=MIN(A1,B1)', 'Z9'],
  ['=A1*1000', 'Z9'],
  ['=D1', 'Z9'],
])('the source of %s is %s', (formula, cell) => {
  expect(namesOf([ask('sourceOf', formula)])).toEqual([cell]);
});

it.each([
  ['link', ['=ROUND(A1,1)', '=INDEX(B1:B4,2)']],
  ['mean', ['=(A1+B1)/2', '=0.5*(A1+B1)', '=SUM(A:A)/COUNT(A:A)', '=SUM(A1:A4)/3']],
  ['mean', ['=IF(COUNT(A1:A4)=0,"",ROUND(AVERAGE(A1:A4),1))']],
  ['sum', ['=A1+A2+A4', '=(A1+B1)/1000', '=SUM(A1:A4)']],
  ['difference', ['=1000*(B1-A1)', '=B1+B2-A1']],
  ['highest', ['=MAX(A:A)']],
  ['lowest', ['=MIN(A1,2)']],
  ['root', ['=SQRT(A1)', '=A1^0.5']],
  ['other', ['=A1*B1', '=A1+460', '=A1*1000', '=1/(A1+B1)', '=A1+']],
  [undefined, [5]],
])('the operation is %s in %j', (operation, all) => {
  expect(all.map((formula) => ask('operationOf', formula))).toEqual(all.map(() => operation));
});

it('lists constants, those of names too', () => {
  expect(ask('constantsOf', '=17.64*Pbar/(A1+Rankine)')).toEqual([17.64, 460]);
});

it('gives one shape to formulas that differ only in their references', () => {
  const shape = ask('shapeOf', '=17.64*A1/AVERAGE(B1:B4)');
  expect(ask('shapeOf', '=+(17.640 * Pbar)/average($A$1:$A$2)')).toBe(shape);
  expect(ask('shapeOf', '=17.46*A1/AVERAGE(B1:B4)')).not.toBe(shape);
});

describe('in a chain of cells', () => {
  const { formulas, at, grid } = withFormulas({
    S: {
      ...{ A1: 4, A2: 3, A3: 100, A4: 1 },
      B1: ['=ROUND(SQRT(A1),1)', 2],
      B2: ['=MIN(A2,A3)*B1', 6],
      B3: ['=IF(A4>0,B2*B1,A3)', 12, '0%'],
    },
  });

  it('finds inputs and dependents', () => {
    expect(namesOf(formulas.inputsOf(at('B3'))).sort()).toEqual(['A1', 'A2', 'A3', 'A4']);
    expect(namesOf(formulas.dependentsOf(at('B1')))).toEqual(['B2', 'B3']);
    expect(formulas.referencesOf(at('B1'))[0]).toBe(grid.sheets[0].at(0, 0));
  });

  // B3 is A2 × B1², which is A2 × A1.
  it('finds slopes in stored values, along the branches taken', () => {
    const slopes = [...formulas.slopesOf(at('B3'))].map(([cell, slope]) => [cell.name, slope]);
    expect(Object.fromEntries(slopes)).toEqual({
      ...{ 'S!A1': 3, 'S!A2': 4, 'S!A3': 0, 'S!A4': 0 },
      ...{ 'S!B1': 12, 'S!B2': 2 },
    });
    expect(at('B3')).toMatchObject({ stored: 12, figure: { value: 1200 } });
  });
});

it('knows a workbook of values', () => {
  expect(withFormulas({ S: DATA }).formulas.any).toBe(false);
  expect(withFormulas(OTHERS).formulas.any).toBe(true);
});
