/** Gives a function that hands out the first name of a series that is not taken yet. Excel ignores their case. */
export function freeNames(used: Iterable<string | undefined> = []): (nameOf: (number: number) => string) => string {
  const taken = new Set(Array.from(used, (name) => name?.toLowerCase()));
  return (nameOf) => {
    let number = 1;
    while (taken.has(nameOf(number).toLowerCase())) number++;
    taken.add(nameOf(number).toLowerCase());
    return nameOf(number);
  };
}
