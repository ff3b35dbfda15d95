/** Every unit the product knows, and conversion between units of one dimension. */

export type UnitSystem = 'english' | 'si';

interface UnitDefinition {
  readonly dimension: string;
  /** base value = value × factor + offset */
  readonly factor: number;
  readonly offset?: number;
  /** Absent for units that both systems use. */
  readonly system?: UnitSystem;
  /** How it is printed, where that differs from its id. */
  readonly text?: string;
  /** The state of the gas that a volume or flow refers to; absent means as measured. */
  readonly basis?: 'dry' | 'wet';
}

const FT3_PER_M3 = 1 / 0.3048 ** 3;
const KG_PER_LB = 0.45359237;
const MG_PER_GRAIN = 64.79891;
const GR_PER_DSCF_PER_MG_PER_DSCM = 1 / MG_PER_GRAIN / FT3_PER_M3;
const INHG_PER_KPA = 1 / 3.386389;
/** The specific gravity of mercury, as the methods round it. */
const H2O_PER_HG = 13.6;

type Extra = Partial<UnitDefinition>;
const inSystem =
  (system?: UnitSystem) =>
  (dimension: string, factor: number, extra: Extra = {}): UnitDefinition => ({
    dimension,
    factor,
    system,
    ...extra,
  });
const english = inSystem('english');
const si = inSystem('si');
const common = inSystem();

const UNITS = {
  '1': common('number', 1, { text: '' }),
  '%': common('fraction', 1),
  fraction: common('fraction', 100, { text: '' }),
  ppmw: common('massFraction', 1),
  ppmvd: common('volumeFraction', 1),
  deg: common('angle', 1),
  N: common('normality', 1),
  diameters: common('diameters', 1),
  min: common('time', 1),
  s: common('time', 1 / 60),
  h: common('time', 60),
  days: common('time', 1440),
  in: english('length', 1),
  ft: english('length', 12),
  mm: si('length', 1 / 25.4),
  cm: si('length', 1 / 2.54),
  m: si('length', 1 / 0.0254),
  um: common('particleSize', 1, { text: 'µm' }),
  ft2: english('area', 1, { text: 'ft²' }),
  in2: english('area', 1 / 144, { text: 'in²' }),
  m2: si('area', 1 / 0.3048 ** 2, { text: 'm²' }),
  cm2: si('area', 1 / 30.48 ** 2, { text: 'cm²' }),
  mm2: si('area', 1 / 304.8 ** 2, { text: 'mm²' }),
  degF: english('temperature', 1, { text: '°F' }),
  degR: english('temperature', 1, { text: '°R', offset: -460 }),
  degC: si('temperature', 1.8, { text: '°C', offset: 32 }),
  K: si('temperature', 1.8, { offset: -459.67 }),
  deltaF: english('temperatureDifference', 1, { text: '°F' }),
  deltaC: si('temperatureDifference', 1.8, { text: '°C' }),
  inHg: english('pressure', 1, { text: 'in. Hg' }),
  inH2O: english('pressure', 1 / H2O_PER_HG, { text: 'in. H2O' }),
  psi: english('pressure', 6.894757 * INHG_PER_KPA),
  mmHg: si('pressure', 1 / 25.4, { text: 'mm Hg' }),
  mmH2O: si('pressure', 1 / 25.4 / H2O_PER_HG, { text: 'mm H2O' }),
  cmH2O: si('pressure', 1 / 2.54 / H2O_PER_HG, { text: 'cm H2O' }),
  kPa: si('pressure', INHG_PER_KPA),
  atm: common('pressure', 29.92),
  mbar: si('pressure', INHG_PER_KPA / 10),
  Pa: si('pressure', INHG_PER_KPA / 1000),
  'inH2O^0.5': english('rootPressure', 1, { text: '√(in. H2O)' }),
  'mmH2O^0.5': si('rootPressure', 25.4 ** -0.5, { text: '√(mm H2O)' }),
  ft3: english('gasVolume', 1, { text: 'ft³' }),
  dscf: english('gasVolume', 1, { basis: 'dry' }),
  scf: english('gasVolume', 1, { basis: 'wet' }),
  m3: si('gasVolume', FT3_PER_M3, { text: 'm³' }),
  dscm: si('gasVolume', FT3_PER_M3, { basis: 'dry' }),
  scm: si('gasVolume', FT3_PER_M3, { basis: 'wet' }),
  L: si('gasVolume', FT3_PER_M3 / 1000),
  cfm: english('flow', 1),
  acfm: english('flow', 1),
  acfh: english('flow', 1 / 60),
  dscfm: english('flow', 1, { basis: 'dry' }),
  dscfh: english('flow', 1 / 60, { basis: 'dry' }),
  scfm: english('flow', 1, { basis: 'wet' }),
  scfh: english('flow', 1 / 60, { basis: 'wet' }),
  'm3/min': si('flow', FT3_PER_M3, { text: 'm³/min' }),
  'm3/hr': si('flow', FT3_PER_M3 / 60, { text: 'm³/hr' }),
  'm3/s': si('flow', FT3_PER_M3 * 60, { text: 'm³/s' }),
  'dscm/min': si('flow', FT3_PER_M3, { basis: 'dry' }),
  'dscm/hr': si('flow', FT3_PER_M3 / 60, { basis: 'dry' }),
  'dscm/s': si('flow', FT3_PER_M3 * 60, { basis: 'dry' }),
  'scm/hr': si('flow', FT3_PER_M3 / 60, { basis: 'wet' }),
  'scm/min': si('flow', FT3_PER_M3, { basis: 'wet' }),
  'L/min': si('flow', FT3_PER_M3 / 1000),
  'cm3/s': si('flow', FT3_PER_M3 * 60e-6, { text: 'cm³/s' }),
  'cfm/inH2O': english('lfeSlope', 1, { text: 'cfm/in. H2O' }),
  'm3/min/mmH2O': si('lfeSlope', FT3_PER_M3 * 25.4, { text: 'm³/min/mm H2O' }),
  'ft/s': english('velocity', 1),
  'ft/min': english('velocity', 1 / 60),
  'm/s': si('velocity', 1 / 0.3048),
  mg: common('mass', 1),
  g: common('mass', 1000),
  ug: common('mass', 1e-3, { text: 'µg' }),
  ng: common('mass', 1e-6),
  pg: common('mass', 1e-9),
  // Liquids are weighed or measured, so a millilitre stands for a gram of water.
  ml: common('mass', 1000),
  mmol: common('amount', 1),
  'mg/ml': common('solution', 1),
  'mg/L': common('solution', 1e-3),
  'g/ml': common('solution', 1000),
  'lb/lbmol': english('molarMass', 1),
  'g/mol': si('molarMass', 1),
  uP: common('viscosity', 1, { text: 'µP' }),
  'gr/dscf': english('concentration', 1),
  'lb/dscf': english('concentration', 7000),
  'mg/dscf': english('concentration', 1 / MG_PER_GRAIN),
  'mg/dscm': si('concentration', GR_PER_DSCF_PER_MG_PER_DSCM),
  'g/dscm': si('concentration', GR_PER_DSCF_PER_MG_PER_DSCM * 1000),
  'ug/dscm': si('concentration', GR_PER_DSCF_PER_MG_PER_DSCM / 1000, { text: 'µg/dscm' }),
  'lb/hr': english('massRate', 1),
  'ton/hr': english('massRate', 2000),
  'kg/hr': si('massRate', 1 / KG_PER_LB),
  'g/hr': si('massRate', 1e-3 / KG_PER_LB),
  'g/s': si('massRate', 3.6 / KG_PER_LB),
  'Mg/hr': si('massRate', 1000 / KG_PER_LB),
  'lb/MMBtu': english('perHeatInput', 1),
  'ng/J': si('perHeatInput', 1 / 429.9226),
  'lb/ton': english('perProcess', 1),
  'kg/Mg': si('perProcess', 2),
  'dscf/MMBtu': english('fFactor', 1),
  'dscm/J': si('fFactor', FT3_PER_M3 * 1.05505585e9),
} satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof UNITS;
export const UNIT_IDS = Object.keys(UNITS) as Unit[];

export interface Measure {
  readonly value: number;
  readonly unit: Unit;
}

/** What a report in SI prints in place of each English unit. */
const SI_PARTNERS: Partial<Record<Unit, Unit>> = {
  in: 'mm',
  ft2: 'm2',
  in2: 'mm2',
  degF: 'degC',
  deltaF: 'deltaC',
  inHg: 'mmHg',
  inH2O: 'mmH2O',
  'inH2O^0.5': 'mmH2O^0.5',
  ft3: 'm3',
  dscf: 'dscm',
  scf: 'scm',
  cfm: 'm3/min',
  acfm: 'm3/min',
  dscfm: 'dscm/min',
  scfm: 'scm/min',
  'cfm/inH2O': 'm3/min/mmH2O',
  'ft/s': 'm/s',
  'lb/lbmol': 'g/mol',
  'gr/dscf': 'mg/dscm',
  'mg/dscf': 'mg/dscm',
  'lb/hr': 'kg/hr',
  'ton/hr': 'Mg/hr',
  'lb/MMBtu': 'ng/J',
  'lb/ton': 'kg/Mg',
  'dscf/MMBtu': 'dscm/J',
};

export const dimensionOf = (unit: Unit): string => UNITS[unit].dimension;
export const systemOf = (unit: Unit): UnitSystem | undefined => UNITS[unit].system;
export const basisOf = (unit: Unit): UnitDefinition['basis'] => UNITS[unit].basis;
export const unitText = (unit: Unit): string => UNITS[unit].text ?? unit;

export function unitIn(system: UnitSystem, unit: Unit): Unit {
  return system === 'si' ? (SI_PARTNERS[unit] ?? unit) : unit;
}

export function convert(value: number, from: Unit, to: Unit): number {
  if (from === to) return value;
  const source = UNITS[from];
  const target = UNITS[to];
  if (source.dimension !== target.dimension) throw new Error(`Cannot convert ${from} to ${to}`);
  return (value * source.factor + (source.offset ?? 0) - (target.offset ?? 0)) / target.factor;
}
