import { formatSpec } from '../../model/codes.js';
import type { Kind } from '../../model/entry.js';
import type { CatalogueRecord } from '../../model/record.js';
import { hasCodes, type Reference, scanReference, type TemplateReference } from '../../model/reference.js';
import type { EditionSummary } from '../../model/shard-format.js';
import { textName } from '../../util/english.js';
import type { ShardReader } from '../shard-reader.js';

/** Instructions are written for a template. Where the variant asked for does not bear them out, the reader is told. */
function variantNote(
  shards: ShardReader,
  edition: EditionSummary,
  reference: TemplateReference,
  inGrid: boolean,
): string | undefined {
  const { template, variant, codes } = reference;
  if (!variant) return undefined;
  const title = shards
    .candidates(edition, template, codes)
    .find((record) => record.kind === 'template' && record.template === variant);
  const grid = title?.kind === 'template' ? title.grid : undefined;
  if (grid === 'lost') return `The grid of ${variant} is missing from ${textName(edition)} at hand.`;
  if (!shards.summary(edition, template)?.variants?.includes(variant)) {
    return `There is no grid of ${variant} in ${textName(edition)}, so its matches are those for ${template} as a whole.`;
  }
  if (!hasCodes(reference) || inGrid) return undefined;
  const part = grid === 'partial' ? 'What is left of the grid' : 'The grid';
  return `${part} of ${variant} in ${textName(edition)} does not have ${formatSpec([codes])}; the instruction is that for ${template} as a whole.`;
}

/** A row and a column can meet in a cell that is not reported. */
function instructionNote(
  shards: ShardReader,
  edition: EditionSummary,
  { template, codes }: TemplateReference,
): string | undefined {
  const amending = shards.isAmending(edition.act);
  if (amending || !codes.C.length || !codes.R.length || !shards.summary(edition, template)?.counts.instruction)
    return undefined;
  return `No instruction in ${textName(edition)} names ${formatSpec([codes])}. The grid has that row and column, but the cell may be one that is not reported.`;
}

/** Words beside a reference may have been meant to narrow it. */
export function wordsNote(typed: string, canonical: string): string[] {
  const { template, rest } = typed === canonical ? { template: undefined, rest: '' } : scanReference(typed);
  return template && rest ? [`This is read as ${canonical}, passing over "${rest}". A search also reads words.`] : [];
}

/** What a reader should know about the matches of a look-up. */
export function notesOn(shards: ShardReader, reference: Reference, matches: readonly CatalogueRecord[]): string[] {
  if (reference.type !== 'template') return [];
  const notes: (string | undefined)[] = [];
  for (const edition of shards.editions()) {
    const own = matches.filter(
      ({ act, lang, kind }) => act === edition.act && lang === edition.lang && kind !== 'amendment',
    );
    if (own.length === 0) continue;
    const has = (wanted: Kind): boolean => own.some(({ kind }) => kind === wanted);
    notes.push(variantNote(shards, edition, reference, has('axis')));
    if (!has('instruction')) notes.push(instructionNote(shards, edition, reference));
  }
  return notes.filter((note) => note !== undefined);
}
