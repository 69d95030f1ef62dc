/** A query, with its codes taken out of its words. */
export interface Query {
  /** Canonical as far as it was typed: `S.02.01.02`, `S.02.0`. */
  template?: string;
  /** Columns, rows and sheets, canonical. */
  codes: string[];
  /** The last code as typed, where more digits may follow: `R003`. */
  unfinishedCode?: string;
  text: string;
}

const TEMPLATE =
  /(?<![\p{L}\d])(?:(sr|se|s|e)[ ._-]{0,2}(\d{4}(?:\d\d){0,2}|\d{1,2}(?:[._-] ?\d{1,2}| \d\d(?!\d)){0,3}|\d{3})|(\d\d(?:\.\d\d){1,3}))(?!\d)\.?/iu;
const CODE = /(?<!\p{L})([crz])[ .]?(\d{1,5})(?!\d)/giu;

function canonicalTemplate(letters: string, digits: string, unfinished: boolean): string {
  const parts = digits.match(/\d{1,2}/g) ?? [];
  const isOpen = (part: string, at: number): boolean =>
    unfinished && at === parts.length - 1 && (part === '0' || parts.length === 1 || /^\d+$/.test(digits));
  const padded = parts.map((part, at) => (isOpen(part, at) ? part : part.padStart(2, '0')));
  return [letters.toUpperCase(), ...padded.slice(0, 3)].join('.');
}

/** Unlike a reference, a query may hold words among its codes, and may stop half-way through a code. */
export function parseQuery(typed: string): Query {
  const query: Query = { codes: [], text: typed };
  query.text = typed
    .replace(TEMPLATE, (whole, letters = 'S', digits?: string, bare = '', at = 0) => {
      query.template = canonicalTemplate(letters, digits ?? bare, at + whole.length === typed.length);
      return ' ';
    })
    .replace(CODE, (whole, letter: string, digits: string, at: number, rest: string) => {
      const axis = letter.toUpperCase();
      query.codes.push(axis + String(Number(digits)).padStart(4, '0'));
      if (at + whole.length === rest.length && /^0\d{0,2}$/.test(digits)) query.unfinishedCode = axis + digits;
      return ' ';
    });
  return query;
}
