/** Case, spaces and punctuation make no other wording, but "10 & +" is not "10". */
const essenceOf = (words: string): string => words.toLowerCase().replace(/[^\p{L}\d+%<>]/gu, '');

export const WORDING_ID = /^w[0-9a-z]{7}$/;

/** Stands for a wording, so that the forms can say what is worded alike without the words. It is their FNV-1a hash. */
export function wordingId(words: string): string {
  let hash = 0x811c9dc5;
  for (const letter of essenceOf(words)) hash = Math.imul(hash ^ (letter.codePointAt(0) ?? 0), 0x01000193);
  return `w${(hash >>> 0).toString(36).padStart(7, '0')}`;
}
