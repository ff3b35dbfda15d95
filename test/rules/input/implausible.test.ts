import { describeRule } from '../../support/rule-tester.ts';

const site = (upstreamDistance: number, downstreamDistance?: number) => ({
  stackDiameter: 40,
  upstreamDistance,
  downstreamDistance,
});

// Ours: Y from 0.8 to 1.2, and ΔH@ from 1 to 3 in. but for Method 201.
describeRule('input/implausible', {
  severity: 'warning',
  passes: {
    'with a net mass of 0.02 mg': { lab: { '1: Filter': [{ net: 0.02 }] } },
    'with a normal cubic metre at a stated temperature': {
      outsideRuns: true,
      test: { standardTemp: 32 },
      limits: [{ pollutant: 'Filterable PM', limit: 50, unit: 'mg/Nm3' }],
    },

    'with 1 % of O2 and no CO2': { run: { o2: 1, co2: 0 } },

    'with one distance at half a diameter': { outsideRuns: true, test: site(20, 19) },
    'with only one distance': { outsideRuns: true, test: site(2) },
    'at the low ends': { run: { meterFactor: 0.8, orificeCalibration: 1 } },
    'at the high ends': { run: { meterFactor: 1.2, orificeCalibration: 3 } },
    "with Method 201's small orifice": { methods: '201', run: { orificeCalibration: 10.98 } },
  },
  fails: {
    'with a net mass in grams': {
      lab: { '1: Filter': [{ net: 0.0204 }] },
      says: /usual in g .* left out/,
      blames: [0.0204],
    },
    'with a process rate in pounds': { run: { processRate: 39000 }, says: 'outside the usual' },
    'with a normal cubic metre at no stated temperature': {
      outsideRuns: true,
      limits: [{ pollutant: 'Filterable PM', limit: 50, unit: 'mg/Nm3' }],
      says: 'taken at 20 °C',
    },
    'with a reference that only the citation names': {
      outsideRuns: true,
      limits: [
        { pollutant: 'Filterable PM', limit: 1, unit: 'gr/dscf', citation: '4.2, at 7% O2' },
      ],
      says: 'names 7 % O2',
    },

    'with O2 and CO2 as fractions': {
      run: { o2: 0.08, co2: 0.12 },
      says: 'fractions, not percentages',
      blames: [0.08, 0.12],
    },

    'with both distances under half a diameter': {
      outsideRuns: true,
      test: site(19.9, 2),
      says: /feet or in diameters.* left out/,
      blames: [19.9, 2],
    },
    'with both under half the equivalent diameter of a duct, 2 × 60 × 30 / 90': {
      outsideRuns: true,
      test: { ...site(10, 2), stackDiameter: undefined, ductLength: 60, ductWidth: 30 },
      says: '0.25 and 0.05 diameters',
    },
    'with a Y of 0.79': { run: { meterFactor: 0.79 }, says: 'usual 0.8 to 1.2', blames: [0.79] },
    'with a Y of 1.21': { run: { meterFactor: 1.21 }, says: 'used as submitted' },
    'with a ΔH@ of 0.99': { run: { orificeCalibration: 0.99 }, says: 'usual 1 to 3' },
    'with a ΔH@ of 3.01': { run: { orificeCalibration: 3.01 }, says: 'usual 1 to 3' },
    'with a nozzle of 6.3 in., naming the slip': {
      run: { nozzleDiameter: 6.3 },
      says: /usual in mm .* left out/,
    },
  },
  notEvaluated: 'It judges the values that there are.',
});
