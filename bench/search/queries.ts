import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { partsOf } from '../../src/model/codes.js';
import { groupBy } from '../../src/model/group-by.js';
import { familyOf } from '../../src/model/template.js';

export interface Query {
  type: string;
  text: string;
  /** The right answers, as `answersOf` gives them. */
  answers: Set<string>;
}

type Random = (below: number) => number;
type Maker = (words: string[], random: Random, vocabulary: readonly string[]) => string | undefined;

/** A query with more right answers than this would be answered by chance. */
const MOST_ANSWERS = 6;

/** The rows that a record is about, or its columns where it has no rows: `S.02.01 R0030`. */
export function answersOf(record: CatalogueRecord): string[] {
  return (record.kind === 'amendment' ? record.targets : [record]).flatMap(({ template, codes }) => {
    const parts = codes.flatMap(partsOf);
    const rows = parts.filter((code) => code[0] === 'R');
    return (rows.length > 0 ? rows : parts).map((code) => `${familyOf(template ?? '')} ${code}`);
  });
}

function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
const longest = (words: readonly string[]): string => words.reduce((a, b) => (b.length > a.length ? b : a), '');

function withLongest(words: string[], change: (word: string) => string | undefined): string | undefined {
  const word = longest(words);
  const changed = word.length >= 6 ? change(word) : undefined;
  return changed && words.with(words.indexOf(word), changed).join(' ');
}

function mistype(word: string, random: Random): string {
  const at = 1 + random(word.length - 2);
  const letter = 'aeioulnrst'[random(10)];
  const [here, next] = [word[at], word[at + 1]];
  const slip = [`${next}`, `${next}${here}`, `${letter}${next}`, `${here}${letter}${next}`][random(4)];
  return word.slice(0, at) + slip + word.slice(at + 2);
}

/** Another word of the texts with the same start. The engine's own endings are not asked, so that they are put to the test. */
function otherForm(word: string, random: Random, vocabulary: readonly string[]): string {
  const stem = word.slice(0, Math.max(5, word.length - 2));
  const forms = vocabulary.filter(
    (other) => other !== word && other.startsWith(stem) && other.length <= word.length + 2,
  );
  return forms[random(forms.length || 1)] ?? word;
}

/** How each type of query is made from the words of a label. */
const FROM_LABEL: Record<string, Maker> = {
  exact: (words) => words.join(' '),
  typo: (words, random) => withLongest(words, (word) => mistype(word, random)),
  inflected: (words, random, vocabulary) =>
    words.map((word) => (word.length > 5 ? otherForm(word, random, vocabulary) : word)).join(' '),
  'no-diacritics': (words) => words.join(' ').normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss'),
  'compound-part': (words, _, vocabulary) =>
    withLongest(words, (word) =>
      vocabulary.find((part) => part.length >= 6 && part.length <= word.length - 4 && word.endsWith(part)),
    ),
  reordered: (words, random) => {
    const cut = 1 + random(words.length - 1 || 1);
    return [...words.slice(cut), ...words.slice(0, cut)].join(' ');
  },
};

function looseCode({ template, codes }: CatalogueRecord, random: Random): string {
  const parts = partsOf(codes[0] ?? '').reverse();
  const short = parts.map((code) => code.replace(/(?<=\p{L})0{1,2}/u, ''));
  return [
    `${template} ${codes[0]}`,
    `${template?.replaceAll('.', '')} ${short.join(' ')}`.toLowerCase(),
    `${template?.replace('.', ' ')} ${short[0]}`,
    `{${template}.01.01, ${parts.join(', ').toLowerCase()}}`,
  ][random(4)] as string;
}

/** Up to `each` queries of every type from the records of one language. The same seed gives the same queries. */
export function makeQueries(records: readonly CatalogueRecord[], each: number, seed: number): Query[] {
  const random = seeded(seed);
  const vocabulary = [...new Set(records.flatMap(({ label, text }) => wordsIn(`${label} ${text}`)))];
  const coded = records.filter((record) => answersOf(record).length > 0);
  const byLabel = groupBy(coded, ({ label }) => wordsIn(label).join(' '));
  const labels = [...byLabel].filter(
    ([label, [first]]) => first?.kind !== 'amendment' && /^\p{L}{3}/u.test(label) && label.split(' ').length <= 8,
  );
  const texts = [...groupBy(coded, ({ text }) => ` ${wordsIn(text).join(' ')} `)].filter(([text]) => text.length > 60);
  const instructions = coded.filter(({ kind }) => kind === 'instruction');
  const pick = <T>(items: readonly T[]): T => items[random(items.length)] as T;

  const draws: Record<string, () => [string | undefined, CatalogueRecord[]]> = {
    code: () => {
      const record = pick(instructions);
      return [looseCode(record, random), [record]];
    },
    'instruction-phrase': () => {
      const words = pick(texts)[0].trim().split(' ');
      const phrase = words
        .slice(random(Math.max(1, words.length - 4)))
        .slice(0, 3 + random(3))
        .join(' ');
      const holders = [...texts, ...byLabel].filter(([text]) => ` ${text} `.includes(` ${phrase} `));
      return [/\d/.test(phrase) ? undefined : phrase, holders.flatMap(([, same]) => same)];
    },
  };
  for (const [type, make] of Object.entries(FROM_LABEL)) {
    draws[type] = () => {
      const [label, same] = pick(labels);
      const text = make(label.split(' '), random, vocabulary);
      return [type !== 'exact' && text === label ? undefined : text, same];
    };
  }
  return Object.entries(draws).flatMap(([type, draw]) => {
    const queries = new Map<string, Query>();
    for (let tries = 0; tries < 30 * each && queries.size < each; tries++) {
      const [text, right] = draw();
      const answers = new Set(right.flatMap(answersOf));
      if (text && answers.size <= MOST_ANSWERS) queries.set(text, { type, text, answers });
    }
    return [...queries.values()];
  });
}
