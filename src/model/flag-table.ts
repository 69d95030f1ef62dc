// Tests hold the shipped catalogue, locales/ and docs/reference/flags.md against this table.
import type { Flag } from './entry.js';

export interface FlagTraits {
  /** Coverage counts an entry with a gap as incomplete, and one with any other flag as doubtful. */
  class: 'gap' | 'doubt' | 'inference' | 'fault' | 'amendment';
  meaning: string;
  /** The flag speaks of this field's wording, and falls when an amendment replaces it. */
  about?: 'label' | 'text';
  /** A translation repeats the flag as a caution. With `no-term`, the label is not offered as a term either. */
  inTranslation?: 'caution' | 'no-term';
}

export const FLAG_TABLE = {
  'label-missing': {
    class: 'gap',
    meaning: 'The source does not settle which label belongs to the code.',
    about: 'label',
  },
  'label-not-stated': { class: 'gap', meaning: 'The amending act gives a new text without the label.' },
  'label-only': { class: 'gap', meaning: 'The amending act gives a new label without the instruction.' },
  'words-lost': {
    class: 'gap',
    meaning: 'The source has lost some of the words.',
    about: 'text',
    inTranslation: 'no-term',
  },
  'wording-missing': { class: 'gap', meaning: 'The source lacks an amendment’s new wording.' },
  'pages-missing': { class: 'gap', meaning: 'The source has lost part of the template.' },
  'grid-missing': { class: 'gap', meaning: 'The source lacks this variant’s grid.' },
  'doubtful-label': {
    class: 'doubt',
    meaning: 'The printed label seems wrong.',
    about: 'label',
    inTranslation: 'no-term',
  },
  'doubtful-text': {
    class: 'doubt',
    meaning: 'The printed text seems wrong.',
    about: 'text',
    inTranslation: 'caution',
  },
  'doubtful-word': {
    class: 'doubt',
    meaning: 'A word looks misprinted, and its meaning is not evident.',
    about: 'text',
    inTranslation: 'caution',
  },
  'doubtful-code': { class: 'doubt', meaning: 'A printed code or range seems wrong.', inTranslation: 'caution' },
  'doubtful-reference': {
    class: 'doubt',
    meaning: 'The text seems to refer to the wrong place.',
    about: 'text',
    inTranslation: 'caution',
  },
  'doubtful-target': {
    class: 'doubt',
    meaning: 'The amendment seems to name the wrong place.',
    inTranslation: 'caution',
  },
  'doubtful-wording': { class: 'doubt', meaning: 'The amendment’s new wording seems wrong.', inTranslation: 'caution' },
  'struck-through': { class: 'doubt', meaning: 'The source strikes words through without saying why.' },
  'code-unreadable': { class: 'doubt', meaning: 'The printed codes cannot be read.' },
  'columns-unclear': {
    class: 'doubt',
    meaning: 'The table has no ruled lines, and words may have slipped into the wrong cell.',
    about: 'label',
    inTranslation: 'no-term',
  },
  'target-unclear': { class: 'doubt', meaning: 'The amendment does not say which row or column it changes.' },
  'unconfirmed-code': {
    class: 'doubt',
    meaning: 'The code lies in a printed range, but nothing shows that it exists.',
  },
  'repealed-options': { class: 'doubt', meaning: 'The options are those of a repealed act, not today’s.' },
  'anchor-not-found': { class: 'doubt', meaning: 'The neighbour of an inserted row is not in the text.' },
  'code-inferred': {
    class: 'inference',
    meaning: 'The code is not printed here, and is inferred from other places in the act.',
  },
  'settled-by-form': { class: 'inference', meaning: 'A lost or misprinted code is taken from the taxonomy.' },
  'number-inferred': { class: 'inference', meaning: 'The point’s lost number follows from the next.' },
  'title-from-contents': { class: 'inference', meaning: 'The lost title is taken from a table of contents.' },
  'duplicate-id': { class: 'fault', meaning: 'Another entry has the same id.' },
  'duplicate-code': { class: 'fault', meaning: 'The code also stands under another label.' },
  'duplicate-label': { class: 'fault', meaning: 'The label also stands on another row.', about: 'label' },
  'dangling-reference': { class: 'fault', meaning: 'The text names a code that the template lacks.', about: 'text' },
  'grid-mismatch': { class: 'fault', meaning: 'The grid and the instructions have different codes.' },
  'unknown-range-code': { class: 'fault', meaning: 'A range is filled with a code that nothing confirms.' },
  'leftover-markup': { class: 'fault', meaning: 'The wording holds debris from the file’s conversion.' },
  'malformed-reference': { class: 'fault', meaning: 'A code or the citation of an act is out of form.' },
  amended: { class: 'amendment', meaning: 'An amendment is applied here.' },
  'amendment-not-applied': { class: 'amendment', meaning: 'An amendment concerns the entry but could not be applied.' },
} as const satisfies Record<string, FlagTraits>;

/** The types that our own code gives. A stored flag may have any type, since users make up their own. */
export type FlagType = keyof typeof FLAG_TABLE;

const USERS_OWN: FlagTraits = {
  class: 'doubt',
  meaning: 'A remark from the user’s own catalogue.',
  inTranslation: 'caution',
};

export const flagTraits = (type: string): FlagTraits =>
  Object.hasOwn(FLAG_TABLE, type) ? FLAG_TABLE[type as FlagType] : USERS_OWN;

export const flagOf = (type: FlagType, detail: string): Flag => ({ type, detail });

export const hasFlag = ({ flags = [] }: { flags?: readonly Flag[] }, type: FlagType): boolean =>
  flags.some((flag) => flag.type === type);

export const withFlag = <Flagged extends { flags?: readonly Flag[] }>(
  record: Flagged,
  type: FlagType,
  detail: string,
): Flagged => ({ ...record, flags: [...(record.flags ?? []), flagOf(type, detail)] });
