/** The field dictionary, made ready for matching. */
import { BLANKS, SAMPLES } from '../../../schemas/fields/lab.ts';
import { POINT_FIELDS } from '../../../schemas/fields/point.ts';
import { RUN_FIELDS } from '../../../schemas/fields/run.ts';
import { TEST_FIELDS } from '../../../schemas/fields/test.ts';
import { POLLUTANTS } from '../../../schemas/pollutants.ts';
import { RESULTS } from '../../../schemas/results.ts';
import { Vocabulary } from '../../../schemas/vocabulary/names.ts';
import { isTerm } from '../../../schemas/vocabulary/words.ts';

export const FIELD_NAMES = new Vocabulary({ ...TEST_FIELDS, ...RUN_FIELDS, ...RESULTS });
export const POINT_NAMES = new Vocabulary(POINT_FIELDS);
export const SAMPLE_NAMES = new Vocabulary(SAMPLES);
export const BLANK_NAMES = new Vocabulary(BLANKS);
export const POLLUTANT_NAMES = new Vocabulary(POLLUTANTS);

const ALL = [FIELD_NAMES, POINT_NAMES, SAMPLE_NAMES, BLANK_NAMES, POLLUTANT_NAMES];

export const isKnownSymbol = (symbol: string): boolean =>
  ALL.some((names) => names.hasSymbol(symbol));

export const isKnownWord = (word: string): boolean =>
  isTerm(word) || ALL.some((names) => names.hasWord(word));
