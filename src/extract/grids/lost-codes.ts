import { firstIndex } from '../../util/first-index.js';
import { align } from './align.js';
import type { Evidence } from './evidence.js';
import { type Item, isRow, isWords, type Row, type Words } from './items.js';

const SAME_LABEL = 0.85;
/** No page holds more rows. */
const MAX_ROWS = 60;

function recoverRun(run: readonly Words[], codes: readonly string[], evidence: Evidence): [Words, Row][] {
  const match = ({ text }: Words, code: string): { variant: string; same: number } =>
    evidence
      .printings(code)
      .map(({ variant, label }) => ({ variant, same: evidence.likeness.same(text, label) }))
      .reduce((best, other) => (other.same > best.same ? other : best));
  return align(run, codes, (words, code) => match(words, code).same - SAME_LABEL, 0.01).map(([words, code]) => {
    const { line, text: label, band } = words;
    return [words, { type: 'row', code, line, label, band, codeFrom: match(words, code).variant }];
  });
}

/**
 * Table rows that lost their code get it from another printing that has the same label between the same rows. Needed by
 * 2015/2450 SR.02.01.01 R0730.
 */
export function recoverCodes(items: readonly Item[], evidence: Evidence): Item[] {
  const known = evidence.labelledCodes().filter((code) => code.startsWith('R'));
  const recovered = new Map<Item, Row>();
  let run: Words[] = [];
  let previous = 'R';
  const close = (next: string): void => {
    const start = firstIndex(known.length, (at) => (known[at] ?? '') > previous);
    const codes =
      run.length > 0 && run.length <= MAX_ROWS
        ? known.slice(start, start + MAX_ROWS).filter((code) => code < next)
        : [];
    for (const [words, row] of recoverRun(run, codes, evidence)) recovered.set(words, row);
    [run, previous] = [[], next];
  };
  for (const item of items) {
    if (isRow(item)) close(item.code);
    else if (isWords(item) && item.line.tabular && !item.stub) run.push(item);
  }
  close('S');
  return items.map((item) => recovered.get(item) ?? item);
}
