import { spansOf } from '../../model/codes.js';
import { type Mentioned, scanReference } from '../../model/reference.js';

/** A query, with its codes taken out of its words. */
export interface Query {
  /** Canonical as far as it was typed: `S.02.01.02`, `S.02.0`. */
  template?: string | undefined;
  /** Columns, rows and sheets, canonical. Of a range, its start. */
  codes: string[];
  /** The last code as typed, where more digits may follow: `R003`. */
  unfinishedCode?: string | undefined;
  /** The same as a reference, with its ranges and table. Left out where the template is only begun. */
  mentioned?: Mentioned | undefined;
  /** What is left beside the codes. */
  text: string;
  typed: string;
}

const LONGEST_QUERY = 1000;
/** A template without its letter. A date has a longer year, and no part of a template code is above 39. */
const BARE_TEMPLATE = /^\s*(?=[0-3]\d\.[0-3]\d(?:\.\d\d){0,2}(?:\s|$))/;
/** `S.2`, `S.02`, `s020`, `S.02.0`: less than a reference needs. */
const BEGUN_TEMPLATE = /(?<![\p{L}\d])(SR|SE|S)\.?(\d\d?)(?:\.?(0)|(?<=\d\d)([1-9]))?\.?(?![\p{L}\d.])/iu;
const BEGUN_VARIANT = /(?<=\d\d\.\d\d)\.0$/;
const BEGUN_CODE = /(?<!\p{L})[CRZ]0\d{0,2}$/iu;

function begunTemplate([, letters = '', first = '', zero, digit]: RegExpExecArray): string {
  return [letters.toUpperCase(), first === '0' ? first : first.padStart(2, '0'), zero ?? digit]
    .filter(Boolean)
    .join('.');
}

/** Unlike a reference, a query may hold words among its codes, and may stop half-way through a code. */
export function parseQuery(query: string): Query {
  const typed = query.slice(0, LONGEST_QUERY);
  if (!/\p{N}/u.test(typed)) return { typed, codes: [], text: typed };
  const whole = typed.replace(BARE_TEMPLATE, 'S.').replace(BEGUN_VARIANT, '');
  const named = scanReference(whole).template;
  const begun = named && !named.endsWith('.00') ? null : BEGUN_TEMPLATE.exec(whole);
  const { rest, ...mentioned } = scanReference(begun ? whole.replace(BEGUN_TEMPLATE, ' ') : whole);
  const { template, variant, codes } = mentioned;
  return {
    typed,
    mentioned: begun ? undefined : mentioned,
    template: begun ? begunTemplate(begun) : (variant ?? template),
    codes: [...new Set(spansOf([codes]).map(({ from }) => from))],
    unfinishedCode: BEGUN_CODE.exec(typed)?.[0].toUpperCase(),
    // A space at the end says that the last word is finished.
    text: typed.endsWith(rest) ? rest : `${rest} `,
  };
}
