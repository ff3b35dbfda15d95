/** ERT's process rates, and the limits that are stated per ton of a product. */

import type { ReadingNote } from '../../../schemas/submission.ts';
import { unitFor, unitsSpelled } from '../../../schemas/unit-spelling.ts';
import type { Unit } from '../../../schemas/units.ts';
import { listed, slug } from '../../../schemas/words.ts';
import type { Sighting } from '../sighting.ts';
import { type ErtRecord, type ErtTables, rowsOfTrain, warning } from './tables.ts';

const isPerProcess = (text: string): boolean => unitFor(unitsSpelled(text), 'lb/ton') !== undefined;

/** "lb / Tons of Clinker Produced" is in lb/ton, of clinker produced. */
export function splitProduct(text: string): { unitText: string; product?: string } {
  const words = text.trim().replaceAll('/', ' / ').split(/\s+/).slice(0, 20);
  const count = words.findIndex((_, at) => isPerProcess(words.slice(0, at + 1).join(' '))) + 1;
  const rest = words.slice(count);
  // A further divisor makes it another unit.
  if (count === 0 || rest.some((word) => /^(\/|per)$/i.test(word))) return { unitText: text };
  const product = rest.join(' ').replace(/^of\b\s*/i, '');
  return { unitText: words.slice(0, count).join(' '), product: product || undefined };
}

/** Whether the parameter's name has every word of the product's. */
export function measures(parameter: ErtRecord | undefined, product: string): boolean {
  const names = ['Name', 'MATERIAL', 'ACTION'].map((column) => parameter?.text(column));
  const words = slug(names.join(' ')).split('-');
  return slug(product)
    .split('-')
    .every((word) => words.includes(word));
}

const rateUnit = (parameter: ErtRecord): Unit | undefined =>
  unitFor(unitsSpelled(parameter.text('UOM')), 'ton/hr');

/** The parameters that the tester chose to divide this train's emission rate by. */
function chosenFor(header: ErtRecord, tables: ErtTables): ErtRecord[] {
  const choices = rowsOfTrain(tables('tblEmisConcs'), header);
  const picks = (choice: ErtRecord, parameter: ErtRecord): boolean =>
    choice.isFilled('ProcessParamID')
      ? choice.number('ProcessParamID') === parameter.number('ProcessParamID')
      : choice.isFilled('ProcessParam') && choice.text('ProcessParam') === parameter.text('Name');
  return tables('tblProcessParams').filter((one) => choices.some((choice) => picks(choice, one)));
}

const quoted = (parameters: readonly ErtRecord[]): string =>
  listed(parameters.map((one) => `“${one.text('Name')}”`));

/** The mass per hour that a limit names, or else the one chosen for this train, or the first. */
export function processParameter(
  header: ErtRecord,
  limits: readonly ErtRecord[],
  tables: ErtTables,
): { parameter?: ErtRecord; notes: ReadingNote[] } {
  const hasData = (parameter: ErtRecord): boolean =>
    tables('tblProcessRunData').some(
      (row) => row.matches(parameter, ['ProcessParamID']) && row.number('Value'),
    );
  const rates = tables('tblProcessParams').filter(rateUnit);
  const products = limits.flatMap((limit) => splitProduct(limit.text('Unit')).product ?? []);
  // A limit that names no product goes by the choice for this train.
  const bare = limits.filter((limit) => isPerProcess(limit.text('Unit')));
  const named = rates.filter((rate) => products.some((product) => measures(rate, product)));
  const candidates = named.length > 0 && bare.length === 0 ? named : rates;
  const chosen = chosenFor(header, tables);
  const likeliest = [
    candidates.filter((rate) => chosen.includes(rate)),
    chosen.length > 0 ? [...candidates.filter(hasData), ...chosen] : candidates.filter(hasData),
  ].find(({ length }) => length > 0);
  const parameter = likeliest?.find(rateUnit) ?? candidates[0];
  const rivals = likeliest?.filter((one) => one !== parameter) ?? [];
  if (!parameter || bare.length === 0 || rivals.length === 0) return { parameter, notes: [] };
  const text = `the limit per ton names no product, and is judged by the rate of ${quoted([parameter])}, not that of ${quoted(rivals)}`;
  const cells = bare.flatMap((limit) => limit.cells('Unit'));
  return { parameter, notes: [warning(text, cells)] };
}

/** Joined on the process run's own id, which need not be the run's number. */
export function processRate(
  header: ErtRecord,
  link: ErtRecord | undefined,
  parameter: ErtRecord | undefined,
  tables: ErtTables,
): Sighting[] {
  const id = header.isFilled('ProcRunID') ? header.text('ProcRunID') : link?.text('Run');
  if (!parameter) return [];
  return tables('tblProcessRunData')
    .filter((row) => row.matches(parameter, ['ProcessParamID']) && row.text('Run') === id)
    .flatMap((row) =>
      row.unlessZero('Value', { kind: 'run', name: 'processRate' }, rateUnit(parameter)),
    )
    .slice(0, 1);
}
