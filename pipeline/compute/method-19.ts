/** From a pollutant's mass to each form in which a limit or a report can state it. */

import { fuelNamed } from '../../schemas/fuels.ts';
import {
  atReference,
  type Expression,
  FORMS,
  type Form,
  pollutantLabel,
  valueName,
} from '../../schemas/pollutants.ts';
import { isStated } from '../../schemas/submission.ts';
import { inSentence } from '../../schemas/words.ts';
import type { Equation, Equations, Scope, Source } from '../equations/equation.ts';
import { constant, field, inputOf, states } from '../equations/sources.ts';
import { STANDARD } from './averages.ts';

type Body = Omit<Equation, 'unit'>;

const NO_AIR = {
  unless: '1 - exceeds(20.9, O2)',
  problem: 'the O2 is that of air, so no result can be corrected by it',
  blame: ['O2'],
};
const NO_CO2 = {
  unless: '1 - exceeds(CO2, 0)',
  problem: 'the CO2 is zero, so no result can be corrected by it',
  blame: ['CO2'],
};

function concentration({ pollutant, reference }: Expression): Body {
  const heading = { title: 'concentration', citation: 'Method 5', symbol: 'c' };
  if (!reference) {
    return {
      ...heading,
      formula: '0.0154324 * m / Vmstd',
      where: { m: `${pollutant}.mass`, Vmstd: 'vmStd' },
    };
  }
  const corrected = {
    title: atReference('concentration', reference),
    citation: 'Method 19',
    symbol: 'cref',
  };
  const where = {
    c: `${pollutant}.concentration`,
    ref: constant(`Reference ${reference.gas}`, reference.percent, '%'),
  };
  return reference.gas === 'O2'
    ? {
        ...corrected,
        formula: 'c * (20.9 - ref) / (20.9 - O2)',
        where: { ...where, O2: field('o2') },
        holds: NO_AIR,
      }
    : {
        ...corrected,
        formula: 'c * ref / CO2',
        where: { ...where, CO2: field('co2') },
        holds: NO_CO2,
      };
}

/** The default serves only where the tester states a factor for no run. */
function dryFactor(scope: Scope): Source {
  const isStatedAnywhere = scope.submission.runs.some(
    ({ fields }) => isStated(fields.fd) || isStated(fields.fc),
  );
  const fuel = isStatedAnywhere ? undefined : fuelNamed(inputOf(scope, 'fuel')?.value?.toString());
  return fuel
    ? constant(`Default Fd for ${inSentence(fuel.name)}`, fuel.fdDscfPerMMBtu, 'dscf/MMBtu')
    : field('fd');
}

/** F factors are volumes at 528 °R and 29.92 in. Hg, whatever the test's own standard. */
const POUNDS_PER_DSCF = 'c / 7000 * (Tstd / 528) * (29.92 / Pstd)';

function perHeatInput({ pollutant }: Expression, scope: Scope): Body {
  const heading = { title: 'per heat input', citation: 'Method 19', symbol: 'E' };
  const where = { c: `${pollutant}.concentration`, ...STANDARD };
  if (states(scope, 'fc') && !states(scope, 'fd')) {
    return {
      ...heading,
      formula: `${POUNDS_PER_DSCF} * Fc * 100 / CO2`,
      where: { ...where, Fc: field('fc'), CO2: field('co2') },
      holds: NO_CO2,
    };
  }
  return {
    ...heading,
    formula: `${POUNDS_PER_DSCF} * Fd * 20.9 / (20.9 - O2)`,
    where: { ...where, Fd: dryFactor(scope), O2: field('o2') },
    holds: NO_AIR,
  };
}

const BODIES: Record<Exclude<Form, 'mass'>, (expression: Expression, scope: Scope) => Body> = {
  concentration,
  perHeatInput,
  rate: ({ pollutant }) => ({
    title: 'emission rate',
    citation: 'Methods 2 and 5',
    symbol: 'E',
    formula: 'c * Qsd * 60 / 7000',
    where: { c: `${pollutant}.concentration`, Qsd: 'flowDryStd' },
  }),
  perProcess: ({ pollutant }) => ({
    title: 'per process weight',
    citation: 'The unit of the limit',
    symbol: 'Ep',
    formula: 'E / P',
    where: { E: `${pollutant}.rate`, P: field('processRate') },
  }),
};

/** The concentration and rate of each pollutant, and whichever other forms are asked for. */
export function formEquations(
  scope: Scope,
  pollutants: readonly string[],
  asked: readonly Expression[],
): Equations {
  const expressions = pollutants.flatMap((pollutant): Expression[] => [
    { pollutant, form: 'concentration' },
    { pollutant, form: 'rate' },
    ...asked.filter((expression) => expression.pollutant === pollutant),
  ]);
  const entries = expressions.flatMap((expression) => {
    if (expression.form === 'mass') return [];
    const body = BODIES[expression.form](expression, scope);
    const title = `${pollutantLabel(expression.pollutant)} ${body.title}`;
    return [[valueName(expression), { ...body, title, unit: FORMS[expression.form] }]];
  });
  return Object.fromEntries(entries);
}
