import { describe, expect, it } from 'vitest';
import { refusalOf } from './packages.ts';
import { openText, textsOf } from './seen.ts';

const SPACE = 'urn:schemas-microsoft-com:office:spreadsheet';
const STYLES = `<Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>
  <Style ss:ID="heir" ss:Parent="struck"/>
  <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style>
  <Style ss:ID="span"><NumberFormat ss:Format="[h]:mm"/></Style>`;

const xmlOf = (table) => `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
  <Workbook xmlns="${SPACE}" xmlns:ss="${SPACE}"><Styles>${STYLES}</Styles>
  <Worksheet ss:Name="Run 1"><Table>${table}</Table></Worksheet></Workbook>`;
const cell = (data, attributes = '', type = typeof data === 'number' ? 'Number' : 'String') =>
  `<Cell ${attributes}><Data ss:Type="${type}">${data}</Data></Cell>`;
const row = (...cells) => `<Row>${cells.join('')}</Row>`;
const open = (...rows) => openText(xmlOf(rows.join('')));
const cellsOf = (...rows) => open(...rows).sheets[0].rows.flat();

describe('Excel 2003 XML', () => {
  it('places cells by their indexes and merges', () => {
    const cells = cellsOf(
      row(cell('a', 'ss:MergeAcross="1"'), cell('b'), cell('c', 'ss:Index="6"')),
      `<Row ss:Index="4">${cell('d')}</Row>`,
    );
    expect(cells.map(({ name }) => name)).toEqual(['Run 1!A1', 'Run 1!C1', 'Run 1!F1', 'Run 1!A4']);
  });

  it('repeats a cell merged down', () => {
    const grid = open(row(cell(1, 'ss:MergeDown="1"'), cell(2)), row(cell(3, 'ss:Index="2"')));
    expect(textsOf(grid)).toEqual([
      ['1', '2'],
      ['1', '3'],
    ]);
  });

  it('gives percentages, dates, durations and errors', () => {
    const cells = cellsOf(
      row(
        cell(0.076, 'ss:StyleID="share"'),
        cell('2026-08-05T00:00:00.000', '', 'DateTime'),
        cell('1899-12-31T00:05:00.000', 'ss:StyleID="span"', 'DateTime'),
        cell('#DIV/0!', '', 'Error'),
      ),
    );
    expect(cells).toMatchObject([
      { figure: { value: 7.6, units: ['%'] } },
      { moment: { date: '2026-08-05' } },
      { moment: { minutes: 5 } },
      { fault: 'error' },
    ]);
  });

  it('leaves out what is struck or raised, and comments', () => {
    const noted = '<Cell><Data ss:Type="Number">4</Data><Comment><Data>5</Data></Comment></Cell>';
    const grid = open(row(cell(1, 'ss:StyleID="heir"'), cell('<S>2</S> 3<Sup>1</Sup>'), noted));
    expect(textsOf(grid)).toEqual([['3', '4']]);
    expect(grid.withdrawn.map(({ text }) => text)).toEqual(['1', '2']);
  });

  it('follows formulas, and finds a stale result', () => {
    const [, doubled] = cellsOf(row(cell(2), cell(5, 'ss:Formula="=RC[-1]*2"')));
    expect(doubled).toMatchObject({ formula: 'A1*2', stale: { holds: '5', gives: '4' } });
  });

  it('tells of a hidden row', () => {
    const cells = cellsOf(`<Row ss:Hidden="1">${cell(1)}</Row>`, row(cell(2)));
    expect(cells.map(({ hidden }) => hidden)).toEqual([true, undefined]);
  });

  it('is refused if it is cut short', () => {
    expect(refusalOf(xmlOf(row(cell(1))).slice(0, -30))).toMatch(/damaged/);
  });
});
