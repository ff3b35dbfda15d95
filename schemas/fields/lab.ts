/** The laboratory's samples, and the fields of one weighing. */
import { isPollutant, pollutantLabel } from '../pollutants.ts';
import { dateTime, type Named, number, POSITIVE } from './field.ts';

export const WEIGHING_FIELDS = {
  volume: number('Volume', 'ml', 'Of a rinse or of the acetone blank.', {
    names: ['liquid|rinse|sample|acetone? volume'],
  }),
  tare: number('Tare', 'g', 'The empty filter or dish.', {
    names: ['mean? tare|initial|pre weight?'],
    possible: POSITIVE,
  }),
  gross: number('Gross', 'g', 'One row for each weighing, in order.', {
    names: ['mean? gross|final|post weight?'],
    possible: POSITIVE,
  }),
  weighedAt: dateTime('Weighed at', 'Date and time of this weighing.', {
    names: ['weighing|weighed? date time?', 'weighing|weighed time'],
  }),
  net: number('Net', 'mg', 'Only in place of weighings. Write <0.5 for a non-detect.', {
    names: ['net|gain|catch|residue|difference weight? gain|catch?', 'weight'],
    possible: {},
    otherUnits: ['g'],
  }),
};

export type WeighingField = keyof typeof WEIGHING_FIELDS;

const RINSE = 'rinse|wash';
const CPM = 'cpm|condensable? pm? fraction|extract|phase|rinse? back? half? impinger?';

export const SAMPLES = {
  filter: { label: 'Filter', names: ['front? half? pm? filter|thimble pm|pm25?'], symbols: 'mf' },
  acetoneRinse: {
    label: 'Acetone rinse',
    names: [
      `front? half? probe? nozzle? acetone? ${RINSE} pm? beaker?`,
      'probe|acetone nozzle? beaker?',
      'beaker',
    ],
    symbols: 'ma',
  },
  coarseRinse: {
    label: 'Coarse rinse',
    names: [`coarse|cyclone cyclone? i? nozzle? pm? ${RINSE}?`],
  },
  pm10Rinse: {
    label: 'PM10 rinse',
    names: [`pm10 ${RINSE}`, `midsize pm10? cyclone? iv? pm? ${RINSE}?`],
  },
  pm25Rinse: { label: 'PM2.5 rinse', names: [`pm25 exit? tube? filter? holder? ${RINSE}`] },
  organic: {
    label: 'Organic CPM',
    names: [`organic|hexane|solvent|mecl2 organic|hexane? ${CPM}`],
    symbols: 'mo',
  },
  inorganic: {
    label: 'Inorganic CPM',
    names: [`inorganic|aqueous inorganic|aqueous|water? dried? ${CPM}`, 'water fraction|phase'],
    symbols: 'mi mr',
  },
  /** Both fractions of a blank train, where the laboratory gives only their sum. */
  bothFractions: { label: 'Both fractions' },
} satisfies Record<string, Named>;

export type SampleKind = keyof typeof SAMPLES;

export const RINSES = ['acetoneRinse', 'coarseRinse', 'pm10Rinse', 'pm25Rinse'] as const;
export const FRONT_HALF: readonly string[] = ['filter', ...RINSES] satisfies SampleKind[];
export const BACK_HALF: readonly string[] = ['organic', 'inorganic'] satisfies SampleKind[];

export const BLANKS = {
  recoveryBlank: {
    label: 'Recovery blank',
    names: ['field|train|recovery|cpm field|train|recovery? train|recovery? cpm? total? blank'],
    symbols: 'mfb FTRB',
  },
  proofBlank: { label: 'Proof blank', names: ['field? train? proof blank'] },
  acetoneBlank: { label: 'Acetone blank', names: ['acetone reagent? blank'] },
} satisfies Record<string, Named>;

export type BlankKind = keyof typeof BLANKS;

/** The sample that a blank stands for when none is named. */
export const WHOLE_BLANK: Record<BlankKind, SampleKind> = {
  recoveryBlank: 'bothFractions',
  proofBlank: 'bothFractions',
  acetoneBlank: 'acetoneRinse',
};

const isSampleKind = (name: string): name is SampleKind => Object.hasOwn(SAMPLES, name);

/** A run's first sample of a kind bears the kind's name; a further one adds its own. */
export const furtherSample = (kind: string, title: string): string =>
  `${kind}:${title.replaceAll('/', '-')}`;

/** Nothing for an analyte, or for a pollutant's finished mass. */
export function kindOf(name: string): SampleKind | undefined {
  const [kind = ''] = name.split(':');
  return isSampleKind(kind) ? kind : undefined;
}

export function sampleLabel(name: string): string {
  if (isSampleKind(name)) return SAMPLES[name].label;
  return kindOf(name) ? name.slice(name.indexOf(':') + 1) : pollutantLabel(name);
}

export const isAnalyte = (name: string): boolean => !kindOf(name) && !isPollutant(name);

const WITHOUT_LIMIT = /^(n\.?\s?d\.?|bdl|<\s?[mr]?dl|non[\s-]?detect(ed)?|not? detect(ed)?)$/i;

/** A non-detect that does not give its detection limit. */
export const saysNotDetected = (text: string): boolean => WITHOUT_LIMIT.test(text);
