import { fault, inEachRun, testRule } from '../engine/index.ts';
import { affirmed, mentions, PREREQUISITE, shown, stated } from './shared/prerequisite.ts';

const CHROMATOGRAPHY = /ion chromatograph|^ic$/i;
const isAPlan = (text: string): boolean => !/^(no|none)$/i.test(text);

export default testRule({
  id: 'otm59/analysis',
  title: 'Both ions were analysed as the memo describes',
  ...PREREQUISITE,
  action:
    'Send both ions by ion chromatography, before neutralisation, with the filter extract, under a test plan.',
  check: (test) => {
    if (!test.train.has('dry-impinger'))
      return fault('the test has no Method 202 data of the 2010 edition', [], {
        unfound: 'Method 202 data of the 2010 edition',
      });
    return [
      mentions(
        test.text('ionAnalysis'),
        CHROMATOGRAPHY,
        'the ions were not found by ion chromatography',
      ),
      affirmed(test.flag('beforeNeutralization'), 'the sample was analysed after neutralisation'),
      affirmed(test.flag('includesFilterExtract'), 'the analysis left out the filter extract'),
      shown(test.text('testPlan'), isAPlan, 'there was no test plan'),
      // An invalid run is repeated, and so needs no analysis.
      inEachRun(test.standing, (run) => [
        stated(run.value('sulfate')),
        stated(run.value('ammonium')),
      ]),
    ];
  },
});
