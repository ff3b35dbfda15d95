/** The field dictionary, made ready for matching. */
import { BLANKS, SAMPLES } from '../../../schemas/fields/lab.ts';
import { POINT_FIELDS } from '../../../schemas/fields/point.ts';
import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { POLLUTANTS } from '../../../schemas/pollutants.ts';
import { RESULTS } from '../../../schemas/results.ts';
import { Vocabulary } from '../../../schemas/vocabulary/names.ts';
import { isTerm } from '../../../schemas/vocabulary/words.ts';

const FIELDS = { ...TEST_FIELDS, ...RUN_FIELDS };

/** A stated average is read as its field, and becomes a result once raw data is found for it. */
const STATED = new Set(Object.values(FIELDS).map(({ result }) => result));
const WORKED = Object.entries(RESULTS).filter(([name]) => !STATED.has(name));

export const FIELD_NAMES = new Vocabulary<string>({ ...FIELDS, ...Object.fromEntries(WORKED) });
export const POINT_NAMES = new Vocabulary(POINT_FIELDS);
export const SAMPLE_NAMES = new Vocabulary(SAMPLES);
export const BLANK_NAMES = new Vocabulary(BLANKS);
export const POLLUTANT_NAMES = new Vocabulary(POLLUTANTS);

const ALL = [FIELD_NAMES, POINT_NAMES, SAMPLE_NAMES, BLANK_NAMES, POLLUTANT_NAMES];

export const isKnownSymbol = (symbol: string): boolean =>
  ALL.some((names) => names.hasSymbol(symbol));

export const isKnownWord = (word: string): boolean =>
  isTerm(word) || ALL.some((names) => names.hasWord(word));
