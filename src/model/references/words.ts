// The words that people put around codes, as patterns to be matched in any case. All languages count at once,
// since a pasted text does not say which it is in.

interface ReferenceWords {
  row: string;
  column: string;
  /** Template, table and cell. */
  noun: string;
  /** Leads from a cell to its template. */
  of: string;
  article: string;
  to: string;
  and: string;
}

const BY_LANGUAGE = {
  en: {
    row: 'rows?|lines?',
    column: 'columns?|cols?',
    noun: 'qrts?|templates?|tables?|forms?|sheet|cells?|field|item|variant',
    of: 'of|in|on|at|from',
    article: 'the',
    to: 'to|through',
    and: 'and',
  },
  de: {
    row: 'zeilen?',
    column: 'spalten?',
    noun: 'meldebogens?|bogens?|(?:melde)?formulars?|vorlage|tabelle|zellen?|feld',
    of: 'in|im|aus|auf|von|vom|des|der',
    article: 'dem|den|die|das',
    to: 'bis',
    and: 'und',
  },
  et: {
    row: 'rida|rea[ld]?|ridadel?',
    column: 'veerg|veeru[sd]?|veergudes?|tul[pb]|tulbas?',
    noun: 'vorm(?:i[sl]?)?|tabel(?:is?)?|lahter|lahtri[sd]?',
    of: 'vormi[sl]|tabelis',
    article: '',
    to: 'kuni',
    and: 'ja',
  },
  fr: {
    row: 'lignes?',
    column: 'colonnes?',
    noun: 'modèles?|[ée]tats?|tableau|cellules?',
    of: 'de|du|dans|sur',
    article: 'le|la|l',
    to: 'à',
    and: 'et',
  },
  it: {
    row: 'riga|righe',
    column: 'colonn[ae]',
    noun: 'modell[oi]|modul[oi]|prospetto|tabella|cell[ae]',
    of: 'di|in|del|della|nel|nella',
    article: 'il|la',
    to: 'a|alla',
    and: 'e',
  },
  lv: {
    row: 'rind(?:[aā]s?|u|ai)',
    column: 'ail(?:[eē]s?|i|ei)|(?:slej|kolonn)(?:[aā]s?|u|ai)',
    noun: 'veidn(?:[eē]s?|i)|tabul[aā]s?|šūn[aā]s?',
    of: 'veidnē|tabulā|no',
    article: '',
    to: 'līdz',
    and: 'un',
  },
} satisfies Record<string, ReferenceWords>;

/** Any word of these kinds, in any language. */
export function anyWord(...kinds: (keyof ReferenceWords)[]): string {
  const patterns = Object.values(BY_LANGUAGE).flatMap((words) => kinds.map((kind) => words[kind]));
  return String.raw`(?:${patterns.filter(Boolean).join('|')})(?!\p{L})`;
}

const afterNumber = (row: string): string => String.raw`\. ?(?:${row}|${BY_LANGUAGE.lv.column})(?!\p{L})`;
/** Latvian puts the number first: "0030. rinda". */
export const AFTER_NUMBER = afterNumber(`(${BY_LANGUAGE.lv.row})`);
export const AFTER_NUMBER_UNCAPTURED = afterNumber(`(?:${BY_LANGUAGE.lv.row})`);

/** A word that only says what the code beside it is. Languages share some, so a look-ahead spares the backtracking. */
export const FILLER = String.raw`(?=${anyWord('row', 'column', 'noun', 'of', 'article')})\p{L}+(?!\p{L})`;
