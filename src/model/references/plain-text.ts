/** A text with one kind of dash and space and nothing invisible, and the way back to what was typed. */
export interface PlainText {
  text: string;
  /** Where the character at a place of `text`, or its end, stands in the original. */
  placeOf(index: number): number;
}

const UNUSUAL = /[^\t\n\r -~]/;
const CHANGED = /[^\t\n\r -~À-ıĴ-ľŁ-ňŊ-ž]/gu;

function plainOf(character: string): string {
  if (/[\p{Pd}−]/u.test(character)) return '-';
  if (/\p{Cf}/u.test(character)) return '';
  return /\s/.test(character) ? ' ' : character.normalize('NFKC');
}

export function plainText(typed: string): PlainText {
  if (!UNUSUAL.test(typed)) return { text: typed, placeOf: (index) => index };
  const places: number[] = [];
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < end) places.push(copied++);
  };
  const text = typed.replace(CHANGED, (character: string, place: number) => {
    const plain = plainOf(character);
    copyUpTo(place);
    places.push(...Array<number>(plain.length).fill(place));
    copied += character.length;
    return plain;
  });
  copyUpTo(typed.length);
  return { text, placeOf: (index) => places[index] ?? typed.length };
}
