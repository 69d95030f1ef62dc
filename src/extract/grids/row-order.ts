import { append, type Row } from './items.js';
import type { Page } from './stitch.js';

/** The rows under each set of columns, in printed order. */
export function rowsByColumns(pages: readonly Page[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const { codes, rows } of pages) {
    const key = codes.join();
    for (const row of rows) append(groups, key, row);
  }
  return groups;
}

/** The order of the longest run of rows. A row that it lacks comes after the row that it follows elsewhere. */
export function rowOrder(pages: readonly Page[]): string[] {
  const runs = [...rowsByColumns(pages).values()].map((rows) => [...new Set(rows.map(({ code }) => code))]);
  const next = new Map<string, string | undefined>([['', undefined]]);
  let last = '';
  for (const run of runs.sort((a, b) => b.length - a.length)) {
    let previous = run.some((code) => next.has(code)) || (run[0] ?? '') < last ? '' : last;
    for (const code of run) {
      if (!next.has(code)) next.set(code, next.get(previous)).set(previous, code);
      if (next.get(code) === undefined) last = code;
      previous = code;
    }
  }
  const order: string[] = [];
  for (let code = next.get(''); code; code = next.get(code)) order.push(code);
  return order;
}
