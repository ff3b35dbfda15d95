import { describe, expect, it } from 'vitest';
import { captionOf } from '../../../pipeline/read/meanings/caption.ts';
import { columnMeaningsOf, meaningsOf } from '../../../pipeline/read/meanings/meanings.ts';
import { ONE_RUN, readSheets, rowsOf, valuesOf } from '../../support/sheets.ts';
import { AVERAGES, CATCHES, COLUMNS, CONSTANTS, DECOYS, INITIAL_READING } from './wordings.ts';

const VESSELS = { impinger: 'impingerGain', impingers: 'impingerGain', silica: 'silicaGain' };

function misread(fields, meanings) {
  return Object.entries(fields).flatMap(([key, { names, symbols, units }]) => {
    const labels = [
      ...[...names, ...symbols].map((name) => [name, units[0].text]),
      ...units.map(({ text }) => [names[0], text]),
    ].map(([name, unit]) => (unit ? `${name} (${unit})` : name));
    return labels.filter((label) => {
      const { target, units: found } = meanings(captionOf({ label: [label] }))[0] ?? {};
      return (
        (target?.sample ?? VESSELS[target?.vessel] ?? target?.name) !== key ||
        (units[0].text && !found?.length)
      );
    });
  });
}

const inputsOf = ({ fields, runs: [run] }) => [
  valuesOf(fields),
  valuesOf(run.fields),
  run.samples.map(({ name }) => name),
];

describe('the vocabulary', () => {
  it("knows the trade's names, symbols and units for a run's figures", () => {
    const fields = { ...CONSTANTS, ...CATCHES, ...AVERAGES, initialMeterReading: INITIAL_READING };
    expect(misread(fields, meaningsOf)).toEqual([]);
  });

  it('knows them for the columns of a traverse', () => {
    expect(misread(COLUMNS, columnMeaningsOf)).toEqual([]);
  });

  it('takes no look-alike for an input', () => {
    const plain = JSON.stringify(inputsOf(readSheets({ Data: ONE_RUN })));
    const taken = DECOYS.filter(
      (row) => JSON.stringify(inputsOf(readSheets({ Data: [...rowsOf(ONE_RUN), row] }))) !== plain,
    );
    expect(taken).toEqual([]);
  });
});
