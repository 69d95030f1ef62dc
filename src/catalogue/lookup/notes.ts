import { formatSpec } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';
import { hasCodes, type Reference } from '../../model/reference.js';
import type { ShardReader } from '../shard-reader.js';

/** Instructions are written for a template. Where the variant asked for does not bear them out, the reader is told. */
export function variantNotes(shards: ShardReader, reference: Reference, matches: readonly CatalogueRecord[]): string[] {
  if (reference.type !== 'template' || !reference.variant) return [];
  const { template, variant, codes } = reference;
  return shards.editions().flatMap((edition) => {
    const own = matches.filter(
      ({ act, lang, kind }) => act === edition.act && lang === edition.lang && kind !== 'amendment',
    );
    if (own.length === 0) return [];
    const where = `${edition.act} (${edition.lang})`;
    const title = shards
      .shard(edition, template)
      .find((record) => record.kind === 'template' && record.template === variant);
    const grid = title?.kind === 'template' ? title.grid : undefined;
    if (grid === 'lost') return `The grid of ${variant} is lost from the text of ${where} at hand.`;
    if (!shards.summary(edition, template)?.variants?.includes(variant)) {
      return `${where} has no grid of ${variant}; its matches are those for ${template} as a whole.`;
    }
    if (!hasCodes(reference) || own.some(({ kind }) => kind === 'axis')) return [];
    const part = grid === 'partial' ? 'What is left of the grid' : 'The grid';
    return `${part} of ${variant} in ${where} does not have ${formatSpec([codes])}; the instruction is that for ${template} as a whole.`;
  });
}
