import type { Scope } from '../model/entry.js';
import type { CatalogueRecord } from '../model/record.js';
import { familyOf, variantOf } from '../model/template.js';
import type { ShardReader } from './shard-reader.js';

const OWN_SCOPE: Record<string, Scope> = {
  '04': 'group',
  '05': 'group',
  '06': 'group',
  '22': 'group',
  '07': 'branch',
  '08': 'branch',
  '09': 'branch',
};

/** The variants that groups file in place of an annual, quarterly, opening or public one. */
const GROUP_TWINS: Record<string, string[]> = {
  '01': ['04', '22'],
  '02': ['05', '04'],
  '03': ['06', '04'],
  '21': ['22'],
};

/**
 * The one scope that files a variant, where that is certain. Groups also file variants such as S.02.01.02, so a
 * variant is solo only where its act prints a twin for groups. An act without that grid follows those that have it.
 */
export function scopeOfVariant(shards: ShardReader, variant: string, act?: string): Scope | undefined {
  const number = variant.slice(-2);
  if (OWN_SCOPE[number]) return OWN_SCOPE[number];
  const printing = shards
    .editions()
    .map((edition) => ({ act: edition.act, variants: shards.summary(edition, familyOf(variant))?.variants ?? [] }))
    .filter(({ variants }) => variants.includes(variant));
  const own = printing.filter((edition) => edition.act === act);
  const witnesses = own.length > 0 ? own : printing;
  const twins = (GROUP_TWINS[number] ?? []).map((twin) => variant.slice(0, -2) + twin);
  const twinned = witnesses.every(({ variants }) => twins.some((twin) => variants.includes(twin)));
  return witnesses.length > 0 && twinned ? 'solo' : undefined;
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
