/** ERT's process rates, and the limits that are stated per ton of a product. */

import { unitFor, unitsSpelled } from '../../../schemas/unit-spelling.ts';
import type { Unit } from '../../../schemas/units.ts';
import { slug } from '../../../schemas/words.ts';
import type { Sighting } from '../sighting.ts';
import { type ErtRecord, type ErtTables, TRAIN_KEY } from './tables.ts';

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

/** The mass per hour that a limit names, or else the one chosen for this train, or the first. */
export function processParameter(
  header: ErtRecord,
  limits: readonly ErtRecord[],
  tables: ErtTables,
): ErtRecord | undefined {
  const hasData = (parameter: ErtRecord): boolean =>
    tables('tblProcessRunData').some(
      (row) => row.matches(parameter, ['ProcessParamID']) && row.number('Value'),
    );
  const rates = tables('tblProcessParams').filter(rateUnit);
  const products = limits.flatMap((limit) => splitProduct(limit.text('Unit')).product ?? []);
  // A limit that names no product goes by the choice for this train.
  const isBare = limits.some((limit) => isPerProcess(limit.text('Unit')));
  const named = rates.filter((rate) => products.some((product) => measures(rate, product)));
  const chosen = tables('tblEmisConcs')
    .filter((row) => row.matches(header, TRAIN_KEY))
    .map((row) => row.text('ProcessParamID'));
  const candidates = named.length > 0 && !isBare ? named : rates;
  return (
    candidates.find((rate) => chosen.includes(rate.text('ProcessParamID'))) ??
    candidates.find(hasData) ??
    candidates[0]
  );
}

/** Joined on the process run's own id, which need not be the run's number. */
export function processRate(
  header: ErtRecord,
  parameter: ErtRecord | undefined,
  tables: ErtTables,
): Sighting[] {
  if (!parameter) return [];
  return tables('tblProcessRunData')
    .filter((row) => row.matches(parameter, ['ProcessParamID']))
    .filter((row) => row.text('Run') === header.text('ProcRunID'))
    .flatMap((row) =>
      row.unlessZero('Value', { kind: 'run', name: 'processRate' }, rateUnit(parameter)),
    )
    .slice(0, 1);
}
