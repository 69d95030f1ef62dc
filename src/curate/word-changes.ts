// Tells a repair of letters, spaces or marks from one that adds, drops, moves or swaps a word.

/** In a word this short, any other letter makes another word: "ka" and "ja". */
const SHORT_WORD = 3;
/** No ending is longer. */
const LONGEST_ENDING = 4;
/** A misspelling gets one letter in so many wrong, at most. */
const LETTERS_PER_EDIT = 4;

/** Without tags, case and diacritics. */
const folded = (text: string): string =>
  text
    .replace(/<[^<>]*>|&#\d+;/g, ' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();

const lettersOf = (text: string): string => folded(text).replace(/\P{L}/gu, '');

/** Letters that touch a digit are a code's. */
const wordsOf = (text: string): string[] => folded(text).match(/(?<![\p{L}\d])\p{L}+(?![\p{L}\d])/gu) ?? [];

/** How many letters must be added, dropped or changed to make the one word the other. */
function editsBetween(one: string, other: string): number {
  let above = Array.from({ length: other.length + 1 }, (_, at) => at);
  for (const [done, letter] of [...one].entries()) {
    const row = [done + 1];
    for (let at = 0; at < other.length; at++) {
      const changed = (above[at] ?? 0) + Number(letter !== other[at]);
      row.push(Math.min(changed, (above[at + 1] ?? 0) + 1, (row[at] ?? 0) + 1));
    }
    above = row;
  }
  return above.at(-1) ?? 0;
}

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
