import { memo } from '../../util/memo.js';

const BLOCK_TAG = /<\/?(?:p|br|ul|ol|li|input)\b[^<>]*>/gi;
const INLINE_TAG = /<\/?(?:b|i|u|em|strong|sub|sup|span)\b[^<>]*>/gi;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** An opening star hugs its word, so `C0010*C0020` and `2 * 3` hold no emphasis. */
export const STAR_EMPHASIS = /(?<![\d\\*])\*(?=[\p{L}(„“"«])([^*]*[^\s*\\])\*(?![\p{L}\d])/gu;

export function decodeReferences(text: string): string {
  return text
    .replace(/\\([*_$#<>[\]])/g, '$1')
    .replace(/&(?:(lt|gt|amp|quot|nbsp)|#(\d{1,5}));/g, (_, name: string | undefined, number: string) =>
      name ? (NAMED[name] ?? '') : String.fromCodePoint(Number(number)),
    );
}

/** Converters put a space after closing italics and footnote marks: `<i>alpha</i> -2`. */
export const tightenTags = (marked: string): string => marked.replace(/(<\/[ib]>|⁾) (?=[.,;:)”»]|-[\p{L}\d])/gu, '$1');

export const MATH = /(?<!\\)\$\$([^$]+)\$\$|(?<!\\)\$(?=\S)([^$]*[^\s$\\])\$(?!\d)/g;

/** A formula in a label is a symbol such as `MCR_{(L,NL)}`, which reads well enough without its markup. */
const spellMath = (_: string, display?: string, inline?: string): string =>
  (display ?? inline ?? '').replace(/\\(?:text\w*|math\w+)|[_^{}]/g, '');

/** Converters also leave subscripts outside formulas: `V_{prem}`, `MCR_L`. */
const BARE_SUBSCRIPT = / ?_(?<=\p{Lu} ?_)(?:\{([^{}]{1,20})\}|(\p{Lu}{1,2})\b)/gu;

/** All that `plain` looks at. Most cells have none of it. */
const UNTIDY = /[<*&$\\_–—]|[/\s]\s|[^\S ]|^ | $/;

/** Marked text as one line of plain text. Line-break hyphens stay: they are repaired, and recorded, later. */
export function plain(marked: string): string {
  if (!UNTIDY.test(marked)) return marked;
  const bare = /[<*&$\\]/.test(marked)
    ? decodeReferences(
        tightenTags(marked)
          .replace(MATH, spellMath)
          .replace(BLOCK_TAG, ' ')
          .replace(INLINE_TAG, '')
          .replace(/\*{4}/g, ' ')
          .replace(/\*\*/g, '')
          .replace(STAR_EMPHASIS, '$1'),
      )
    : marked;
  return bare
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .replace(BARE_SUBSCRIPT, '$1$2')
    .replace(/ [–—](?=\p{L})/gu, '$& ')
    .replace(/\/ (?<=\p{L}\/ )(?=\p{L})/gu, '/')
    .trim();
}

/** Letters and digits alone, for telling whether two wordings are the same but for hyphens, spacing and case. */
export const squash = memo((text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, ''));
