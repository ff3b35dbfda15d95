/** The words of one language, each with the English terms that it is spelled out as. */

export interface Language {
  /**
   * Terms, and the forms that stand for them, separated by commas. A form may be a phrase; the
   * longest that fits is taken. Forms are in lower case, singular, and without accents.
   */
  readonly terms: Readonly<Record<string, string>>;
  /** What a run is called, before its number. */
  readonly runs: string;
  /** How a run that is not to count is marked. */
  readonly voidMarks: string;
  /** Words and phrases that never tell one value from another. */
  readonly fillers: string;
}
