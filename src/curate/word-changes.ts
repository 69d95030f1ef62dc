// Tells a repair of letters, spaces or marks from one that adds, drops, moves or swaps a word.
import { editsBetween } from '../util/edits.js';

/** In a word this short, any other letter makes another word: "ka" and "ja". */
const SHORT_WORD = 3;
/** No ending is longer. */
const LONGEST_ENDING = 4;
/** A misspelling gets one letter in so many wrong, at most. */
const LETTERS_PER_EDIT = 4;

/** Without case and diacritics. */
export const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const bare = (marked: string): string => folded(marked.replace(/<[^<>]*>|&#\d+;/g, ' '));

const lettersOf = (text: string): string => bare(text).replace(/\P{L}/gu, '');

/** Letters that touch a digit are a code's. */
const wordsOf = (text: string): string[] => bare(text).match(/(?<![\p{L}\d])\p{L}+(?![\p{L}\d])/gu) ?? [];

function isSameWord(one: string, other: string): boolean {
  const length = Math.max(one.length, other.length);
  if (length <= SHORT_WORD) return one === other;
  const stem = Math.max(SHORT_WORD + 1, length - LONGEST_ENDING);
  return one.slice(0, stem) === other.slice(0, stem) || editsBetween(one, other) <= length / LETTERS_PER_EDIT;
}

/** Whether a repair does more than respell, inflect, join or part the printed words. */
export function changesWords(printed: string, repaired: string): boolean {
  if (lettersOf(printed) === lettersOf(repaired)) return false;
  const [before, after] = [wordsOf(printed), wordsOf(repaired)];
  return before.length !== after.length || before.some((word, at) => !isSameWord(word, after[at] ?? ''));
}
