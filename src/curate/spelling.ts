import type { Draft, Repair } from '../model/entry.js';
import { flagOf } from '../model/flag-table.js';
import type { Spelling } from '../model/spelling.js';
import { memo } from '../util/memo.js';
import { changesWords } from './word-changes.js';
import { type Mender, mendWording, wordingOf } from './wording.js';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Each pair as listed and with a capital; what is listed with a capital wins. */
const withCapitals = (pairs: readonly (readonly [string, string])[]): Map<string, string> =>
  new Map([...pairs.map(([wrong, right]) => [capitalised(wrong), capitalised(right)] as const), ...pairs]);

/** Finds any of the phrases as whole words and numbers, the longest first. */
function anyOf(phrases: Iterable<string>): RegExp {
  const sorted = [...phrases].sort((a, b) => b.length - a.length);
  const source = sorted.map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  return new RegExp(`(?<![\\p{L}\\d])(?:${source || '(?!)'})(?![\\p{L}\\d])`, 'gu');
}

/** Replaces each match of a pattern, and records those that change. */
const replacer =
  (pattern: RegExp, repair: (printed: string) => string): Mender =>
  (text, record) =>
    text.replace(pattern, (printed) => {
      const repaired = repair(printed);
      if (repaired !== printed) record({ rule: 'spelling', printed, repaired });
      return repaired;
    });

function wordMender({ stems, words }: Spelling): Mender {
  const known = withCapitals(Object.entries(words));
  const stemPairs = Object.entries(stems).flatMap(([right, wrongs]) => wrongs.map((wrong) => [wrong, right] as const));
  const longestFirst = [...withCapitals(stemPairs)].sort(([a], [b]) => b.length - a.length);
  const byStem = (word: string): string => {
    const [wrong = '', right = ''] = longestFirst.find(([stem]) => word.startsWith(stem)) ?? [];
    return right + word.slice(wrong.length);
  };
  const repair = memo((word) => known.get(word) ?? byStem(word));
  return replacer(/\p{L}+/gu, repair);
}

function phraseMender({ phrases }: Spelling): Mender {
  const known = withCapitals(Object.entries(phrases));
  return replacer(anyOf(known.keys()), (phrase) => known.get(phrase) ?? phrase);
}

/** Marks the repairs that the list says change the meaning, and those that change the words. */
function classifier({ meanings = {} }: Spelling): (repair: Repair) => Repair {
  const reasons = Object.entries(meanings);
  return (repair) => {
    const [, reason] =
      reasons.find(([misprint]) => [misprint, capitalised(misprint)].some((form) => repair.printed.startsWith(form))) ??
      [];
    if (reason) return { ...repair, changes: 'meaning', reason };
    return changesWords(repair.printed, repair.repaired) ? { ...repair, changes: 'words' } : repair;
  };
}

/** Repairs listed misprints, words before phrases, and flags the words that the list calls doubtful. */
export function repairSpelling(drafts: readonly Draft[], spelling: Spelling): void {
  const [mendWords, mendPhrases] = [wordMender(spelling), phraseMender(spelling)];
  const doubtful = anyOf(spelling.doubtful.flatMap((word) => [word, capitalised(word)]));
  const classed = classifier(spelling);
  for (const draft of drafts) {
    mendWording(draft, (text, record) => {
      const recordClassed = (repair: Repair): void => record(classed(repair));
      return mendPhrases(mendWords(text, recordClassed), recordClassed);
    });
    for (const word of new Set(wordingOf(draft).join('\n').match(doubtful))) {
      const detail = `"${word}" looks misprinted, and what is meant is not evident.`;
      draft.flags = [...(draft.flags ?? []), flagOf('doubtful-word', detail)];
    }
  }
}
