import type { EntryPoint, FormTable } from '../../model/form.js';
import { variantOf } from '../../model/template.js';
import type { Forms } from './forms.js';

/** A variant, and the filings that it is part of. */
export interface Filing {
  taxonomy: string;
  variant: string;
  /** Without the technical one, which nobody files. */
  entryPoints: EntryPoint[];
}

/** The entry points of some tables or cells that somebody files, in the taxonomy's order. */
export function filedIn(
  forms: Forms,
  parts: readonly Pick<FormTable, 'entryPoints'>[],
  version?: string,
): EntryPoint[] {
  const all = forms.taxonomy(version)?.entryPoints ?? [];
  return all.filter(({ code, filer }) => filer && parts.some(({ entryPoints }) => entryPoints.includes(code)));
}

/** The variants of a taxonomy, or those that a template or variant names. */
export function filingsOf(forms: Forms, code?: string, version?: string): Filing[] {
  const named = code && variantOf(code);
  return (code ? [code] : (forms.taxonomy(version)?.templates ?? []))
    .flatMap((template) => forms.form(template, version) ?? [])
    .flatMap(({ taxonomy, variants }) =>
      variants
        .filter((variant) => !named || variant.code === named)
        .map(({ code, tables }) => ({ taxonomy, variant: code, entryPoints: filedIn(forms, tables, taxonomy) })),
    );
}

/** The acts that have a template's texts: only `S.` templates are in one, and only as single undertakings and groups file them. */
export function actsFor(
  forms: Forms,
  template: string,
  entryPoints: readonly EntryPoint[],
  version?: string,
): string[] {
  if (!template.startsWith('S.')) return [];
  const byPurpose = forms.taxonomy(version)?.actByPurpose ?? {};
  const regulated = entryPoints.filter(({ filer }) => filer === 'solo' || filer === 'group');
  return [...new Set(regulated.flatMap(({ purpose }) => byPurpose[purpose] ?? []))];
}
