import type { Reading } from '../reading.js';
import * as markup from './markup.js';
import { markedText, type Run, type Style, styleOf } from './runs.js';
import { attributeOf, type Child, childElements, type Element, isElement, isText, type Text } from './tree.js';

export interface Paragraph {
  type: 'paragraph' | 'heading';
  text: string;
  lines: [number, number];
  /** How many points hold it. */
  depth: number;
  /** It begins a point, and its text begins with the point's marker unless that is a dash. */
  opensPoint: boolean;
}

export interface HtmlTable {
  type: 'table';
  rows: { content: Piece[]; columns: number; rows: number }[][];
  line: number;
}

export type Piece = Paragraph | HtmlTable;

interface Context {
  style: Style;
  depth: number;
  heading: boolean;
}

/** The dash is a minus sign: "– 30 %", "– 20 bp for normal volatilities". A long one is so only before a bare figure. */
const NEGATIVE = /^(?:[-–] \d[\d.,]* ?(?:%|\p{L}{1,3}(?!\p{L}))|[-–—] \d[\d.,]* ?%?$)/u;

const lineFeeds = (text: string): number => text.split('\n').length - 1;
const spanOf = (value: unknown): number => Math.max(1, Math.trunc(Number(value)) || 1);
const linesOf = ({ sourceCodeLocation: at }: Element): [number, number] => [at?.startLine ?? 1, at?.endLine ?? 1];

/** Walks HTML in reading order and gathers its paragraphs and real tables. */
class Flow {
  readonly pieces: Piece[] = [];
  #runs: Run[] = [];
  #lines: [number, number] | undefined;
  #opensPoint = false;
  /** A marker has been read, so the paragraph goes on across the edges of elements until it has words. */
  #awaitsWords = false;
  /** Above 0 inside a marker, whose own paragraphs end nothing. */
  #inMarker = 0;

  constructor(readonly aside: Reading) {}

  #add(text: string, lines: [number, number], { style }: Context): void {
    this.#runs.push({ text, style });
    if (text.trim() === '') return;
    this.#lines = [this.#lines?.[0] ?? lines[0], Math.max(lines[1], this.#lines?.[1] ?? 0)];
    this.#awaitsWords = false;
  }

  #text({ value, sourceCodeLocation }: Text, context: Context): void {
    const start = sourceCodeLocation?.startLine ?? this.#lines?.[1] ?? 1;
    const first = start + lineFeeds(value.slice(0, value.length - value.trimStart().length));
    this.#add(value, [first, first + lineFeeds(value.trim())], context);
  }

  endParagraph({ depth, heading }: Context, always = false): void {
    if (!always && (this.#awaitsWords || this.#inMarker > 0)) {
      this.#runs.push({ text: ' ', style: '' });
      return;
    }
    const marked = markedText(this.#runs);
    const text = NEGATIVE.test(marked) ? marked : marked.replace(/^[-–—•] /, '');
    const dashed = text !== marked && !this.#opensPoint;
    if (text && this.#lines) {
      const place = { lines: this.#lines, depth: depth + Number(dashed), opensPoint: this.#opensPoint || dashed };
      this.pieces.push({ type: heading ? 'heading' : 'paragraph', text, ...place });
    }
    this.#opensPoint &&= !text && !always;
    [this.#runs, this.#lines, this.#awaitsWords] = [[], undefined, false];
  }

  #marker(marker: readonly Element[], context: Context): void {
    this.#inMarker += 1;
    for (const part of marker) this.#block(part, context);
    this.#inMarker -= 1;
    this.#awaitsWords = true;
  }

  #point({ marker, content }: { marker: Element[]; content: Element[] }, outer: Context): void {
    this.endParagraph(outer, true);
    const context = { ...outer, depth: outer.depth + 1 };
    this.#opensPoint = true;
    this.#marker(marker, context);
    for (const part of content) this.#block(part, context);
    this.endParagraph(context, true);
  }

  #block(element: Element, outer: Context): void {
    const context = { ...outer, heading: outer.heading || markup.isHeading(element) };
    this.endParagraph(outer);
    this.walk(element.childNodes, context);
    this.endParagraph(context);
  }

  #table(table: Element, context: Context): void {
    for (const caption of childElements(table)) if (caption.tagName === 'caption') this.#block(caption, context);
    if (markup.isLayoutTable(table)) {
      for (const row of markup.rowsOf(table)) {
        const point = markup.pointInRow(row);
        if (point) this.#point(point, context);
        else this.#block(row, context);
      }
      return;
    }
    this.endParagraph(context, true);
    const rows = markup.rowsOf(table).map((row) =>
      childElements(row).map((cell) => ({
        content: piecesOf(cell.childNodes, this.aside),
        columns: spanOf(attributeOf(cell, 'colspan')),
        rows: spanOf(attributeOf(cell, 'rowspan')),
      })),
    );
    this.pieces.push({ type: 'table', rows, line: linesOf(table)[0] });
  }

  #image(image: Element, context: Context): void {
    const name = attributeOf(image, 'alt')?.trim() || 'Image';
    this.#add(`[${name}]`, linesOf(image), { ...context, style: '' });
    const reason = 'An image, which is not read: its name stands in brackets.';
    this.aside.reports.push({ lines: linesOf(image), reason });
  }

  #element(element: Element, context: Context): void {
    const kind = markup.furnitureKind(element);
    const point = element.tagName === 'li' ? { marker: [], content: [element] } : markup.pointInGrid(element);
    if (kind) this.aside.furniture.push({ kind, text: markup.textOf(element).trim(), lines: linesOf(element) });
    else if (point) this.#point(point, context);
    else if (element.tagName === 'table') this.#table(element, context);
    else if (element.tagName === 'img') this.#image(element, context);
    else if (markup.isParagraphNumber(element)) this.#marker([element], context);
    else if (markup.hangs(element)) this.#point({ marker: [], content: [element] }, context);
    else if (!markup.isInline(element)) this.#block(element, context);
    else this.walk(element.childNodes, { ...context, style: styleOf(element, context.style) });
  }

  walk(nodes: readonly Child[], context: Context): void {
    for (const node of nodes) {
      if (isText(node)) this.#text(node, context);
      else if (isElement(node) && !markup.isUnseen(node)) this.#element(node, context);
    }
  }
}

/** The paragraphs and real tables in some HTML. What is not text of the act goes to `aside`. */
export function piecesOf(nodes: readonly Child[], aside: Reading): Piece[] {
  const flow = new Flow(aside);
  const context: Context = { style: '', depth: 0, heading: false };
  flow.walk(nodes, context);
  flow.endParagraph(context, true);
  return flow.pieces;
}
