/** The columns that may bear on a result but enter no equation. Each is told of when filled. */

import type { ReadingNote } from '../../../schemas/submission.ts';
import { someOf, unique } from '../../../schemas/words.ts';
import { type ErtRecord, note, warning } from './tables.ts';

const UNUSED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  tblTestPlan: {
    TestInAccordanceDesc: 'the remark on how the methods were followed',
    MeetMinReq: 'the remark on the site and Method 1',
    CyclonicFlowDesc: 'the remark on cyclonic flow',
    EquipCalibrationDesc: 'the remark on calibration',
  },
  tblLocation: {
    VUpStreamDist: 'the upstream distance for a small duct',
    VdwnStreamDist: 'the downstream distance for a small duct',
  },
  tblMethodParams: {
    LbHrLimit: 'the planned limit in lb/hr',
    Comments: 'the remark on the method',
  },
  tblRegs: { ProcessParam: 'the process parameter beside a limit' },
  tblProcessRunData: { Comment: 'the remark on a process rate' },
  tblRunHeader: { PercCOHDR: 'the percentage of CO', Mansense: 'the micromanometer’s sensitivity' },
  tblRunLab: { Comments: 'the laboratory’s remark' },
  tblRunPoints: { Notes: 'the remark on a point' },
};

const LONGEST_QUOTE = 160;

const quoted = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

/** `rowsOf` gives the rows of a table that concern one train. */
export function unusedColumns(rowsOf: (table: string) => readonly ErtRecord[]): ReadingNote[] {
  return Object.entries(UNUSED).flatMap(([table, columns]) =>
    Object.entries(columns).flatMap(([column, title]) => {
      const filled = rowsOf(table).filter((row) => row.isFilled(column));
      if (filled.length === 0) return [];
      const texts = unique(filled.map((row) => row.text(column)));
      const cells = filled.flatMap((row) => row.cells(column));
      return [note(`${title}, ${someOf(texts.map(quoted))}, enters no result`, cells)];
    }),
  );
}

/** What fails before a run can be mended in time. */
const CHECKS = [
  ['PitotCkPre', 'pitot leak check before', note],
  ['NozzleCkPre', 'nozzle inspection before', note],
  ['NozzleCkMid', 'nozzle inspection during', warning],
  ['NozzleCkPost', 'nozzle inspection after', warning],
  ['StackTCCKPre', 'thermocouple check before', note],
  ['StackTCCKMid', 'thermocouple check during', warning],
  ['StackTCCKPost', 'thermocouple check after', warning],
] as const;

export function failedChecks(header: ErtRecord, run: string): ReadingNote[] {
  return CHECKS.filter(([column]) => header.fails(column)).map(([column, title, say]) =>
    say(
      `the readings of run ${run} are taken as sound, though the ${title} it is entered as “${header.text(column)}”`,
      header.cells(column),
    ),
  );
}

/** ERT fills all three F factors for a listed fuel, so a wet one alone was typed by the tester. */
export function wetFactorAlone(header: ErtRecord): ReadingNote[] {
  if (!header.isFilled('FwHDR') || header.isFilled('FdHDR') || header.isFilled('FcHDR')) return [];
  return [note('the wet F factor, Fw, enters no result', header.cells('FwHDR'))];
}
