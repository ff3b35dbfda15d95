import { describe, expect, it } from 'vitest';
import { gridOf } from '../../../pipeline/open/grid.ts';
import { readOpened } from '../../../pipeline/prove/prove.ts';
import { reviewTest } from '../../../pipeline/review.ts';
import { type Changes, changed } from '../../support/changes.ts';
import { cellsOfTest, clean, reviewOf } from '../../support/review.ts';

const OPTIONAL: Changes = {
  test: { standardTemp: 60 },
  run: { leakCheckVolume: 0.2 },
  limits: [{ pollutant: 'Filterable PM', limit: 9, unit: 'gr/dscf', referenceO2: 7 }],
  lab: { '1: Nozzle rinse': [{ net: 4 }] },
  reported: [],
};

const warningsIn = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'warning').map(({ message }) => message);

function relabelled(label: string, value: string) {
  const sheets = cellsOfTest(changed(clean(), OPTIONAL)).map(({ name, cells }) => ({
    name,
    cells: cells.map((cell) => (cell.value === label ? { ...cell, value } : cell)),
  }));
  const { submissions } = readOpened({ format: 'cells', ...gridOf(sheets) });
  return submissions.map((submission) => reviewTest(submission)).flatMap(warningsIn);
}

describe('a number that may be an optional input', () => {
  it.each([
    ['Standard temperature', '', 'Standard temperature'],
    ['Leak-check volume', 'zq&x', 'Leak-check volume'],
    ['Post-test meter factor Y', '', 'Post-test meter factor Y'],
    ['Net (mg)', '', 'Net'],
    ['Net (mg)', 'N§t (mg)', 'Net'],
    ['Net (mg)', 'zq&x', 'Net'],
    ['Reference O2 (%)', '', 'Reference O2'],
    ['Meter inlet temperature (°F)', 'zq&x', 'Meter inlet temperature'],
  ])('is a warning when “%s” reads “%s”', (label, value, field) => {
    expect(relabelled(label, value)).toEqual([expect.stringContaining(`could be “${field}”`)]);
  });

  it('is an error when a limit has lost both its pollutant and its unit', () => {
    const review = reviewOf(changed(clean(), { limits: [{ limit: 9 }] }));
    expect(review?.limits).toMatchObject([{ limit: 9, verdict: 'indeterminate' }]);
  });

  it('is no warning when its label names something else', () => {
    expect(relabelled('Standard temperature', 'Ambient temperature')).toEqual([]);
  });

  it.each(['postTestMeterFactor', 'pitotLeakCheck', 'sampleLost'])(
    'is a warning when %s cannot be read',
    (name) => {
      const review = reviewOf(changed(clean(), { run: { [name]: 'see notes' } }));
      expect(warningsIn(review)).toEqual([expect.stringContaining('could change the outcome')]);
    },
  );
});
