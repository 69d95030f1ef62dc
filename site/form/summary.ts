import { actsFor, filedIn } from '../../src/catalogue/forms/filings.js';
import { formLabels } from '../../src/catalogue/names/form-labels.js';
import { scopesOf } from '../../src/catalogue/names/reader.js';
import type { FormLabels } from '../../src/catalogue/names/types.js';
import { type Form, type FormLine, type FormVariant, inCodeOrder, type ListValue } from '../../src/model/form.js';
import { localeCodes } from '../../src/platform/locales.js';
import { distinct } from '../../src/util/distinct.js';
import { columnName } from '../compare/choice.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import type { FormSummary, NamedValue, VariantSummary } from './data.js';

/** Variants for ring-fenced funds come after the others, so that the first is the usual one. */
export const variantsOf = (form?: Form): FormVariant[] => form?.variants.toSorted(inCodeOrder) ?? [];

export const formLanguages = ({ catalogue }: Atlas): string[] =>
  distinct([...catalogue.names.languages(), ...localeCodes()]).sort();

function variantSummary(atlas: Atlas, template: string, version: string, variant: FormVariant): VariantSummary {
  const { forms } = atlas.catalogue;
  const filings = filedIn(forms, variant.tables, version);
  // A taxonomy that names no act of its own still rests on today's.
  const [act] = [version, undefined].flatMap((each) => actsFor(forms, template, filings, each));
  // A consolidated text has the act's id, and its day after it.
  const languages = atlas.acts.flatMap(({ id, languages }) => (`${id}-`.startsWith(`${act}-`) ? languages : []));
  const { code } = variant;
  return { code, filings, scopes: scopesOf(code, filings), inForce: act ? { act, languages } : undefined };
}

export function formSummary(atlas: Atlas, template: string): FormSummary {
  const { forms } = atlas.catalogue;
  const periods = forms.taxonomies().map(({ version, appliesFrom, appliesUntil, current }) => ({
    version,
    appliesFrom,
    appliesUntil,
    current,
    variants: variantsOf(forms.form(template, version)).map((each) => variantSummary(atlas, template, version, each)),
  }));
  const texts = atlas.textsOf(template).filter(({ hasCells }) => hasCells);
  const actNames = atlas.acts.map((act) => [
    act.id,
    { number: actNumber(act), name: act.name, repealed: act.standing === 'repealed' },
  ]);
  return {
    template,
    periods,
    texts: texts.map((key) => ({ name: columnName(key), lang: key.lang, scope: key.scope })),
    languages: formLanguages(atlas),
    actNames: Object.fromEntries(actNames),
  };
}

/** A variant without what only the panel needs. */
export function drawnPart({ code, tables }: FormVariant): FormVariant {
  const drawn = (lines: FormLine[]): FormLine[] =>
    lines.map(({ code, path, type, key }) => ({ code, path, type, key }));
  return {
    code,
    tables: tables.map(({ code, z, columns, rows, crossedOut }) => ({
      code,
      entryPoints: [],
      z: drawn(z),
      columns: drawn(columns),
      rows: drawn(rows),
      crossedOut,
    })),
  };
}

export const labelsOf = ({ catalogue }: Atlas, variant: FormVariant, version: string, lang: string): FormLabels =>
  formLabels(catalogue.names, variant, version, { lang });

export function namedLists({ catalogue }: Atlas, taxonomy: string, lang: string): Record<string, NamedValue[]> {
  const named = (value: ListValue): NamedValue => {
    const part = catalogue.names.value(value, { lang, taxonomy });
    return [value.code, part?.label ?? '', part?.origin === 'working'];
  };
  return Object.fromEntries(Object.entries(catalogue.forms.lists(taxonomy)).map(([id, own]) => [id, own.map(named)]));
}
