import { includesCpm } from '../../schemas/pollutants.ts';
import { filtrationColumn } from '../../schemas/train.ts';
import { listed } from '../../schemas/words.ts';
import { atEveryPoint, atMost, fault, isMet, MET, testRule, threshold } from '../engine/index.ts';

const COOL_FILTRATION = threshold('85', 'degF', threshold('30', 'degC'));

export default testRule({
  id: 'cpm/required',
  title: 'A limit that includes condensable PM has Method 202 data',
  severity: 'error',
  citation: 'Method 202 §1.2',
  appliesTo: ({ limits }) => limits.some(({ pollutant }) => includesCpm(pollutant)),
  thresholds: { coolFiltration: COOL_FILTRATION },
  effect: 'Filterable PM alone understates the emission, so no verdict can be given.',
  action: 'Send Method 202 results, or repeat the test with Method 202.',
  check: ({ train, runs, limits }, { coolFiltration }) => {
    if (train.has('condensable')) return MET;
    const column = filtrationColumn(train);
    const stayedCool = runs.every((run) =>
      isMet(atEveryPoint(run.readings(column), (reading) => atMost(reading, coolFiltration))),
    );
    if (stayedCool) return MET;
    const unmet = limits.filter(({ pollutant }) => includesCpm(pollutant));
    const titles = listed(unmet.map(({ title }) => title));
    return fault(
      `no condensable PM was measured for ${titles}`,
      unmet.flatMap(({ cells }) => cells),
      { unfound: `the condensable PM for ${titles}` },
    );
  },
});
