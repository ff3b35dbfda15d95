/** The firm's own formulas for a run, with the constants that the methods print. */

import { line, type Row, worked } from '../model/blocks.ts';

type Calculation = [label: string, name: string, formula: string, decimals: number, unit?: string];

const ISOKINETIC = '0.0945*({stackTemp}+460)*{vmStd}/({ps}*{vs}*{an}*{minutes}*(1-{bws}/100))';

const gas = (points: number): Calculation[] => [
  ['Net run time', 'minutes', `{time.${points}}`, 0, 'min'],
  ['Gas metered, Vm', 'vm', `{meterReading.${points}}-{initialMeterReading}`, 3, 'cu ft'],
  ['Avg. meter temp., Tm', 'tm', 'AVERAGE({meterInletTemp},{meterOutletTemp})+460', 1, '°R'],
  ['Abs. stack pressure, Ps', 'ps', '{barometricPressure}+{staticPressure}/13.6', 2, 'in. Hg'],
  ['Nozzle area, An', 'an', 'PI()*({nozzleDiameter}/24)^2', 6, 'sq ft'],
  [
    'Std. sample volume, Vm(std)',
    'vmStd',
    '17.64*{meterFactor}*{vm}*({barometricPressure}+{orificeDrop}/13.6)/{tm}',
    3,
    'dscf',
  ],
  ['Water vapor, Vw(std)', 'vwStd', '0.04715*{water}', 3, 'scf'],
  ['Stack moisture, Bws', 'bws', '100*{vwStd}/({vwStd}+{vmStd})', 2, '%'],
  ['Dry mol. weight, Md', 'md', '0.44*{co2}+0.32*{o2}+0.28*(100-{co2}-{o2})', 2, 'lb/lb-mole'],
  ['Wet mol. weight, Ms', 'ms', '{md}*(1-{bws}/100)+18*{bws}/100', 2, 'lb/lb-mole'],
  [
    'Gas velocity, vs',
    'vs',
    '85.49*{pitotCoefficient}*{root}*SQRT(({stackTemp}+460)/({ps}*{ms}))',
    2,
    'ft/sec',
  ],
  ['Actual flow, Qa', 'qa', '60*{vs}*{area}', 0, 'acfm'],
  ['Dry std. flow, Qsd', 'qsd', '17.64*{qa}*(1-{bws}/100)*{ps}/({stackTemp}+460)', 0, 'dscfm'],
  ['Isokinetic rate', 'iso', ISOKINETIC, 1, '%'],
];

const EMISSIONS: Calculation[] = [
  ['Acetone wash blank', 'wa', '{acetone.net}*{rinse.volume}/{acetone.volume}', 2, 'mg'],
  ['Filterable PM catch', 'fpm', '{filter.net}+{rinse.net}-{wa}', 1, 'mg'],
  [
    'Condensable PM catch',
    'cpm',
    '{organic.net}+{inorganic.net}-MIN(2,{organicBlank.net}+{inorganicBlank.net})',
    1,
    'mg',
  ],
  ['Filterable PM conc.', 'fpmGrains', '0.01543*{fpm}/{vmStd}', 5, 'gr/dscf'],
  ['Filterable PM rate', 'fpmRate', '{fpmGrains}*{qsd}*60/7000', 3, 'lb/hr'],
  ['Total PM conc.', 'totalGrains', '0.01543*({fpm}+{cpm})/{vmStd}', 5, 'gr/dscf'],
  ['Total PM rate', 'totalRate', '{totalGrains}*{qsd}*60/7000', 3, 'lb/hr'],
];

const rowOf = ([label, name, formula, decimals, unit]: Calculation): Row =>
  line(label, worked(name, formula, decimals), unit);

export const gasCalculations = (points: number): Row[] => gas(points).map(rowOf);
export const emissionCalculations = (): Row[] => EMISSIONS.map(rowOf);
