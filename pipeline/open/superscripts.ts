/** Tells a footnote mark from a power, whether it is raised by its font or is a raised letter. */

/** Letters that Unicode keeps for a program's own use stand around what a font raises. */
export const inSuperscript = (text: string): string => `\ufdd4${text}\ufdd5`;

const RAISED =
  /(?:\ufdd4[^\ufdd4\ufdd5]*\ufdd5)+|[⁰¹²³⁴-⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰ]+|(?<=\d\s?)[*†‡]+(?=$|\s+[^\d\s(])/g;

interface Meaning {
  readonly before?: RegExp;
  readonly raised: RegExp;
  readonly after?: RegExp;
  /** What is written in its place, where `$&` is the raised text. */
  readonly as: string;
}

/** The superscripts that are no footnote marks. */
const MEANINGS: readonly Meaning[] = [
  { before: /(?:[x×*·/]\s*|\bper\s)10\s?$/i, raised: /^[-+]?\d+$/, as: '^$&' },
  { before: /(?:^|[\s(])10$/, raised: /^[-+]?\d+$/, after: /^\s?btu/i, as: '^$&' },
  { before: /(?:^|[\s(<])10$/, raised: /^-\d+$/, as: '^$&' },
  {
    before: /(?:(?<!\p{L})(?:[adnrs]{0,2}(?:ft|[cm]?m)|in|pies?|pulg|d[ns]?|r)\.?)$/iu,
    raised: /^2$/,
    as: '²',
  },
  { before: /(?:(?<!\p{L})(?:[adnrs]{0,2}(?:ft|[cm]?m)|in|pies?)\.?)$/iu, raised: /^3$/, as: '³' },
  { before: /[\p{L})]$/u, raised: /^(?:1[/⁄]2|0?[.,]5|-[123])$/, as: '^$&' },
  { raised: /^[o0°º]$/i, after: /^\s?[CFKR](?!\p{L})/u, as: '°' },
  { before: /\d$/, raised: /^(?:st|nd|rd|th)$/i, as: '$&' },
  { raised: /^[°º@%]$/, as: '$&' },
];

function meaningOf(raised: string, before: string, after: string): string | undefined {
  const meaning = MEANINGS.find(
    (one) =>
      one.raised.test(raised) &&
      one.before?.test(before) !== false &&
      one.after?.test(after) !== false,
  );
  return meaning && raised.replace(meaning.raised, meaning.as);
}

/** The text with its powers written out, and the footnote marks that were taken from it. */
export function withoutFootnotes(whole: string): { text: string; footnotes: string[] } {
  const footnotes: string[] = [];
  const text = whole.replace(RAISED, (found, at: number) => {
    const raised = found
      .replace(/[\ufdd4\ufdd5]/g, '')
      .normalize('NFKC')
      .replace(/[−–]/g, '-')
      .trim();
    const meaning = meaningOf(raised, whole.slice(0, at), whole.slice(at + found.length));
    if (meaning === undefined && raised) footnotes.push(raised);
    // Digits on either side of a mark must not run together.
    return meaning ?? (/^[\p{L}\d]/u.test(whole.slice(at + found.length)) ? ' ' : '');
  });
  return { text: text.replace(/[\ufdd4\ufdd5]/g, ''), footnotes };
}
