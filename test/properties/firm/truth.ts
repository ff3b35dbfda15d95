/** Holds a review to the raw data, and to what the tester's sound formulas make of them. */

import { cellName } from '../../../schemas/cells.ts';

/** Our values, and the workbook's names for them. */
const RESULTS = {
  sampleTime: 'minutes',
  meterVolume: 'vm',
  stackPressure: 'ps',
  waterCollected: 'water',
  vmStd: 'vmStd',
  moisture: 'bws',
  dryMolWeight: 'md',
  velocity: 'vs',
  flowDryStd: 'qsd',
  isokinetic: 'iso',
  'filterablePM.mass': 'fpm',
  'cpm.mass': 'cpm',
  'filterablePM.concentration': 'fpmGrains',
  'totalPM.rate': 'totalRate',
};

/** The methods print rounded constants, such as 17.64 for 528 / 29.92. */
const ROUNDED_CONSTANTS = 0.001;

const FIELDS = `runDate startTime endTime meterFactor orificeCalibration initialMeterReading
  pitotCoefficient nozzleDiameter barometricPressure staticPressure o2 co2
  preTestLeakRate preTestLeakVacuum postTestLeakRate postTestLeakVacuum`.split(/\s+/);

const COLUMNS = `time meterReading velocityHead orificeDrop stackTemp
  probeTemp filterTemp cpmFilterTemp exitTemp vacuum`.split(/\s+/);

const pair = (what: string, ours, right, tolerance = 1e-9) => ({ what, ours, right, tolerance });

const inputOf = ({ inputs }, path) => inputs.find((input) => input.path === path)?.value;

function runPairs(review, { id, fields, points }, sound) {
  const run = review.runs.find((one) => one.id === id);
  const columnOf = (name) => run?.traverse.columns.find(({ field }) => field === name)?.values;
  const readings = (name) =>
    points.map((point, at) => pair(`${id}/${name}.${at + 1}`, columnOf(name)?.[at], point[name]));
  return [
    ...FIELDS.map((name) =>
      pair(`${id}/${name}`, inputOf(review, `runs/${id}/${name}`), fields[name]),
    ),
    ...COLUMNS.flatMap(readings),
    ...Object.entries(RESULTS).map(([name, theirs]) =>
      pair(
        `${id}/${name}`,
        run?.values[name]?.value,
        sound.get(`${id}/${theirs}`),
        ROUNDED_CONSTANTS,
      ),
    ),
  ];
}

function testPairs(review, { fields, limits }) {
  const limitIn = (unit) => review.limits.find((one) => one.unit === unit);
  return [
    ...['facility', 'emissionUnit', 'stackDiameter'].map((name) =>
      pair(name, inputOf(review, `test/${name}`), fields[name]),
    ),
    ...limits.flatMap(({ unit, limit, pollutant }) => [
      pair(`limit in ${unit}`, limitIn(unit)?.limit, Number(limit)),
      pair(`pollutant in ${unit}`, limitIn(unit)?.pollutant, POLLUTANTS[pollutant]),
    ]),
  ];
}

const POLLUTANTS = { 'Filterable PM': 'filterablePM', 'Total PM': 'totalPM' };

const isLacking = ({ ours }) => ours === undefined || ours === null;

const agrees = ({ ours, right, tolerance }) =>
  ours === right || Math.abs(ours - right) <= tolerance * Math.abs(right);

/** What the review has that the test has not. */
function inventions(review, { test, cells }): string[] {
  const decoys = new Set(cells.filter(({ role }) => role === 'decoy').map(cellName));
  const taken = review.inputs.filter(({ cell, value }) => decoys.has(cell) && value !== undefined);
  return [
    ...taken.map(({ path, cell }) => `the decoy in ${cell} is read as ${path}`),
    ...review.runs
      .filter(({ id }) => !test.runs.some((run) => run.id === id))
      .map(({ id }) => `there is a run ${id}`),
    ...review.limits.slice(test.limits.length).map(({ limit }) => `there is a limit of ${limit}`),
  ];
}

export function heldToTruth(review, workbook): { wrong: string[]; lacking: string[] } {
  const { test, sound } = workbook;
  const pairs = [
    ...testPairs(review, test),
    ...test.runs.flatMap((run) => runPairs(review, run, sound)),
  ];
  const wrong = pairs
    .filter((one) => !isLacking(one) && !agrees(one))
    .map(({ what, ours, right }) => `${what} is ${ours}, not ${right}`);
  return {
    wrong: [...wrong, ...inventions(review, workbook)],
    lacking: pairs.filter(isLacking).map(({ what }) => `${what} is not read`),
  };
}
