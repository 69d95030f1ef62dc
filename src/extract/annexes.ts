import { type Block, isText } from '../model/block.js';
import type { Language } from '../model/language.js';
import type { Division, ExtractContext } from './context.js';
import { plain } from './markup/plain.js';

/** In a language without a file, an annex heading is one word in capitals beside a numeral. */
const ANY_ANNEX = [/^\p{Lu}{4,} ([IVX]+)$/u, /^([IVX]+)\.? \p{Lu}{4,}$/u];

export function annexNumeral(block: Block, language: Language): string | undefined {
  if (!isText(block) || block.text.length > 40) return undefined;
  const text = plain(block.text);
  const patterns = language.annex.length > 0 ? language.annex : ANY_ANNEX;
  return patterns.map((pattern) => pattern.exec(text)?.[1]?.toUpperCase()).find(Boolean);
}

/** What stands before the first annex, and then each annex. */
export function splitAnnexes(blocks: readonly Block[], context: ExtractContext): Division[] {
  const parts: Division[] = [{ blocks: [], context }];
  for (const block of blocks) {
    const annex = annexNumeral(block, context.language);
    if (annex) {
      context.ledger.furniture([block], 'annex-heading');
      parts.push({ blocks: [], context: { ...context, annex } });
    } else parts.at(-1)?.blocks.push(block);
  }
  return parts;
}
