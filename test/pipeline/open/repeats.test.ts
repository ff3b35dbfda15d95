import { describe, expect, it } from 'vitest';
import { openRows, openText, textsOf } from './seen.ts';

describe('a ditto mark', () => {
  it.each(['"', '”', '〃', "''", '-"-', ',,', 'do', 'do.', 'Ditto', 'ídem', '↓'])(
    '%s repeats the cell above, under its own name',
    async (mark) => {
      const grid = await openRows([
        ['Filter', 0.38],
        [mark, mark],
        [mark, 0.39],
      ]);
      expect(textsOf(grid)).toEqual([
        ['Filter', '0.38'],
        ['Filter', '0.38'],
        ['Filter', '0.39'],
      ]);
      expect(grid.sheets[0].at(1, 1)).toMatchObject({ name: 'S!B2', figure: { value: 0.38 } });
    },
  );

  it('repeats nothing under an empty or a struck cell', async () => {
    const grid = await openRows(
      [
        [1, 2],
        [3, null, 4],
        ['"', '"', '"'],
      ],
      (sheet) => {
        sheet.getCell('C2').font = { strike: true };
      },
    );
    expect(textsOf(grid).at(-1)).toEqual(['3', '"', '"']);
  });

  it('is not an inch mark under inches, nor the symbol Do', async () => {
    expect(
      textsOf(
        await openRows([
          ['in. Hg', 'Dn'],
          ['"', 'Do'],
        ]),
      ).at(-1),
    ).toEqual(['"', 'Do']);
  });

  it.each([
    ['bare', '1,Filter,0.41\n",",0.40\n2,Filter,0.39\n",",0.38'],
    ['quoted', '1,Filter,0.41\n"""","""",0.40\n2,Filter,0.39\n"""","""",0.38'],
    ['between semicolons', '1;Filter;0.41\r\n";";0.40\r\n2;Filter;0.39\r\n";";0.38'],
  ])('in a CSV file, %s, swallows no row', (_, text) => {
    expect(textsOf(openText(text)).map(String)).toEqual([
      '1,Filter,0.41',
      '1,Filter,0.40',
      '2,Filter,0.39',
      '2,Filter,0.38',
    ]);
  });

  it('leaves a CSV file’s quotations and inch marks whole', () => {
    const text = 'Address,"1 Mill Road,\nExampleton"\nPbar,29.5,"Hg\nPg,-0.5,"H2O';
    expect(textsOf(openText(text))).toEqual([
      ['Address', '1 Mill Road, Exampleton'],
      ['Pbar', '29.5', '"Hg'],
      ['Pg', '-0.5', '"H2O'],
    ]);
  });
});

describe('a cell merged down', () => {
  it('holds for each row that it spans, under the name of the cell written in', async () => {
    const grid = await openRows(
      [
        ['Filter', 0.38, 0.41],
        [null, null, 0.4],
        [null, null, 7],
      ],
      (sheet) => {
        sheet.mergeCells('A1:A2');
        sheet.mergeCells('B1:B2');
      },
    );
    expect(textsOf(grid)).toEqual([['Filter', '0.38', '0.41'], ['Filter', '0.38', '0.4'], ['7']]);
    expect(grid.sheets[0].at(1, 1).name).toBe('S!B1');
  });

  it('is one heading where it stands among headings', async () => {
    const grid = await openRows(
      [
        ['Point', 'Meter'],
        [null, 'inlet'],
      ],
      (sheet) => sheet.mergeCells('A1:A2'),
    );
    expect(textsOf(grid)).toEqual([['Point', 'Meter'], ['inlet']]);
  });
});
