/** What holds for a whole train: the facility, the duct, and what its runs' headers share. */

import type { TestField } from '../../../schemas/fields/test.ts';
import { unique } from '../../../schemas/words.ts';
import type { Sighting } from '../sighting.ts';
import type { ErtRecord } from './tables.ts';

type Columns = Readonly<Record<string, TestField>>;

const PLAN: Columns = {
  FacName: 'facility',
  FacAddressFull: 'address',
  FacAddress1: 'address',
  FINS: 'frsId',
  PermittedSourceName: 'emissionUnit',
  SCC: 'scc',
  TestCoName: 'testingCompany',
};
const LOCATION: Columns = {
  DuctDiam: 'stackDiameter',
  DuctLength: 'ductLength',
  DuctWidth: 'ductWidth',
  UpStreamDist: 'upstreamDistance',
  DwnStreamDist: 'downstreamDistance',
  NumTravPorts: 'ports',
};
const TRAIN: Columns = { Location: 'samplingLocation', Method: 'methods' };
/** Every run's are sighted, so that runs which disagree are found out. */
const STANDARD: Columns = { tstdHDR: 'standardTemp', PstdHDR: 'standardPressure' };

/** The boxes that say the test is to satisfy a limit. */
const FOR_A_LIMIT = ['Part60', 'Part61', 'Part63', 'Part65', 'NSRPSD', 'SIP', 'StateRule'];

function fieldsIn(record: ErtRecord | undefined, columns: Columns): Sighting[] {
  return Object.entries(columns).flatMap(
    ([column, name]) => record?.unlessZero(column, { kind: 'test', name }) ?? [],
  );
}

function purposeIn(plan: ErtRecord | undefined): Sighting[] {
  const written = fieldsIn(plan, { TestPurpose: 'purpose' });
  const box = FOR_A_LIMIT.find((column) => plan?.isFilled(column));
  if (!box || /^compliance/i.test(plan?.text('TestPurpose') ?? '')) return written;
  const text = ['Compliance', ...written.map(({ cell }) => cell.text)].join(': ');
  return fieldsIn(plan, { [box]: 'purpose' }).map((ticked) => ({
    ...ticked,
    cell: { ...ticked.cell, text, figure: undefined },
    alsoCells: written.map(({ cell }) => cell.name),
  }));
}

/** "Override" stands in a fuel's place where the tester typed the F factors. */
function fuelIn(headers: readonly ErtRecord[]): Sighting[] {
  const fuels = headers
    .flatMap((header) => fieldsIn(header, { FuelType: 'fuel' }))
    .filter(({ cell }) => !/^override$/i.test(cell.text));
  // Named together they are a mixture, which no one fuel's default serves.
  const text = unique(fuels.map(({ cell }) => cell.text)).join(' and ');
  return fuels.slice(0, 1).map((first) => ({ ...first, cell: { ...first.cell, text } }));
}

export function ertPlan(
  plan: ErtRecord | undefined,
  location: ErtRecord | undefined,
  headers: readonly ErtRecord[],
): Sighting[] {
  return [
    ...fieldsIn(plan, PLAN),
    ...purposeIn(plan),
    ...fieldsIn(location, LOCATION),
    ...fieldsIn(headers[0], TRAIN),
    ...fuelIn(headers),
    ...headers.flatMap((header) => fieldsIn(header, STANDARD)),
  ];
}
