import { actsFor, filedIn } from '../../src/catalogue/forms/filings.js';
import { formLabels } from '../../src/catalogue/names/form-labels.js';
import { scopesOf } from '../../src/catalogue/names/reader.js';
import type { FormLabels } from '../../src/catalogue/names/types.js';
import type { Form, FormVariant } from '../../src/model/form.js';
import { columnName } from '../compare/choice.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { ANY_OTHER_LANGUAGE, type FormSummary, type TextSummary, type VariantData } from './data.js';

const textsWithCells = (atlas: Atlas, template: string): TextSummary[] =>
  atlas
    .textsOf(template)
    .filter(({ hasCells }) => hasCells)
    .map((key) => ({ name: columnName(key), act: key.act, lang: key.lang, scope: key.scope }));

/** Variants for ring-fenced funds come after the others, so that the first is the usual one. */
export const variantsOf = (form: Form): FormVariant[] => form.variants.toSorted((a, b) => (a.code < b.code ? -1 : 1));

export function formSummary(atlas: Atlas, form: Form): FormSummary {
  const { catalogue } = atlas;
  const { template, taxonomy } = form;
  const variants = variantsOf(form).map(({ code, tables }) => {
    const filings = filedIn(catalogue.forms, tables, taxonomy);
    const [act] = actsFor(catalogue.forms, template, filings, taxonomy);
    const languages = atlas.acts.find(({ id }) => id === act)?.languages ?? [];
    return { code, filings, scopes: scopesOf(code, filings), inForce: act ? { act, languages } : undefined };
  });
  const next = catalogue.forms.next(taxonomy);
  return {
    template,
    reader: catalogue.names.reader(template, { lang: ANY_OTHER_LANGUAGE }),
    variants,
    texts: textsWithCells(atlas, template),
    languages: catalogue.names.languages(),
    actNames: Object.fromEntries(atlas.acts.map((act) => [act.id, { number: actNumber(act), name: act.name }])),
    next: next?.version,
  };
}

export function variantData({ catalogue: { forms } }: Atlas, { taxonomy }: Form, variant: FormVariant): VariantData {
  const next = forms.next(taxonomy);
  const nextTables = next ? forms.tables(variant.code, next.version) : variant.tables;
  return JSON.stringify(nextTables) === JSON.stringify(variant.tables) ? variant : { ...variant, nextTables };
}

/** The labels of a variant by language. */
export const labelsOf =
  ({ catalogue }: Atlas, { taxonomy }: Form, variant: FormVariant) =>
  (lang: string): FormLabels =>
    formLabels(catalogue.names, variant, taxonomy, { lang });
