import { textsOf } from '../model/block.js';
import { QrtError } from '../model/error.js';
import type { Language } from '../model/language.js';
import type { Reading } from '../read/reading.js';
import { languageName } from '../util/english.js';
import type { Job } from './types.js';

export interface Clue {
  lang: string;
  line: number;
  /** What shows it, to follow "The text is in German". */
  evidence: string;
}

/** The Official Journal prints one of these in its page header. */
const OFFICIAL = /(?:^| )(BG|CS|DA|DE|EL|EN|ES|ET|FI|FR|GA|HR|HU|IT|LT|LV|MT|NL|PL|PT|RO|SK|SL|SV)(?: |$)/;
const LEAST_SHARE = 0.04;
const LONG_TEXT = 2000;

const wordsIn = (text: string): string[] =>
  text
    .replace(/<[^<>]*>/g, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

function statedLanguage({ furniture }: Reading): Clue | undefined {
  for (const { text, lines } of furniture.slice(0, 8)) {
    const code = text.length < 120 ? OFFICIAL.exec(text.replace(/\s+/g, ' '))?.[1] : undefined;
    if (code) return { lang: code.toLowerCase(), line: lines[0], evidence: `its header says ${code}` };
  }
  return undefined;
}

/** Related languages share a few common words, so many different ones must occur, and often. */
function languageByWords({ blocks }: Reading, languages: Iterable<Language>): Clue | undefined {
  const seen = new Map<string, { count: number; line: number }>();
  let total = 0;
  for (const block of blocks) {
    for (const word of wordsIn(textsOf(block).join(' '))) {
      const tally = seen.get(word) ?? { count: 0, line: block.lines[0] };
      seen.set(word, tally);
      tally.count += 1;
      total += word.length > 1 ? 1 : 0;
    }
  }
  const candidates = [...languages].flatMap(({ code, commonWords }) => {
    const found = commonWords.filter((word) => seen.has(word));
    const count = found.reduce((sum, word) => sum + (seen.get(word)?.count ?? 0), 0);
    const isClear = found.length >= (total > LONG_TEXT ? 0.7 * commonWords.length : 4) && count >= total * LEAST_SHARE;
    const evidence = `it has words such as "${found.slice(0, 3).join('", "')}"`;
    return isClear && count > 0
      ? { count, clue: { lang: code, line: seen.get(found[0] ?? '')?.line ?? 1, evidence } }
      : [];
  });
  return candidates.sort((a, b) => b.count - a.count)[0]?.clue;
}

export const detectLanguage = (reading: Reading, languages: Iterable<Language>): Clue | undefined =>
  statedLanguage(reading) ?? languageByWords(reading, languages);

/**
 * The language to file a text under. `--lang` overrides the text, but not unasked where both languages are known to
 * us. A language without a file may be a relative of the one that the words suggest, so that only earns a warning.
 */
export function settleLanguage(
  clue: Clue | undefined,
  { file, lang, force }: Job,
  hasFile: boolean,
): { lang: string; warnings: string[] } {
  if (!lang) {
    if (clue) return { lang: clue.lang, warnings: [] };
    const cause = 'The text does not state its language, and its words do not show it.';
    throw new QrtError('unknown-language', `${file}: ${cause} Give it with --lang, such as --lang es.`);
  }
  if (!clue || clue.lang === lang) return { lang, warnings: [] };
  const conflict = `${file}:${clue.line}: The text is in ${languageName(clue.lang)} (${clue.evidence}), but --lang says ${languageName(lang)}.`;
  if (force || !hasFile) return { lang, warnings: [conflict] };
  throw new QrtError('wrong-language', `${conflict} Leave --lang out, or add --force.`);
}
