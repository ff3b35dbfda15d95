import { describeRule } from '../../support/rule-tester.ts';
import { TWO_FACTORS } from '../../support/searched.ts';

describeRule('input/doubt', {
  severity: 'error',
  given: { search: {} },
  passes: {
    'where the search left nothing open': {},
    'in an exact format, whatever it lacks': { search: undefined, run: { meterFactor: undefined } },
    'without a QA record': { run: { postTestLeakRate: undefined, purgeTime: undefined } },
    'with a flawed value that nothing needs': { run: { purgeTime: -5 } },
    'with O2 and CO2 at 100 %': { run: { o2: 20, co2: 80 } },
    'with three runs, of which one leaked': { run: { postTestLeakRate: 0.05 } },
  },
  fails: {
    'for a doubt of the reader, with its answers': {
      search: { doubts: [TWO_FACTORS] },
      says: /Run 1: two cells could be the meter factor.* Likeliest: 0.987 in Run 1!B9; 1.004/,
    },
    'as an error, whatever the profile says': {
      search: { doubts: [TWO_FACTORS] },
      context: { profile: { severities: { 'input/doubt': 'note' } } },
      says: 'two cells',
    },
    'for a doubt about a run that was not found': {
      outsideRuns: true,
      search: { doubts: [{ ...TWO_FACTORS, run: '4', withholds: [] }] },
      says: 'Two cells',
    },
    'without a needed value': {
      run: { nozzleDiameter: undefined },
      says: 'we did not find the nozzle diameter',
    },
    'once where every run lacks it': {
      outsideRuns: true,
      runs: { nozzleDiameter: undefined },
      says: 'In runs 1, 2 and 3, we did not find the nozzle diameter',
    },
    'without a sample': { lab: { '1: Filter': [] }, says: 'did not find a result for “Filter”' },
    'with words for a number': {
      run: { meterFactor: 'see log' },
      says: 'as we read it, the meter factor Y is “see log”',
      blames: ['see log'],
    },
    'with an impossible value': { run: { nozzleDiameter: 0 }, says: 'above 0', blames: [0] },
    'with O2 and CO2 above 100 %': { run: { o2: 20, co2: 80.1 }, says: 'more than 100 %' },
    'with a value that another unit would make usual': {
      run: { nozzleDiameter: 6.3 },
      says: 'would be usual in mm',
      blames: [6.3],
    },
    'with a limit in an unknown unit': {
      outsideRuns: true,
      limits: [{ pollutant: 'Total PM', limit: 5, unit: 'bags' }],
      says: '“bags”',
    },
    'with two runs': { outsideRuns: true, runCount: 2, says: 'did not find more than 2 runs' },
    'without the CPM that a limit includes': {
      outsideRuns: true,
      methods: '5',
      limits: [{ pollutant: 'Total PM', limit: 5, unit: 'lb/hr' }],
      says: 'did not find the condensable PM',
    },
    'without a prerequisite of OTM-59': {
      outsideRuns: true,
      otm59: true,
      test: { so2Concentration: undefined },
      says: /did not find “SO2/,
    },
  },
  notEvaluated: 'It judges the reading, which there always is.',
});
