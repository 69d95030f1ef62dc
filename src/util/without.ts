/** What is left of one list when each member of the other has been taken from it once. */
export function without(own: readonly string[], other: readonly string[]): string[] {
  const rest = [...own];
  for (const member of other) if (rest.includes(member)) rest.splice(rest.indexOf(member), 1);
  return rest;
}
