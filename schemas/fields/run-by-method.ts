/** Run fields that only some methods have. */
import { DETECTED_ONLY, number, onlyWith, POSITIVE, temperature, text, yesNo } from './field.ts';

const ANY_SIGN = { possible: {} };
const IN_SAMPLE = 'In the aqueous sample.';

const condensable = onlyWith('condensable', {
  titrantVolume: number('Titrant volume', 'ml', 'Only if the sample was titrated.', {
    names: ['titrant|nh4oh volume? used?'],
    symbols: 'Vt',
  }),
  titrantNormality: number('Titrant normality', 'N', 'Of the ammonium hydroxide.', {
    names: ['titrant|nh4oh? normality'],
    symbols: 'N',
    usual: [0, 1],
  }),
  impingerSampleVolume: number('Aqueous sample volume', 'ml', 'What the ion results refer to.', {
    names: ['impinger content sample? volume'],
    symbols: 'Vic',
    possible: POSITIVE,
  }),
  sulfateConcentration: number('Sulfate concentration', 'mg/ml', IN_SAMPLE, DETECTED_ONLY),
});

const dryImpinger = onlyWith('dry-impinger', {
  purgeTime: number('Purge time', 'min', 'Of the nitrogen purge.', {
    names: ['post? nitrogen|n2? purge time|duration|minute|length', 'post? nitrogen|n2 purge'],
  }),
  purgeFlow: number('Purge flow', 'L/min', 'Of the nitrogen purge.', {
    names: ['post? nitrogen|n2? purge flow|rate rate?'],
  }),
  purgeTemp: temperature('Purge temperature', 'At the CPM filter exit during the purge.'),
  purgeWater: number('Purge water added', 'ml', 'Added to cover the impinger tip.', {
    names: ['purge water added? volume?'],
    symbols: 'Vp',
  }),
  waterBeforeCpmFilter: yesNo('Water collected before CPM filter', 'If No, no purge is needed.'),
  titrationPh: number('Titration end pH', '1', 'Only if the sample was titrated.', {
    possible: { minimum: 0, maximum: 14 },
  }),
  sulfateMass: number('Sulfate mass', 'mg', 'For OTM-59; or give a concentration.', {
    names: ['sulfate|so4 weight?'],
    ...DETECTED_ONLY,
  }),
  ammoniumMass: number('Ammonium mass', 'mg', 'For OTM-59; or give a concentration.', {
    names: ['ammonium|nh4 weight?'],
    ...DETECTED_ONLY,
  }),
  ammoniumConcentration: number('Ammonium concentration', 'mg/ml', IN_SAMPLE, DETECTED_ONLY),
});

const LFE_SLOPE = { possible: POSITIVE };

const gasRecycle = onlyWith('gas-recycle', {
  lfeTemp: temperature('LFE temperature', 'The run mean.', { usual: [0, 150] }),
  lfeInletPressure: number('LFE inlet pressure', 'inH2O', 'Gauge, at the total LFE.', ANY_SIGN),
  totalLfeDrop: number('Total LFE pressure drop', 'inH2O', 'The run mean.', { usual: [0, 12] }),
  totalLfeSlope: number('Total LFE slope', 'cfm/inH2O', 'From its calibration.', LFE_SLOPE),
  totalLfeIntercept: number('Total LFE intercept', 'cfm', 'From its calibration.', ANY_SIGN),
  recycleLfeDrop: number('Recycle LFE pressure drop', 'inH2O', 'The run mean.', { usual: [0, 12] }),
  recycleLfeSlope: number('Recycle LFE slope', 'cfm/inH2O', 'From its calibration.', LFE_SLOPE),
  recycleLfeIntercept: number('Recycle LFE intercept', 'cfm', 'From its calibration.', ANY_SIGN),
  recycleLeakRate: number('Recycle leak rate', 'cfm', 'Of the recycle side.', {
    names: ['recycle side? leak check? rate?'],
    decisive: true,
  }),
  recycleLeakVacuum: number('Recycle leak vacuum', 'inHg', 'During that check.'),
});

export const SULFATE_CORRECTIONS = { ammonium: 'NH4 only', ammoniumAndWater: 'NH4 and H2O' };

const wetImpinger = onlyWith('wet-impinger', {
  statedDryMolWeight: number('Dry molecular weight', 'lb/lbmol', 'Only in place of O2 and CO2.', {
    names: ['dry stack? gas? molecular weight'],
    symbols: 'Md MWd',
    possible: POSITIVE,
    usual: [26, 36],
    result: 'dryMolWeight',
  }),
  solventBlank: number('MeCl2 blank', 'mg', 'Its residue.', {
    names: ['methylene chloride blank'],
    ...DETECTED_ONLY,
  }),
  waterBlank: number('Water blank', 'mg', 'Its residue.', DETECTED_ONLY),
  aliquotVolume: number('Aliquot volume', 'ml', 'Taken from the aqueous sample for analysis.', {
    symbols: 'Vb',
  }),
  titratedVolume: number('Volume titrated', 'ml', '100 ml in the method.', { possible: POSITIVE }),
  chlorideConcentration: number('Chloride concentration', 'mg/ml', IN_SAMPLE, DETECTED_ONLY),
  sulfateCorrection: text('Sulfate correction', 'What the correction removes.', {
    choices: Object.values(SULFATE_CORRECTIONS),
  }),
  chlorideCorrection: yesNo('Chloride correction', 'Yes to subtract ammonium chloride.'),
  titrationUsed: yesNo('Titration used', 'Yes to work the sulfate from the titration.'),
});

export const METHOD_RUN_FIELDS = { ...condensable, ...dryImpinger, ...gasRecycle, ...wetImpinger };
