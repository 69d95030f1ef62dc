import { type Act, isAwaited, layOver } from '../model/act.js';
import type { Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { eurLexUrl } from '../model/eur-lex.js';
import { KIND_TABLE } from '../model/kind-table.js';
import { toPlainText } from '../model/markdown.js';
import type { CatalogueRecord } from '../model/record.js';
import { SCOPES } from '../model/scope.js';
import {
  balancePath,
  type EditionName,
  SHARD_FORMAT,
  type Shard,
  type ShardIndex,
  type ShardSummary,
  shardPath,
  summariesPath,
} from '../model/shard-format.js';
import { isTemplateShelf, shelfOf, templatesOf } from '../model/shelves.js';
import { familyOf, variantOf } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import { memo } from '../util/memo.js';

const STANDINGS: Act['standing'][] = ['in-force', 'unknown', 'repealed'];

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function toRecord(entry: Entry, act: Act | undefined, textOf: (markdown: string) => string): CatalogueRecord {
  const { id, kind, act: actId, lang, scope, template, codes, label, markdown, options = [], source, ...rest } = entry;
  const text = textOf(markdown);
  const url = act?.celex && eurLexUrl(act.celex, lang);
  const common = { id, kind, act: actId, lang, scope, template, codes, label, text, markdown, options };
  return { ...common, ...rest, source: url ? { ...source, url } : source } as CatalogueRecord;
}

function summarise(name: string, records: readonly CatalogueRecord[]): ShardSummary {
  const counts: ShardSummary['counts'] = {};
  for (const { kind } of records) counts[kind] = (counts[kind] ?? 0) + 1;
  if (!isTemplateShelf(name)) return { name, counts };
  const titles = records.filter((record) => record.kind === 'template' && record.label);
  const grids = records.filter(({ kind }) => KIND_TABLE[kind].stored.provesVariant);
  const texts = records.filter(({ kind }) => KIND_TABLE[kind].stored.provesScope);
  return {
    name,
    counts,
    title: (titles.find((record) => record.template === name) ?? titles[0])?.label ?? '',
    scopes: SCOPES.filter((scope) => texts.some((record) => record.scope === scope)),
    variants: [...new Set(grids.flatMap((record) => variantOf(record.template ?? '') ?? []))],
  };
}

/** The shards that have an entry: that of its shelf, and those of the templates that it is about. */
export const shardNamesOf = (entry: Entry): string[] => distinct([shelfOf(entry), ...templatesOf(entry).map(familyOf)]);

/** Later descriptions of an act override earlier ones. An act that nothing describes is known by its id alone. */
function mergeActs(described: readonly Act[], editions: readonly EditionName[]): Act[] {
  const acts = new Map<string, Act>();
  for (const act of described) {
    const known = acts.get(act.id);
    const kept = known?.sources.filter(({ lang }) => !act.sources.some((source) => source.lang === lang)) ?? [];
    acts.set(act.id, { ...layOver(known, act), sources: [...kept, ...act.sources] });
  }
  for (const { act: id } of editions) {
    if (!acts.has(id)) acts.set(id, { id, name: id, type: 'base', standing: 'unknown', sources: [] });
  }
  return [...acts.values()].sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
}

/** With `under`, the index also lists that catalogue's editions. */
export function compileIndex(
  described: readonly Act[],
  editions: readonly EditionName[],
  under?: ShardIndex,
): ShardIndex {
  const ahead = under ? (under.awaited ?? []) : described.filter(isAwaited);
  const atHand = new Set([...editions.map(({ act }) => act), ...(under ? described.map(({ id }) => id) : [])]);
  const awaited = ahead.filter(({ id }) => !atHand.has(id));
  const acts = mergeActs([...(under?.awaited ?? []), ...(under?.acts ?? []), ...described], editions).filter(
    (act) => !awaited.some(({ id }) => id === act.id),
  );
  const all = [...(under?.editions ?? []), ...editions];
  const names = new Map(all.map(({ act, lang }) => [`${act}/${lang}`, { act, lang }]));
  const rank = ({ act }: EditionName): number => acts.findIndex(({ id }) => id === act);
  const sorted = [...names.values()].sort((a, b) => rank(a) - rank(b) || byText(a.lang, b.lang));
  return { format: SHARD_FORMAT, acts, awaited, editions: sorted };
}

/** Shards by name that need not be compiled again. */
type Kept = ReadonlyMap<string, { summary: ShardSummary; shard: unknown }>;
export type CompileEdition = (edition: Edition, kept?: Kept) => Map<string, unknown>;

/** Turns an edition into the JSON that look-ups load, by path. */
export function compileShards(
  { act, lang, balance, entries }: Edition,
  described: Act | undefined,
  kept: Kept = new Map(),
): Map<string, unknown> {
  const shelved = new Map<string, CatalogueRecord[]>();
  // Solo and group instructions repeat each other, and parsing Markdown is the slow part.
  const textOf = memo(toPlainText);
  for (const entry of entries) {
    const record = toRecord(entry, described, textOf);
    for (const name of shardNamesOf(entry)) if (!shelved.get(name)?.push(record)) shelved.set(name, [record]);
  }
  const made = [...shelved].map(([name, records]) => {
    const shard: Shard = { format: SHARD_FORMAT, records };
    return [name, { summary: summarise(name, records), shard }] as const;
  });
  const shards = [...new Map([...made, ...kept])].sort(([a], [b]) => byText(a, b));
  const summaries = shards.map(([, { summary }]) => summary);
  return new Map(shards.map(([name, { shard }]) => [shardPath(act, lang, name), shard]))
    .set(balancePath(act, lang), { format: SHARD_FORMAT, balance })
    .set(summariesPath(act, lang), summaries);
}
