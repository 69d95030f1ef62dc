import { beyondLimit, LIMITS } from '../../model/limits.js';

/** Gives a function through which all added text goes. Instructions, or filling up short rows, can multiply a file. */
export function roomFor(name: string): (added: string) => string {
  let length = 0;
  return (added) => {
    length += added.length;
    if (length > LIMITS.unpackedBytes) throw beyondLimit('unpackedBytes', `What labelling adds to ${name}`);
    return added;
  };
}
