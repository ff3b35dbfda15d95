/** A synthetic tester's table of three runs, with its figures worked from Methods 2 to 5. */

const INPUTS = {
  'Barometric pressure (in Hg)': [29.5, 29.48, 29.45],
  'Static pressure (in H2O)': [-0.5, -0.5, -0.5],
  'Pitot coefficient': [0.84, 0.84, 0.84],
  'Nozzle diameter (in)': [0.25, 0.25, 0.25],
  'Meter factor': [0.978, 0.978, 0.978],
  'O2 (%)': [7.6, 7.8, 7.5],
  'CO2 (%)': [12.5, 12.3, 12.6],
  'Sampling time (min)': [60, 60, 60],
  'Meter volume (ft3)': [46.64, 47.12, 46.21],
  'Mean Δp (in H2O)': [0.83, 0.85, 0.82],
  'Mean ΔH (in H2O)': [1.93, 1.98, 1.9],
  'Stack temperature (°F)': [330, 332, 329],
  'Meter temperature (°F)': [74.5, 78, 80],
  'Total water (g)': [92.4, 95.1, 90.8],
  'Filterable PM (mg)': [24.6, 27.1, 22.9],
};

const rounded = (value, decimals) => Number(value.toFixed(decimals));

function figuresOf(run) {
  const [pbar, pg, cp, dn, y, o2, co2, minutes, vm, dp, dh, ts, tm, water, mg] = Object.values(
    INPUTS,
  ).map((values) => values[run]);
  const ps = pbar + pg / 13.6;
  const vmStd = (17.64 * y * vm * (pbar + dh / 13.6)) / (tm + 460);
  const bws = (0.04715 * water) / (0.04715 * water + vmStd);
  const ms = (0.44 * co2 + 0.32 * o2 + 0.28 * (100 - co2 - o2)) * (1 - bws) + 18 * bws;
  const vs = 85.49 * cp * Math.sqrt((dp * (ts + 460)) / (ps * ms));
  const area = (inches) => Math.PI * (inches / 24) ** 2;
  const flow = (60 * vs * area(54) * (1 - bws) * 528 * ps) / ((ts + 460) * 29.92);
  const isokinetic = (0.0945 * (ts + 460) * vmStd) / (ps * vs * area(dn) * minutes * (1 - bws));
  return {
    'Vm(std) (dscf)': rounded(vmStd, 3),
    'Moisture (%)': rounded(100 * bws, 2),
    'Velocity (ft/s)': rounded(vs, 2),
    'Flow (dscfm)': rounded(flow, 0),
    'Isokinetic (%)': rounded(isokinetic, 1),
    'PM emission rate (lb/hr)': rounded((60 * flow * mg) / vmStd / 453_592, 3),
  };
}

export const FIGURES = Object.fromEntries(
  Object.keys(figuresOf(0)).map((label) => [label, [0, 1, 2].map((run) => figuresOf(run)[label])]),
);

export const NO_FIGURES = Object.fromEntries(Object.keys(FIGURES).map((label) => [label, null]));

/** `rows` replace those of the same label, or are added; `null` takes one out. */
export function testerTable(rows = {}, runs = ['Run 1', 'Run 2', 'Run 3']) {
  const lines = Object.entries({ ...INPUTS, ...FIGURES, ...rows });
  return [
    ['Stack diameter (in)', 54],
    ['PM limit (lb/hr)', 5],
    [],
    ['Parameter', ...runs],
    ...lines.flatMap(([label, values]) => (values ? [[label, ...values]] : [])),
  ];
}

/** The cell of a label's value in a run, counted from 1. */
export const cellOf = (table, label, run) =>
  `Data!${'ABCD'[run]}${table.findIndex(([first]) => first === label) + 1}`;
