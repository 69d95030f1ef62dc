import type { Table } from '../find/tables.js';

/**
 * The row that heads the data above `firstRow`: the fullest that has no amounts and follows none. Of equals it is the
 * first, since the others may be data without codes, and not one of `unlikely`: titles and headers of codes.
 */
export function headingRow({ filled }: Table, firstRow: number, unlikely: ReadonlySet<number>): number | undefined {
  // Where data has amounts, an empty row does not end a header but a block of facts above it: company, currency.
  const hasAmounts = filled.hasAmount(firstRow);
  let best: { row: number; rank: number; block: number } | undefined;
  let [block, last, isInData] = [0, -1, false];
  for (const row of filled.rows()) {
    if (row >= firstRow) break;
    if (row > last + 1) [block, isInData] = [block + 1, false];
    last = row;
    const count = filled.countIn(row);
    const hasAmount = filled.hasAmount(row);
    // Data is as wide as the row of the first code, and a header as wide as the data.
    const isFull = count >= filled.countIn(firstRow);
    if (hasAmount && isFull) isInData = true;
    if (hasAmount || isInData) continue;
    const rank = count * 2 + (unlikely.has(row) ? 0 : 1);
    if (!best || rank > best.rank || (rank === best.rank && hasAmounts && block > best.block))
      best = { row, rank, block };
  }
  return best?.row;
}
