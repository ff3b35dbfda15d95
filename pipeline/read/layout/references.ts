/** Gives concentrations the O2 or CO2 that a cell of its own says they are corrected to. */

import type { Reference } from '../../../schemas/pollutants.ts';
import { unique } from '../../../schemas/words.ts';
import type { Claim } from './claims.ts';

const referenceIn = ({ target, cell }: Claim): Reference => ({
  gas: target.name === 'referenceO2' ? 'O2' : 'CO2',
  percent: cell.figure?.value ?? 0,
});

const lacksOne = ({ target, reference }: Claim): boolean =>
  target.kind === 'emission' && target.form === 'concentration' && !reference;

/** In a table of limits each has its own row, or its own column. */
const isInLineWith = ({ entry: a }: Claim, { entry: b }: Claim): boolean =>
  (a.names[0] !== undefined && a.names[0] === b.names[0]) ||
  (a.heading !== undefined && a.heading.cells.at(-1) === b.heading?.cells.at(-1));

const onlyOne = (stated: readonly Claim[]): Claim | undefined =>
  unique(stated.map(({ target, cell }) => `${target.name} ${cell.figure?.value}`)).length === 1
    ? stated[0]
    : undefined;

export function limitsAtReference(limits: readonly Claim[], stated: readonly Claim[]): Claim[] {
  const forAll = onlyOne(stated.filter((one) => !limits.some((limit) => isInLineWith(limit, one))));
  return limits.map((limit) => {
    const own = stated.find((one) => isInLineWith(limit, one));
    const found = own ?? forAll;
    if (!found || !lacksOne(limit)) return limit;
    const remark = `the limit “${limit.label}” is taken as corrected to “${found.label}” in ${found.cell.name}`;
    return { ...limit, reference: referenceIn(found), remark: own ? undefined : remark };
  });
}

/** The proof tells which of the tester's concentrations are corrected. */
export function figuresAtReference(figures: readonly Claim[], stated: readonly Claim[]): Claim[] {
  const found = onlyOne(stated);
  return figures.flatMap((figure) =>
    found && lacksOne(figure) ? [figure, { ...figure, reference: referenceIn(found) }] : figure,
  );
}
