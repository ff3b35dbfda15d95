import { fixed } from '../../schemas/numbers.ts';
import type { Fact, Judgement, RunFacts, Threshold } from '../engine/index.ts';
import {
  atLeast,
  atMost,
  below,
  detailed,
  flatten,
  inEachRun,
  isKnown,
  MET,
  testRule,
  threshold,
  trainWith,
  valueOr,
  within,
} from '../engine/index.ts';
import { FILTER_BAND, inFilterBand } from './shared/filter-band.ts';

/** A target is met to the digits that the method prints: pH 7.04 is 7.0. */
function readsAs(fact: Fact, target: Threshold): Judgement {
  const isMet =
    isKnown(fact) && fixed(fact.value, target.decimals) === fixed(target.value, target.decimals);
  return isMet ? MET : within(fact, target, target);
}

const TITRANT = { citation: 'Method 202 §10.2, §11.2.2.2, which name 0.1 N; the band is ours' };

const wasTitrated = (run: RunFacts): boolean => Boolean(valueOr(run.number('titrantVolume')));

export default testRule({
  id: 'cpm/handling',
  title: 'Where recorded, samples and glassware were handled as the method says',
  severity: 'warning',
  citation: 'Method 202 §6.2.2, §8.4, §8.5.3.3, §8.5.5, §9.10, §10.2, §11.2.2.2',
  appliesTo: trainWith('dry-impinger'),
  thresholds: {
    ...FILTER_BAND,
    shipping: threshold('85', 'degF', threshold('30', 'degC')),
    humidity: threshold('10', '%'),
    blankWater: threshold('100', 'ml'),
    endPh: threshold('7.0', '1'),
    leastNormality: threshold('0.08', 'N'),
    mostNormality: threshold('0.12', 'N'),
    bakeTemp: threshold('300', 'degC'),
    bakeTime: threshold('6', 'h'),
  },
  effect: 'The residues may have gained or lost mass.',
  action: 'Explain each departure.',
  check: (test, limits) => {
    const judgements = flatten([
      atMost(test.number('shippingTemp'), limits.shipping),
      below(test.number('desiccatorHumidity'), limits.humidity),
      readsAs(test.number('blankWater'), limits.blankWater),
      atLeast(test.number('bakeTemp'), limits.bakeTemp),
      atLeast(test.number('bakeTime'), limits.bakeTime),
      inEachRun(test.runs, (run) => [
        inFilterBand(run.number('purgeTemp'), limits),
        run.states('titrationPh') ? readsAs(run.number('titrationPh'), limits.endPh) : [],
        wasTitrated(run)
          ? detailed(
              within(run.number('titrantNormality'), limits.leastNormality, limits.mostNormality),
              TITRANT,
            )
          : [],
      ]),
    ]);
    const recorded = judgements.filter(isKnown);
    return recorded.length > 0 ? recorded : judgements;
  },
});
