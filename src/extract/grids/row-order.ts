// Row codes do not always ascend, so the order of a table's rows comes from the print. Each set of columns prints
// its own run of rows, and any run may lack some.
import { append, type Row } from './items.js';
import { columnsKey, type Page } from './pages.js';

/** The row codes under one set of columns, each once, in printed order. */
type Run = string[];

/** Stands before the first code of a chain. */
const START = '';

/** Codes in an order. It is a linked list, so that putting one in the middle takes no search. */
class Chain {
  readonly #next = new Map<string, string | undefined>();
  last = START;

  has(code: string): boolean {
    return this.#next.has(code);
  }

  insertAfter(previous: string, code: string): void {
    this.#next.set(code, this.#next.get(previous));
    this.#next.set(previous, code);
    if (previous === this.last) this.last = code;
  }

  codes(): string[] {
    const codes: string[] = [];
    for (let code = this.#next.get(START); code; code = this.#next.get(code)) codes.push(code);
    return codes;
  }
}

/** The rows under each set of columns, in printed order. */
export function rowsByColumns(pages: readonly Page[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const page of pages) {
    const key = columnsKey(page);
    for (const row of page.rows) append(groups, key, row);
  }
  return groups;
}

/**
 * What the first rows of a run come after. Only where it shares no row with the chain do the numbers decide. Needed by
 * 2015/2450 S.12.02.01.
 */
function anchorOf(run: Run, chain: Chain): string {
  if (run.some((code) => chain.has(code))) return START;
  return (run[0] ?? START) < chain.last ? START : chain.last;
}

/** The longest run is the most complete and sets the order. A row that it lacks follows the row above it in its own. */
export function rowOrder(pages: readonly Page[]): string[] {
  const runs = [...rowsByColumns(pages).values()].map((rows): Run => [...new Set(rows.map(({ code }) => code))]);
  const chain = new Chain();
  for (const run of runs.sort((a, b) => b.length - a.length)) {
    let previous = anchorOf(run, chain);
    for (const code of run) {
      if (!chain.has(code)) chain.insertAfter(previous, code);
      previous = code;
    }
  }
  return chain.codes();
}
