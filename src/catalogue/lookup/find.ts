import { KIND_TABLE } from '../../model/kind-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { hasCodes, type NumberReference, type Reference, type TemplateReference } from '../../model/reference.js';
import type { EditionSummary } from '../../model/shard-format.js';
import { matchAmendments, matchItemAmendments } from '../amendments/match.js';
import { Forms } from '../forms/forms.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions } from '../types.js';
import { fitsScope, scopeOfVariant } from '../variant-scope.js';
import { matchAxes, matchInstructions } from './cells.js';
import { fitsTable, fromLikestTable, namedTable } from './table.js';

function findCells(shards: ShardReader, edition: EditionSummary, reference: TemplateReference): CatalogueRecord[] {
  const { template, codes } = reference;
  const records = shards.candidates(edition, template, codes);
  const wholeShard = (): readonly CatalogueRecord[] => shards.shard(edition, template);
  const table = reference.table === undefined ? undefined : namedTable(new Forms(shards), reference);
  const fits = (record: CatalogueRecord): boolean => !table || fitsTable(record, reference, table);
  const instructions = matchInstructions(records, codes, wholeShard).filter(fits);
  const axes = fromLikestTable(matchAxes(records, reference).filter(fits), reference, table, wholeShard);
  const amendments = matchAmendments(records, reference);
  // The cells of a column have the names of their rows, so the column's own label says more than the first of them.
  const columnOfCells = codes.R.length === 0 && instructions[0]?.codes[0]?.includes('/');
  return columnOfCells ? [...axes, ...instructions, ...amendments] : [...instructions, ...axes, ...amendments];
}

/** What there is to say of a template or variant as a whole: titles, general remarks, who files it, and changes. */
function findTemplate(
  shards: ShardReader,
  edition: EditionSummary,
  { template, variant }: TemplateReference,
): CatalogueRecord[] {
  const records = shards.records(edition, { template: variant ?? template });
  const turnOf = ({ kind }: CatalogueRecord): number | null => KIND_TABLE[kind].lookedUp.overviewTurn;
  const overview = records
    .filter((record) => turnOf(record) !== null)
    .sort((a, b) => Number(turnOf(a)) - Number(turnOf(b)));
  const ownTitles = records.filter((title) => title.kind === 'template' && title.template === (variant ?? template));
  return [...new Set([...ownTitles, ...overview])];
}

function findNumbered(
  shards: ShardReader,
  edition: EditionSummary,
  { type, number }: NumberReference,
): CatalogueRecord[] {
  if (type === 'metric') return [];
  if (type !== 'cic') {
    const kind = type === 'value' ? 'list-item' : type;
    return shards.records(edition, { kind }).filter((record) => 'number' in record && record.number === number);
  }
  // A whole CIC code is a country, or XL and the like, followed by the category and subcategory.
  const numbers = number.length === 4 ? [number.slice(2), number.slice(0, 2)] : [number];
  const items = shards.records(edition, { kind: 'list-item' });
  const found = numbers.map((wanted) => items.filter((record) => 'number' in record && record.number === wanted));
  const changes = matchItemAmendments(shards.shard(edition, 'amendments'), numbers[0] ?? '');
  return [...(found[0]?.length ? found.flat() : []), ...changes];
}

function findInEdition(shards: ShardReader, edition: EditionSummary, reference: Reference): CatalogueRecord[] {
  if (reference.type !== 'template') return findNumbered(shards, edition, reference);
  if (!shards.summary(edition, reference.template)) return [];
  const found = hasCodes(reference) ? findCells(shards, edition, reference) : findTemplate(shards, edition, reference);
  const scope = reference.variant && scopeOfVariant(shards, reference.variant, edition.act);
  return scope
    ? found.filter((record) => record.template === reference.variant || fitsScope(shards, record, scope))
    : found;
}

/** An amending act may state a grid label or a new text alone. That must not stand before a whole instruction. */
function isPartial(shards: ShardReader, act: string, found: readonly CatalogueRecord[]): boolean {
  return shards.isAmending(act) && !found.some(({ kind, label }) => kind !== 'axis' && label);
}

/** The matches of a reference: by act and language, the instruction before the grid's labels, amendments last. */
export function findMatches(shards: ShardReader, reference: Reference, options: LookupOptions): CatalogueRecord[] {
  const [whole, partial, amendments]: [CatalogueRecord[], CatalogueRecord[], CatalogueRecord[]] = [[], [], []];
  for (const edition of shards.editions(options)) {
    const found = findInEdition(shards, edition, reference).filter((record) =>
      fitsScope(shards, record, options.scope),
    );
    const texts = found.filter(({ kind }) => kind !== 'amendment');
    (isPartial(shards, edition.act, texts) ? partial : whole).push(...texts);
    amendments.push(...found.filter(({ kind }) => kind === 'amendment'));
  }
  return [...whole, ...partial, ...amendments];
}
