import { fault, given, MET, testRule, trainWith, wanting } from '../engine/index.ts';

export default testRule({
  id: 'cpm/proof-blank',
  title: 'The glassware was baked, or a proof blank was taken',
  severity: 'warning',
  citation: 'Method 202 §8.4',
  appliesTo: trainWith('dry-impinger'),
  effect: 'Residue on the glassware would make the CPM read high.',
  action: 'Send the proof blank, or the record of baking.',
  check: (test) => {
    if (test.samples.some(({ blank }) => blank === 'proofBlank')) return MET;
    return given([test.flag('glasswareBaked')], ([baked]) => {
      const neither = fault('the glassware was not baked and there is no proof blank', baked.cells);
      return baked.value ? MET : wanting(test, 'Proof blank', neither);
    });
  },
});
