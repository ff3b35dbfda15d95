import { describe, expect, it } from 'vitest';
import { refusalOf } from './packages.ts';
import { openText, textsOf } from './seen.ts';

const pageOf = (rows, head = '') =>
  `<html><head>${head}</head><body><table>${rows}</table></body></html>`;
const textsIn = (rows, head = '') => textsOf(openText(pageOf(rows, head)));

describe('a web page', () => {
  it('is one sheet of its tables and the text between them', () => {
    const page =
      '<h2>Run 1</h2><table><tr><th>&Delta;p<td>0.8&nbsp;</table><p>Run 2<table><tr><td>a<br>b</table>';
    expect(textsOf(openText(page))).toEqual([['Run 1'], ['Δp', '0.8'], ['Run 2'], ['a b']]);
  });

  it('places cells around those that span rows and columns', () => {
    const grid = openText(pageOf('<tr><td rowspan=2>1<td colspan=2>2<td>3<tr><td>4'));
    const names = grid.sheets[0].rows.map((row) => row.map(({ name, text }) => `${name} ${text}`));
    expect(names).toEqual([
      ['Page!A1 1', 'Page!B1 2', 'Page!D1 3'],
      ['Page!A1 1', 'Page!B2 4'],
    ]);
  });

  it('leaves out what is struck or raised, by a tag, a style or a class', () => {
    const row =
      '<tr><td><del>1</del> 2<td style="text-decoration: line-through">3<td class=x>4<td>19<sup>1</sup>';
    expect(textsIn(row, '<style>.x {text-decoration:line-through}</style>')).toEqual([['2', '19']]);
  });

  it('gives no text of its title or scripts', () => {
    expect(textsIn('<tr><td>1<script>2</script>', '<title>3</title>')).toEqual([['1']]);
  });

  it('is refused if it is cut short', () => {
    expect(refusalOf('<html><table><tr><td>Pbar<td>29')).toMatch(/damaged/);
  });
});

describe('a single-file web page', () => {
  const part = (type, encoding, body) =>
    `--NEXT\r\nContent-Transfer-Encoding: ${encoding}\r\nContent-Type: ${type}\r\n\r\n${body}\r\n`;
  const listed = (name) => `<x:ExcelWorksheet><x:Name>${name}</x:Name></x:ExcelWorksheet>`;
  const ARCHIVE = [
    'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="NEXT"\r\n\r\n',
    part('text/html', '7bit', `<xml>${listed('Run 1')}${listed('Lab')}</xml><frameset></frameset>`),
    part('text/css', '7bit', '.x {text-decoration:line-through}'),
    part('text/html', 'quoted-printable', pageOf('<tr><td>=CE=94p<td class=3Dx>9<td>0.=\r\n8')),
    part('text/html', 'base64', Buffer.from(pageOf('<tr><td>Filter')).toString('base64')),
    '--NEXT--\r\n',
  ].join('');

  it('has a sheet for each page, by the name that Excel lists', () => {
    const { sheets } = openText(ARCHIVE);
    expect(
      sheets.flatMap(({ rows }) => rows.flat()).map(({ name, text }) => `${name} ${text}`),
    ).toEqual(['Run 1!A1 Δp', 'Run 1!C1 0.8', 'Lab!A1 Filter']);
  });

  it('is refused if it is cut short', () => {
    expect(refusalOf(ARCHIVE.slice(0, -12))).toMatch(/damaged/);
  });
});
