/** How many letters must be added, dropped or changed to make the one word the other. */
export function editsBetween(one: string, other: string): number {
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
