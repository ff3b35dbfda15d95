import type { Typed } from '../../../pipeline/report/spreadsheets/form.ts';
import { celsius } from '../../support/changes.ts';
import { type Case, describeRule } from '../../support/rule-tester.ts';

const filteredAt = (filterTemp: Typed): Case => ({ runCount: 1, points: { filterTemp } });

// Method 202 §1.2: needed unless filtration never passes 85 °F (30 °C).
describeRule('cpm/required', {
  severity: 'error',
  given: { methods: '5', limits: [{ pollutant: 'Total PM', limit: 7.5, unit: 'lb/hr' }] },
  passes: {
    'with Method 202': { methods: '5/202' },
    'with the 1991 edition': { methods: '5/202-1991' },
    'with filtration at 85 °F': filteredAt(85),
    'with filtration at 30 °C': filteredAt(celsius(30)),
    'with Method 17 in a cool stack': { methods: '17', runCount: 1, points: { stackTemp: 85 } },
  },
  fails: {
    'with one reading of 86 °F': {
      ...filteredAt(85),
      point: { filterTemp: 86 },
      says: 'total PM limit of 7.5 lb/hr',
      blames: [7.5],
    },
    'with filtration at 31 °C': {
      ...filteredAt(celsius(31)),
      says: 'o condensable PM was measured',
    },
    'where a gap could hide a warm reading': {
      ...filteredAt(85),
      point: { filterTemp: undefined },
      says: 'o condensable PM was measured',
    },
  },
  notEvaluated: { "with no CPM found in a tester's own layout": { search: {}, methods: '5' } },
  notApplicable: {
    'to a filterable limit': {
      limits: [{ pollutant: 'Filterable PM', limit: 7.5, unit: 'lb/hr' }],
    },
  },
});
