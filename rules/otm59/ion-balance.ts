import { sum } from '../../schemas/numbers.ts';
import { atMost, derived, isFault, OURS, runRule, threshold } from '../engine/index.ts';
import { isRequested } from './shared/prerequisite.ts';

export default runRule({
  id: 'otm59/ion-balance',
  title: 'The ions weigh no more than the residue that holds them',
  severity: 'warning',
  citation: OURS,
  appliesTo: (test) => isRequested(test) && test.train.has('dry-impinger'),
  thresholds: { margin: threshold('10', '%') },
  effect: 'The ion results may be too high, and with them the adjustment.',
  action: 'Check the ion results, their units and the sample volume.',
  check: (run, { margin }) => {
    const label = 'mass of sulfate and ammonium';
    const ions = derived({ label, unit: 'mg' }, [run.value('sulfate'), run.value('ammonium')], sum);
    const further = run.samples.filter(({ kind, name }) => kind === 'inorganic' && name !== kind);
    const most = derived(
      { label, unit: 'mg' },
      [run.value('inorganic.net'), ...further.map(({ net }) => net)],
      (residues) => sum(residues) * (1 + margin.value / 100),
    );
    const judgement = atMost(ions, most);
    if (!isFault(judgement)) return judgement;
    return {
      ...judgement,
      fault: `${judgement.fault} (the inorganic residue and ${margin.value} %)`,
    };
  },
});
