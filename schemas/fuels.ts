/** Default F factors (Method 19) and usual fuel factors (Method 3B). */

export interface Fuel {
  readonly name: string;
  /** Marks the fuel. */
  readonly pattern: RegExp;
  /** The other words that its name may have. */
  readonly words: string;
  readonly fdDscfPerMMBtu: number;
  readonly fuelFactor?: readonly [number, number];
}

const fuel = (
  name: string,
  [pattern, words]: [RegExp, string],
  fd: number,
  fo?: [number, number],
): Fuel => ({ name, pattern, words, fdDscfPerMMBtu: fd, fuelFactor: fo });

const OIL = 'oil light heavy heating ultra';
const COAL = 'coal pulverized pulverised eastern western high medium volatile';
const WOOD = 'wood chip chips pellet pellets residue waste hog hogged green dry wet untreated';

export const FUELS: readonly Fuel[] = [
  fuel('Natural gas', [/natural gas|gas natural/g, 'pipeline quality'], 8710, [1.6, 1.836]),
  fuel('Distillate oil', [/distillate|diesel|(no\.?|#) ?2\b/g, OIL], 9190, [1.26, 1.413]),
  fuel('Residual oil', [/residual|(no\.?|#) ?6\b/g, OIL], 9190, [1.21, 1.37]),
  fuel('Oil', [/\boil\b/g, ''], 9190),
  fuel('Bituminous coal', [/bituminous/g, COAL], 9780, [1.083, 1.23]),
  fuel('Anthracite', [/anthracite/g, COAL], 10100, [1.016, 1.13]),
  fuel('Lignite', [/lignite/g, COAL], 9860, [1.016, 1.13]),
  fuel('Wood', [/(?:hard|soft)?wood/g, WOOD], 9240, [1.0, 1.12]),
  fuel('Bark', [/(?:wood )?bark/g, WOOD.replace('wood ', '')], 9600, [1.003, 1.13]),
  fuel('Municipal waste', [/municipal|\bmsw\b/g, 'solid waste'], 9570),
];

const OF_ANY_FUEL = 'fuel fired only 100 clean low sulfur sulphur';

/**
 * The one fuel that the text names. A word that is no part of that fuel's name may be another fuel,
 * listed here or not, and a mixture has no default.
 */
export function fuelNamed(text = ''): Fuel | undefined {
  const name = text.toLowerCase().replace(/\s+/g, ' ');
  if (/[&+/]/.test(name)) return undefined;
  return FUELS.find(({ pattern, words }) => {
    const rest = name.replace(pattern, ' ');
    const allowed = `${words} ${OF_ANY_FUEL}`.split(' ');
    return (
      rest !== name && (rest.match(/[\p{L}\d]+/gu) ?? []).every((word) => allowed.includes(word))
    );
  });
}
