// Several places may name the template of a code, each more or less exactly.
import { familyOf, variantOf } from '../../model/template.js';

/** Whether `wide` is `narrow`, or the template or variant that it belongs to. */
export const covers = (wide: string, narrow: string): boolean => narrow.startsWith(wide) || familyOf(narrow) === wide;

/** A template beside its own variant adds nothing. */
export function mostExact(templates: readonly string[]): string[] {
  const distinct = new Set(templates);
  for (const code of [...distinct]) {
    for (const wider of [familyOf(code), variantOf(code)]) if (wider && wider !== code) distinct.delete(wider);
  }
  return [...distinct];
}

/** Clues run from the nearest outwards. A further one can only choose among what is named, or make it more exact. */
export function settle(clues: readonly (readonly string[])[]): string[] {
  let open: string[] = [];
  for (const clue of clues.filter(({ length }) => length > 0).map(mostExact)) {
    const [further = ''] = clue;
    if (open.length === 0) open = clue;
    else if (clue.length === 1) {
      const fitting = open.filter((code) => covers(further, code));
      if (fitting.length > 0) open = fitting;
      else if (open.some((code) => covers(code, further))) open = clue;
    }
  }
  const shared = [variantOf, familyOf].map((wider) => [...new Set(open.map((code) => wider(code) ?? code))]);
  return open.length > 1 ? (shared.find(({ length }) => length === 1) ?? open) : open;
}
