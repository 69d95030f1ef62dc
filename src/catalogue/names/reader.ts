import type { Scope } from '../../model/entry.js';
import { type EntryPoint, type Form, linesOf, wordingOfLine } from '../../model/form.js';
import { SCOPES } from '../../model/scope.js';
import { familyOf, layoutScopeOf, variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import type { Catalogue } from '../catalogue.js';
import { filedIn } from '../forms/filings.js';
import type { Reader } from './types.js';

function wordingsOf(form: Form | undefined): Reader['wordings'] {
  const lines = (form?.variants ?? []).flatMap(({ code: variant, tables }) =>
    tables.flatMap(linesOf).map((line) => ({ variant, code: line.code, wording: wordingOfLine(line) })),
  );
  const wordings: Reader['wordings'] = {};
  for (const [code, own] of groupBy(lines, ({ code }) => code)) {
    const all = distinct(own.map(({ wording }) => wording));
    if (all.length < 2) continue;
    const byVariant = [...groupBy(own, ({ variant }) => variant)];
    wordings[code] = Object.fromEntries(
      byVariant.map(([variant, same]) => [variant, distinct(same.map(({ wording }) => all.indexOf(wording)))]),
    );
  }
  return wordings;
}

/** The scopes that file a variant, the one that it is laid out for first. */
export function scopesOf(variant: string, filings: readonly EntryPoint[]): Scope[] {
  const scopes = new Set([layoutScopeOf(variant), ...SCOPES]);
  return [...scopes].filter((scope) => filings.some(({ filer }) => filer === scope));
}

/** One who reads a template or variant: in the taxonomy named or today's, or else in the one that has it. */
export function readerOf(catalogue: Catalogue, code: string, taxonomy?: string): Omit<Reader, 'lang'> {
  const { forms } = catalogue;
  const [template, variant] = [familyOf(code), variantOf(code)];
  const form = forms.form(template, taxonomy) ?? forms.formsOf(template)[0];
  const editions = catalogue.templates({ template })[0]?.editions ?? [];
  const printedBy = (id: string): string[] => [
    ...new Set(editions.flatMap(({ act, variants }) => (act === id ? variants : []))),
  ];
  return {
    taxonomy: form?.taxonomy ?? forms.taxonomy()?.version ?? '',
    scope:
      (variant && scopesOf(variant, filedIn(forms, forms.tables(variant, form?.taxonomy), form?.taxonomy))[0]) ||
      undefined,
    variant,
    workbook: forms.workbookAct(form?.taxonomy),
    acts: catalogue
      .acts()
      .map(({ id, type, standing, adopted }) => ({ id, type, standing, adopted, variants: printedBy(id) })),
    changes: catalogue.meaningChanges().filter((change) => change.template === template),
    wordings: wordingsOf(form),
  };
}
