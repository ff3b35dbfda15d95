import { describe, expect, it } from 'vitest';
import { ingest } from '../../../pipeline/prove/prove.ts';
import { bytesOf, columnOf, near, readBytes, valuesOf } from '../../support/sheets.ts';
import { lotusBook } from './lotus-sheet.ts';

const read = (...options) => readBytes(bytesOf(lotusBook(...options)));

describe('the 1991 sheet', () => {
  it.each([
    ['wk1', 'Lotus 1-2-3 worksheet'],
    ['xls', 'Excel 97 workbook'],
    ['xlsx', 'Excel workbook'],
  ])('is read from its fixed cells as .%s', (type, container) => {
    const { format, submissions } = ingest(bytesOf(lotusBook(), type), 'file');
    const [{ fields, runs }] = submissions;
    const [run] = runs;
    expect(format).toBe(`Method 202 spreadsheet of 1991 (${container})`);
    expect(valuesOf(fields)).toEqual({
      facility: 'Example Mill',
      methods: '5/202-1991',
      statedArea: 28.27,
    });
    expect(runs.map(({ id }) => id)).toEqual(['2A']);
    expect(valuesOf(run.fields)).toMatchObject({
      runDate: '1991-03-27',
      barometricPressure: 29.33,
      staticPressure: -0.5,
      nozzleDiameter: 0.232,
      pitotCoefficient: 0.84,
      meterFactor: 0.976,
      initialMeterReading: 379.5,
      finalMeterReading: 418.7,
      samplingTime: 60,
      statedDryMolWeight: 30.3,
      impingerGain: 110.3,
      silicaGain: 15.5,
      solventBlank: 1.1,
      waterBlank: 1.4,
      impingerSampleVolume: 480,
      aliquotVolume: 5,
      sulfateConcentration: 0.034,
      chlorideCorrection: false,
      titrationUsed: false,
    });
    expect(
      Object.fromEntries(run.samples.map((one) => [one.name, one.weighings[0].net.value])),
    ).toEqual({ acetoneRinse: 6.8, filter: 21.4, organic: 5.2, inorganic: 31.6 });
    expect(columnOf(run, 'time')).toEqual([15, 15, 15, 15]);
    expect(columnOf(run, 'stackTemp')).toEqual([326, 329, 331, 326]);
  });

  it.each(['A20', 'A45'])('has its table found at %s, without zeros and averages', (origin) => {
    expect(columnOf(read({}, origin).runs[0], 'velocityHead')).toEqual([0.64, 0.71, 0.8, 0.84]);
  });

  it('is converted where it says Metric', () => {
    const { unitSystem, runs } = read({ G8: 'Metric', G9: 762, G12: 6.35, G15: 1000 });
    expect(unitSystem).toBe('si');
    expect(valuesOf(runs[0].fields)).toMatchObject(
      near({ barometricPressure: 30, nozzleDiameter: 0.25, initialMeterReading: 35.31 }, 2),
    );
    expect(runs[0].points[0].stackTemp.value).toBeCloseTo(618.8, 6);
  });

  it('says that the leak correction it asks for is not made', () => {
    expect(read({ G18: 1 }).notes).toMatchObject([{ kind: 'assumed', cells: ['Sheet1!G18'] }]);
  });

  it('may be padded after its end, as DOS left files', () => {
    const bytes = Buffer.concat([bytesOf(lotusBook(), 'wk1'), Buffer.alloc(900, 0x1a)]);
    expect(readBytes(bytes).runs[0].points).toHaveLength(4);
  });
});
