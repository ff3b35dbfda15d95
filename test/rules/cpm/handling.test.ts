import { celsius } from '../../support/changes.ts';
import { describeRule } from '../../support/rule-tester.ts';

// Method 202 §8.5.3.3 (purge), §8.5.5 (shipping), §6.2.2 (desiccator), §9.10 (blank), §11.2.2.2 (pH), §8.4 (baking).
describeRule('cpm/handling', {
  severity: 'warning',
  passes: {
    'with a titrant of 0.08 N': { run: { titrantVolume: 0.2, titrantNormality: 0.08 } },
    'with a titrant of 0.12 N': { run: { titrantVolume: 0.2, titrantNormality: 0.12 } },
    'with any titrant, where none was used': { run: { titrantVolume: 0, titrantNormality: 1 } },

    'at each bound': {
      test: {
        shippingTemp: 85,
        desiccatorHumidity: 9,
        blankWater: 100,
        bakeTemp: celsius(300),
        bakeTime: 6,
      },
      runs: { purgeTemp: 85, titrationPh: 7 },
      run: { purgeTemp: 66 },
    },
    'at each bound in °C': {
      test: { shippingTemp: celsius(30) },
      runs: { purgeTemp: celsius(30) },
      run: { purgeTemp: celsius(21) },
    },
    'at a pH that reads as 7.0': { run: { titrationPh: 7.04 } },
    'on what is recorded': { test: { shippingTemp: undefined } },
  },
  fails: {
    'with a titrant of 0.07 N': {
      run: { titrantVolume: 0.2, titrantNormality: 0.07 },
      says: 'below the 0.08 N',
      blames: [0.07],
    },
    'with a titrant of 0.13 N': {
      run: { titrantVolume: 0.2, titrantNormality: 0.13 },
      says: /above the 0.12 N.*the band is ours/,
    },

    'with a purge at 65 °F': { run: { purgeTemp: 65 }, says: 'not above 65 °F', blames: [65] },
    'with a purge at 86 °F': { run: { purgeTemp: 86 }, says: 'above the 85 °F' },
    'with a purge at 20 °C': { run: { purgeTemp: celsius(20) }, says: 'not above 20 °C' },
    'with a purge at 31 °C': { run: { purgeTemp: celsius(31) }, says: 'above the 30 °C' },
    'with shipping at 86 °F': { test: { shippingTemp: 86 }, says: 'shipping temperature is 86 °F' },
    'with shipping at 31 °C': { test: { shippingTemp: celsius(31) }, says: 'above the 30 °C' },
    'with 10 % humidity': { test: { desiccatorHumidity: 10 }, says: 'not below 10 %' },
    'with 99 ml in the blank': { test: { blankWater: 99 }, says: 'below the 100 ml' },
    'with a pH of 7.1': { run: { titrationPh: 7.1 }, says: 'above the 7.0' },
    'with baking at 299 °C': { test: { bakeTemp: celsius(299) }, says: 'below the 300 °C' },
    'with baking for 5.9 h': { test: { bakeTime: 5.9 }, says: 'below the 6 h' },
    'once for all departures': {
      test: { blankWater: 101, bakeTime: 2 },
      says: /101 ml.*; .*2 h/,
      blames: [101, 2],
    },
  },
  notEvaluated: {
    'with no record at all': {
      test: {
        shippingTemp: undefined,
        desiccatorHumidity: undefined,
        blankWater: undefined,
        bakeTemp: undefined,
        bakeTime: undefined,
      },
      runs: { purgeTemp: undefined },
    },
  },
  notApplicable: { 'to Method 5': { methods: '5' } },
});
