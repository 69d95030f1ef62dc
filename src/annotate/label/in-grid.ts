// A row's code may mean something else in each table of a template. The columns above it say which table it is.

import type { Describe } from '../../catalogue/explain/describe.js';
import type { SourcedReference } from '../../catalogue/explain/types.js';
import type { Forms } from '../../catalogue/forms/forms.js';
import { narrowedTo, writtenCodes } from '../../catalogue/names/asked-codes.js';
import { codesOnTable, type FormTable, tableNumberOf } from '../../model/form.js';
import { codeOf, formatReference, parseReference, type TemplateReference } from '../../model/reference.js';
import { variantOf } from '../../model/template.js';

const having = (tables: readonly FormTable[], codes: readonly string[]): FormTable[] =>
  tables.filter((table) => codes.some((code) => codesOnTable(table).has(code)));

/** Names a row or column, given the codes that cross it. */
export function nameInGrid(forms: Forms, describe: Describe, typed: string, crossing: readonly string[]) {
  const reference = parseReference(typed) as TemplateReference;
  const [first] = crossing;
  if (!first) return describe(reference);
  const own = writtenCodes(reference.codes);
  const possible = having(forms.tables(codeOf(reference)), own);
  const fitting = having(possible, crossing);
  const isRow = reference.codes.R.length > 0;
  const asCell = (): SourcedReference => describe(narrowedTo(reference, [...own, first]));
  if (isRow && possible.length > 0 && fitting.length === 0) return asCell();
  const named =
    fitting.length > 0 && fitting.length < possible.length
      ? fitting.map(({ code }) => describe({ ...reference, variant: variantOf(code), table: tableNumberOf(code) }))
      : [describe(reference)];
  const [likeliest] = named;
  if (likeliest?.label && named.every(({ label }) => label === likeliest.label)) {
    return named.length > 1 ? { ...likeliest, reference: formatReference(reference) } : likeliest;
  }
  if (isRow && crossing.length === 1) return asCell();
  return named.length === 1 && likeliest ? likeliest : describe(reference);
}
