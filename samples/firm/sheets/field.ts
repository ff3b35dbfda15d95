/** The firm's field form, a sheet to a run. */

import type { StandardRun } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { rounded } from '../../synthetic/random.ts';
import type { Block, Row } from '../model/blocks.ts';
import { decoy, entry, headings, line, moment, text, worked } from '../model/blocks.ts';
import { emissionCalculations, gasCalculations } from './calculations.ts';
import { traverse } from './traverse.ts';

type Table = Pick<Block, 'head' | 'body'>;

const isUsed = ({ fields }: StandardRun): boolean => fields.runDate !== undefined;

function setup(run: StandardRun): Row[] {
  const { id, fields } = run;
  const input = (label: string, name: keyof typeof fields, decimals: number, unit?: string): Row =>
    line(label, entry(name, fields[name], decimals), unit);
  const aside = (label: string, value: number, unit?: string): Row =>
    line(label, decoy(isUsed(run) ? value : undefined), unit);
  return [
    line('Date', moment(fields.runDate)),
    line('Start time', moment(fields.startTime)),
    line('Stop time', moment(fields.endTime)),
    aside('Console no.', 14),
    input('DGM cal. factor (Y)', 'meterFactor', 3),
    input('Orifice ΔH@', 'orificeCalibration', 3, 'in. H2O'),
    input('DGM start reading', 'initialMeterReading', 3, 'cu ft'),
    aside('Probe length', 6, 'ft'),
    input('Pitot Cp', 'pitotCoefficient', 2),
    input('Nozzle dia.', 'nozzleDiameter', 3, 'in.'),
    input('Baro. pressure', 'barometricPressure', 2, 'in. Hg'),
    input('Static pressure', 'staticPressure', 2, 'in. H2O'),
    aside('Ambient temp.', 68 + (Number(id) % 9), '°F'),
    input('Oxygen', 'o2', 1, '%'),
    input('Carbon dioxide', 'co2', 1, '%'),
  ];
}

function leakChecks({ fields }: StandardRun): Table {
  const check = (label: string, when: 'pre' | 'post'): Row => [
    text(label),
    entry(`${when}TestLeakRate`, fields[`${when}TestLeakRate`], 3),
    entry(`${when}TestLeakVacuum`, fields[`${when}TestLeakVacuum`]),
  ];
  return {
    head: [headings('Leak check', 'Rate (cfm)', 'Vacuum (in. Hg)')],
    body: [check('Pre-test', 'pre'), check('Post-test', 'post')],
  };
}

function water(run: StandardRun): Table {
  const liquid = Number(run.fields.impingerGain);
  const [first, second] = [rounded(0.8 * liquid, 1), rounded(0.15 * liquid, 1)];
  const vessel = (label: string, name: string, tare: number, gain: number): Row => {
    const before = tare + 1.3 * Number(run.id);
    const weighed = (grams: number): number | undefined =>
      isUsed(run) ? rounded(grams, 1) : undefined;
    return [
      { value: label, labels: name },
      entry(`${name}.final`, weighed(before + gain), 1),
      entry(`${name}.initial`, weighed(before), 1),
      worked(name, `{${name}.final}-{${name}.initial}`, 1),
    ];
  };
  return {
    head: [headings('Vessel', 'Final (g)', 'Initial (g)', 'Gain (g)')],
    body: [
      vessel('Impinger 1', 'impinger1', 512.4, first),
      vessel('Impinger 2', 'impinger2', 604.9, second),
      vessel('Impinger 3', 'impinger3', 711.2, liquid - first - second),
      vessel('Silica gel', 'silica', 868.5, Number(run.fields.silicaGain)),
      [text('Total water'), undefined, undefined, worked('water', 'SUM({impinger1:silica})', 1)],
    ],
  };
}

export function fieldBlocks(run: StandardRun): Block[] {
  const block = (kind: string, title: string, table: Table, beside = false): Block => ({
    kind,
    run: run.id,
    sheet: `Field ${run.id}`,
    title: `Run ${run.id}: ${title}`,
    beside,
    ...table,
  });
  const list = (body: Row[]): Table => ({ head: [], body });
  // The laboratory has no rows for a run that was not made.
  const emissions = isUsed(run) ? [list(emissionCalculations())] : [];
  return [
    block('setup', 'train set-up', list(setup(run))),
    block('water', 'moisture catch', water(run), true),
    block('leaks', 'leak checks', leakChecks(run), true),
    block('traverse', 'traverse', traverse(run)),
    block('gas', 'gas calculations', list(gasCalculations(run.points.length))),
    ...emissions.map((table) => block('emissions', 'emissions', table, true)),
  ];
}
