import { type AxisLetter, axisOf, CODE_LETTERS, type CodeGroup, type CodeSpec, compareCodes } from './codes.js';

/** A language's words for "from C0010 to C0120", in lower case. */
export interface RangeWords {
  from: readonly string[];
  to: readonly string[];
  and: readonly string[];
}

export interface PrintedCodes {
  spec: CodeSpec;
  /** The codes end in "…": further columns or rows follow the same instruction. */
  openEnded: boolean;
  /** The text stops after a slash or a range word, as it does at a page break. */
  unfinished: boolean;
}

const NO_WORDS: RangeWords = { from: [], to: [], and: [] };
const TOKEN = new RegExp(
  String.raw`(${CODE_LETTERS}) ?(\d{4})(?!\d)|(\.{3}|…)|\([A-Z]{1,2}\d{1,3}[A-Z]?\)|(\p{L}+)|(\S)`,
  'gu',
);

type Token = { code: string } | 'to' | 'slash' | 'comma' | 'semicolon' | 'more';

const PUNCTUATION = new Map<string, Token>([
  ['/', 'slash'],
  [',', 'comma'],
  [';', 'semicolon'],
  ...[...'-‐‑–—−'].map((dash): [string, Token] => [dash, 'to']),
]);

function tokenize(text: string, words: RangeWords | 'any'): Token[] | undefined {
  const tokens: Token[] = [];
  for (const [, letter, digits, ellipsis, printedWord, mark] of text.matchAll(TOKEN)) {
    const word = printedWord?.toLowerCase();
    if (letter) tokens.push({ code: letter + digits });
    else if (ellipsis) tokens.push('more');
    else if (mark) {
      const token = PUNCTUATION.get(mark);
      if (!token) return undefined;
      tokens.push(token);
    } else if (word && words === 'any') {
      if (typeof tokens.at(-1) === 'object') tokens.push('to');
    } else if (word && words !== 'any') {
      if (words.to.includes(word)) tokens.push('to');
      else if (words.and.includes(word)) tokens.push('comma');
      else if (!words.from.includes(word)) return undefined;
    }
  }
  return tokens;
}

/**
 * Reads codes in any printed form: either order, lists, ranges, lists of whole cells, and the canonical form.
 * With `'any'` for words, a word between two codes of one axis means a range: for languages without a file.
 * Gives undefined where the text is anything but codes.
 */
export function parseCodes(text: string, words: RangeWords | 'any' = NO_WORDS): PrintedCodes | undefined {
  const tokens = tokenize(text, words);
  if (!tokens) return undefined;
  const spec: CodeSpec = [];
  let group: CodeGroup | undefined;
  let lastAxis: AxisLetter | undefined;
  let inRange = false;
  for (const token of tokens) {
    if (token === 'to') inRange = true;
    else if (token === 'semicolon') group = undefined;
    else if (typeof token === 'object') {
      const axis = axisOf(token.code);
      if (inRange) {
        const span = axis === lastAxis ? group?.[axis].at(-1) : undefined;
        if (!span || compareCodes(token.code, span.from) < 0) return undefined;
        span.to = token.code;
      } else {
        // Returning to an axis that the group already has starts the next cell of a list.
        if (!group || (axis !== lastAxis && group[axis].length > 0)) {
          group = { C: [], R: [], Z: [] };
          spec.push(group);
        }
        group[axis].push({ from: token.code, to: token.code });
      }
      lastAxis = axis;
      inRange = false;
    }
  }
  if (spec.length === 0) return undefined;
  return { spec, openEnded: tokens.includes('more'), unfinished: inRange || tokens.at(-1) === 'slash' };
}
