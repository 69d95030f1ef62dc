import { memo } from '../util/memo.js';
import type { InflectionRules } from './language/inflection.js';

export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const PIECE = new RegExp(String.raw`${WORD.source}|[^\p{L}\p{N}\s]+|\n`, 'gu');

export const isWord = (piece: string): boolean => /^[\p{L}\p{N}]/u.test(piece);

/** The words of a text in lower case, and between them whatever parts them more than spaces do. */
export const piecesOf = (text: string): string[] => text.toLowerCase().match(PIECE) ?? [];

/** One word of a phrase. */
export interface Sought {
  /** The words that can stand for it, each with how well it does, up to 1. */
  fits: ReadonlyMap<string, number>;
  /** Whether a piece may stand between it and the word before. */
  passes?: ((piece: string) => boolean) | undefined;
}

/** From which piece to which a phrase stands, with the fit of its least fitting word. */
export interface Run {
  first: number;
  last: number;
  fit: number;
}

export function runsOf(pieces: readonly string[], phrase: readonly Sought[]): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < pieces.length; first++) {
    let fit = phrase[0]?.fits.get(pieces[first] as string) ?? 0;
    let last = first;
    for (let turn = 1; turn < phrase.length && fit > 0; turn++) {
      const { fits, passes } = phrase[turn] as Sought;
      do last++;
      while (last < pieces.length && passes?.(pieces[last] as string));
      fit = Math.min(fit, fits.get(pieces[last] ?? '') ?? 0);
    }
    if (fit === 0) continue;
    runs.push({ first, last, fit });
    first = last;
  }
  return runs;
}

/** The runs as `[start, end)` offsets. */
export function marksOf(text: string, runs: readonly Run[]): [number, number][] {
  const ends = [0];
  const pieces = (runs.length > 0 && text.match(PIECE)) || [];
  for (const piece of pieces) ends.push(text.indexOf(piece, ends.at(-1)) + piece.length);
  return runs.map(({ first, last }) => [(ends[first + 1] ?? 0) - (pieces[first]?.length ?? 0), ends[last + 1] ?? 0]);
}

const isPunctuation = (piece: string): boolean => !isWord(piece);

/** Finds a term in a text: the same words in the same order, each in any of its forms. Accents count, case does not. */
export class Inflection {
  readonly #paradigms: { end: RegExp; stems: string[]; endings: string[] }[];

  constructor({ endings, paradigms }: InflectionRules) {
    this.#paradigms = paradigms.map((own) => ({
      end: new RegExp(`(?:${own.end})$`, 'u'),
      stems: own.stems,
      endings: (own.endings ?? endings).map((ending) => ending.toLowerCase()),
    }));
  }

  /** In lower case. Some of them are no words at all, which does no harm. */
  inflect(word: string): string[] {
    // Abbreviations and the shortest words, such as articles, stay as they are.
    const paradigms = word.length > 2 && /\p{Ll}$/u.test(word) ? this.#paradigms : [];
    const forms = [word.toLowerCase()];
    for (const { end, stems, endings } of paradigms.filter(({ end }) => end.test(word))) {
      for (const stem of stems) {
        const start = word.replace(end, stem).toLowerCase();
        for (const ending of endings) forms.push(start + ending);
      }
    }
    return forms;
  }

  readonly #formsOf = memo((word) => new Map(this.inflect(word).map((form) => [form, 1])));

  /** Punctuation may part the words of a term only where the term has some. */
  readonly phraseOf = memo((term): Sought[] =>
    (term.match(PIECE) ?? []).flatMap((piece, at, all) =>
      isWord(piece)
        ? { fits: this.#formsOf(piece), passes: isWord(all[at - 1] ?? '') ? undefined : isPunctuation }
        : [],
    ),
  );

  /** The same texts are searched for term after term. */
  readonly piecesOf = memo(piecesOf);

  /** Where the term stands, as `[start, end)` offsets. */
  locate(term: string, text: string): [number, number][] {
    return marksOf(text, runsOf(this.piecesOf(text), this.phraseOf(term)));
  }

  /** Whether a text is the term and nothing else. */
  isTerm(term: string, text: string): boolean {
    const [pieces, phrase] = [this.piecesOf(text), this.phraseOf(term)];
    return pieces.filter(isWord).length === phrase.length && runsOf(pieces, phrase).length > 0;
  }
}
