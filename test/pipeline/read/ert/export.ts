/** A synthetic ERT export. Rows are [table, fields], so that a test can change or add some. */

import { expect } from 'vitest';
import { ingest } from '../../../../pipeline/prove/prove.ts';
import { reviewReading } from '../../../../pipeline/review.ts';

const element = ([name, content]) => `<${name}>${content}</${name}>`;

export const xmlOf = (rows) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<dataroot generated="2026-09-01T10:00:00">\n${rows
    .map(([table, fields]) => element([table, Object.entries(fields).map(element).join('\n')]))
    .join('\n')}\n</dataroot>\n`;

/** Four points of 15 minutes, from 100 ft³ to 140 ft³. */
export function runRows({
  Location = 'Stack',
  Method = 'Method 5',
  RunNumber = 1,
  PbHDR = 29.5,
} = {}) {
  const key = { Location, Method, RunNumber, RunDate: '2026-08-05T00:00:00' };
  const point = (at) => ({
    Point: `A${at + 1}`,
    BeginTime: 15 * at,
    EndTime: 15 * at + 15,
    GasMeter: 100 + 10 * at,
    Velocity: [0.81, 0.64, 0.81, 0.64][at],
    OrificePresActual: 1.4,
    StackTemp: 330 + at,
    DryGasInlet: 70,
    DryGasOutlet: 68,
    FilTempOut: 0,
    FinalExitTemp: ' ',
  });
  const header = {
    PbHDR,
    PgHDR: -0.5,
    VlcHDR: 95.5,
    YHDR: 0.98,
    DH_x0040_HDR: 1.8,
    CpHDR: 0.84,
    DnHDR: 0.235,
    PercCO2HDR: 12,
    PercO2HDR: 7,
    FinalDGM: 0.25,
    LeakRtPost: 0,
    FdHDR: 0,
  };
  return [
    ['tblRunHeader', { ...key, ...header }],
    ...[0, 1, 2, 3].map((at) => ['tblRunPoints', { ...key, ...point(at) }]),
    ['tblRunPoints', { ...key, GasMeter: 140 }],
    ['tblRunLab', { ...key, Compound: 'Filterable Particulate', Mass: 0.0246, Units: 'g' }],
    ['qryEFCalcs', { location: Location, method: Method, runnumber: RunNumber, qaw: '55,446' }],
    [
      'qryEFEmis',
      {
        ...key,
        PollName: 'Filterable Particulate',
        EmissionValue: '2.75E+00',
        EmissionUnit: 'lb/hr',
      },
    ],
  ];
}

export const PLAN = [
  ['tblTestPlan', { FacName: 'Lime &amp; Stone' }],
  ['tblLocation', { Location: 'Stack', DuctDiam: 54 }],
  ['tblLocation', { Location: 'Inlet', DuctLength: 40, DuctWidth: 60, DuctDiam: 0 }],
  ['tblRegs', { Compound: 'Filterable Particulate', Limit: 12, Unit: 'lb/hr' }],
];

export const ONE_ERT_RUN = xmlOf([...PLAN, ...runRows()]);

/** The rows with these fields set in each row of one table. An undefined field is left out. */
export const withFields = (rows, table, fields) =>
  rows.map(([name, own]) => {
    const merged = Object.entries(name === table ? { ...own, ...fields } : own);
    return [name, Object.fromEntries(merged.filter(([, value]) => value !== undefined))];
  });

const withoutResults = (rows) => rows.filter(([table]) => !table.startsWith('qry'));

export const THREE_RUNS = withoutResults([1, 2, 3].flatMap((RunNumber) => runRows({ RunNumber })));
export const ONE_RUN = withoutResults(runRows());
export const STACK = PLAN.slice(0, 2);

export const readRows = (...rows) => ingest(Buffer.from(xmlOf(rows)), 'file').submissions[0];
export const reviewRows = (...rows) =>
  reviewReading(ingest(Buffer.from(xmlOf(rows)), 'file')).tests[0];

/** The texts of the notes that become warnings, or of those that stay notes. */
const textsOf = (wanted) => (submission) =>
  submission.notes.filter(({ kind }) => kind === wanted).map(({ text }) => text);
export const [warningsOf, remarksOf] = [textsOf('doubt'), textsOf('assumed')];

export const saying = (pattern) => expect.stringMatching(pattern);
