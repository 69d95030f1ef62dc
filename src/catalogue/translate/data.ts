import { alterationNotes } from '../../model/alterations.js';
import { flagTraits } from '../../model/flag-table.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { familyOf } from '../../model/template.js';
import { type ConceptInfo, ENGLISH, type TermData } from '../../model/term-data.js';
import { weakMemo } from '../../util/memo.js';
import type { Disagreement } from '../amendments/disagreements.js';
import { pointSlots } from '../amendments/point-slots.js';
import type { Catalogue } from '../catalogue.js';
import { extrasOf } from '../search/data.js';
import type { Place } from '../search/types.js';
import type { CatalogueRecord } from '../types.js';
import { CounterpartIndex } from './pairing.js';

/** The part of a record that translation needs. */
export interface Original extends Place, Pick<CatalogueRecord, 'label' | 'text' | 'options'> {
  /** Only records that share a slot can be counterparts, so like is paired with like. */
  slot: string;
  doubts?: string[];
  /** A doubt concerns what it says, so its counterpart may say something else. */
  isDisputed?: true;
}

/** One language as plain JSON. Pairs are made when asked for, so the data grows with the languages, not their square. */
export interface TranslationData {
  lang: string;
  changes: readonly MeaningChange[];
  originals: Original[];
  concepts: readonly ConceptInfo[];
  terms: TermData;
  english: TermData;
  /** The entries that attest the terms, by id. */
  attestations: Record<string, Place>;
}

/** The flags and disagreements that leave the words themselves beyond doubt. */
const ABOUT_THE_PLACE: readonly string[] = ['doubtful-code', 'doubtful-target', 'anchor', 'misprint'];

function slotOf(record: CatalogueRecord): string | undefined {
  const { kind, act, scope, template } = record;
  // Without a code, nothing ties a text to one in another act.
  const inAct = (...names: (string | undefined)[]): string =>
    [kind, act, scope, template, ...names].filter(Boolean).join(' ');
  switch (record.kind) {
    case 'instruction':
    case 'axis':
      return `${kind} ${familyOf(template ?? '')}`;
    case 'template':
      return `${kind} ${template}`;
    case 'obligation':
    case 'amendment':
      // An obligation quotes its article, and an amending point has a slot only where it was aligned.
      return undefined;
    case 'article':
    case 'recital':
      return inAct(record.number);
    case 'list-item':
      return inAct(record.list, record.number);
    case 'remarks':
    case 'heading':
    case 'footnote':
      return inAct(record.source.annex);
    default:
      return record satisfies never;
  }
}

function originalOf(record: CatalogueRecord, slot = '', disagreements: readonly Disagreement[] = []): Original {
  const { id, kind, act, lang, scope, template, codes, text, options, flags = [] } = record;
  const isTerm =
    KIND_TABLE[kind].compared.isTerm && !flags.some(({ type }) => flagTraits(type).inTranslation === 'no-term');
  // A grid's `9` or `N-1` needs no translation.
  const label = isTerm && /\p{L}{2}/u.test(record.label) ? record.label : '';
  const original: Original = { id, kind, act, lang, scope, template, codes, slot, label, text, options };
  const cautions = [...flags.filter(({ type }) => flagTraits(type).inTranslation), ...disagreements];
  const doubts = [...alterationNotes(record), ...cautions.map(({ detail }) => detail)];
  if (doubts.length > 0) original.doubts = doubts;
  if (cautions.some(({ type }) => !ABOUT_THE_PLACE.includes(type))) original.isDisputed = true;
  if ('range' in record && record.range) original.range = record.range;
  return Object.assign(original, extrasOf(record));
}

const originalInSlot = weakMemo((record: CatalogueRecord) => originalOf(record, slotOf(record)));

/** The records of each of some languages. One without a slot has no counterpart. */
function allOriginals(catalogue: Catalogue, languages: readonly string[]): Original[][] {
  // Only the texts as first printed are translations of each other.
  const records = languages.map((lang) => catalogue.records({ lang, amended: false }));
  const points = pointSlots(records.flat());
  return records.map((own) =>
    own.map((record) => {
      const point = record.kind === 'amendment' && points.get(record.id);
      return point ? originalOf(record, point.slot, point.disagreements) : originalInSlot(record);
    }),
  );
}

/** The data of every language. A text that none of the others can have a counterpart for is left out. */
export function translationData(catalogue: Catalogue): TranslationData[] {
  const languages = catalogue.languages();
  const originals = allOriginals(catalogue, languages);
  const slots = originals.map((own) => new Set(own.map(({ slot }) => slot)));
  return languages.map((lang, at) => {
    const [terms, own = []] = [catalogue.termData(lang), originals[at]];
    const cited = new Set(Object.values(terms.namings).flatMap(({ terms }) => terms.map(({ entry }) => entry)));
    const isShared = ({ slot }: Original): boolean => slots.some((set, other) => other !== at && set.has(slot));
    return {
      lang,
      concepts: catalogue.concepts(),
      terms,
      english: catalogue.termData(ENGLISH),
      attestations: Object.fromEntries(
        own.filter(({ id }) => cited.has(id)).map((one) => [one.id, placeOfOriginal(one)]),
      ),
      changes: catalogue.meaningChanges(),
      originals: own.filter(({ slot }) => slot).map((one) => (!one.text || isShared(one) ? one : { ...one, text: '' })),
    };
  });
}

export const indexesOf = (catalogue: Catalogue, languages: readonly string[]): CounterpartIndex[] =>
  allOriginals(catalogue, languages).map((own) => new CounterpartIndex(own.filter(({ slot }) => slot)));

export const placeOfOriginal = weakMemo(
  ({ slot, label, text, options, doubts, isDisputed, ...place }: Original): Place => place,
);
