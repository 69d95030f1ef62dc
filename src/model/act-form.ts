import { groupBy } from '../util/group-by.js';
import type { Act } from './act.js';
import { compareCodes } from './codes.js';
import type { Entry } from './entry.js';
import { codesOnTables, type Form, type Taxonomy } from './form.js';

/** What a taxonomy says that the grids of one of its acts hold. */
export interface ActForm {
  taxonomy: string;
  /** The row, column and Z codes of every variant in the taxonomy. */
  codes: ReadonlyMap<string, ReadonlySet<string>>;
  /** The variants that the act is to print. The others belong to other acts, or to EIOPA's guidelines. */
  due: readonly string[];
}

export interface VariantCodes {
  template: string;
  codes: string[];
}

/** An imported act held against its form. A code counts once for each variant. */
export interface FormComparison {
  taxonomy: string;
  codes: number;
  labelled: number;
  /** The variants of which the text has no code at all. */
  missingGrids: string[];
  /** The codes without a label, those of missing grids included. */
  unlabelled: VariantCodes[];
  /** The codes that the text prints and the form lacks. */
  unknown: VariantCodes[];
}

/** `forms` are all those of the taxonomy. */
export function actForm({ purpose }: Act, { version, entryPoints }: Taxonomy, forms: readonly Form[]): ActForm {
  const filed = entryPoints.filter(
    (point) => point.purpose === purpose && (point.filer === 'solo' || point.filer === 'group'),
  );
  const variants = forms.flatMap((form) => form.variants);
  return {
    taxonomy: version,
    codes: new Map(variants.map(({ code, tables }) => [code, codesOnTables(tables)])),
    due: variants
      .filter(({ tables }) => tables.some((table) => filed.some(({ code }) => table.entryPoints.includes(code))))
      .map(({ code }) => code),
  };
}

export function compareWithForm(entries: readonly Entry[], form: ActForm): FormComparison {
  const grids = groupBy(
    entries.filter(({ kind }) => kind === 'axis'),
    ({ template }) => template ?? '',
  );
  const variants = [...new Set([...form.due, ...grids.keys()])].map((template) => {
    const axes = grids.get(template) ?? [];
    const labelled = new Set(axes.flatMap(({ codes, label }) => (label ? codes : [])));
    const expected = form.codes.get(template) ?? new Set<string>();
    const unlabelled = [...expected].filter((code) => !labelled.has(code));
    const unknown = [...new Set(axes.flatMap(({ codes }) => codes))].filter((code) => !expected.has(code));
    return { template, size: expected.size, unlabelled, unknown };
  });
  const listed = (field: 'unlabelled' | 'unknown'): VariantCodes[] =>
    variants
      .map((variant) => ({ template: variant.template, codes: variant[field].sort(compareCodes) }))
      .filter(({ codes }) => codes.length > 0);
  return {
    taxonomy: form.taxonomy,
    codes: variants.reduce((sum, { size }) => sum + size, 0),
    labelled: variants.reduce((sum, { size, unlabelled }) => sum + size - unlabelled.length, 0),
    missingGrids: form.due.filter((variant) => !grids.has(variant)),
    unlabelled: listed('unlabelled'),
    unknown: listed('unknown'),
  };
}
