/** The particulate fractions, and the names of the values that express them. */
import type { Named } from './fields/field.ts';
import { dimensionOf, type Unit } from './units.ts';

const FILTERABLE = 'filterable|front half? total?';

export const POLLUTANTS = {
  filterablePM: { label: 'Filterable PM', names: [`${FILTERABLE} pm?`], symbols: 'mn' },
  filterablePM10: { label: 'Filterable PM10', names: [`${FILTERABLE} pm10`] },
  filterablePM25: { label: 'Filterable PM2.5', names: [`${FILTERABLE} pm25`] },
  cpm: { label: 'CPM', names: ['total? cpm|condensable pm? cpm?', 'total? back half pm?'] },
  totalPM: { label: 'Total PM', names: ['total|primary pm'] },
  totalPM10: { label: 'Total PM10', names: ['total|primary pm10'] },
  totalPM25: { label: 'Total PM2.5', names: ['total|primary pm25'] },
} satisfies Record<string, Named>;

export type Pollutant = keyof typeof POLLUTANTS;

export const isPollutant = (name: string): name is Pollutant => Object.hasOwn(POLLUTANTS, name);

/** Each total is its filterable fraction plus all the CPM. */
export const TOTALS = {
  totalPM: 'filterablePM',
  totalPM10: 'filterablePM10',
  totalPM25: 'filterablePM25',
} as const;

export const includesCpm = (pollutant: string): boolean =>
  pollutant === 'cpm' || Object.hasOwn(TOTALS, pollutant);

export const adjusted = (pollutant: string): string => `${pollutant}Adjusted`;

export function pollutantLabel(name: string): string {
  const plain = name.replace(/Adjusted$/, '');
  if (!isPollutant(plain)) return name;
  const { label } = POLLUTANTS[plain];
  return plain === name ? label : `${label} after OTM-59`;
}

/** The ways to express a pollutant, and the unit that each is computed in. */
export const FORMS = {
  mass: 'mg',
  concentration: 'gr/dscf',
  rate: 'lb/hr',
  perHeatInput: 'lb/MMBtu',
  perProcess: 'lb/ton',
} as const satisfies Record<string, Unit>;

export type Form = keyof typeof FORMS;

export const formOf = (unit: Unit): Form | undefined =>
  (Object.keys(FORMS) as Form[]).find((form) => dimensionOf(FORMS[form]) === dimensionOf(unit));

export const LIMIT_UNITS: readonly Unit[] = [
  'gr/dscf',
  'mg/dscm',
  'g/dscm',
  'ug/dscm',
  'lb/hr',
  'kg/hr',
  'lb/MMBtu',
  'ng/J',
  'lb/ton',
  'kg/Mg',
];

/** A concentration corrected to this much of a diluent. */
export interface Reference {
  readonly gas: 'O2' | 'CO2';
  readonly percent: number;
}

/** "7 % O2" */
export const referenceText = ({ percent, gas }: Reference): string => `${percent} % ${gas}`;

/** "gr/dscf at 7 % O2", or the text alone where there is no reference. */
export const atReference = (text: string, reference?: Reference): string =>
  reference ? `${text} at ${referenceText(reference)}` : text;

/** A pollutant in one form, such as total PM as a concentration at 7 % O2. */
export interface Expression {
  readonly pollutant: string;
  readonly form: Form;
  readonly reference?: Reference;
}

export function valueName({ pollutant, form, reference }: Expression): string {
  return `${pollutant}.${form}${reference ? `@${reference.percent}%${reference.gas}` : ''}`;
}
