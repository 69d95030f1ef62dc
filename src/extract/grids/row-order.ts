// Row codes do not always ascend, so the order of a table's rows comes from the print. Each set of columns prints
// its own run of rows, and any run may lack some.
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { columnsKey, type Page } from './pages.js';

/** Stands before the first code. */
const START = '';

/** Each set of columns with the row codes under it, each once, in printed order. */
export const rowsByColumns = (pages: readonly Page[]): { columns: string[]; rows: string[] }[] =>
  groupsOf(
    pages.filter(({ rows }) => rows.length > 0),
    columnsKey,
  ).map((same) => ({
    columns: same[0].codes,
    rows: distinct(same.flatMap(({ rows }) => rows.map(({ code }) => code))),
  }));

/** The longest run is the most complete and sets the order. A row that it lacks follows the row above it in its own. */
export function rowOrder(pages: readonly Page[]): string[] {
  // A linked list, so that putting a code in the middle takes no search.
  const next = new Map<string, string | undefined>();
  let last = START;
  for (const { rows } of rowsByColumns(pages).sort((a, b) => b.rows.length - a.rows.length)) {
    // Only where a run shares no row with the list do the numbers place it. Needed by 2015/2450 S.12.02.01.
    let previous = rows.some((code) => next.has(code)) || (rows[0] ?? START) < last ? START : last;
    for (const code of rows) {
      if (!next.has(code)) {
        next.set(code, next.get(previous)).set(previous, code);
        if (previous === last) last = code;
      }
      previous = code;
    }
  }
  const codes: string[] = [];
  for (let code = next.get(START); code; code = next.get(code)) codes.push(code);
  return codes;
}
