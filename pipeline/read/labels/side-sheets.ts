/** Sheets of calibrations and preliminary traverses, whose readings look like a run's and are not. */

import type { ReadingNote } from '../../../schemas/submission.ts';
import type { Sighting } from '../sighting.ts';
import type { Scan } from './scan.ts';

const SIDE_SHEET = /calibrat|\bcalib\b|(meter|dgm|box|pitot|nozzle)[\s_-]*cal\b|prelim|cyclonic/i;

const CALIBRATED: readonly string[] = [
  'meterFactor',
  'postTestMeterFactor',
  'orificeCalibration',
  'pitotCoefficient',
  'nozzleDiameter',
];

/** None, unless some other sheet holds the runs. */
export function sideSheets(scans: readonly Scan[]): Scan[] {
  const side = scans.filter(({ sheet }) => SIDE_SHEET.test(sheet.name));
  const holdsRuns = (scan: Scan): boolean =>
    !side.includes(scan) &&
    (scan.traverses.length > 0 || scan.sightings.some(({ target }) => target.kind === 'run'));
  return side.length > 0 && scans.some(holdsRuns) ? side : [];
}

/** Such a sheet gives only the site and the equipment's constants, where no other sheet does. */
export function readSideSheet(
  { sheet, sightings }: Scan,
  givenElsewhere: ReadonlySet<string>,
): { sightings: Sighting[]; note: ReadingNote } {
  const isWanted = ({ target: { kind, name }, taught }: Sighting): boolean =>
    taught || ((kind === 'test' || CALIBRATED.includes(name)) && !givenElsewhere.has(name));
  const text = `the readings on the sheet “${sheet.name}” are not taken as a run's`;
  return {
    sightings: sightings.filter(isWanted),
    note: {
      kind: 'assumed',
      text,
      cells: sheet.rows[0]?.slice(0, 1).map(({ name }) => name) ?? [],
    },
  };
}
