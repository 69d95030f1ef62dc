import { normaliseCharacters } from '../../formats/decode.js';
import { markedText, type Run } from '../html/runs.js';
import type { Span } from './page.js';

/** The spans that stand side by side in a cell, or on a page outside its tables. */
export interface TextLine extends Pick<Span, 'text' | 'left' | 'right' | 'baseline' | 'size'> {
  page: number;
  spans: Span[];
  /** The style that all its words have. */
  style: Span['style'];
}

/** The narrowest gap that is a space, as a share of the type's size. */
const SPACE = 0.12;
/** Word sets its bullets in symbol fonts, whose characters have no meaning in Unicode. */
const SYMBOLS: Record<string, string> = { '\uf0b7': '•', '\uf0a7': '•', '\uf0d8': '•', '\uf0be': '—', '\uf02d': '–' };

const wordsOf = (text: string): string =>
  normaliseCharacters(text.replace(/[\uf000-\uf0ff]/g, (symbol) => SYMBOLS[symbol] ?? symbol));

function spaced(span: Span, before: Span | undefined): string {
  const isApart = before && (span.turned || span.left - before.right > SPACE * Math.max(span.size, before.size));
  return (isApart ? ' ' : '') + wordsOf(span.text);
}

export const textOf = (spans: readonly Span[]): string =>
  spans
    .map((span, index) => spaced(span, spans[index - 1]))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

function lineOf(unordered: readonly Span[], page: number): TextLine {
  const spans = unordered.toSorted((a, b) => a.left - b.left);
  const { baseline, size, style } = spans.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  return {
    page,
    spans,
    text: textOf(spans),
    left: spans[0]?.left ?? 0,
    right: spans.reduce((most, { right }) => Math.max(most, right), 0),
    baseline,
    size,
    style: spans.every((span) => span.style === style || !/\p{L}/u.test(span.text)) ? style : '',
  };
}

/** Spans as lines, from the top down. Sideways words are one line: a column's heading, read from left to right. */
export function linesOf(spans: readonly Span[], page: number): TextLine[] {
  const groups: Span[][] = [];
  let largest: Span | undefined;
  for (const span of spans.filter(({ turned }) => !turned).sort((a, b) => a.baseline - b.baseline)) {
    const isLevel = largest && span.baseline - largest.baseline < 0.55 * Math.max(span.size, largest.size);
    if (isLevel) groups.at(-1)?.push(span);
    else groups.push([span]);
    if (!isLevel || span.size > (largest?.size ?? 0)) largest = span;
  }
  return [...groups, spans.filter(({ turned }) => turned)].flatMap((group) => (group[0] ? lineOf(group, page) : []));
}

/** It is not so where a new page begins, or a new part of one. */
export const isAbove = (a: TextLine, b: TextLine): boolean => a.page === b.page && a.baseline <= b.baseline;

export function scriptOf({ size, baseline, turned }: Span, line: TextLine): 'sup' | 'sub' | '' {
  if (turned || size > 0.85 * line.size || Math.abs(baseline - line.baseline) < 0.06 * line.size) return '';
  return baseline < line.baseline ? 'sup' : 'sub';
}

/** What stands between a line and the next of its paragraph. */
function separatorOf(before: string, after: string): string {
  if (/[CRZ]\d{1,3}$/.test(before) && /^[CRZ]\d{4}(?!\d)/.test(/[CRZ]\d+$/.exec(before) + after)) return '';
  // A short word after a hyphen may be a conjunction, which only the language's hyphen rules can tell.
  if (/\p{L}-$/u.test(before) && /^\p{Ll}{1,5}(?![\p{L}-])/u.test(after)) return ' ';
  return /[\p{L}\d][-–]$/u.test(before) ? '' : ' ';
}

/** The lines of a paragraph as marked text. */
export function markedLines(lines: readonly TextLine[]): string {
  const runs = lines.flatMap((line, index): Run[] => [
    { text: index > 0 ? separatorOf(lines[index - 1]?.text.slice(-8) ?? '', line.text) : '', style: '' },
    ...line.spans.map((span, at) => ({ text: spaced(span, line.spans[at - 1]), style: scriptOf(span, line) })),
  ]);
  return markedText(runs);
}
