/** Terms that say what kind of figure a label stands for, where no field's name does. */

const terms = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** They make a value something other than what the rest of its label says. */
export const QUALIFIERS = terms(`allowable assumed ideal limit maximum minimum required preliminary
  previous saturated reference equivalent range deviation error uncertainty margin root number id
  ambient wind gaseous design rated capacity drift zero span bias`);

/** A time, a reading or a rate of one of these is not the run's. */
export const SIDE_STEPS = terms('leak purge');

/** Sheets and blocks whose readings look like a run's, and are not. */
export const ASIDES = terms(`calibration preliminary selection sizing cyclonic example audit
  assumed ideal previous history template`);

/** Labels that say nothing by themselves, and the titles that then say what they are of. */
export const GENERIC = terms('time duration minute flow rate initial final temperature date');
export const TOPICS = terms('purge leak calibration weighing desiccation');

/** Labels that go on from the one above, or the heading to their left, which says of what. */
export const DEPENDENT =
  terms(`tare gross net gain initial final pre post weight weighing volume mean
  previous difference vacuum residue number date time less blank blankcorrected when liquid
  change between constant`);

export const BEFORE = terms('tare initial pre');
export const AFTER = terms('gross final post');
export const GAINED = terms('net gain catch residue residual difference collected recovered');
export const LIMITS = terms('limit allowable permit');

/** Rates of fuel, steam and product are in the same units as those of PM. */
export const OF_THE_PROCESS = terms('process production throughput feed fuel steam water');

export const CORRECTED_TO = terms('reference correction corrected');

export const VESSELS = terms('impinger knockout condenser trap');
/** What weighs in grams near the impingers, and is not the water that they caught. */
export const NOT_CAUGHT =
  terms(`purge added vapor blank rinse organic inorganic aqueous residue cpm pm
  molecular exit outlet sample aliquot acetone`);
export const WATERS = terms('water moisture liquid condensate condensed');

/** Headings over the numbers by which rows or columns are told apart. */
export const NUMBERED_THINGS = terms('run impinger point port traverse weighing item line');

export const SOURCES = terms(`boiler kiln dryer furnace baghouse stack unit incinerator oven turbine
  engine cupola scrubber esp cooler mill heater outlet cyclone caldera secador`);
export const TESTING_FIRMS = terms(`testing environmental emission measurement service associate
  consulting consultant engineering analytical technical air group ambiental`);

/** Each sample, and the terms that mark it. A name with the terms of several is the first's. */
export const SAMPLE_TERMS = {
  inorganic: terms('inorganic aqueous'),
  organic: terms('organic hexane solvent mecl2'),
  coarseRinse: terms('coarse'),
  pm10Rinse: terms('midsize'),
  acetoneRinse: terms('rinse acetone probe nozzle'),
  filter: terms('filter'),
};

/** What is measured of a filter, a probe or an impinger, other than its weight. */
export const NOT_WEIGHED = terms(`diameter size area length temperature pressure density coefficient
  factor vacuum velocity flow leak efficiency purge heater box oven humidity titrant nh4 ammonia hour`);

export const OTHER_MOMENTS = terms('desiccation received collected sampled reported approved');

/** They make water a sample of condensable PM. */
export const OF_A_FRACTION = terms('fraction residue extract phase soluble cpm condensable back');
export const OF_A_TRAIN_BLANK = terms('field train recovery');
/** They make a blank the amount that was taken off for it. */
export const SUBTRACTED = terms('correction applied subtracted less minus deduction adjustment');
/** They make a weight one that other cells give already. */
export const RESTATING = terms('total mean corrected blankcorrected uncorrected previous');
export const CHANGES = terms('difference differential delta change constant');

export const FILTERABLE = terms('filterable front');
export const CONDENSABLE = terms('cpm condensable back');
export const PARTICULATE = terms('pm pm10 pm25 catch emission concentration');

export const hasAny = (words: readonly string[], kind: ReadonlySet<string>): boolean =>
  words.some((word) => kind.has(word));

/** Whether the words hold a qualifier, other than those that are in place here. */
export const isQualified = (words: readonly string[], inPlace: readonly string[] = []): boolean =>
  words.some((word) => QUALIFIERS.has(word) && !inPlace.includes(word));
