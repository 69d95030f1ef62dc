import type { Scope } from '../model/entry.js';
import type { CatalogueRecord } from '../model/record.js';
import { familyOf, soleScopeOf, variantOf } from '../model/template.js';
import { preferring } from '../util/runs.js';
import type { ShardReader } from './shard-reader.js';

/** The one scope that files a variant, by its act's own grids. An act without that grid follows those that have it. */
export function scopeOfVariant(shards: ShardReader, variant: string, act?: string): Scope | undefined {
  const printing = shards
    .editions()
    .map((edition) => ({ act: edition.act, variants: shards.summary(edition, familyOf(variant))?.variants ?? [] }))
    .filter(({ variants }) => variants.includes(variant));
  const witnesses = preferring(printing, (edition) => edition.act === act);
  return soleScopeOf(
    variant,
    witnesses.map(({ variants }) => variants),
  );
}

/** Whether a record holds for a scope. One that states no scope holds for all that its act and variant allow. */
export function fitsScope(shards: ShardReader, record: CatalogueRecord, scope: Scope | undefined): boolean {
  if (!scope || record.scope) return !scope || record.scope === scope;
  if (record.kind === 'amendment' && record.scopes) return record.scopes.includes(scope);
  const annexScopes = shards.index.acts.find(({ id }) => id === record.act)?.annexScopes;
  if (scope === 'branch' && annexScopes && !Object.values(annexScopes).includes(scope)) return false;
  const variant = variantOf(record.template ?? '');
  return !variant || (scopeOfVariant(shards, variant, record.act) ?? scope) === scope;
}
