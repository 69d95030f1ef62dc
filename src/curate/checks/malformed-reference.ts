import type { Entry } from '../../model/entry.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { wordingOf } from '../wording.js';
import type { Rule } from './rule.js';
import { listed } from './rule.js';

const FORMS = [
  // Two letters, too few or too many digits, a space, a letter O, a Cyrillic letter.
  String.raw`[CRZ]{2}\d{4}|[CRZ](?:\d{3}|\d{5})|[CRZ] 0\d{3}|[CRZ](?=\d{0,3}O)[\dO]{4}|[СР]\d{4}`,
  // A template's number with a space, a lost dot or a wrong count of digits.
  String.raw`SR?(?:\. )?\d\d\.\d\d|SR?\.(?:\d|\d{3,4})\.\d\d|SR?\.\d\d\.(?:\d|\d{3,4})`,
  // An act's number that runs on into an article's, or has three parts.
  String.raw`(?:19|20)\d\d/\d{5,}|(?:19|20)\d\d/\d+/\d+/\p{Lu}+`,
];
const MALFORMED = new RegExp(String.raw`(?<![\p{L}\d])(?:${FORMS.join('|')})(?![\p{L}\d])`, 'gu');
const CITATION = /(?<![\d/])(?:19|20)\d\d\/\d{1,4}(?:\/\p{Lu}{2,3})?(?![\p{L}\d/])/gu;
/** How many times as often the usual citation of an act is printed, at least. */
const USUAL = 3;
/** The reader is already told that a code of the entry is not as printed. */
const TOLD = ['doubtful-code', 'doubtful-reference', 'code-unreadable', 'code-inferred', 'settled-by-form'];

const found = (pattern: RegExp, entry: Entry): string[] => wordingOf(entry).join('\n').match(pattern) ?? [];

/** `2008/138/EC` and `2009/138/EU` are each one character from `2009/138/EC`. Leaving the letters out is no misprint. */
function isMisprintOf(usual: string, citation: string): boolean {
  const [year, number, letters] = citation.split('/');
  const [usualYear, usualNumber, usualLetters] = usual.split('/');
  return letters !== undefined && number === usualNumber && (year === usualYear) !== (letters === usualLetters);
}

function miscitedIn(entries: readonly Entry[]): Set<string> {
  const citations = entries.flatMap((entry) => found(CITATION, entry));
  const counts = [...groupBy(citations, (citation) => citation)];
  const misprints = counts.filter(([citation, { length }]) =>
    counts.some(([usual, all]) => all.length >= USUAL * length && isMisprintOf(usual, citation)),
  );
  return new Set(misprints.map(([citation]) => citation));
}

/** Codes, template numbers and citations of acts have their proper form, whatever the language. */
export const malformedReference: Rule = ({ editions }) =>
  editions.flatMap(({ entries }) => {
    const miscited = miscitedIn(entries);
    return entries.flatMap((entry) => {
      if (entry.flags?.some(({ type }) => TOLD.includes(type))) return [];
      const misprints = found(CITATION, entry).filter((citation) => miscited.has(citation));
      // An amendment quotes its target as printed, and has the right code beside it.
      const malformed = found(MALFORMED, entry).filter((code) => !entry.printed?.codes?.includes(code));
      const references = listed(distinct([...malformed, ...misprints]));
      return references ? { entry, message: `Out of form: ${references}.` } : [];
    });
  });
