import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../../pipeline/errors.ts';
import { ingest, readOpened } from '../../../pipeline/prove/prove.ts';
import { readCycloneRecords } from '../../../pipeline/read/forms/cyclone.ts';
import { readSetup } from '../../../pipeline/read/forms/setup-201.ts';
import { plainText } from '../../../pipeline/report/plain-text.ts';
import { reviewReading } from '../../../pipeline/review.ts';
import { SAMPLE_TESTS } from '../../../samples/catalogue.ts';
import { seeded } from '../../../samples/synthetic/random.ts';
import { sample } from '../../support/product.ts';
import { bookOf, bytesOf, gridFrom, ONE_RUN } from '../../support/sheets.ts';
import { ONE_ERT_RUN } from '../read/ert/export.ts';
import { lotusBook } from '../read/lotus-sheet.ts';
import { damagedBytes, damagedCells, damagedPart, damagedXml } from './damage.ts';
import { zipOf } from './packages.ts';

/** For a longer search: `DAMAGE_ROUNDS=30 npx vitest run damaged --testTimeout 0`. */
const ROUNDS = Number(process.env.DAMAGE_ROUNDS ?? 1);

const FILE = { name: 'file', sha256: '' };
const reviewOfBytes = (bytes) => plainText(reviewReading(ingest(bytes, 'file')));
const reviewOfCells = (sheets) =>
  plainText(reviewReading({ file: FILE, ...readOpened(gridFrom(sheets)) }));

function expectNoOtherException(copies, sound, damage, review = reviewOfBytes) {
  for (let seed = 1; seed <= copies * ROUNDS; seed += 1) {
    const copy = damage(seeded(seed), sound);
    try {
      review(copy);
    } catch (error) {
      if (!(error instanceof Refusal)) throw new Error(`Seed ${seed} failed`, { cause: error });
      expect(error.message).toMatch(/^[A-ZΔ].{9,}\.$/s);
    }
  }
}

const rowsIn = (name) =>
  Object.fromEntries(
    Object.entries(read(sample(name)).Sheets).map(([title, sheet]) => [
      title,
      utils.sheet_to_json(sheet, { header: 1 }).map((row) => [...row]),
    ]),
  );
const small = (type) => bytesOf(bookOf({ Data: ONE_RUN }), type);

describe('a damaged copy gives a review or a refusal, never another exception', () => {
  it.each([
    ['an .xlsx', 40, () => sample('clean')],
    ['an .xls', 10, () => bytesOf(read(sample('clean')), 'xls')],
    ['a small .xls', 150, () => small('xls')],
    ['a .wk1', 100, () => bytesOf(lotusBook(), 'wk1')],
    ['a CSV file', 60, () => small('csv')],
    ['ERT XML', 60, () => Buffer.from(ONE_ERT_RUN)],
    ['an ERT zip', 60, () => zipOf({ 'test.xml': ONE_ERT_RUN })],
  ])('with the bytes of %s spoilt', (_, copies, make) => {
    expectNoOtherException(copies, make(), damagedBytes);
  });

  it.each(['xlsx', 'xlsb', 'ods'])('with a part inside an .%s spoilt', (type) => {
    expectNoOtherException(50, small(type), damagedPart);
  });

  it("with ERT's XML spoilt", () => expectNoOtherException(100, ONE_ERT_RUN, damagedXml));

  it.each(Object.keys(SAMPLE_TESTS))('with the cells of the sample %s spoilt', (name) => {
    expectNoOtherException(6, rowsIn(name), damagedCells, reviewOfCells);
  });

  it.each([
    ['setup-201', readSetup],
    ['cyclone', readCycloneRecords],
  ])('with the cells of the %s form spoilt', (name, readForm) => {
    const review = (sheets) => readForm(bytesOf(bookOf(sheets)));
    expectNoOtherException(15, rowsIn(`tools/${name}`), damagedCells, review);
  });
});

it.each(['xlsx', 'xlsb', 'xls', 'ods', 'wk1'])('a .%s is refused wherever it is cut', (type) => {
  const bytes = bytesOf(lotusBook(), type);
  // The last sector of an .xls is padding.
  const needed = bytes.length - (type === 'xls' ? 512 : 0);
  for (let length = 8; length < needed; length += 37)
    expect(() => ingest(bytes.subarray(0, length), 'file')).toThrow(/damaged or incomplete/);
});
