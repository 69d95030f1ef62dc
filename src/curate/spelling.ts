import type { Draft, Repair } from '../model/entry.js';
import { flagOf } from '../model/flag-table.js';
import type { Spelling } from '../model/spelling.js';
import { changesWords } from './word-changes.js';
import { type Mender, mendWording, replacer, wordingOf } from './wording.js';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Each pair as listed and with a capital; what is listed with a capital wins. */
const withCapitals = (pairs: readonly (readonly [string, string])[]): Map<string, string> =>
  new Map([...pairs.map(([wrong, right]) => [capitalised(wrong), capitalised(right)] as const), ...pairs]);

/** A pattern for any of the phrases, the longest first. */
function anyOf(phrases: Iterable<string>): string {
  const sorted = [...phrases].sort((a, b) => b.length - a.length);
  return sorted.map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '(?!)';
}

/** Finds them as whole words and numbers. */
const whole = (phrases: Iterable<string>): RegExp =>
  new RegExp(`(?<![\\p{L}\\d])(?:${anyOf(phrases)})(?![\\p{L}\\d])`, 'gu');

function wordMender({ stems, words }: Spelling): Mender {
  const known = withCapitals(Object.entries(words));
  const stemPairs = Object.entries(stems).flatMap(([right, wrongs]) => wrongs.map((wrong) => [wrong, right] as const));
  const rightStems = withCapitals(stemPairs);
  const stem = new RegExp(`^(?:${anyOf(rightStems.keys())})`, 'u');
  const suspect = new RegExp(`(?=${anyOf([...known.keys(), ...rightStems.keys()])})(?<!\\p{L})\\p{L}+`, 'gu');
  return replacer(
    'spelling',
    suspect,
    (word) => known.get(word) ?? word.replace(stem, (wrong) => rightStems.get(wrong) ?? wrong),
  );
}

function phraseMender({ phrases }: Spelling): Mender {
  const known = withCapitals(Object.entries(phrases));
  return replacer('spelling', whole(known.keys()), (phrase) => known.get(phrase) ?? phrase);
}

/** Marks the repairs that the list says change the meaning, and those that change the words. */
function classed(repair: Repair, { meanings = {} }: Spelling): Repair {
  const begins = (misprint: string): boolean =>
    [misprint, capitalised(misprint)].some((form) => repair.printed.startsWith(form));
  const reason = Object.entries(meanings).find(([misprint]) => begins(misprint))?.[1];
  if (reason) return { ...repair, changes: 'meaning', reason };
  return changesWords(repair.printed, repair.repaired) ? { ...repair, changes: 'words' } : repair;
}

/** Repairs listed misprints, words before phrases, and flags the words that the list calls doubtful. */
export function repairSpelling(drafts: readonly Draft[], spelling: Spelling): void {
  const [mendWords, mendPhrases] = [wordMender(spelling), phraseMender(spelling)];
  const doubtful = whole(spelling.doubtful.flatMap((word) => [word, capitalised(word)]));
  for (const draft of drafts) {
    mendWording(draft, (text, record) => {
      const recordClassed = (repair: Repair): void => record(classed(repair, spelling));
      return mendPhrases(mendWords(text, recordClassed), recordClassed);
    });
    for (const word of new Set(wordingOf(draft).join('\n').match(doubtful))) {
      const detail = `"${word}" looks misprinted, and what is meant is not evident.`;
      draft.flags = [...(draft.flags ?? []), flagOf('doubtful-word', detail)];
    }
  }
}
