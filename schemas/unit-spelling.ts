/** How people write units, and which unit a spelling means for a given field. */
import { remembering } from './remember.ts';
import { dimensionOf, UNIT_IDS, type Unit, unitIn, unitText } from './units.ts';

/** Spellings beside each unit's own id and printed form, as `squeeze` leaves them. */
const OTHER_SPELLINGS: Partial<Record<Unit, string>> = {
  '1': '- -- --- — – adim adimensional none unitless dimensionless ratio na n/a nd',
  '%': 'percent pct %v %vol vol% %v/v %dry dry% %vd %dv %voldry %byvol %drybasis %db %rh %wet %bs %volbs %seco %baseseca %v/vdry %dryvol %volumen',
  fraction: 'frac fraccion decimal proportion v/v',
  ppmw: 'ppm mg/kg',
  ppmvd: 'ppm ppmv ppmd ppmdv',
  N: 'normal meq/ml eq/l',
  deg: '°',
  h: 'hr',
  s: 'sec',
  degF: 'f fahrenheit of',
  degC: 'c celsius centigrade oc',
  degR: 'r rankine',
  K: 'kelvin degk',
  ft2: 'sqft sf',
  in2: 'sqin',
  m2: 'sqm',
  um: 'micron microns micrometers',
  inHg: 'in inhga inhgabs',
  inH2O: 'in iwc iwg',
  mmHg: 'mm torr',
  mmH2O: 'mm',
  mbar: 'mb hpa millibar',
  psi: 'psia',
  'inH2O^0.5': 'inh2o inh2o1/2 inh2o05 inh2o5 in05 in05h2o insqrth2o in1/2 in1/2h2o sqrtinh2o',
  'mmH2O^0.5': 'mmh2o mmh2o1/2 mmh2o05 mmh2o5 mm1/2 sqrtmmh2o',
  ft3: 'cf cuft acf dcf dacf adcf',
  dscf: 'ft3std dsft3 sdcf scfd dryscf scfdry dryft3std',
  scf: 'ft3std wscf scfw',
  m3: 'cum acm dcm am3 dacm',
  dscm: 'dsm3 nm3dry dnm3 nm3 m3n rm3 drm3 m3std stdm3 m3r sm3dry',
  scm: 'wscm sm3 nm3 m3n rm3 m3std nm3wet',
  L: 'liters litres liter litre',
  cfm: 'ft3/min cuft/min cf/min pcm',
  acfm: 'acf/min wacfm aft3/min',
  acfh: 'acf/hr cfh ft3/hr',
  dscfm: 'ft3std/min dscf/min sdcfm scfmd',
  dscfh: 'dscf/hr',
  scfm: 'wscfm scf/min scfmw',
  scfh: 'wscfh scf/hr',
  'm3/min': 'acmm acm/min am3/min cmm',
  'm3/hr': 'acmh acm/hr am3/hr',
  'm3/s': 'am3/s',
  'dscm/min': 'dscmm dsm3/min nm3/min m3n/min rm3/min drm3/min m3std/min',
  'dscm/hr': 'dscmh dsm3/hr nm3/hr m3n/hr rm3/hr drm3/hr dnm3/hr m3std/hr',
  'dscm/s': 'dsm3/s nm3/s m3n/s rm3/s drm3/s',
  'scm/hr': 'scmh wscmh sm3/hr',
  'scm/min': 'scmm wscmm sm3/min',
  'L/min': 'lpm liters/min litres/min',
  'cm3/s': 'cc/s',
  'ft/s': 'fps afps',
  'ft/min': 'fpm',
  'm/s': 'mps',
  g: 'gm gms gram grams g/ml ml/g gorml mlorg gramos g=ml ml=g ml+g',
  mg: 'milligrams mgs',
  ug: 'micrograms mcg',
  ml: 'mls cc milliliters millilitres',
  'mg/L': 'ug/ml ppm',
  'g/ml': 'g/cm3 g/cc',
  'lb/lbmol': 'lb/lbmole lb/mol lb/mole',
  'g/mol': 'g/gmol g/gmole g/mole kg/kmol kg/kgmol',
  'gr/dscf': 'gr/scf gr/sdcf gr/dsft3 gr/scfd',
  'mg/dscm': 'mg/dsm3 mg/m3 mg/nm3 mg/m3n mg/rm3 mg/drm3 mg/sm3 mg/scm mg/m3std mg/dnm3',
  'g/dscm': 'g/dsm3 g/nm3 g/m3n g/rm3',
  'lb/hr': 'pph #/hr',
  'ton/hr': 'tph',
  'Mg/hr': 'tonne/hr tonnes/hr t/hr',
  'lb/MMBtu': 'lb/106btu lb/millionbtu',
  'kg/Mg': 'kg/tonne g/kg kg/t',
  'dscf/MMBtu': 'scf/mmbtu dscf/106btu scf/106btu',
  'dscm/J': 'scm/j',
};

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/[µμ]/g, 'u'],
  [/⁄|\bper\b/g, '/'],
  [/["”″]|''|′′|\binch(es)?\b|\b(pulgadas?|pulg|plg)\b/g, 'in '],
  [/\b(feet|foot|pies?)(?![a-z])/g, 'ft'],
  [/\b(minutes?|mins|minutos?)\b/g, 'min'],
  [/\b(hours?|hrs)\b|(?<=\/\s*)h\b/g, 'hr'],
  [/\b(seconds?|secs?)\b/g, 's'],
  [/\b(pounds?|lbs)\b/g, 'lb'],
  [/\bgrains?\b/g, 'gr'],
  [/\btons\b/g, 'ton'],
  [/\bcubic\b/g, 'cu'],
  [/\bsquare\b/g, 'sq'],
  [/\bmillimet(er|re)s?\b/g, 'mm'],
  [/\bmet(er|re)s\b/g, 'm'],
  [/\bdry (?:standard|std\.?) cu\.? ?(f|m)(?:t|et(?:er|re))?\b/g, 'dsc$1'],
  [/\bdegrees?\b|[°º˚]/g, 'deg'],
  [/\bvolume\b/g, 'vol'],
  // A normal cubic metre is taken as dry unless it is said to be wet.
  [/(?<=(?:m3|scf|scm).*)[\s,(]+(?:dry|seco|b\.?\s?s\.?|base seca)\)?(?=$|\/)/g, ''],
  [/√/g, 'sqrt'],
  [/(?<=\S)\s+of\b|[\s.,()^]|(?<=\w)-/g, ''],
  [/(?<=in|mm|cm)(watercolumn|water|wc|wg|h20|cda|ca|deagua)/g, 'h2o'],
  [/mercury/g, 'hg'],
];

function squeeze(text: string): string {
  const plain = text.replace(/º/g, '°').normalize('NFKC').toLowerCase();
  return REWRITES.reduce((result, [pattern, to]) => result.replace(pattern, to), plain);
}

const UNITS_BY_SPELLING = new Map<string, Unit[]>();
for (const unit of UNIT_IDS) {
  const own = unit === '1' ? [] : [squeeze(unit), squeeze(unitText(unit))];
  for (const spelling of new Set([...own, ...(OTHER_SPELLINGS[unit]?.split(' ') ?? [])])) {
    if (spelling === '') continue;
    UNITS_BY_SPELLING.set(spelling, [...(UNITS_BY_SPELLING.get(spelling) ?? []), unit]);
  }
}

const LONGEST_SPELLING = 40;

/** Every unit that the text can mean: "in" is a length, or a column of water or mercury. */
export const unitsSpelled = remembering((text: string): readonly Unit[] =>
  text.length > LONGEST_SPELLING ? [] : (UNITS_BY_SPELLING.get(squeeze(text)) ?? []),
);

/** Of the units that a spelling can mean, the one that fits a value kept in `wanted`. */
export function unitFor(spelled: readonly Unit[], wanted: Unit): Unit | undefined {
  const fitting = spelled.filter((unit) => dimensionOf(unit) === dimensionOf(wanted));
  return fitting.find((unit) => unit === wanted || unit === unitIn('si', wanted)) ?? fitting[0];
}

/** A normal cubic metre, whose temperature differs from one country to the next. */
export const isNormalVolume = (text: string): boolean => /[nr]m3|m3[nr]/.test(squeeze(text));
