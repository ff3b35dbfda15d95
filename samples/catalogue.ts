/** The sample workbooks. Every figure in them is synthetic. */

import { blankCyclone, cycloneForm } from '../pipeline/report/cyclone-report.ts';
import { setupForm } from '../pipeline/report/setup-sheet.ts';
import type { FormSheet } from '../pipeline/report/spreadsheets/form.ts';
import type { StandardTest } from '../pipeline/report/spreadsheets/standard-workbook.ts';
import { firmTest } from './firm/workbook.ts';
import type { Wishes } from './synthetic/clean-test.ts';
import { cleanTest, withOtm59 } from './synthetic/clean-test.ts';
import { rounded, seeded } from './synthetic/random.ts';

function sample(
  seed: number,
  facility: string,
  emissionUnit: string,
  wishes: Wishes = {},
): StandardTest {
  const test = cleanTest(seed, { methods: '5/202', system: 'english', points: 24, ...wishes });
  return { ...test, fields: { ...test.fields, facility: `${facility} (synthetic)`, emissionUnit } };
}

/** A leak voids run 2, a filter ran cold, a record is missing, and the whole blank came off. */
function faulty(): StandardTest {
  const test = sample(2, 'Example Foundry', 'Cupola');
  const [first, second, third] = test.runs;
  Object.assign(second?.fields ?? {}, { postTestLeakRate: 0.031 });
  Object.assign(third?.points[7] ?? {}, { filterTemp: 211 });
  Object.assign(first?.fields ?? {}, { purgeFlow: undefined });
  const addedMg = 2.4;
  for (const row of test.lab.filter(
    (one) => one.run === 'Recovery blank' && one.sample === 'Inorganic CPM',
  )) {
    row.gross = rounded(Number(row.gross) + addedMg / 1000, 4);
  }
  const reported = test.reported
    .filter(({ quantity }) => !quantity?.startsWith('Total'))
    .map((row) =>
      row.quantity === 'CPM mass'
        ? { ...row, values: row.values.map((mg = 0) => rounded(mg - addedMg, 1)) }
        : row,
    );
  return { ...test, reported };
}

function withAdjustment(): StandardTest {
  const test = withOtm59(sample(3, 'Example Power Station', 'Unit 4'));
  return {
    ...test,
    limits: test.limits.map((limit, at) => ({ ...limit, derivedWithOtm59: at === 1 })),
  };
}

export const SAMPLE_TESTS: Record<string, () => StandardTest> = {
  clean: () => sample(1, 'Example Lumber Mill', 'Boiler 2'),
  faulty,
  'otm-59': withAdjustment,
  metric: () => sample(4, 'Example Paper Mill', 'Power boiler', { system: 'si' }),
  'method-17': () => sample(5, 'Example Brickworks', 'Kiln', { methods: '17' }),
  'method-201': () => sample(6, 'Example Quarry', 'Dryer', { methods: '201' }),
  'method-201a': () => sample(7, 'Example Glassworks', 'Furnace', { methods: '201A/202' }),
  'method-202-1991': () => sample(8, 'Example Sugar Mill', 'Boiler 1', { methods: '5/202-1991' }),
};

/** Written in a firm's own layout, not the standard one. */
export const sampleFirm = (): StandardTest => firmTest(10);

export function sampleSetup(): FormSheet[] {
  const values = {
    title: 'Example Quarry (synthetic)',
    nozzleDiameter: 0.185,
    pitotCoefficient: 0.84,
    orificeCalibration: 10.5,
    barometricPressure: 29.5,
    staticPressure: -0.4,
    meterTemp: 75,
    moisture: 8,
    o2: 14,
    co2: 6,
    totalLfeSlope: 0.23,
    totalLfeIntercept: -0.005,
    recycleLfeSlope: 0.095,
    recycleLfeIntercept: -0.001,
  };
  return setupForm(
    values,
    [0.02, 0.1, 0.2, 0.3, 0.4, 0.5].map((velocityHead, at) => ({
      velocityHead,
      stackTemp: 200 + 20 * at,
    })),
  );
}

export function sampleCyclone(): FormSheet[] {
  const random = seeded(9);
  const efficiencyRuns = blankCyclone().efficiencyRuns.map((row) => {
    const caught =
      10 / (1 + (10 / Number(row.size)) ** (4.5 - Number(row.velocity) / 20)) +
      random.between(-0.1, 0.1);
    return {
      ...row,
      nozzle: rounded(0.1 * caught, 2),
      cyclone: rounded(0.9 * caught, 2),
      exitTube: 0.1,
      filter: rounded(9.9 - caught, 2),
    };
  });
  const calibrationRuns = [
    [7, 0.88, 200],
    [10, 0.58, 250],
    [13, 0.43, 300],
  ].flatMap(([size, flow = 0, gasTemp]) =>
    [0.99, 1, 1.01].map((scatter) => ({
      size,
      flow: rounded(flow * scatter, 3),
      gasTemp,
      gasPressure: 29.6,
    })),
  );
  return cycloneForm({
    values: {
      title: 'Cyclone X1, 0.25 in. nozzle (synthetic)',
      inletDiameter: 1.27,
      stackTemp: 250,
      stackPressure: 29.5,
      moisture: 4,
      o2: 14,
      co2: 6,
    },
    cutRuns: [4.9, 5.0, 5.15].map((cyclone) => ({
      flow: 0.45,
      cyclone,
      exitTube: 0.3,
      filter: 4.7,
    })),
    efficiencyRuns,
    calibrationRuns,
  });
}
