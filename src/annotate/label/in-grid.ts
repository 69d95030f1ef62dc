// A row's code may mean something else in each table of a template. The columns above it say which table it is.

import { narrowedTo, writtenCodes } from '../../catalogue/explain/form-remarks.js';
import type { Namer, SourcedReference } from '../../catalogue/explain/namer.js';
import type { Forms } from '../../catalogue/forms/forms.js';
import { type FormTable, linesOf, tableNumberOf } from '../../model/form.js';
import { codeOf, formatReference, type TemplateReference } from '../../model/reference.js';
import { variantOf } from '../../model/template.js';

const having = (tables: readonly FormTable[], codes: readonly string[]): FormTable[] => {
  const wanted = new Set(codes);
  return tables.filter((table) => linesOf(table).some(({ code }) => wanted.has(code)));
};

/** Names a row or column, given the codes that cross it. */
export function nameInGrid(
  forms: Forms,
  namer: Namer,
  reference: TemplateReference,
  crossing: readonly string[],
): SourcedReference {
  const [first] = crossing;
  if (!first) return namer.name(reference);
  const own = writtenCodes(reference.codes);
  const possible = having(forms.tables(codeOf(reference)), own);
  const fitting = having(possible, crossing);
  const isRow = reference.codes.R.length > 0;
  const asCell = (): SourcedReference => namer.name(narrowedTo(reference, [...own, first]));
  if (isRow && possible.length > 0 && fitting.length === 0) return asCell();
  const named =
    fitting.length > 0 && fitting.length < possible.length
      ? fitting.map(({ code }) => namer.name({ ...reference, variant: variantOf(code), table: tableNumberOf(code) }))
      : [namer.name(reference)];
  const [likeliest] = named;
  if (likeliest?.label && named.every(({ label }) => label === likeliest.label)) {
    return named.length > 1 ? { ...likeliest, reference: formatReference(reference) } : likeliest;
  }
  if (isRow && crossing.length === 1) return asCell();
  return named.length === 1 && likeliest ? likeliest : namer.name(reference);
}
