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

/** Marked text as one line of plain text. Line-break hyphens stay: they are repaired, and recorded, later. */
export function plain(marked: string): string {
  const bare = /[<*&\\]/.test(marked)
    ? decodeReferences(
        marked
          .replace(BLOCK_TAG, ' ')
          .replace(INLINE_TAG, '')
          .replace(/\*{4}/g, ' ')
          .replace(/\*\*/g, '')
          .replace(STAR_EMPHASIS, '$1'),
      )
    : marked;
  return bare.replace(/\s+/g, ' ').trim();
}

/** Letters and digits alone, for telling whether two wordings are the same but for hyphens, spacing and case. */
export const squash = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
