/** The firm's cover sheet: the client, the stack and the permit. */

import type { StandardTest } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import type { Block, Row } from '../model/blocks.ts';
import { decoy, entry, headings, line, moment, text, worked } from '../model/blocks.ts';

const client = ({ fields }: StandardTest): Row[] => [
  line('Plant', text(String(fields.facility))),
  line('Source tested', text(String(fields.emissionUnit))),
  line('Tested by', text(String(fields.testingCompany))),
  line('Test methods', text('EPA 1-4, 5 and 202')),
  line('Fuel fired', text(String(fields.fuel))),
  line('Report date', moment(fields.reportDate)),
  line('Job no.', decoy(26_118)),
  line('Purchase order', decoy(4_500_731)),
];

const stack = ({ fields }: StandardTest): Row[] => [
  line('Stack inside diameter', entry('diameter', fields.stackDiameter, 1), 'in.'),
  line('Stack area', worked('area', 'PI()*({diameter}/24)^2', 3), 'sq ft'),
  line('Number of ports', entry('ports', fields.ports)),
  line('Port nipple length', decoy(6), 'in.'),
  line('Platform height', decoy(85), 'ft'),
];

const permit = ({ limits }: StandardTest): Row[] =>
  limits.map(({ pollutant, limit, unit }) => [
    text(String(pollutant)),
    { value: Number(limit) },
    text(String(unit)),
  ]);

export function jobBlocks(test: StandardTest): Block[] {
  const sheet = 'Job';
  const title = 'Particulate test workbook (synthetic: no such firm, plant or test exists)';
  const head = [headings('Pollutant', 'Permit limit', 'Units')];
  return [
    { kind: 'client', sheet, title, head: [], body: client(test) },
    { kind: 'stack', sheet, title: 'Sampling site', head: [], body: stack(test) },
    { kind: 'permit', sheet, title: 'Permit conditions', head, body: permit(test) },
  ];
}
