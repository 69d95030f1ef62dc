export const QUOTE = '[„“”"‚‘’«»]';

const MARK = new RegExp(QUOTE, 'g');
const OPENING = new RegExp(`^(?:- +)?${QUOTE}`);
const LEADING = /^(?:<[a-z]+>|\*|\(\w{1,3}\)|\s)*$/;
const TRAILING = /^([\s.,;:]*)((?:<\/[a-z]+>|\*|\s)*)$/;
/** Tags and punctuation around a mark at the edge of a text are never longer. */
const EDGE = 40;

interface Quotation {
  /** Offsets of the marks. One is missing where the quotation runs on from, or into, another paragraph. */
  open?: number;
  close?: number;
  depth: number;
}

const isFirst = (text: string, at: number): boolean => at < EDGE && LEADING.test(text.slice(0, at));
const isLast = (text: string, at: number): boolean => text.length - at < EDGE && TRAILING.test(text.slice(at + 1));

/** Converters mix up the marks, so only its place tells whether one opens or closes. */
function findQuotations(text: string): Quotation[] {
  const found: Quotation[] = [];
  const unclosed: Quotation[] = [];
  for (const { 0: mark, index } of text.matchAll(MARK)) {
    const [previous = ' ', next = ' '] = [text[index - 1], text[index + 1]];
    if (/\p{L}/u.test(previous) && /\p{L}/u.test(next)) continue;
    const startsWord = /[\s(>]/.test(previous) && /\S/.test(next) && !isLast(text, index) && !/[’”»]/.test(mark);
    if (isFirst(text, index) || mark === '«' || startsWord) {
      const quotation = { open: index, depth: unclosed.length };
      found.push(quotation);
      unclosed.push(quotation);
    } else {
      const quotation = unclosed.pop();
      if (quotation) quotation.close = index;
      else found.push({ close: index, depth: 0 });
    }
  }
  return found;
}

function outermost(text: string): [number, number][] {
  return findQuotations(text).flatMap(({ open, close, depth }): [number, number][] =>
    depth === 0 && open !== undefined && close !== undefined ? [[open, close]] : [],
  );
}

export const quotedIn = (text: string): string[] =>
  outermost(text).map(([open, close]) => text.slice(open + 1, close).trim());

export const withoutQuoted = (text: string): string =>
  outermost(text).reduceRight((rest, [open, close]) => rest.slice(0, open) + rest.slice(close + 1), text);

export const opensQuote = (text: string): boolean => OPENING.test(text);

export const closesQuote = (text: string): boolean =>
  findQuotations(text).some(({ close, depth }) => depth === 0 && close !== undefined && isLast(text, close));

/**
 * Takes the marks that enclose new wording off one paragraph or cell, with the amending sentence's own punctuation
 * after them. Marks around a term stay. The first piece of a wording always loses its opening mark.
 */
export function unquote(text: string, isFirstPiece: boolean, isLastPiece: boolean): string {
  if (new RegExp(`^${QUOTE}[.,;]*$`).test(text)) return '';
  const quotations = findQuotations(text);
  const opening = quotations.find(({ open }) => open !== undefined && isFirst(text, open));
  const closing = quotations.find(({ close }) => close !== undefined && isLast(text, close));
  const opens = opening && (isFirstPiece || opening.close === undefined || opening === closing);
  let rest = text;
  if (closing?.close !== undefined && (closing.open === undefined || closing === opening)) {
    const [, punctuation = '', tags = ''] = TRAILING.exec(text.slice(closing.close + 1)) ?? [];
    const words = text.slice(0, closing.close).trimEnd();
    rest = words + (isLastPiece || /[.,;:]$/.test(words) ? '' : punctuation.trim().slice(0, 1)) + tags;
  }
  return opens && opening.open !== undefined
    ? rest.slice(0, opening.open) + rest.slice(opening.open + 1).trimStart()
    : rest;
}
