import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import type { Mender } from './wording.js';
import { replacer } from './wording.js';

const HYPHENATED = /(?<![\p{L}\d])[\p{L}\d]+(?:- ?[\p{L}\d]+)+/gu;
/** Two pieces of "yyyy-mm-dd", in any language's letters. */
const DATE_PATTERN = /^(\p{L})\1+-(\p{L})\2+$/u;

/** The words that a text prints whole, in lower case. */
export function vocabularyOf(texts: Iterable<string>): Set<string> {
  const words = new Set<string>();
  for (const text of new Set(texts)) {
    for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) words.add(word);
  }
  return words;
}

/**
 * Undoes line-break hyphens and keeps real ones. The text's own vocabulary is the evidence. Needed by 2023/895
 * S.05.01.02.
 */
export function hyphenMender({ hyphens }: Language, vocabulary: ReadonlySet<string>): Mender {
  const isWord = (text: string): boolean => vocabulary.has(text.toLowerCase());

  /** What stands between two pieces; `remainder` is the right piece with those that follow it. */
  function separator(left: string, printed: string, right: string, remainder: string): string {
    if (/\d$/.test(left) && /^\d/.test(right)) return printed;
    // An option's code: "1- Firms".
    if (printed === '- ' && /^\d{1,2}$/.test(left) && /^\p{Lu}/u.test(right)) return printed;
    if (printed === '- ' && hyphens.conjunctions.includes(right) && !isWord(left + right)) return printed;
    if (DATE_PATTERN.test(`${left}-${right}`) || matchesAny(hyphens.keep, `${left}-${right}`)) return '-';
    if (/^\p{Lu}+$/u.test(left + right)) return printed === '- ' && isWord(left + right) ? '' : '-';
    if (!/^\p{Ll}/u.test(right)) return '-';
    if (!/\p{Ll}$/u.test(left)) return printed;
    return hyphens.rare || isWord(left + right) || isWord(left + remainder) ? '' : printed;
  }

  function mendWord(word: string): string {
    const [first = '', ...rest] = word.split(/(- ?)/);
    let mended = first;
    let left = first;
    for (let index = 0; index < rest.length; index += 2) {
      const [printed = '', right = ''] = rest.slice(index, index + 2);
      const remainder = rest
        .slice(index + 1, index + 8)
        .join('')
        .replace(/- ?/g, '');
      const between = separator(left, printed, right, remainder);
      mended += between + right;
      left = between === '' ? (left + right).slice(-80) : right;
    }
    return mended;
  }

  const mend = replacer('hyphen', HYPHENATED, mendWord);
  return (text, record) => (text.includes('-') ? mend(text, record) : text);
}
