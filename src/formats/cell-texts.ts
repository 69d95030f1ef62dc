import { beyondLimit, LIMITS } from '../model/limits.js';

/** Gives a function to call with each cell's text, which throws once a file has too many or too long ones. */
export function cellCounter(name: string): (text: string) => void {
  let [cells, characters] = [0, 0];
  return (text) => {
    characters += text.length;
    if (++cells > LIMITS.cells) throw beyondLimit('cells', name);
    if (characters > LIMITS.cellCharacters) throw beyondLimit('cellCharacters', name);
  };
}

/** A copy to keep. A text cut from a longer one would hold all of that in memory, though V8 copies short ones itself. */
export const detached = (text: string): string =>
  text.length < 13 ? text : [text.slice(0, 1), text.slice(1)].join('');
