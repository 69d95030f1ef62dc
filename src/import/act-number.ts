// The numbers of EU acts: as titles print them, as people type them, and as EUR-Lex files them (CELEX).
import type { Act } from '../model/act.js';

export type NumberedAct = Required<Pick<Act, 'id' | 'name' | 'celex' | 'credit'>>;

/** CELEX's letter for each type of act. */
const TYPES = { R: 'Regulation', L: 'Directive', D: 'Decision' } as const;
export type TypeLetter = keyof typeof TYPES;

/** Since this year all acts share one series, and print the year first. Before it a regulation was "No 680/2014". */
const ONE_SERIES = 2015;
const ANY_CELEX = /^[0-9CE]\d{4}[A-Z]{1,2}\d{2,5}(?:\(\d\d\))?(?:R\(\d\d\))?(?:-\d{8})?$/;
const LEGISLATION = /^3(\d{4})([RLD])(\d{4})$/;
const CONSOLIDATION = /^0(.+)-(\d{4})(\d\d)(\d\d)$/;
const ELI = /\/eli\/(reg|dir|dec)[a-z_]*\/(\d{4})\/(\d+)(?:\/(\d{4})-(\d\d)-(\d\d))?/i;
const IN_ADDRESS = /celex(?::|%3A|\/)([^&#/?]+)/i;
const TYPED =
  /^(?:commission )?(?:(?:implementing |delegated )?(regulation|directive|decision) )?(?:\(E[UC]\) )?(no\.? ?)?(\d{1,4})[/-](\d{1,4})(\/E[UC])?$/i;

const isYear = (digits: string): boolean => /^(?:19[5-9]|20\d)\d$/.test(digits);

export interface PrintedNumber {
  first: string;
  second: string;
  /** "No", in any language, stands before it. */
  hasNo: boolean;
  /** It ends as in "2009/138/EC". */
  hasSuffix: boolean;
  type?: TypeLetter | undefined;
}

/** The CELEX number of a printed one; none where neither half is a year. */
export function celexOf({ first, second, hasNo, hasSuffix, type }: PrintedNumber): string | undefined {
  const yearIsLast = isYear(second) && (!isYear(first) || (hasNo && Number(second) < ONE_SERIES));
  const [year, number] = yearIsLast ? [second, first] : [first, second];
  if (!isYear(year)) return undefined;
  return `3${year}${type ?? (hasSuffix && !yearIsLast && Number(year) < ONE_SERIES ? 'L' : 'R')}${number.padStart(4, '0')}`;
}

/** The CELEX number that a user means by `2023/894`, `No 680/2014`, `2009/138/EC`, an address or the number itself. */
export function readCelex(typed: string): string | undefined {
  const upper = (IN_ADDRESS.exec(typed)?.[1] ?? typed).toUpperCase().replaceAll('%28', '(').replaceAll('%29', ')');
  if (ANY_CELEX.test(upper)) return upper;
  const typeOf = (word: string | undefined): TypeLetter | undefined =>
    (Object.keys(TYPES) as TypeLetter[]).find((key) => word && TYPES[key].toLowerCase().startsWith(word.toLowerCase()));
  const [, kind, year, number = '', ...day] = ELI.exec(typed) ?? [];
  if (kind)
    return `${day[0] ? 0 : 3}${year}${typeOf(kind)}${number.padStart(4, '0')}${day[0] ? `-${day.join('')}` : ''}`;
  const [, word, no, first, second = '', suffix] = TYPED.exec(typed.replace(/\s+/g, ' ')) ?? [];
  return first && celexOf({ first, second, hasNo: Boolean(no), hasSuffix: Boolean(suffix), type: typeOf(word) });
}

function nameOf(type: TypeLetter, year: number, number: number): string {
  if (year >= ONE_SERIES) return `${TYPES[type]} (EU) ${year}/${number}`;
  const body = year < 1994 ? 'EEC' : year < 2010 ? 'EC' : 'EU';
  return type === 'R' ? `Regulation (${body}) No ${number}/${year}` : `${TYPES[type]} ${year}/${number}/${body}`;
}

/** For a consolidated text, the CELEX number of the act itself and the date as YYYY-MM-DD. */
export function splitConsolidation(celex: string): { original: string; date?: string } {
  const [, act, ...date] = CONSOLIDATION.exec(celex) ?? [];
  return act ? { original: `3${act}`, date: date.join('-') } : { original: celex };
}

/** What its CELEX number alone tells of an act. */
export function numberedAct(celex: string): NumberedAct {
  const [, year, type, number] = LEGISLATION.exec(celex) ?? [];
  return {
    id: type ? `${year}-${Number(number)}` : celex.replaceAll('(', '-').replaceAll(')', ''),
    name: type ? nameOf(type as TypeLetter, Number(year), Number(number)) : celex,
    celex,
    credit: '© European Union, https://eur-lex.europa.eu',
  };
}

/** The id that a text is filed under: `2023-894`, or `2023-894-20230505` for a consolidated one. */
export function idOfCelex(celex: string): string {
  const { original, date } = splitConsolidation(celex);
  return numberedAct(original).id + (date ? `-${date.replaceAll('-', '')}` : '');
}
