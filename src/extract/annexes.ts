import { type Block, isText } from '../model/block.js';
import type { Language } from '../model/language.js';
import type { Ledger } from './ledger.js';
import { plain } from './markup/plain.js';

export interface Part {
  /** Roman numeral; the part before the first annex has none. */
  annex?: string;
  blocks: Block[];
}

/** In a language without a file, an annex heading is one word in capitals beside a numeral. */
const ANY_ANNEX = [/^\p{Lu}{4,} ([IVX]+)$/u, /^([IVX]+)\.? \p{Lu}{4,}$/u];

export function annexNumeral(block: Block, language: Language): string | undefined {
  if (!isText(block) || block.text.length > 40) return undefined;
  const text = plain(block.text);
  const patterns = language.annex.length > 0 ? language.annex : ANY_ANNEX;
  return patterns.map((pattern) => pattern.exec(text)?.[1]?.toUpperCase()).find(Boolean);
}

export function splitAnnexes(blocks: readonly Block[], language: Language, ledger: Ledger): Part[] {
  const parts: Part[] = [{ blocks: [] }];
  for (const block of blocks) {
    const annex = annexNumeral(block, language);
    if (annex) {
      ledger.furniture(block, 'annex-heading');
      parts.push({ annex, blocks: [] });
    } else parts.at(-1)?.blocks.push(block);
  }
  return parts;
}
