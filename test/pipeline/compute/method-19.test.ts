import { describe, expect, it } from 'vitest';
import type { Changes } from '../../support/changes.ts';
import { about, expectValues, worked } from '../../support/worked.ts';

// By hand, from 63.497 mg of total PM in 40.7877 dscf at 8 % O2 and 12 % CO2, and 20 ton/hr.
const UNITS = [
  [{ unit: 'gr/dscf' }, 0.0240247],
  [{ unit: 'mg/dscm' }, 54.9768],
  [{ unit: 'g/dscm' }, 0.0549768],
  [{ unit: 'ug/dscm' }, 54976.8],
  [{ unit: 'lb/hr' }, 5.15586],
  [{ unit: 'kg/hr' }, 2.33866],
  [{ unit: 'lb/MMBtu' }, 0.0513793],
  [{ unit: 'ng/J' }, 22.0891],
  [{ unit: 'lb/ton' }, 0.257793],
  [{ unit: 'kg/Mg' }, 0.257793 / 2],
  [{ unit: 'gr/dscf', referenceO2: 7 }, 0.0258871],
  [{ unit: 'gr/dscf @ 7% O2' }, 0.0258871],
  [{ unit: 'mg/dscm', referenceCo2: 10 }, (54.9768 * 10) / 12],
] as const;

/** Method 19's defaults, in dscf/MMBtu. */
const FD = {
  'Natural gas': 8710,
  Oil: 9190,
  'Distillate oil': 9190,
  'Residual oil': 9190,
  'Bituminous coal': 9780,
  Anthracite: 10100,
  Lignite: 9860,
  Wood: 9240,
  Bark: 9600,
  'Municipal waste': 9570,
};

const totalPM = { pollutant: 'Total PM', limit: 1 };
const perHeatInput = (changes: Changes) =>
  worked({ ...changes, limits: [{ ...totalPM, unit: 'lb/MMBtu' }] }).limits[0];

describe('a result', () => {
  it.each(UNITS)('is given in %j', (form, result) => {
    expect(worked({ limits: [{ ...totalPM, ...form }] }).limits[0]?.result).toEqual(about(result));
  });

  it.each([
    { unit: 'gr/dscf @ 7% O2', referenceO2: 3 },
    { unit: 'gr/dscf', referenceO2: 7, referenceCo2: 12 },
  ])('is not given for the two references of %j', (form) => {
    const { limits, findings } = worked({ limits: [{ ...totalPM, ...form }] });
    expect(limits).toMatchObject([{ result: undefined, verdict: 'indeterminate' }]);
    expect(findings.map(({ message }) => message).join()).toContain('only one reference');
  });

  it('has a concentration and a rate for each fraction', () => {
    expectValues(worked(), {
      'filterablePM.concentration': 0.0157776,
      'filterablePM.rate': 3.38597,
      'cpm.concentration': 0.0082471,
      'cpm.rate': 1.76988,
      'totalPM.concentration': 0.0240247,
      'totalPM.rate': 5.15586,
    });
  });
});

describe('a result per heat input', () => {
  it.each(Object.entries(FD))('takes the default Fd for %s', (fuel, fd) => {
    expect(perHeatInput({ test: { fuel } })?.result).toEqual(about((0.0513793 * fd) / 9240));
  });

  it('prefers a stated Fd', () => {
    expect(perHeatInput({ runs: { fd: 9000, fc: 1830 } })?.result).toEqual(about(0.0500448));
  });

  it('goes by CO2 where only Fc is stated', () => {
    expect(perHeatInput({ runs: { fc: 1830 } })?.result).toEqual(about(0.0523395));
  });

  it('does not depend on the standard conditions stated', () => {
    const test = { standardTemp: 32, standardPressure: 30 };
    expect(perHeatInput({ test })?.result).toEqual(about(0.0513793));
  });

  it.each(['Wood and oil', 'Wood, tires', '80% wood with sludge', 'Subbituminous coal'])(
    'guesses no factor for “%s”',
    (fuel) => {
      expect(perHeatInput({ test: { fuel } })).toMatchObject({
        result: undefined,
        verdict: 'indeterminate',
      });
    },
  );
});
