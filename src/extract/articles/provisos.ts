import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { plain } from '../markup/plain.js';
import type { Paragraph } from './points.js';

/** Whether a list such as "(c) to (i) and (s)" holds a letter. */
function lists(cited: string, letter: string, { ranges }: Language): boolean {
  const tokens: string[] = cited.match(/\p{L}+\)?|[–—-]/gu) ?? [];
  // The Italian for "to" and "and" are single letters too; where letters have brackets, those tell them apart.
  const isLetter = (token = ''): boolean => (cited.includes(')') ? /^[a-z]\)$/ : /^[a-z]$/).test(token);
  return tokens.some((first, index) => {
    const [joiner = '', end] = tokens.slice(index + 1, index + 3);
    const isRange = isLetter(end) && (/^[–—-]$/.test(joiner) || ranges?.to.includes(joiner));
    return isLetter(first) && first.charAt(0) <= letter && letter <= (isRange && end ? end : first).charAt(0);
  });
}

/** Whether words cite a point of their own article. A number in the citation is that of the point's paragraph. */
function cites(text: string, letter: string, { number }: Paragraph, language: Language): boolean {
  return language.articles.citedPoints
    .flatMap((pattern) => [...text.matchAll(new RegExp(pattern, 'giu'))])
    .some(([citation, letters = '']) => {
      const cited = /\d+/.exec(citation)?.[0];
      return (!cited || !number || cited === number) && lists(letters, letter, language);
    });
}

const wholeText = ({ leadIn, points }: Paragraph): string =>
  [leadIn.text, ...points.flatMap(({ blocks }) => blocks.map(({ text }) => plain(text).replace(/^- /, '')))].join(' ');

/** What limits a lettered point from outside it: a conditional lead-in, and the other paragraphs that cite it. */
export function provisosOf(letter: string, own: Paragraph, all: readonly Paragraph[], language: Language): string[] {
  const citing = all.filter((other) => other !== own && cites(other.leadIn.text, letter, own, language));
  const isConditional = matchesAny(language.articles.conditional, own.leadIn.text);
  return [...(isConditional ? [own.leadIn.text] : []), ...citing.map(wholeText)];
}
