import { normaliseCharacters } from '../../formats/decode.js';
import { runsOf } from '../../util/runs.js';
import { CHANGE_MARK } from '../change-marks.js';
import { escapeMarks, footnoteMark } from '../escape.js';
import { classesOf, type Element } from './tree.js';

/** The tag of marked text that a stretch of words stands in. Where several apply, the innermost counts. */
export type Style = '' | 'b' | 'i' | 'sub' | 'sup';

export interface Run {
  text: string;
  style: Style;
}

const STYLES = new Map<string, Style>([
  ...['b', 'strong', 'bold', 'boldface'].map((name): [string, Style] => [name, 'b']),
  ...['i', 'em', 'italic', 'italics'].map((name): [string, Style] => [name, 'i']),
  ...['sub', 'subscript'].map((name): [string, Style] => [name, 'sub']),
  ...['sup', 'super', 'superscript'].map((name): [string, Style] => [name, 'sup']),
]);

export function styleOf(element: Element, outer: Style): Style {
  if (outer === 'sub' || outer === 'sup') return outer;
  return [element.tagName, ...classesOf(element)].map((name) => STYLES.get(name)).find(Boolean) ?? outer;
}

function mark(text: string, style: Style): string {
  const escaped = escapeMarks(normaliseCharacters(text.replace(/\s{2,}|[^\S ]/g, ' ')).replace(CHANGE_MARK, ''));
  const words = escaped.trim();
  return style && words ? escaped.replace(words, () => `<${style}>${words}</${style}>`) : escaped;
}

/** The runs of a paragraph as marked text, with footnote marks as the PDF converters write them. */
export function markedText(runs: readonly Run[]): string {
  if (runs.every(({ text }) => text.trim() === '')) return '';
  return runsOf(runs, ({ text, style }, _, [first]) => style === first.style || text.trim() === '')
    .map((same) => mark(same.map(({ text }) => text).join(''), same[0].style))
    .join('')
    .replace(/ {2,}/g, ' ')
    .replace(/\( ?<sup>(\d+)<\/sup> ?\)/g, (_, digits: string) => footnoteMark(digits))
    .trim();
}
