import { counted } from '../../schemas/words.ts';
import { fault, testRule } from '../engine/index.ts';
import { isForCompliance } from './shared/purpose.ts';

const RUNS_REQUIRED = 3;

export default testRule({
  id: 'test/run-count',
  title: 'Three runs stand',
  severity: 'error',
  citation: '40 CFR 60.8(f)(1)',
  phase: 'test',
  appliesTo: (test) => test.limits.length > 0 || isForCompliance(test),
  effect:
    "No verdict can be given, unless two runs are accepted for a lost sample or a stop beyond the operator's control.",
  action: 'Make up the missing runs.',
  check: ({ standing, runs }) => {
    if (standing.length >= RUNS_REQUIRED)
      return { met: true, observed: counted(standing.length, 'run') };
    const besides = standing.length === runs.length ? '' : ' left';
    const text = `the test has ${counted(standing.length, 'run')}${besides}, and three are required`;
    if (runs.length >= RUNS_REQUIRED) return fault(text);
    const unfound = runs.length > 0 ? `more than ${counted(runs.length, 'run')}` : 'any run';
    return fault(text, [], { unfound });
  },
});
