import type { Scope } from '../../model/entry.js';
import { type EntryPoint, type Form, linesOf, wordingOfLine } from '../../model/form.js';
import { changesOf } from '../../model/meaning.js';
import { SCOPES } from '../../model/scope.js';
import { familyOf, layoutScopeOf, variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { weakMemo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { filedIn } from '../forms/filings.js';
import type { LookupOptions } from '../types.js';
import type { Reader } from './types.js';

const wordingsOf = weakMemo(({ variants }: Form): Reader['wordings'] => {
  const lines = variants.flatMap(({ code: variant, tables }) =>
    tables.flatMap(linesOf).map((line) => ({ variant, code: line.code, wording: wordingOfLine(line) })),
  );
  const wordings: Reader['wordings'] = {};
  for (const [code, own] of groupBy(lines, ({ code }) => code)) {
    if (own.every(({ wording }) => wording === own[0]?.wording)) continue;
    const all = distinct(own.map(({ wording }) => wording));
    const byVariant = [...groupBy(own, ({ variant }) => variant)];
    wordings[code] = Object.fromEntries(
      byVariant.map(([variant, same]) => [variant, distinct(same.map(({ wording }) => all.indexOf(wording)))]),
    );
  }
  return wordings;
});

/** The scopes that file a variant, the one that it is laid out for first. */
export function scopesOf(variant: string, filings: readonly EntryPoint[]): Scope[] {
  const scopes = new Set([layoutScopeOf(variant), ...SCOPES]);
  return [...scopes].filter((scope) => filings.some(({ filer }) => filer === scope));
}

/** One who reads a template or variant: in the taxonomy named or today's, or else in the one that has it. */
export function readerOf(catalogue: Catalogue, code: string, { lang = '', scope, taxonomy }: LookupOptions): Reader {
  const { forms } = catalogue;
  const [template, variant] = [familyOf(code), variantOf(code)];
  const form = forms.form(template, taxonomy) ?? forms.formsOf(template)[0];
  const editions = catalogue.templates({ template })[0]?.editions ?? [];
  const printedBy = (id: string): string[] =>
    distinct(editions.flatMap(({ act, variants }) => (act === id ? variants : [])));
  const filers = variant
    ? scopesOf(variant, filedIn(forms, forms.tables(variant, form?.taxonomy), form?.taxonomy))
    : [];
  return {
    lang,
    taxonomy: form?.taxonomy ?? forms.taxonomy()?.version ?? '',
    scope: scope ?? filers[0],
    variant,
    workbook: forms.workbookAct(form?.taxonomy),
    acts: catalogue
      .acts()
      .map(({ id, type, standing, adopted }) => ({ id, type, standing, adopted, variants: printedBy(id) })),
    changes: changesOf(catalogue.meaningChanges(), template),
    wordings: form ? wordingsOf(form) : {},
  };
}
