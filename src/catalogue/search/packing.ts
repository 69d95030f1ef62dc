import { Lists } from './lists.js';

// Printable ASCII from `#` on, which JSON does not escape but for the backslash. A number is any count of high
// digits and then a low one, so that common numbers are short and gzip finds the repeats.
const FIRST = 35;
const LOW = 60;
const HIGH = 32;
const END = ' ';

function packNumber(number: number): string {
  let digits = String.fromCharCode(FIRST + (number % LOW));
  for (let rest = Math.floor(number / LOW); rest > 0; rest = Math.floor((rest - 1) / HIGH)) {
    digits = String.fromCharCode(FIRST + LOW + ((rest - 1) % HIGH)) + digits;
  }
  return digits;
}

export const packLists = (lists: readonly (readonly number[])[]): string =>
  lists.map((list) => list.map(packNumber).join('') + END).join('');

export function unpackLists(packed: string): Lists {
  const starts = [0];
  const items = new Int32Array(packed.length);
  let length = 0;
  let high = 0;
  for (let at = 0; at < packed.length; at++) {
    const digit = packed.charCodeAt(at) - FIRST;
    if (digit < 0) starts.push(length);
    else if (digit >= LOW) high = high * HIGH + digit - LOW + 1;
    else {
      items[length++] = high * LOW + digit;
      high = 0;
    }
  }
  return new Lists(Int32Array.from(starts), items.slice(0, length));
}

/** Packs numbers that were handed out in order of first use, where most follow the highest or the last one. */
export function packReferences(lists: readonly (readonly number[])[]): string {
  let highest = -1;
  let last = -1;
  const shorten = (number: number): number => {
    const short = number === highest + 1 ? 0 : number === last ? 1 : number === last + 1 ? 2 : number + 3;
    highest = Math.max(highest, number);
    last = number;
    return short;
  };
  return packLists(lists.map((list) => list.map(shorten)));
}

export function unpackReferences(packed: string): Lists {
  const lists = unpackLists(packed);
  let highest = -1;
  let last = -1;
  lists.items.forEach((short, at) => {
    last = short === 0 ? highest + 1 : short < 3 ? last + short - 1 : short - 3;
    highest = Math.max(highest, last);
    lists.items[at] = last;
  });
  return lists;
}
