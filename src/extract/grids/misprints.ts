// Misprinted row and column codes. The form of the act's taxonomy settles those that have one answer.
import { CODE_LETTERS } from '../../model/codes.js';
import { editsBetween } from '../../util/edits.js';
import type { ExtractContext } from '../context.js';
import type { Ledger } from '../ledger.js';
import { squash } from '../markup/plain.js';
import { type Cell, codesOf, codesOn, extent, hasCode, isOn, type Line, wordsOf } from './lines.js';
import type { VariantText } from './variants.js';

const WRONG_LENGTH = new RegExp(String.raw`^${CODE_LETTERS}(?:\d{3}|\d{5})$`);
/** Each is a flag on the variant. The reports name them all. */
const MAX_GAPS = 5;

interface PrintedRow {
  cell: Cell;
  wording: string;
}

/**
 * A code with a digit too many or too few is the one code of the form that is that close and not printed. Needed by
 * 2023/894 S.37.01.04.
 */
function settleLengths({ code: variant, body, gaps }: VariantText, expected: ReadonlySet<string>, ledger: Ledger) {
  const printed = new Set(body.flatMap(codesOn));
  const absent = [...expected].filter((code) => !printed.has(code));
  for (const line of body.filter(({ tabular }) => tabular)) {
    for (const cell of line.cells.filter(({ text, code }) => !code && WRONG_LENGTH.test(text))) {
      const [code, rival] = absent.filter((candidate) => editsBetween(cell.text, candidate) <= 1);
      if (code && !rival) Object.assign(cell, { text: '', code, misprint: cell.text });
      else {
        const reason = `"${cell.text}" is no code, and nothing settles which is meant.`;
        ledger.report(extent([line]), `${variant}: ${reason}`);
        if (gaps.length < MAX_GAPS && !gaps.includes(reason)) gaps.push(reason);
        if (hasCode(line)) Object.assign(cell, { text: '', filled: true });
      }
    }
  }
}

/** The rows under each header. */
function runsOf(body: readonly Line[]): PrintedRow[][] {
  const runs: PrintedRow[][] = [[]];
  for (const line of body) {
    const cell = line.cells.find(({ code }) => isOn(code, 'R'));
    if (cell) runs.at(-1)?.push({ cell, wording: squash(wordsOf(line).join()) });
    else if (codesOf(line, 'C').length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/**
 * Two bands print the same rows, but for the code of some. The code that the form lacks yields to the one it has.
 * Needed by 2023/894 S.12.01.02.
 */
function settleBands(one: readonly PrintedRow[], other: readonly PrintedRow[], expected: ReadonlySet<string>): void {
  if (one.length !== other.length || !one.some(({ cell }, at) => cell.code === other[at]?.cell.code)) return;
  const printed = new Set(one.map(({ cell }) => cell.code));
  for (const [at, { cell, wording }] of one.entries()) {
    const twin = other[at] as PrintedRow;
    const code = twin.cell.code ?? '';
    const isWrong = !expected.has(cell.code ?? '') && expected.has(code) && !printed.has(code);
    if (isWrong && wording && wording === twin.wording) Object.assign(cell, { code, misprint: cell.code });
  }
}

/** Mends the cells of a variant in place. Each keeps what it printed. */
export function settleMisprints(text: VariantText, context: ExtractContext): void {
  const expected = context.form?.codes.get(text.code) ?? new Set<string>();
  settleLengths(text, expected, context.ledger);
  const runs = runsOf(text.body);
  for (const [at, run] of runs.entries()) {
    for (const other of [runs[at - 1], runs[at + 1]]) if (other) settleBands(run, other, expected);
  }
}
