import { furnitureLines } from '../page-furniture.js';
import type { Layout } from './layout.js';
import { scriptOf, type TextLine } from './lines.js';

// What stands at a page's head and foot, and would cut the rows and sentences that go on overleaf.

/** The share of a page's height, at each end, in which small print is no part of the text. */
const MARGIN = 0.08;
/** Lines further apart than this, in sizes of their type, have a blank line between them. */
const BLANK = 1.7;

/** The running headers and footers of all pages. */
export function runningLines(pages: readonly Layout[], size: number): Set<TextLine> {
  const listed: (TextLine | string)[] = pages.flatMap(({ lines, tables }) => {
    // A table stands in as a code, which is never taken for a header.
    const parts = [...lines.map((line) => ({ top: line.baseline, line })), ...tables].sort((a, b) => a.top - b.top);
    const printed = parts.flatMap((part, index): (TextLine | string)[] => {
      if (!('line' in part)) return ['', 'C0000', ''];
      return part.top - (parts[index - 1]?.top ?? 0) > BLANK * part.line.size ? ['', part.line] : [part.line];
    });
    return ['\f', ...printed];
  });
  const found = furnitureLines(listed.map((line) => (typeof line === 'string' ? line : line.text)));
  const running = new Set(
    listed.filter((line, index): line is TextLine => typeof line !== 'string' && found.has(index)),
  );
  for (const { lines, height } of pages) {
    const notes = footnoteLines(
      lines.filter((line) => !running.has(line)),
      size,
    );
    for (const line of lines) {
      const isInMargin = Math.min(line.baseline, height - line.baseline) < MARGIN * height;
      const isSmall = line.size < 0.9 * size && !notes.includes(line) && !/[CRZ]\d{4}/.test(line.text);
      if (isInMargin && (isSmall || /^\d{1,4}$/.test(line.text))) running.add(line);
    }
  }
  return running;
}

/** It begins with a raised number, in brackets or not. */
export function opensFootnote(line: TextLine): boolean {
  const number = line.spans[line.spans[0]?.text === '(' ? 1 : 0];
  return number !== undefined && /^\(?\d{1,3}\)?$/.test(number.text) && scriptOf(number, line) === 'sup';
}

/** The small print that ends a page, from its first raised number on. */
export function footnoteLines(lines: readonly TextLine[], size: number): TextLine[] {
  const small = lines.slice(lines.findLastIndex((line) => line.size > 0.95 * size) + 1);
  const first = small.findIndex(opensFootnote);
  return first < 0 ? [] : small.slice(first);
}
