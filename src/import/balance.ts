import type { Balance } from '../model/edition.js';
import type { Reading } from '../read/reading.js';

/** The balance of the file itself: with what the reader set aside, and without the `added` headings of our own. */
export function wholeBalance(balance: Balance, { furniture: aside, reports }: Reading, added = 0): Balance {
  const furniture = { ...balance.furniture };
  for (const { kind } of aside) furniture[kind] = (furniture[kind] ?? 0) + 1;
  return {
    ...balance,
    lines: balance.lines + aside.length - added,
    inEntries: Math.max(balance.inEntries - added, 0),
    furniture,
    reports: [...balance.reports, ...reports].sort((a, b) => a.lines[0] - b.lines[0]),
  };
}
