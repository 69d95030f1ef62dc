import { axisOf, cellOf } from './codes.js';
import type { MentionWords } from './language/mentions.js';
import { tokensOf } from './references/tokens.js';
import { findTemplates, type TemplateMention } from './template.js';

interface TextSpan {
  start: number;
  end: number;
}

export interface CellMention extends TextSpan {
  /** Canonical: `C0010/R0030`, or a lone code. */
  cell: string;
  /** The templates named in the same sentence, nearest first. The cell may be theirs. */
  templates: string[];
  /** The first of `templates` stands right beside the cell, so the cell is taken to be its own. */
  qualified: boolean;
}

export interface ActMention extends TextSpan {
  /** EUR-Lex document number. */
  celex: string;
}

const SENTENCE_END = /\n|[.;!?]\s+(?=\p{Lu}\p{Ll})/gu;
/** At most three words, as in "C0010 del modello S.02.01". */
const BESIDE = /^\.?[\s,(]*(?:\p{L}+[\s,(]*?\s){0,3}[\s(]*$/u;
const LONGEST_BESIDE = 40;
/** On either side of a cell. No real sentence names more, and the bound keeps the work linear. */
const TEMPLATES_AROUND = 16;
const ACT =
  /\(\p{Lu}{2,3}\) ?(?:(\p{L}{1,2}\.? ?)(\d{1,4})\/(\d{4})|(\d{4})\/(\d{1,4}))(?!\d)|\b(\d{4}|[5-9]\d)\/(\d{1,4})\/\p{Lu}{2,3}/gu;

/** For mentions in the order of the text, the number of the sentence in which each starts. */
function sentencesOf(mentions: readonly TextSpan[], ends: readonly number[]): number[] {
  let sentence = 0;
  return mentions.map(({ start }) => {
    while ((ends[sentence] ?? start) < start) sentence++;
    return sentence;
  });
}

/** The codes that are spelt in full, as an act does, with a column and a row joined where a slash is between them. */
function printedCells(text: string): (TextSpan & { codes: string[] })[] {
  const cells: ReturnType<typeof printedCells> = [];
  for (const token of /[CRZ]\d{4}/.test(text) ? tokensOf(text, true) : []) {
    if (token.type !== 'code' || !text.endsWith(token.code, token.end)) continue;
    const { code, end } = token;
    const [start, last] = [end - code.length, cells.at(-1)];
    const axes = [...(last?.codes ?? []), code].map(axisOf).sort().join('');
    if (last && axes === 'CR' && /^ ?\/ ?$/.test(text.slice(last.end, start)))
      Object.assign(last, { codes: [...last.codes, code], end });
    else cells.push({ start, end, codes: [code] });
  }
  return cells;
}

/** The cells and lone codes that a text names. */
export function findCells(text: string): CellMention[] {
  const matches = printedCells(text);
  const templates = matches.length > 0 ? findTemplates(text) : [];
  const ends = templates.length > 0 ? Array.from(text.matchAll(SENTENCE_END), ({ index }) => index) : [];
  const ofTemplate = sentencesOf(templates, ends);
  const ofCell = sentencesOf(matches, ends);
  let next = 0;
  return matches.map(({ codes, start, end }, at) => {
    while ((templates[next]?.start ?? start) < start) next++;
    const first = Math.max(next - TEMPLATES_AROUND, 0);
    // A template's match takes in a final dot, which stands between it and the cell.
    const between = (other: TemplateMention): [number, number] =>
      other.start < start ? [other.end - Number(text[other.end - 1] === '.'), start] : [end, other.start];
    const near = templates
      .slice(first, next + TEMPLATES_AROUND)
      .filter((_, offset) => ofTemplate[first + offset] === ofCell[at])
      .map((template) => ({ code: template.code, gap: between(template) }))
      .sort(({ gap: a }, { gap: b }) => a[1] - a[0] - (b[1] - b[0]));
    const gap = near[0]?.gap;
    return {
      cell: cellOf(codes),
      templates: near.map(({ code }) => code),
      qualified: gap !== undefined && gap[1] - gap[0] <= LONGEST_BESIDE && BESIDE.test(text.slice(...gap)),
      start,
      end,
    };
  });
}

/** The EU regulations and directives that a text names by number. The word before the number gives the kind. */
export function findActs(text: string, words: MentionWords): ActMention[] {
  const kinds = Object.entries({ L: words.directive, R: words.regulation });
  return [...text.matchAll(ACT)].flatMap((match) => {
    const before = text.slice(Math.max(0, match.index - 60), match.index).match(/\p{L}+/gu) ?? [];
    const kind = before
      .slice(-3)
      .map((word) => kinds.find(([, patterns]) => patterns.some((pattern) => pattern.test(word)))?.[0])
      .findLast(Boolean);
    // Until 1999 an act's number gave its year in two digits.
    const year = (match[3] ?? match[4] ?? match[6] ?? '').padStart(4, '19');
    const number = match[2] ?? match[5] ?? match[7] ?? '';
    if (!kind || !/^(19|20)/.test(year)) return [];
    return {
      celex: `3${year}${kind}${number.padStart(4, '0')}`,
      start: match.index,
      end: match.index + match[0].length,
    };
  });
}
