import { formatReference, isXbrlCode, parseReference } from '../../model/reference.js';
import { amendmentNotes } from '../amendments/as-amended.js';
import type { Catalogue } from '../catalogue.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions, LookupResult } from '../types.js';
import { findMatches } from './find.js';
import { meaningNotes } from './meaning-notes.js';
import { findMisprints, misprintNotes, standIns } from './misprints.js';
import { explainMiss } from './miss.js';
import { notesOn, wordsNote } from './notes.js';
import { withOldOptions } from './old-options.js';
import { findOnForm, formNotes, missOnForm, valueName } from './on-form.js';

/** `shards` are the catalogue's texts as the options ask for them: amended, or as first printed. */
export function lookup(catalogue: Catalogue, shards: ShardReader, typed: string, options: LookupOptions): LookupResult {
  const { forms, names } = catalogue;
  const reference = parseReference(typed);
  const taxonomy = options.taxonomy ? forms.taxonomy(options.taxonomy)?.version : undefined;
  const { act, lang, scope } = catalogue.readFilter(options);
  const wanted = { act, lang, scope, taxonomy };
  const answers = findMatches(shards, reference, wanted);
  const misprints = findMisprints(shards, reference, wanted);
  const onForm = findOnForm(catalogue, reference, wanted);
  const { cells, filings } = onForm;
  // Whoever asks for a cell that is filed today means that cell, whatever else a text prints under its codes.
  const filed = cells.filter((cell) => (taxonomy ? cell.taxonomy === taxonomy : cell.current) && !cell.crossedOut);
  const texts = filed.length > 0 ? answers : [...answers, ...standIns(misprints, answers)];
  const matches = texts.map((record) => withOldOptions(record, shards.index.acts, filed));
  const notes = misprintNotes(misprints);
  const found: LookupResult = { reference: formatReference(reference), matches, cells, filings, notes };
  const isMiss = matches.length === 0 && !(isXbrlCode(reference) && cells.length > 0);
  if (matches.length > 0) {
    notes.push(
      ...wordsNote(typed, found.reference),
      ...meaningNotes(names, reference, matches, wanted),
      ...notesOn(shards, reference, matches),
      ...(options.amended ? amendmentNotes(shards, matches) : []),
    );
  } else if (lang && cells.length + filings.length > 0) {
    const name = isXbrlCode(reference)
      ? valueName(catalogue, reference.number, wanted)
      : catalogue.name(typed, lang, options);
    if (name) found.name = name;
  }
  if (!isMiss || taxonomy) notes.push(...formNotes(forms, reference, onForm, wanted));
  if (isMiss) found.miss = missOnForm(catalogue, reference, wanted, onForm, explainMiss(shards, reference, wanted));
  return found;
}
